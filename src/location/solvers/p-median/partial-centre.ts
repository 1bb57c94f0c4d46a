/** The least distance within which a share of the weight is served. */
import { OPTIMALITY_GAP, roundedDown, sumPrecision } from '../../geometry/tolerance'
import { hasCapacities, sumOf } from '../../model/goal'
import type { Plan } from '../../problem/plan'
import { Budget } from '../search/budget'
import { withGrace } from '../search/grace'
import {
  ANY_CHARGE,
  distanceCharges,
  reachCharges,
  servedUnder,
  type Standard,
} from './cost-function'
import type { Ground } from '../domain/instance'
import { Race } from '../search/incumbent'
import { centred } from './dependants'
import { FIRST_ANSWER_SECONDS, guessPlan } from './first-plan'
import { lowerLevel, tryLevel } from './bisection'

const MOST_ROUNDS = 20
/** Of points × facilities², beyond which facilities are not recentred between levels. */
const MOST_CENTRING = 2e7

/** The least of the distances that holds a share of the weight. */
export function distanceForShare(
  weight: Float64Array,
  distance: Float64Array,
  share: number,
): number {
  const wanted = roundedDown(sumOf(weight) * share, 2 * sumPrecision(weight.length))
  const sorted = distance.slice().sort()
  let [low, high] = [0, sorted.length - 1]
  while (low < high) {
    const middle = (low + high) >> 1
    let within = 0
    for (let row = 0; row < weight.length; row++)
      if (distance[row] <= sorted[middle]) within += weight[row]
    if (within >= wanted) high = middle
    else low = middle + 1
  }
  return sorted[low]
}

export function shareStandard(ground: Ground, share: number, reach: number): Standard {
  const whole = sumOf(ground.problem.demand.weight)
  return {
    charges: reachCharges(ground, reach),
    most: whole * (1 - share),
    // Half of what `distanceForShare` allows, and the rounding of the subtraction above.
    give: whole * (share * sumPrecision(ground.rows.length) + Number.EPSILON),
  }
}

/** With no plan and the race settled, the rules or the routes permit none. Throws `OutOfTime`. */
export async function minimizeShare(
  ground: Ground,
  share: number,
  race: Race<Plan>,
  budget: Budget,
): Promise<void> {
  const { problem, slack, count, rows } = ground
  const levelOf = (plan: Plan): number => {
    const { distance } = servedUnder(ground, plan)
    const breaksLimit = rows.some((row) => distance[row] > problem.demand.limit[row] + slack)
    return breaksLimit ? Infinity : distanceForShare(problem.demand.weight, distance, share)
  }
  const tighten = (start: Plan, time: Budget): Plan => {
    let [plan, level] = [start, levelOf(start)]
    const isWorthIt =
      !ground.candidates && !start.facility && rows.length * count ** 2 <= MOST_CENTRING
    for (let round = 0; isWorthIt && round < MOST_ROUNDS; round++) {
      const next = { positions: centred(ground, level, plan.positions, time) }
      if (!(levelOf(next) < roundedDown(level, OPTIMALITY_GAP))) break
      ;[plan, level] = [next, levelOf(next)]
    }
    return plan
  }
  const standardAt = (reach: number): Standard => shareStandard(ground, share, reach)
  const offer = (plan?: Plan): boolean => plan !== undefined && race.offer(plan, levelOf(plan))

  // The least total is a good start, where every point can be reached.
  const start = new Race<Plan>()
  if (!hasCapacities(problem.scenario))
    guessPlan(distanceCharges(ground), start, withGrace(budget, FIRST_ANSWER_SECONDS))
  if (!offer(start.best)) {
    const anyReach = await tryLevel(standardAt(ANY_CHARGE), undefined, 'prove', budget)
    if (!anyReach.hasEnough) return anyReach.isSettled ? race.close() : undefined
    offer(anyReach.best)
  }
  if (count === 0 && !race.best!.facility) return race.close()
  offer(tighten(race.best!, budget))
  await lowerLevel({ standardAt, levelOf, tighten, resolution: 2 * slack }, race, budget)
}
