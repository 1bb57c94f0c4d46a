import { OPTIMALITY_GAP } from '../../geometry/tolerance'
import type { Plan } from '../../problem/plan'
import { Budget } from '../search/budget'
import type { Effort } from './discrete/solve-table'
import { chargeFor, type Standard } from './cost-function'
import { Race } from '../search/incumbent'
import { minimizeSum } from './minimize-sum'

/** The least level at which some plan is good enough: a series of sums, each only asked whether it is. */
export interface Levels {
  readonly standardAt: (level: number) => Standard
  /** The least level at which a plan is good enough. It is never negative. */
  readonly levelOf: (plan: Plan) => number
  /** A plan that is no worse, if a quick move finds one. */
  readonly tighten?: (plan: Plan, budget: Budget) => Plan
  /** Levels nearer to each other than this are not told apart. */
  readonly resolution: number
}

/** Below these relative gaps, each effort asks for any improvement instead of halving the gap. */
const NARROW_GAP: Record<Effort, number> = { guess: 0.01, bound: 0.002, prove: 0.03 }

/** The race must have a plan. Cheap efforts go first, as they raise the bound and improve the answer. */
export async function lowerLevel(levels: Levels, race: Race<Plan>, budget: Budget): Promise<void> {
  for (const effort of ['guess', 'bound', 'prove'] as const) {
    for (let tried = race.bound; !race.isSettled;) {
      budget.check()
      const closing = race.value * (1 - OPTIMALITY_GAP) - levels.resolution
      if (closing <= race.bound && (race.bound > 0 || closing < 0)) return race.close()
      const isWide = race.value - tried > NARROW_GAP[effort] * race.value
      if (tried >= closing || (!isWide && effort === 'guess')) break
      const level = isWide ? Math.min(closing, (tried + race.value) / 2) : closing
      const standard = levels.standardAt(level)
      standard.charges.ground.steps.add('bisection')
      const trial = await tryLevel(standard, race.best!, effort, budget)
      const found = trial.hasEnough && (levels.tighten?.(trial.best!, budget) ?? trial.best!)
      if (found && race.offer(found, levels.levelOf(found))) continue
      tried = level
      if (trial.isSettled && !found) race.raise(level)
    }
  }
}

/** Asks whether any plan meets a standard. `start` is a plan that comes near. */
export async function tryLevel(
  { charges, most, give }: Standard,
  start: Plan | undefined,
  effort: Effort,
  budget: Budget,
): Promise<Race<Plan>> {
  const trial = new Race<Plan>(most + give)
  if (start) trial.offer(start, chargeFor(charges, start))
  await minimizeSum(charges, trial, effort, budget)
  return trial
}
