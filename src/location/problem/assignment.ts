/** What given facilities cost. Nothing here searches for an optimum. */
import { roundedDown } from '../geometry/tolerance'
import { costAt } from '../model/cost'
import type { Assignment, Facility } from '../model/solution'
import type { Position } from '../travel/travel'
import type { LocationProblem } from './location-problem'
import type { ProjectedDemand } from './projected-demand'
import { searchSpaceFor, type SearchSpace } from './search-space'

/**
 * Gives each of `rows`, or each point, its nearest facility; of equals, the first. A facility counts
 * only where it is nearer than `toBeat`, which has a distance for every point.
 */
export function assignToNearest(
  { ruler, demand }: LocationProblem,
  facilities: readonly Position[],
  { rows, toBeat }: { rows?: readonly number[]; toBeat?: Float64Array } = {},
): Assignment {
  const count = (rows ?? demand.u).length
  const facility = new Int32Array(count).fill(-1)
  const distance = new Float64Array(count)
  for (let i = 0; i < count; i++) {
    const row = rows ? rows[i] : i
    let least = toBeat ? toBeat[row] : Infinity
    for (let index = 0; index < facilities.length; index++) {
      const away = ruler.distance(row, facilities[index])
      if (away >= least) continue
      least = away
      facility[i] = index
    }
    distance[i] = least
  }
  return { facility, distance }
}

export interface Verdict {
  readonly worst: number
  readonly worstRow: number
  /** A point that is farther away than its limit, or −1. */
  readonly overLimitRow: number
}

export function judge(
  { demand }: LocationProblem,
  distance: Float64Array,
  tolerance: number,
): Verdict {
  let [worst, worstRow, overLimitRow, farthestOver] = [-Infinity, -1, -1, tolerance]
  for (let row = 0; row < distance.length; row++) {
    const cost = costAt(demand.weight[row], demand.offset[row], distance[row])
    if (cost > worst) {
      worst = cost
      worstRow = row
    }
    if (distance[row] - demand.limit[row] > farthestOver) {
      farthestOver = distance[row] - demand.limit[row]
      overLimitRow = row
    }
  }
  return { worst, worstRow, overLimitRow }
}

/** The new facilities of an answer followed by the existing ones, as an assignment counts them. */
export function positionsOf(
  { plane, frame, ruler, existing }: LocationProblem,
  facilities: readonly { site: Position['at']; candidate?: number }[],
): Position[] {
  const placed = facilities.map(({ site, candidate }): Position => {
    const free = candidate === undefined && ruler.positionAt(site)
    return free || { at: frame.enter(plane.project(site)), site: candidate }
  })
  return [...placed, ...existing]
}

/** The points whose cost, at these distances, is `value`. */
export function criticalRows(
  { weight, offset }: ProjectedDemand,
  distance: ArrayLike<number>,
  value: number,
  { tolerance }: SearchSpace,
): number[] {
  const rows: number[] = []
  const least = roundedDown(value)
  for (let row = 0; row < distance.length; row++) {
    if (costAt(weight[row], offset[row], distance[row] + 4 * tolerance) >= least) rows.push(row)
  }
  return rows
}

/** A free facility that stands on a point is at no distance from it, whatever rounding left over. */
export function withoutNoise(
  problem: LocationProblem,
  facilities: readonly Facility[],
  served: Assignment,
): Assignment {
  const { tolerance } = searchSpaceFor(problem)
  const isFree = (index: number): boolean =>
    index < facilities.length && facilities[index].candidate === undefined
  const distance = served.distance.map((away, row) =>
    away <= tolerance && isFree(served.facility[row]) ? 0 : away,
  )
  return { ...served, distance, tolerance }
}
