/** The partial p-centre problem: the least distance within which a share of the weight is served. */
import { OPTIMALITY_GAP, roundedDown, sumPrecision } from '../../geometry/tolerance'
import { hasCapacities, sumOf } from '../../model/goal'
import type { Plan } from '../../problem/plan'
import type { Instance } from '../domain/instance'
import { Incumbent } from '../search/incumbent'
import type { Pausing } from '../search/pausing'
import { bisectLevel, tryLevel } from './bisection'
import { ANY_COST, coverCosts, medianCosts, servedUnder, type Threshold } from './cost-function'
import { centred } from './dependants'
import { firstPlan } from './first-plan'
import type { SumSolver } from './minimize-sum'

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

export function shareThreshold(instance: Instance, share: number, reach: number): Threshold {
  const whole = sumOf(instance.problem.demand.weight)
  return {
    costFunction: coverCosts(instance, reach),
    most: whole * (1 - share),
    // Half of what `distanceForShare` allows, and the rounding of the subtraction above.
    tolerance: whole * (share * sumPrecision(instance.rows.length) + Number.EPSILON),
  }
}

/** With no plan and the incumbent settled, the rules or the routes permit none. */
export function* minimizeShare(
  minimize: SumSolver,
  instance: Instance,
  share: number,
  incumbent: Incumbent<Plan>,
): Pausing<void> {
  const { problem, slack, count, rows } = instance
  const levelOf = (plan: Plan): number => {
    const { distance } = servedUnder(instance, plan)
    const breaksLimit = rows.some((row) => distance[row] > problem.demand.limit[row] + slack)
    return breaksLimit ? Infinity : distanceForShare(problem.demand.weight, distance, share)
  }
  function* tighten(start: Plan): Pausing<Plan> {
    let [plan, level] = [start, levelOf(start)]
    const isWorthIt =
      instance.domain.kind !== 'candidates' &&
      !start.facility &&
      rows.length * count ** 2 <= MOST_CENTRING
    for (let round = 0; isWorthIt && round < MOST_ROUNDS; round++) {
      const next = { positions: yield* centred(instance, level, plan.positions) }
      if (!(levelOf(next) < roundedDown(level, OPTIMALITY_GAP))) break
      ;[plan, level] = [next, levelOf(next)]
    }
    return plan
  }
  const thresholdAt = (reach: number): Threshold => shareThreshold(instance, share, reach)
  const offer = (plan?: Plan): boolean => plan !== undefined && incumbent.offer(plan, levelOf(plan))

  // The least total is a good start, where every point can be reached.
  const start = new Incumbent<Plan>()
  if (!hasCapacities(problem.scenario)) yield* firstPlan(medianCosts(instance), start)
  if (!offer(start.plan)) {
    const anyReach = yield* tryLevel(minimize, thresholdAt(ANY_COST), undefined, 'prove')
    if (!anyReach.meetsTarget) return anyReach.isSettled ? incumbent.close() : undefined
    offer(anyReach.plan)
  }
  if (count === 0 && !incumbent.plan!.facility) return incumbent.close()
  offer(yield* tighten(incumbent.plan!))
  yield* bisectLevel(minimize, { thresholdAt, levelOf, tighten, resolution: 2 * slack }, incumbent)
}
