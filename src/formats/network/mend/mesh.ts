/** A layer's lines as numbered vertices, while they are being mended. */
import { unwrapLongitude } from '../../../location/geometry/longitude'
import {
  along,
  length,
  nearestShare,
  type Point,
  type Segment,
} from '../../../location/geometry/point'
import { SegmentIndex } from '../../../location/geometry/segment-index'
import { TOUCH_PRECISION } from '../../../location/geometry/tolerance'
import { metresPerDegree } from '../../../location/space/ellipsoid'

export interface Mesh {
  readonly isMap: boolean
  readonly places: readonly Point[]
  /** For each vertex; NaN where the layer gives none. */
  readonly heights: readonly number[]
  /** The bits of the modes that cannot pass, for the vertices that have any. */
  readonly barriers: ReadonlyMap<number, number>
  /** For each line, its vertices in order. */
  readonly paths: readonly (readonly number[])[]
  /** For each line: above zero on a bridge, and below it in a tunnel. */
  readonly levels: readonly number[]
  /** For each line, whether it can have a crossroads: not so a motorway or a ferry. */
  readonly takesCrossroads: readonly boolean[]
}

/** The nearest place on a segment to a point. */
export interface Foot {
  /** Of the way from its tail to its head. */
  readonly share: number
  readonly gap: number
}

/** A mesh's segments by number, with lengths in metres on a map. */
export class Segments {
  readonly tail: number[] = []
  readonly head: number[] = []
  readonly line: number[] = []
  /** Its longitudes run on across the antimeridian, as those of `places` do. */
  readonly index: SegmentIndex
  readonly places: readonly Point[]

  constructor(readonly mesh: Mesh) {
    const middle = mesh.places[0][0]
    const places = (this.places = mesh.places.map((at): Point =>
      mesh.isMap && Math.abs(at[0] - middle) > 180 ? [unwrapLongitude(at[0], middle), at[1]] : at,
    ))
    const segments: Segment[] = []
    mesh.paths.forEach((path, line) => {
      for (let i = 1; i < path.length; i++) {
        if (path[i - 1] === path[i]) continue
        this.tail.push(path[i - 1])
        this.head.push(path[i])
        this.line.push(line)
        segments.push([places[path[i - 1]], places[path[i]]])
      }
    })
    this.index = new SegmentIndex(segments)
  }

  /** Includes every segment within `reach` of a point, and may include some more. */
  around(at: Point, reach: number): number[] {
    const [east, north] = this.scaleAt(at)
    return this.index.through(at, reach / Math.max(Math.min(east, north), TOUCH_PRECISION * north))
  }

  footOn(segment: number, at: Point): Foot {
    const [east, north] = this.scaleAt(at)
    const [a, b] = this.index.segments[segment].map((end): Point => [
      (end[0] - at[0]) * east,
      (end[1] - at[1]) * north,
    ])
    const share = nearestShare(a, b, [0, 0])
    return { share, gap: length(...along(a, b, share)) }
  }

  between(a: Point, b: Point): number {
    const [east, north] = this.scaleAt(a)
    return length((b[0] - a[0]) * east, (b[1] - a[1]) * north)
  }

  heightOn(segment: number, share: number): number {
    const { heights } = this.mesh
    return (1 - share) * heights[this.tail[segment]] + share * heights[this.head[segment]]
  }

  levelOf(segment: number): number {
    return this.mesh.levels[this.line[segment]]
  }

  private scaleAt(at: Point): Point {
    return this.mesh.isMap ? metresPerDegree(at[1]) : [1, 1]
  }
}
