import type { Plan } from '../../problem/plan'
import { Budget } from '../search/budget'
import { Incumbent } from '../search/incumbent'
import { costOfPlan, type Threshold } from './cost-function'
import type { Effort } from './discrete/solve-table'
import { minimizeSum } from './minimize-sum'

/** The least level at which some plan is good enough: a series of sums, each only asked whether it is. */
export interface Levels {
  readonly thresholdAt: (level: number) => Threshold
  /** The least level at which a plan is good enough. */
  readonly levelOf: (plan: Plan) => number
  /** A plan that is no worse, if a quick move finds one. */
  readonly tighten?: (plan: Plan, budget: Budget) => Plan
  /** Levels nearer to each other than this are not told apart. */
  readonly resolution: number
}

/** Below these relative gaps, each effort asks for any improvement instead of halving the gap. */
const NARROW_GAP: Record<Effort, number> = { guess: 0.01, bound: 0.002, prove: 0.03 }

/** The race must have a plan. Cheap efforts go first, as they raise the bound and improve the answer. */
export async function bisectLevel(
  levels: Levels,
  incumbent: Incumbent<Plan>,
  budget: Budget,
): Promise<void> {
  const { floor } = incumbent
  for (const effort of ['guess', 'bound', 'prove'] as const) {
    for (let tried = incumbent.bound; !incumbent.isSettled;) {
      budget.check()
      const closing = incumbent.cutoff - levels.resolution
      if (closing <= incumbent.bound && (incumbent.bound > floor || closing < floor))
        return incumbent.close()
      const isWide = incumbent.value - tried > NARROW_GAP[effort] * (incumbent.value - floor)
      if (tried >= closing || (!isWide && effort === 'guess')) break
      const level = isWide ? Math.min(closing, (tried + incumbent.value) / 2) : closing
      const threshold = levels.thresholdAt(level)
      threshold.costFunction.instance.methods.add('bisection')
      const trial = await tryLevel(threshold, incumbent.plan!, effort, budget)
      const found = trial.meetsTarget && (levels.tighten?.(trial.plan!, budget) ?? trial.plan!)
      if (found && incumbent.offer(found, levels.levelOf(found))) continue
      tried = level
      if (trial.isSettled && !found) incumbent.raiseBound(level)
    }
  }
}

/** Asks whether any plan meets a standard. `start` is a plan that comes near. */
export async function tryLevel(
  { costFunction, most, tolerance }: Threshold,
  start: Plan | undefined,
  effort: Effort,
  budget: Budget,
): Promise<Incumbent<Plan>> {
  const trial = new Incumbent<Plan>({ target: most + tolerance })
  if (start) trial.offer(start, costOfPlan(costFunction, start))
  await minimizeSum(costFunction, trial, effort, budget)
  return trial
}
