import { reachAt } from '../../model/cost'
import type { ProjectedDemand } from '../../problem/projected-demand'
import type { Position } from '../../travel/travel'
import type { Circle } from './demand-to-serve'

/** Positions, each with the indices of the rows, or of the circles, that it serves. */
export interface Covers {
  readonly positions: Position[]
  readonly sets: number[][]
}

/** Where each row is served at a level. Membership is tested with the tolerance, so each reach is shrunk by it. */
export function circlesAt(
  { weight, offset, limit }: ProjectedDemand,
  rows: readonly number[],
  level: number,
  tolerance: number,
): Circle[] {
  return rows.map((row) => ({
    row,
    radius: Math.min(shrunk(reachAt(weight[row], offset[row], level), tolerance), limit[row]),
  }))
}

export function shrunk(reach: number, tolerance: number): number {
  return reach < 0 ? -Infinity : Math.max(0, reach - 2 * tolerance)
}
