import type { LocationProblem } from '../../problem/location-problem'
import type { SearchSpace } from '../../problem/search-space'

/** The demand as the searches see it, with what the existing facilities already do for it. */
export interface DemandToServe {
  readonly problem: LocationProblem
  readonly searchSpace: SearchSpace
  /** A distance may pass a limit or a reach by this much. */
  readonly slack: number
  /** The points that have a weight or a limit. */
  readonly rows: Int32Array
  /** Each point's distance to its nearest existing facility. */
  readonly toExisting: Float64Array
}

/** All the places within a distance of a point. */
export interface Circle {
  readonly row: number
  readonly radius: number
}

/** The reaches and the limits that no existing facility meets. */
export function openCircles(
  { problem, rows, toExisting, slack }: DemandToServe,
  reach = Infinity,
): Circle[] {
  const { weight, limit } = problem.demand
  return [...rows].flatMap((row) =>
    [limit[row], weight[row] > 0 && reach < limit[row] ? reach : Infinity]
      .filter((radius) => toExisting[row] > radius + slack)
      .map((radius) => ({ row, radius })),
  )
}
