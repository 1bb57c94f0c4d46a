import type { Plan } from '../../problem/plan'
import { Incumbent } from '../search/incumbent'
import type { Pausing } from '../search/pausing'
import { costOfPlan, type Threshold } from './cost-function'
import type { Effort } from './discrete/solve-table'
import type { SumSolver } from './minimize-sum'

/** A minimax problem as a series of decisions: at each level, is there a plan whose sum meets a threshold? */
export interface Levels {
  readonly thresholdAt: (level: number) => Threshold
  /** The least level at which a plan is good enough. */
  readonly levelOf: (plan: Plan) => number
  /** A plan that is no worse, if a quick move finds one. */
  readonly tighten?: (plan: Plan) => Pausing<Plan>
  /** Levels nearer to each other than this are not told apart. */
  readonly resolution: number
}

/** Below these relative gaps, each effort asks for any improvement instead of halving the gap. */
const NARROW_GAP: Record<Effort, number> = { guess: 0.01, bound: 0.002, prove: 0.03 }

/** The incumbent must have a plan. Cheap efforts go first, as they raise the bound and improve the answer. */
export function* bisectLevel(
  minimize: SumSolver,
  levels: Levels,
  incumbent: Incumbent<Plan>,
): Pausing<void> {
  const { floor } = incumbent
  for (const effort of ['guess', 'bound', 'prove'] as const) {
    for (let tried = incumbent.bound; !incumbent.isSettled;) {
      yield
      const closing = incumbent.cutoff - levels.resolution
      if (closing <= incumbent.bound && (incumbent.bound > floor || closing < floor))
        return incumbent.close()
      const isWide = incumbent.value - tried > NARROW_GAP[effort] * (incumbent.value - floor)
      if (tried >= closing || (!isWide && effort === 'guess')) break
      const level = isWide ? Math.min(closing, (tried + incumbent.value) / 2) : closing
      const threshold = levels.thresholdAt(level)
      threshold.costFunction.instance.methods.add('bisection')
      const trial = yield* tryLevel(minimize, threshold, incumbent.plan!, effort)
      const found =
        trial.meetsTarget && (levels.tighten ? yield* levels.tighten(trial.plan!) : trial.plan!)
      if (found && incumbent.offer(found, levels.levelOf(found))) continue
      tried = level
      if (trial.isSettled && !found) incumbent.raiseBound(level)
    }
  }
}

/** Asks whether any plan meets a threshold. `start` is a plan that comes near. */
export function* tryLevel(
  minimize: SumSolver,
  { costFunction, most, tolerance }: Threshold,
  start: Plan | undefined,
  effort: Effort,
): Pausing<Incumbent<Plan>> {
  const trial = new Incumbent<Plan>({ target: most + tolerance })
  if (start) trial.offer(start, costOfPlan(costFunction, start))
  yield* minimize(costFunction, trial, effort)
  return trial
}
