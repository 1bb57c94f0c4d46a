/** Minimax with capacities: the least level at which the points can be packed. */
import { costAt, levelOfStandard } from '../../model/cost'
import { judge } from '../../problem/assignment'
import type { Plan } from '../../problem/plan'
import type { ProjectedDemand } from '../../problem/projected-demand'
import { Budget, unlessOutOfTime } from '../search/budget'
import {
  ANY_COST,
  costOfPlan,
  medianCosts,
  servedUnder,
  type CostFunction,
  type Threshold,
} from '../p-median/cost-function'
import type { Instance } from '../domain/instance'
import { Incumbent } from '../search/incumbent'
import { bisectLevel, tryLevel } from '../p-median/bisection'
import { minimizeSum } from '../p-median/minimize-sum'

/** No point costs less than its offset. Levels are measured from here, so that none is negative. */
export function floorOfWorst({ weight, offset }: ProjectedDemand): number {
  return offset.reduce(
    (most, each, row) => (weight[row] > 0 && each > most ? each : most),
    -Infinity,
  )
}

/** Any plan that keeps every cost to `worst` meets it. Among those, the charges favour short trips. */
export function worstThreshold(instance: Instance, worst: number): Threshold {
  const { weight, offset } = instance.problem.demand
  const { costOf } = medianCosts(instance)
  const costFunction: CostFunction = {
    instance,
    costOf: (row, distance) =>
      costAt(weight[row], offset[row], distance - instance.slack) > worst
        ? Infinity
        : costOf(row, distance),
    openingOf: () => 0,
  }
  return { costFunction, most: ANY_COST, tolerance: 0 }
}

/** The race's values are above `floorOfWorst`. Throws `OutOfTime`. */
export async function minimizeCapacitatedWorst(
  start: Instance,
  incumbent: Incumbent<Plan>,
  budget: Budget,
): Promise<void> {
  const { problem, slack } = start
  const floor = floorOfWorst(problem.demand)
  const levelOf = (plan: Plan): number =>
    judge(problem, servedUnder(start, plan).distance, 0).worst - floor
  const offer = (plan: Plan): void => {
    // With a standard to meet, fewer facilities count before a lower cost.
    incumbent.value = Infinity
    incumbent.offer(plan, levelOf(plan))
  }
  incumbent.isProvisional = true
  const count = await firstPlans(start, offer, budget)
  if (count === undefined) return
  incumbent.isProvisional = false
  if (!incumbent.best) return incumbent.close()
  const instance = { ...start, count }
  const thresholdAt = (level: number): Threshold => worstThreshold(instance, floor + level)
  const heaviest = problem.demand.weight.reduce((most, weight) => Math.max(most, weight), 0)
  const resolution = 2 * slack * heaviest + 4 * Number.EPSILON * Math.abs(floor)
  await bisectLevel({ thresholdAt, levelOf, resolution }, incumbent, budget)

  // Most points have a choice of facilities at that level, and should not go farther than they must.
  const { costFunction } = thresholdAt(incumbent.value)
  const shortest = new Incumbent<Plan>()
  shortest.offer(incumbent.best!, costOfPlan(costFunction, incumbent.best!))
  await unlessOutOfTime(() => minimizeSum(costFunction, shortest, 'bound', budget))
  incumbent.best = shortest.best
}

/**
 * Offers any plan that fits; or with a standard to meet, plans with ever fewer facilities. Gives the
 * number of facilities that may be used, or undefined if a question could not be settled.
 */
async function firstPlans(
  instance: Instance,
  offer: (plan: Plan) => void,
  budget: Budget,
): Promise<number | undefined> {
  const { within } = instance.problem.scenario.place
  let count = within === undefined ? instance.count : instance.candidates!.length
  for (let fewest = count; ; count = fewest - 1) {
    if (count < 0) return 0
    const threshold = worstThreshold({ ...instance, count }, levelOfStandard(within ?? Infinity))
    const { best, isSettled } = await tryLevel(threshold, undefined, 'prove', budget)
    if (!best) return isSettled ? fewest : undefined
    offer(best)
    if (within === undefined) return count
    fewest = best.positions.length
  }
}
