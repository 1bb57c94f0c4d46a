/** Demand in the frame, where every solver works. */
import type { Point } from '../geometry/point'
import { costAt } from '../model/cost'
import { normOf, type Norm } from '../space/frame'

export interface ProjectedDemand {
  readonly u: Float64Array
  readonly v: Float64Array
  readonly weight: Float64Array
  readonly offset: Float64Array
  readonly limit: Float64Array
}

/** One row of `ProjectedDemand`, for the few that decide an answer. */
export interface DemandPoint {
  readonly row: number
  readonly at: Point
  readonly weight: number
  readonly offset: number
  readonly limit: number
}

export function pointAt(
  { u, v, weight, offset, limit }: ProjectedDemand,
  row: number,
): DemandPoint {
  return { row, at: [u[row], v[row]], weight: weight[row], offset: offset[row], limit: limit[row] }
}

export function pickDemand(
  { u, v, weight, offset, limit }: ProjectedDemand,
  rows: readonly number[],
): ProjectedDemand {
  // One buffer for all five columns, as allocating one costs more than filling it.
  const count = rows.length
  const all = new Float64Array(5 * count)
  for (let i = 0; i < count; i++) {
    const row = rows[i]
    all[i] = u[row]
    all[count + i] = v[row]
    all[2 * count + i] = weight[row]
    all[3 * count + i] = offset[row]
    all[4 * count + i] = limit[row]
  }
  const column = (k: number): Float64Array => all.subarray(k * count, (k + 1) * count)
  return { u: column(0), v: column(1), weight: column(2), offset: column(3), limit: column(4) }
}

export function distanceTo(norm: Norm, { at }: DemandPoint, site: Point): number {
  return normOf(norm, site[0] - at[0], site[1] - at[1])
}

export function worstCost(norm: Norm, points: readonly DemandPoint[], site: Point): number {
  let worst = -Infinity
  for (const point of points) {
    worst = Math.max(worst, costAt(point.weight, point.offset, distanceTo(norm, point, site)))
  }
  return worst
}

export function magnitudeOfDemand({ u, v }: ProjectedDemand): number {
  let magnitude = 0
  for (let i = 0; i < u.length; i++) {
    if (Math.abs(u[i]) > magnitude) magnitude = Math.abs(u[i])
    if (Math.abs(v[i]) > magnitude) magnitude = Math.abs(v[i])
  }
  return magnitude
}

/** No worst cost is lower than the largest offset among the points that count. */
export function floorOfWorst({ weight, offset }: ProjectedDemand): number {
  return offset.reduce(
    (most, each, row) => (weight[row] > 0 && each > most ? each : most),
    -Infinity,
  )
}
