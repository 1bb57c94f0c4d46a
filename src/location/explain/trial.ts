/** What a facility at a place of the analyst's choosing would cost. */
import { brokenRule } from '../check/broken-rule'
import { boundsOf, magnitudeOf, separation, type Point } from '../geometry/point'
import { PRECISION } from '../geometry/tolerance'
import { hasCapacities } from '../model/goal'
import { FARTHEST, type Subject, type Trial } from '../model/solution'
import { assignToNearest, judge } from '../problem/assignment'
import type { LocationProblem } from '../problem/location-problem'
import type { Objective } from '../solvers/objective'
import type { Position } from '../travel/travel'

/** The trial takes the place of the nearest new facility, and the others stay. */
export function trySite(
  objective: Objective,
  problem: LocationProblem,
  placed: readonly Position[],
  place: Point,
): Trial | undefined {
  // A place that is no site has no capacity to be judged by.
  const tried = hasCapacities(problem.scenario) ? undefined : problem.ruler.positionAt(place)
  if (!tried) return undefined
  const { at } = tried
  const gaps = placed.map((position) => separation(position.at, at))
  const replaces = gaps.indexOf(Math.min(...gaps))
  const others = placed.filter((_, i) => i !== replaces)
  const positions = [tried, ...others, ...problem.existing]
  const served = assignToNearest(problem, positions)
  const tolerance = 8 * PRECISION * magnitudeOf(boundsOf([at]))
  const { worstRow, overLimitRow } = judge(problem, served.distance, tolerance)
  const isOwnLimit =
    problem.demand.limit[overLimitRow] === problem.scenario.demand.limit[overLimitRow]
  const limit: Subject = isOwnLimit ? { kind: 'limit', index: overLimitRow } : FARTHEST
  const overLimit = overLimitRow >= 0 ? limit : undefined
  const breaks = brokenRule(problem.zoning, at, tolerance) ?? overLimit
  if (worstRow < 0) return undefined
  const value = objective.score(problem, positions, served)
  return { value, worstRow, replaces: replaces < 0 ? undefined : replaces, breaks }
}
