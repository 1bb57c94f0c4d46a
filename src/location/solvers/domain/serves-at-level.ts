import { costAt } from '../../model/cost'
import type { LocationProblem } from '../../problem/location-problem'
import type { SearchSpace } from '../../problem/search-space'

export type Serves = (row: number, distance: number, level: number) => boolean

/** Whether a facility at some distance keeps a point within its limit and its cost at a level. */
export function servesAt({ demand }: LocationProblem, { tolerance }: SearchSpace): Serves {
  const { weight, offset, limit } = demand
  return (row, distance, level) =>
    !(distance > limit[row] + 2 * tolerance) &&
    (weight[row] === 0 ||
      (distance < Infinity && costAt(weight[row], offset[row], distance) <= level))
}

/** The same for showing ties: a distance that is too long by no more than the tolerance will do. */
export function tiesAt(problem: LocationProblem, searchSpace: SearchSpace): Serves {
  const serves = servesAt(problem, searchSpace)
  const { limit } = problem.demand
  const { tolerance } = searchSpace
  return (row, distance, level) =>
    distance <= limit[row] + 2 * tolerance && serves(row, distance - tolerance, level)
}
