/** Whether a place keeps to the zones and bands, straight from their definition. */
import {
  boundsMeet,
  boundsOf,
  distanceToSegment,
  magnitudeOf,
  padBounds,
  type Point,
  type Segment,
} from '../geometry/point'
import { edgesOf, overshoot, touches, windingNumber } from '../geometry/ring'
import { PRECISION } from '../geometry/tolerance'
import type { Trial } from '../model/solution'
import { subjectOfZone, type ZoneRule, type Zoning } from '../problem/zoning'

/** How far from a place its surroundings are looked at, in tolerances. */
const PROBE_DISTANCE = 64

/** The first rule that a place in the frame breaks by more than `tolerance`. */
export function brokenRule(
  { zones, bands }: Zoning,
  at: Point,
  tolerance: number,
): Trial['breaks'] {
  const near = zones.filter(({ bounds }) =>
    boundsMeet(bounds, padBounds(boundsOf([at]), tolerance)),
  )
  const forbidden = forbiddenAround(
    near.filter(({ kind }) => kind === 'forbidden'),
    at,
    tolerance,
  )
  if (forbidden) return subjectOfZone(forbidden)
  const isAllowed = near.some(
    (zone) => zone.kind === 'allowed' && (holds(zone, at) || touches(zone.rings, at, tolerance)),
  )
  if (!isAllowed && zones.some(({ kind }) => kind === 'allowed')) return 'outside'
  const band = bands.find(({ sides }) => sides.some((side) => overshoot(side, at) > tolerance))
  return band && { kind: 'band', index: band.index }
}

/** A boundary is permitted, but not the seam between two zones: there every way out is forbidden. */
function forbiddenAround(
  zones: readonly ZoneRule[],
  at: Point,
  tolerance: number,
): ZoneRule | undefined {
  const deep = zones.find((zone) => holds(zone, at) && !touches(zone.rings, at, tolerance))
  if (deep || zones.length < 2) return deep
  const isForbidden = (place: Point): boolean => zones.some((zone) => holds(zone, place))
  const closeBy = PRECISION * magnitudeOf(boundsOf([at]))
  const edges = zones.flatMap(({ rings }) => rings.flatMap(edgesOf))
  const edgesWithin = (gap: number): Segment[] =>
    edges.filter(([a, b]) => distanceToSegment(a, b, at) <= gap)
  const meeting = edgesWithin(closeBy)
  // Edges that come near without meeting here may leave a sliver that no probe would find.
  if (
    meeting.length === 0 ||
    edgesWithin(tolerance + PROBE_DISTANCE * closeBy).length > meeting.length
  )
    return undefined
  const isSeam = waysBetween(meeting).every((angle) =>
    isForbidden([
      at[0] + PROBE_DISTANCE * closeBy * Math.cos(angle),
      at[1] + PROBE_DISTANCE * closeBy * Math.sin(angle),
    ]),
  )
  return isSeam ? zones.find(({ rings }) => touches(rings, at, closeBy)) : undefined
}

/** The direction through the middle of each wedge between some edges that meet. */
function waysBetween(edges: readonly Segment[]): number[] {
  const angles = edges
    .flatMap(([a, b]) => [
      Math.atan2(b[1] - a[1], b[0] - a[0]),
      Math.atan2(a[1] - b[1], a[0] - b[0]),
    ])
    .sort((a, b) => a - b)
  return angles.flatMap((from, i) => {
    const to = angles[i + 1] ?? angles[0] + 2 * Math.PI
    return to - from > PRECISION ? [(from + to) / 2] : []
  })
}

function holds({ rings }: ZoneRule, at: Point): boolean {
  return windingNumber(rings, at) > 0
}
