/** The plan with the least charges, for every kind of travel. */
import { hasCapacities } from '../../model/goal'
import type { LocationProblem } from '../../problem/location-problem'
import type { Plan } from '../../problem/plan'
import { withCount } from '../../problem/variants'
import { minimizeCapacitated } from '../capacitated/minimize-capacitated'
import { meetLimits } from '../p-centre/minimize-worst'
import { Budget, withGrace } from '../search/budget'
import { Incumbent } from '../search/incumbent'
import { offerPositions, type CostFunction } from './cost-function'
import type { Effort } from './discrete/solve-table'
import { FIRST_ANSWER_SECONDS, firstPlan } from './first-plan'
import { searchFreeSites } from './free-sites'

/** Ends with the race settled, or with as much as the effort gives. Throws `OutOfTime`. */
export async function minimizeSum(
  costFunction: CostFunction,
  incumbent: Incumbent<Plan>,
  effort: Effort,
  budget: Budget,
): Promise<void> {
  const { instance } = costFunction
  if (hasCapacities(instance.problem.scenario))
    return minimizeCapacitated(costFunction, incumbent, effort, budget)
  const first = firstPlan(costFunction, incumbent, withGrace(budget, FIRST_ANSWER_SECONDS))
  if (instance.count === 0) return incumbent.close()
  if (!incumbent.plan) {
    const positions = await meetLimits(withOnlyDuties(costFunction), budget)
    if (!positions) return incumbent.close()
    offerPositions(incumbent, costFunction, positions)
  }
  if (incumbent.isSettled) return
  if (instance.candidates) return effort === 'guess' ? undefined : first(budget).run(effort, budget)
  searchFreeSites(costFunction, incumbent, effort, budget)
}

/** The problem of meeting the rules alone: each point that has to be served counts, and no other. */
export function withOnlyDuties({ instance, costOf }: CostFunction): LocationProblem {
  const { problem } = instance
  const weight = problem.demand.weight.map((_, row) => Number(costOf(row, Infinity) === Infinity))
  const demand = { ...problem.demand, weight, offset: new Float64Array(weight.length) }
  return withCount({ ...problem, demand }, instance.count)
}
