import type { Bounds, Point } from '../../geometry/point'
import type { Ring } from '../../geometry/ring'
import type { Geometry } from '../../geometry/shape'
import type { Position } from '../../travel/travel'
import { evenSample } from '../search/order'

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

/** An outline looks at about so many places. */
export const OUTLINE_PLACES = 5000

export function seedsOn(surface: Surface, rows: Int32Array, most: number): Position[] {
  return [...evenSample(rows, most)].flatMap(
    (row) => surface.permittedNear(surface.pointOfRow(row), Infinity) ?? [],
  )
}
