/** The p-median problem for any cost function, on any domain. */
import type { LocationProblem } from '../../problem/location-problem'
import type { Plan } from '../../problem/plan'
import { withCount } from '../../problem/variants'
import { meetLimits } from '../p-centre/minimize-worst'
import { Incumbent } from '../search/incumbent'
import type { Pausing } from '../search/pausing'
import { offerPositions, type CostFunction } from './cost-function'
import type { Effort } from './discrete/solve-table'
import { firstPlan } from './first-plan'
import { searchFreeSites } from './free-sites'

/** Ends with the incumbent settled, or with as much as the effort gives. */
export type SumSolver = (
  costFunction: CostFunction,
  incumbent: Incumbent<Plan>,
  effort: Effort,
) => Pausing<void>

/** Where there are no capacities. */
export const minimizeSum: SumSolver = function* (costFunction, incumbent, effort) {
  const { instance } = costFunction
  const first = yield* firstPlan(costFunction, incumbent)
  if (instance.count === 0) return incumbent.close()
  if (!incumbent.plan) {
    const positions = yield* meetLimits(feasibilityProblem(costFunction))
    if (!positions) return incumbent.close()
    offerPositions(incumbent, costFunction, positions)
  }
  if (incumbent.isSettled) return
  const { domain } = instance
  if (domain.kind !== 'candidates') yield* searchFreeSites(domain, costFunction, incumbent, effort)
  else if (effort !== 'guess') yield* first.run(effort)
}

/** The p-centre problem that has a plan just when this one has: only the points that must be served count in it. */
export function feasibilityProblem({ instance, costOf }: CostFunction): LocationProblem {
  const { problem } = instance
  const weight = problem.demand.weight.map((_, row) => Number(costOf(row, Infinity) === Infinity))
  const demand = { ...problem.demand, weight, offset: new Float64Array(weight.length) }
  return withCount({ ...problem, demand }, instance.count)
}
