import type { Claim } from '../check/check-claim'
import { spreadOf } from '../describe/scorecard'
import { OPTIMALITY_GAP, roundedDown, roundedUp } from '../geometry/tolerance'
import { tidyCost } from '../model/cost'
import type { TradeOffPoint } from '../model/scorecard'
import { usesCandidates, type LocationProblem } from '../problem/location-problem'
import { withCount, withGoal } from '../problem/variants'
import { Budget, unlessOutOfTime } from '../solvers/search/budget'
import { servedUnder } from '../solvers/p-median/cost-function'
import type { Objective } from '../solvers/objective'

/** Fairness against efficiency: the least average distance for each worst distance that is allowed. */
const STEPS = 12
const SECONDS_PER_STEP = 4
/** Worst distances that differ by less than this share are one point of the chart. */
const CLEAR_STEP = 100 * OPTIMALITY_GAP

/** `total` and `worst` are those objectives. Gives the plans from the fairest to the most efficient. */
export async function traceTradeOff(
  { total, worst }: { total: Objective; worst: Objective },
  problem: LocationProblem,
  count: number,
  budget: Budget,
  onProgress: (share: number) => void = () => {},
): Promise<TradeOffPoint[]> {
  const counted = withCount(problem, count)
  const points: TradeOffPoint[] = []
  const planWithin = async (farthest?: number): Promise<TradeOffPoint | undefined> => {
    const limited = withGoal(counted, { kind: 'total', farthest })
    const best =
      budget.secondsLeft > 0 &&
      (await unlessOutOfTime(() => total.optimize(limited, budget.part(SECONDS_PER_STEP))))
    if (!best) return undefined
    onProgress(points.push(pointOf(limited, best)) / (STEPS + 2))
    return points.at(-1)
  }

  const median = await planWithin()
  const fairest =
    median && (await leastWorstDistance(worst, counted, budget.part(SECONDS_PER_STEP)))
  if (!median || !fairest || !isClearlyBelow(fairest.value, median.worst)) return points
  // Rounding must not shut out the very plan that sets this distance.
  const least = roundedUp(fairest.value)
  await planWithin(least)
  // Where plans are separate, a short step finds the very next one, for as long as steps are left.
  const shortest = usesCandidates(problem) ? 10 * CLEAR_STEP * median.worst : Infinity
  for (let [left, above] = [STEPS, median.worst]; left > 0; left--) {
    const even = (above - least) / (left + 1)
    const isOnPace = above - least <= ((median.worst - least) * left) / STEPS
    const farthest = above - (isOnPace ? Math.min(even, shortest) : even)
    const found = await planWithin(farthest)
    if (!found || !isClearlyBelow(least, found.worst)) break
    above = found.worst
  }
  return unbeaten(points)
}

function isClearlyBelow(value: number, other: number): boolean {
  return value < roundedDown(other, CLEAR_STEP)
}

/** Of plain distance, for the points that have a weight. */
export function leastWorstDistance(
  worst: Objective,
  problem: LocationProblem,
  budget: Budget,
): Promise<Claim | undefined> {
  const free = withGoal(problem, { kind: 'worst' })
  const { weight, offset } = free.demand
  const demand = {
    ...free.demand,
    weight: weight.map(Math.sign),
    offset: new Float64Array(offset.length),
  }
  return unlessOutOfTime(() => worst.optimize({ ...free, demand }, budget))
}

function pointOf(problem: LocationProblem, best: Claim): TradeOffPoint {
  const { worst, average } = spreadOf(
    problem.demand.weight,
    servedUnder({ problem }, best).distance,
  )
  return {
    worst: tidyCost(worst),
    average: tidyCost(average),
    value: tidyCost(best.value),
    proven: best.proven,
  }
}

/** In order of their worst distance, without those that another matches on both counts. */
function unbeaten(points: readonly TradeOffPoint[]): TradeOffPoint[] {
  const sorted = [...points].sort((a, b) => a.worst - b.worst || a.value - b.value)
  return sorted.filter((point, i) =>
    sorted.slice(0, i).every(({ value }) => point.value < roundedDown(value, OPTIMALITY_GAP)),
  )
}
