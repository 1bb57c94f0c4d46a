/** The least change to the limits that gives an infeasible scenario an answer. */
import type { Claim } from '../check/check-claim'
import { OPTIMALITY_GAP } from '../geometry/tolerance'
import { tidyCost } from '../model/cost'
import type { Infeasible } from '../model/solution'
import { assignToNearest } from '../problem/assignment'
import type { LocationProblem } from '../problem/location-problem'
import { Budget, unlessOutOfTime } from '../solvers/budget'
import { meetLimits, minimizeWorstCost } from '../solvers/worst-cost'
import type { Position } from '../travel/travel'

const SECONDS_TO_NARROW = 3

/** The least common increase is itself a minimax problem, whose cost is distance minus limit. */
export async function leastMend(
  problem: LocationProblem,
  budget: Budget,
): Promise<Infeasible['mend']> {
  const { weight, limit } = problem.demand
  if (limit.every((each) => each === Infinity)) return undefined
  // A point with no limit has no cost here, but must keep a route if it counts.
  const anyRoute = problem.travel.mayLackRoutes ? Number.MAX_VALUE : Infinity
  const demand = {
    ...problem.demand,
    weight: limit.map((each) => (each < Infinity ? 1 : 0)),
    offset: limit.map((each) => (each < Infinity ? -each : 0)),
    limit: limit.map((each, row) => (each === Infinity && weight[row] > 0 ? anyRoute : Infinity)),
  }
  const best = await minimizeWorstCost({ ...problem, demand }, budget)
  if (!best?.proven || best.value <= 0) return undefined
  const points = await needingRaise(problem, best, budget.part(SECONDS_TO_NARROW))
  return { increase: tidyCost(best.value), points }
}

/** Of the limits that some sites break, those that no other sites can spare. */
async function needingRaise(
  problem: LocationProblem,
  { value: increase, positions }: Claim,
  budget: Budget,
): Promise<number[]> {
  const { limit } = problem.demand
  const brokenAt = (sites: readonly Position[], among: readonly number[]): number[] => {
    const { distance } = assignToNearest(problem, [...sites, ...problem.existing], { rows: among })
    return among.filter((row, i) => distance[i] - limit[row] > OPTIMALITY_GAP * increase)
  }
  let needed = brokenAt(positions, [...limit.keys()])
  await unlessOutOfTime(async () => {
    for (const spared of needed.slice()) {
      const others = needed.filter((row) => row !== spared)
      if (others.length === needed.length || others.length === 0) continue
      budget.check()
      const raised = limit.slice()
      for (const row of others) raised[row] += increase * (1 + OPTIMALITY_GAP)
      const sites = await meetLimits(
        { ...problem, demand: { ...problem.demand, limit: raised } },
        budget,
      )
      if (sites) needed = brokenAt(sites, others)
    }
  })
  return needed
}
