import type { LocationProblem } from './location-problem'
import { searchSpaceFor } from './search-space'

/**
 * The same problem, in which a point that is exactly at a cost counts as within it, whatever rounding
 * does. Covers keep two tolerances inside each reach, so every distance is taken as four shorter.
 */
export function withLenientCosts(problem: LocationProblem): LocationProblem {
  const { weight, offset } = problem.demand
  const shorter = 4 * searchSpaceFor(problem).tolerance
  const demand = {
    ...problem.demand,
    offset: offset.map((each, row) => each - weight[row] * shorter),
  }
  return { ...problem, demand }
}
