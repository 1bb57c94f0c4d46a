import { overlay, type Areas } from './geometry/overlay'
import { cornersOf, padBounds, type Point } from './geometry/point'
import { clipConvex, type HalfPlane, type Ring } from './geometry/ring'
import { SegmentIndex } from './geometry/segment-index'
import { boundaryOf, type Shape } from './geometry/shape'
import type { Rules, ZoneRule } from './rules'
import { PRECISION } from './tolerance'

/** Farther out than this many times the data's size, some permitted site is nearer to every point. */
export const HORIZON = 8

/** Where the zones and bands permit a facility. Its boundary is worked out when first needed. */
export class Region {
  readonly tolerance: number
  private readonly areas: Areas
  private readonly sides: readonly HalfPlane[]
  private outline?: { index: SegmentIndex; areaEdges: number }

  constructor(
    rules: Rules,
    private readonly size: number,
  ) {
    const ringsOf = (kind: ZoneRule['kind']): Ring[] =>
      rules.zones.flatMap((zone) => (zone.kind === kind ? zone.rings : []))
    this.tolerance = PRECISION * size
    this.areas = { allowed: ringsOf('allowed'), forbidden: ringsOf('forbidden') }
    this.sides = rules.bands.flatMap((band) => band.sides)
  }

  /** The permitted part of a convex ring. */
  clip(window: Ring): Shape {
    const inBands = this.sides.reduce(
      (ring, side) => clipConvex(ring, side, this.tolerance),
      window,
    )
    return overlay(inBands, this.areas, this.tolerance)
  }

  /** Permitted segments that hold the whole boundary, out to the horizon. */
  get boundary(): SegmentIndex {
    return this.traced().index
  }

  permits(site: Point): boolean {
    const { index, areaEdges } = this.traced()
    let winding = 0
    index.castLeft(site, (segment, sign) => (winding += segment < areaEdges ? sign : 0))
    return winding > 0 || index.through(site, this.tolerance).length > 0
  }

  private traced(): { index: SegmentIndex; areaEdges: number } {
    if (!this.outline) {
      const shape = this.clip(cornersOf(padBounds([0, 0, 0, 0], HORIZON * this.size)))
      const areaEdges = shape.polygons.flat().reduce((count, ring) => count + ring.length, 0)
      this.outline = { index: new SegmentIndex(boundaryOf(shape)), areaEdges }
    }
    return this.outline
  }
}
