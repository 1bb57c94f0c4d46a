/** Whether a place keeps to the zones and bands, straight from their definition. */
import {
  boundsMeet,
  boundsOf,
  distanceToSegment,
  magnitudeOf,
  padBounds,
  separation,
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
  const isSeam = probesBetween(meeting, at, PROBE_DISTANCE * closeBy).every(isForbidden)
  return isSeam ? zones.find(({ rings }) => touches(rings, at, closeBy)) : undefined
}

/**
 * A place in the middle of each wedge between some edges that meet, `width` away. A narrow wedge is
 * probed where it has grown that wide, if its edges run so far: nearer in, rounding would hide it.
 */
function probesBetween(edges: readonly Segment[], at: Point, width: number): Point[] {
  const rays = edges
    .flatMap(([a, b]): Segment[] => [
      [a, b],
      [b, a],
    ])
    .map(([from, to]) => ({
      angle: Math.atan2(to[1] - from[1], to[0] - from[0]),
      length: separation(at, to),
    }))
    .sort((a, b) => a.angle - b.angle)
  return rays.flatMap((ray, i): Point[] => {
    const next = rays[i + 1] ?? { ...rays[0], angle: rays[0].angle + 2 * Math.PI }
    const opening = next.angle - ray.angle
    if (opening <= PRECISION) return []
    const wideAt = width / Math.min(1, opening)
    const away = wideAt < Math.min(ray.length, next.length) ? wideAt : width
    const middle = ray.angle + opening / 2
    return [[at[0] + away * Math.cos(middle), at[1] + away * Math.sin(middle)]]
  })
}

function holds({ rings }: ZoneRule, at: Point): boolean {
  return windingNumber(rings, at) > 0
}
