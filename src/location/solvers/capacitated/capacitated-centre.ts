/** The capacitated p-centre problem: the least level at which the points can be assigned. */
import { costAt, levelOfStandard, MOST_LENIENCE } from '../../model/cost'
import { judge } from '../../problem/assignment'
import type { Plan } from '../../problem/plan'
import { candidatesOf } from '../domain/domain'
import type { Instance } from '../domain/instance'
import { bisectLevel, tryLevel } from '../p-median/bisection'
import {
  ANY_COST,
  costOfPlan,
  medianCosts,
  servedUnder,
  type CostFunction,
  type Threshold,
} from '../p-median/cost-function'
import type { SumSolver } from '../p-median/minimize-sum'
import { Incumbent } from '../search/incumbent'
import type { Pausing } from '../search/pausing'

/** Any plan that keeps every cost to `worst` meets it. Among those, the cost function favours short trips. */
export function worstThreshold(instance: Instance, worst: number): Threshold {
  const { weight, offset } = instance.problem.demand
  const { costOf } = medianCosts(instance)
  const costFunction: CostFunction = {
    instance,
    shape: 'other',
    costOf: (row, distance) =>
      costAt(
        weight[row],
        offset[row],
        distance - Math.min(instance.slack, MOST_LENIENCE * distance),
      ) > worst
        ? Infinity
        : costOf(row, distance),
    openingOf: () => 0,
  }
  return { costFunction, most: ANY_COST, tolerance: 0 }
}

export function* minimizeCapacitatedWorst(
  minimize: SumSolver,
  start: Instance,
  incumbent: Incumbent<Plan>,
): Pausing<void> {
  const { problem, slack } = start
  const levelOf = (plan: Plan): number => judge(problem, servedUnder(start, plan).distance, 0).worst
  const offer = (plan: Plan): void => {
    // With a standard to meet, fewer facilities count before a lower cost.
    if (problem.scenario.place.within === undefined) incumbent.offer(plan, levelOf(plan))
    else if (plan.positions.length < (incumbent.plan?.positions.length ?? Infinity))
      incumbent.adopt(plan, levelOf(plan))
  }
  incumbent.isProvisional = true
  const count = yield* firstPlans(minimize, start, offer)
  if (count === undefined) return
  incumbent.isProvisional = false
  if (!incumbent.plan) return incumbent.close()
  const instance = { ...start, count }
  const thresholdAt = (level: number): Threshold => worstThreshold(instance, level)
  const heaviest = problem.demand.weight.reduce((most, weight) => Math.max(most, weight), 0)
  const resolution = 2 * slack * heaviest + 4 * Number.EPSILON * Math.abs(incumbent.floor)
  yield* bisectLevel(minimize, { thresholdAt, levelOf, resolution }, incumbent)

  // Most points have a choice of facilities at that level, and should not go farther than they must.
  const { costFunction } = thresholdAt(incumbent.value)
  const shortest = new Incumbent().inner<Plan>((plan) => incumbent.adopt(plan), false)
  shortest.offer(incumbent.plan!, costOfPlan(costFunction, incumbent.plan!))
  yield* minimize(costFunction, shortest, 'bound')
}

/**
 * Offers any plan that fits; or with a standard to meet, plans with ever fewer facilities. Gives the
 * number of facilities that may be used, or undefined if a question could not be settled.
 */
function* firstPlans(
  minimize: SumSolver,
  instance: Instance,
  offer: (plan: Plan) => void,
): Pausing<number | undefined> {
  const { within } = instance.problem.scenario.place
  let count = within === undefined ? instance.count : candidatesOf(instance.domain).length
  for (let fewest = count; ; count = fewest - 1) {
    if (count < 0) return 0
    const threshold = worstThreshold({ ...instance, count }, levelOfStandard(within ?? Infinity))
    const { plan, isSettled } = yield* tryLevel(minimize, threshold, undefined, 'prove')
    if (!plan) return isSettled ? fewest : undefined
    offer(plan)
    if (within === undefined) return count
    fewest = plan.positions.length
  }
}
