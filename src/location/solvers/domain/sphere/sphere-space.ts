/**
 * Caps wider than a hemisphere are not convex, so their common part can be in pieces. Still, each
 * piece has a corner where two rims cross, or a whole rim, or a bit of the permitted region's border.
 */
import {
  angleBetween,
  bearing,
  lonLatOf,
  rimCrossings,
  travelFrom,
  type Cap,
  type Vector,
} from '../../../geometry/sphere'
import { NOISE, PRECISION } from '../../../geometry/tolerance'
import type { LocationProblem } from '../../../problem/location-problem'
import type { SearchSpace } from '../../../problem/search-space'
import { GlobeRuler } from '../../../travel/great-circle'
import type { PointCosts } from '../../one-centre/row-generation'
import { borderOnSphere, cutsOfArc, type BorderRun } from './border'

/** Rounding, in radians. */
const ROUNDING = NOISE * PRECISION

export interface SphereSpace {
  readonly ruler: GlobeRuler
  readonly border: readonly BorderRun[]
  readonly permits: (at: Vector) => boolean
  /** In radians. */
  readonly tolerance: number
}

export function sphereSpaceOf(
  { plane }: LocationProblem,
  ruler: GlobeRuler,
  { permitted, tolerance }: SearchSpace,
): SphereSpace {
  return {
    ruler,
    border: borderOnSphere(plane, ruler.radius, permitted),
    permits: (at) => permitted?.permits(plane.project(lonLatOf(at))) ?? true,
    tolerance: tolerance / ruler.perRadian,
  }
}

export function holds({ centre, radius }: Cap, at: Vector, margin: number): boolean {
  return angleBetween(centre, at) <= radius + margin
}

/** A cap's centre, a point of its rim, and where that rim meets those of the others. */
export function* cornersOfCap(
  cap: Cap,
  others: readonly Cap[],
  tolerance: number,
): Iterable<Vector> {
  yield cap.centre
  if (cap.radius >= Math.PI) return
  for (const other of others) {
    const crossings = other.radius < Math.PI ? rimCrossings(cap, other, tolerance) : []
    // Where rims barely cross, the point between the crossings has twice their digits.
    if (crossings.length > 0)
      yield travelFrom(cap.centre, bearing(cap.centre, other.centre), cap.radius)
    yield* crossings
  }
  yield travelFrom(cap.centre, 0, cap.radius)
}

/** The runs of the border that may come into every one of the caps. */
function runsMeeting(runs: readonly BorderRun[], caps: readonly Cap[]): BorderRun[] {
  return runs.filter(({ around }) =>
    caps.every((cap) => holds(cap, around.centre, around.radius + ROUNDING)),
  )
}

/** Permitted places in all the caps, at least one from each piece of their common part. */
export function* commonPlaces(
  space: SphereSpace,
  caps: readonly Cap[],
  slack: readonly number[],
): Iterable<Vector> {
  if (caps.some(({ radius }) => radius < 0)) return
  const isInAll = (at: Vector): boolean => caps.every((cap, i) => holds(cap, at, slack[i]))
  const touch = Math.min(...slack)
  for (const [i, cap] of caps.entries()) {
    for (const at of cornersOfCap(cap, caps.slice(0, i), slack[i]))
      if (isInAll(at) && space.permits(at)) yield at
  }
  for (const run of runsMeeting(space.border, caps)) {
    for (const arc of run.arcs()) {
      if (caps.every((cap) => holds(cap, arc.from, arc.angle + space.tolerance)))
        yield* cutsOfArc(arc, caps, touch).filter(isInAll)
    }
  }
}

/** The caps that the rows leave to a facility at a level. Limits that only touch, meet. */
export function capsAt(
  { ruler, tolerance }: SphereSpace,
  pointCosts: PointCosts,
  rows: readonly number[],
  level: number,
): [Cap[], slack: number[]] {
  const reaches = rows.map((row) => pointCosts.reachOf(row, level))
  return [
    rows.map((row, i) => ({
      centre: ruler.points[row],
      radius: Math.min(reaches[i], pointCosts.limit[row]) / ruler.perRadian,
    })),
    rows.map((row, i) => (pointCosts.limit[row] <= reaches[i] ? tolerance : ROUNDING)),
  ]
}
