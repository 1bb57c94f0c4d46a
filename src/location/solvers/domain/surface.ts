import { overlayRings } from '../../geometry/overlay'
import {
  along,
  boundsOf,
  distanceToSegment,
  meanOf,
  nearestShare,
  padBounds,
  type Bounds,
  type Point,
} from '../../geometry/point'
import type { Ring } from '../../geometry/ring'
import type { Geometry } from '../../geometry/shape'
import type { LocationProblem } from '../../problem/location-problem'
import type { SearchSpace } from '../../problem/search-space'
import { normOf } from '../../space/frame'
import { publishShape } from '../../space/publish'
import type { Position } from '../../travel/travel'
import { indicesBelow } from '../search/order'
import { freeMedianOf, weberProblemOf } from '../weber/weber-problem'

/** The plane or the globe, where a facility can stand anywhere. A chart gives each place two coordinates. */
export interface Surface {
  /** A position that is good for measuring from, and may not be permitted. */
  readonly probe: (point: Point) => Position
  readonly pointOf: (position: Position) => Point
  readonly pointOfRow: (row: number) => Point
  /** A box of the chart that holds all within a distance of a point. */
  readonly around: (point: Point, distance: number) => Bounds
  /** No place in a box is farther from its centre. */
  readonly radiusOf: (box: Bounds) => number
  /** The point itself, or else the nearest permitted place. Undefined only if none is within the distance. */
  readonly permittedNear: (point: Point, distance: number) => Position | undefined
  /** A point that is likely to serve these rows at a lower total than `from`. */
  readonly towardsMedian: (rows: readonly number[], from: Point) => Point
  /** The permitted part of what lies to the left of some rings of the chart. */
  readonly publish: (rings: readonly Ring[]) => Geometry
}

export function planeChart(problem: LocationProblem, searchSpace: SearchSpace): Surface {
  const { demand } = problem
  const { norm, permitted, tolerance } = searchSpace
  return {
    probe: (at) => ({ at }),
    pointOf: ({ at }) => at,
    pointOfRow: (row) => [demand.u[row], demand.v[row]],
    around: (point, distance) => padBounds(boundsOf([point]), distance),
    radiusOf: ([left, bottom, right, top]) => normOf(norm, right - left, top - bottom) / 2,
    permittedNear(point, distance) {
      if (!permitted || permitted.permits(point)) return { at: point }
      let [least, nearest]: [number, Position?] = [Math.SQRT2 * distance + tolerance]
      for (const [from, to] of permitted.boundaryNear(point, distance)) {
        const gap = distanceToSegment(from, to, point)
        if (gap < least)
          [least, nearest] = [gap, { at: along(from, to, nearestShare(from, to, point)) }]
      }
      return nearest
    },
    towardsMedian(rows, from) {
      const task = weberProblemOf(demand, searchSpace, rows)
      const median = freeMedianOf(task, indicesBelow(rows.length))
      return median ? task.toFrame(meanOf(median.ring)) : from
    },
    publish: (rings) =>
      publishShape(
        problem,
        permitted?.clipRings(rings) ??
          overlayRings(rings, { allowed: [], forbidden: [] }, tolerance),
      ),
  }
}
