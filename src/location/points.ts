/** Demand in the frame, where every solver works. */
import { gather } from './demand'
import type { Point } from './geometry/point'
import { normOf, type Norm } from './space/frame'

export interface Points {
  readonly u: Float64Array
  readonly v: Float64Array
  readonly weight: Float64Array
  readonly offset: Float64Array
  readonly limit: Float64Array
}

/** One row of `Points`, for the few that decide an answer. */
export interface Client {
  readonly row: number
  readonly at: Point
  readonly weight: number
  readonly offset: number
  readonly limit: number
}

export function clientAt({ u, v, weight, offset, limit }: Points, row: number): Client {
  return { row, at: [u[row], v[row]], weight: weight[row], offset: offset[row], limit: limit[row] }
}

export function pickPoints(points: Points, rows: ArrayLike<number>): Points {
  return {
    u: gather(points.u, rows),
    v: gather(points.v, rows),
    weight: gather(points.weight, rows),
    offset: gather(points.offset, rows),
    limit: gather(points.limit, rows),
  }
}

export function distanceTo(norm: Norm, { at }: Client, site: Point): number {
  return normOf(norm, site[0] - at[0], site[1] - at[1])
}

/** A point of weight zero has no cost that counts. */
export function costAt(weight: number, offset: number, distance: number): number {
  return weight > 0 ? weight * distance + offset : -Infinity
}

/** How far a facility may be from a point before its cost passes `level`. */
export function reachAt(weight: number, offset: number, level: number): number {
  return weight > 0 ? (level - offset) / weight : Infinity
}

export function worstCost(norm: Norm, clients: readonly Client[], site: Point): number {
  let worst = -Infinity
  for (const client of clients) {
    worst = Math.max(worst, costAt(client.weight, client.offset, distanceTo(norm, client, site)))
  }
  return worst
}

export function magnitudeOfPoints({ u, v }: Points): number {
  let magnitude = 0
  for (let i = 0; i < u.length; i++) {
    const size = Math.max(Math.abs(u[i]), Math.abs(v[i]))
    if (size > magnitude) magnitude = size
  }
  return magnitude
}
