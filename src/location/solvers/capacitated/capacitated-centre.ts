/** Minimax with capacities: the least level at which the points can be packed. */
import { costAt, levelOfStandard } from '../../model/cost'
import { judge } from '../../problem/assignment'
import type { Plan } from '../../problem/plan'
import type { ProjectedDemand } from '../../problem/projected-demand'
import { Budget, unlessOutOfTime } from '../search/budget'
import {
  ANY_CHARGE,
  chargeFor,
  distanceCharges,
  servedUnder,
  type Charges,
  type Standard,
} from '../p-median/cost-function'
import type { Ground } from '../domain/instance'
import { Race } from '../search/incumbent'
import { lowerLevel, tryLevel } from '../p-median/bisection'
import { minimizeSum } from '../p-median/minimize-sum'

/** No point costs less than its offset. Levels are measured from here, so that none is negative. */
export function floorOfWorst({ weight, offset }: ProjectedDemand): number {
  return offset.reduce(
    (most, each, row) => (weight[row] > 0 && each > most ? each : most),
    -Infinity,
  )
}

/** Any plan that keeps every cost to `worst` meets it. Among those, the charges favour short trips. */
export function worstStandard(ground: Ground, worst: number): Standard {
  const { weight, offset } = ground.problem.demand
  const { costOf } = distanceCharges(ground)
  const charges: Charges = {
    ground,
    costOf: (row, distance) =>
      costAt(weight[row], offset[row], distance - ground.slack) > worst
        ? Infinity
        : costOf(row, distance),
    openingOf: () => 0,
  }
  return { charges, most: ANY_CHARGE, give: 0 }
}

/** The race's values are above `floorOfWorst`. Throws `OutOfTime`. */
export async function minimizeWorstLoaded(
  start: Ground,
  race: Race<Plan>,
  budget: Budget,
): Promise<void> {
  const { problem, slack } = start
  const floor = floorOfWorst(problem.demand)
  const levelOf = (plan: Plan): number =>
    judge(problem, servedUnder(start, plan).distance, 0).worst - floor
  const offer = (plan: Plan): void => {
    // With a standard to meet, fewer facilities count before a lower cost.
    race.value = Infinity
    race.offer(plan, levelOf(plan))
  }
  race.isProvisional = true
  const count = await firstPlans(start, offer, budget)
  if (count === undefined) return
  race.isProvisional = false
  if (!race.best) return race.close()
  const ground = { ...start, count }
  const standardAt = (level: number): Standard => worstStandard(ground, floor + level)
  const heaviest = problem.demand.weight.reduce((most, weight) => Math.max(most, weight), 0)
  const resolution = 2 * slack * heaviest + 4 * Number.EPSILON * Math.abs(floor)
  await lowerLevel({ standardAt, levelOf, resolution }, race, budget)

  // Most points have a choice of facilities at that level, and should not go farther than they must.
  const { charges } = standardAt(race.value)
  const shortest = new Race<Plan>()
  shortest.offer(race.best!, chargeFor(charges, race.best!))
  await unlessOutOfTime(() => minimizeSum(charges, shortest, 'bound', budget))
  race.best = shortest.best
}

/**
 * Offers any plan that fits; or with a standard to meet, plans with ever fewer facilities. Gives the
 * number of facilities that may be used, or undefined if a question could not be settled.
 */
async function firstPlans(
  ground: Ground,
  offer: (plan: Plan) => void,
  budget: Budget,
): Promise<number | undefined> {
  const { within } = ground.problem.scenario.place
  let count = within === undefined ? ground.count : ground.candidates!.length
  for (let fewest = count; ; count = fewest - 1) {
    if (count < 0) return 0
    const standard = worstStandard({ ...ground, count }, levelOfStandard(within ?? Infinity))
    const { best, isSettled } = await tryLevel(standard, undefined, 'prove', budget)
    if (!best) return isSettled ? fewest : undefined
    offer(best)
    if (within === undefined) return count
    fewest = best.positions.length
  }
}
