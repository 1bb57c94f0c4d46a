import { overlay, overlayRings, type Areas } from '../geometry/overlay'
import {
  boundsMeet,
  boundsOf,
  cornersOf,
  crossingLeftOf,
  distanceToSegment,
  magnitudeOf,
  padBounds,
  type Bounds,
  type Point,
  type Segment,
} from '../geometry/point'
import { clipRing, edgesOf, type HalfPlane, type Ring } from '../geometry/ring'
import { boundaryOf, NO_SHAPE, ringsOfShape, type Shape } from '../geometry/shape'
import { PRECISION } from '../geometry/tolerance'
import type { ZoneRule, Zoning } from './zoning'

/** Farther out than this many times the data's size, some permitted site is nearer to every point. */
export const HORIZON = 8

/** Segments that follow each other along the boundary lie close together, and are dismissed together. */
export interface Stretch {
  readonly segments: readonly Segment[]
  readonly bounds: Bounds
  /** Whether it borders an area, rather than being a permitted line or point by itself. */
  readonly encloses: boolean
}

/** Where the zones and bands permit a facility. Its boundary is worked out when first needed. */
export class PermittedRegion {
  readonly tolerance: number
  private readonly areas: Areas
  private readonly sides: readonly HalfPlane[]
  private traced?: readonly Stretch[]

  constructor(
    zoning: Zoning,
    private readonly size: number,
  ) {
    const ringsOf = (kind: ZoneRule['kind']): Ring[] =>
      zoning.zones.flatMap((zone) => (zone.kind === kind ? zone.rings : []))
    this.tolerance = PRECISION * size
    this.areas = { allowed: ringsOf('allowed'), forbidden: ringsOf('forbidden') }
    this.sides = zoning.bands.flatMap((band) => band.sides)
  }

  /** The permitted part of a convex ring. */
  clip(window: Ring): Shape {
    const inBands = this.sides.reduce((ring, side) => clipRing(ring, side, this.tolerance), window)
    return overlay(inBands, this.areas, this.tolerance)
  }

  /** The permitted part of what lies to the left of some rings. */
  clipRings(rings: readonly Ring[]): Shape {
    if (this.sides.length === 0 || rings.length === 0)
      return overlayRings(rings, this.areas, this.tolerance)
    // Cutting a concave ring by a band would join its parts along the cut.
    const bounds = boundsOf(rings.flat())
    const allowed = ringsOfShape(this.clip(cornersOf(padBounds(bounds, magnitudeOf(bounds)))))
    return allowed.length === 0
      ? NO_SHAPE
      : overlayRings(rings, { allowed, forbidden: [] }, this.tolerance)
  }

  /** Permitted segments that hold the whole boundary, out to the horizon. */
  get boundary(): readonly Stretch[] {
    if (!this.traced) {
      const shape = this.clip(cornersOf(padBounds([0, 0, 0, 0], HORIZON * this.size)))
      this.traced = [
        ...shape.polygons.flat().flatMap((ring) => stretchesOf(edgesOf(ring), true)),
        ...stretchesOf(boundaryOf({ ...shape, polygons: [] }), false),
      ]
    }
    return this.traced
  }

  /** At least the segments of the boundary that come within `radius` of a point, along each axis. */
  boundaryNear(point: Point, radius: number): Segment[] {
    const reach = padBounds(boundsOf([point]), radius + this.tolerance)
    return this.boundary.flatMap(({ segments, bounds }) =>
      boundsMeet(bounds, reach) ? segments : [],
    )
  }

  /** Whether some site is permitted within the size that the region was made for. */
  hasSiteNearby(): boolean {
    const origin: Point = [0, 0]
    const isNear = ([a, b]: Segment): boolean => distanceToSegment(a, b, origin) <= this.size
    return this.permits(origin) || this.boundaryNear(origin, this.size).some(isNear)
  }

  permits(site: Point): boolean {
    const leftward = padBounds([-Infinity, site[1], site[0], site[1]], this.tolerance)
    let winding = 0
    for (const { segments, bounds, encloses } of this.boundary) {
      if (!boundsMeet(bounds, leftward)) continue
      for (const [a, b] of segments) {
        if (distanceToSegment(a, b, site) <= this.tolerance) return true
        if (encloses) winding += crossingLeftOf(a, b, site)
      }
    }
    return winding > 0
  }
}

/** About as many stretches as each has segments. */
function stretchesOf(all: readonly Segment[], encloses: boolean): Stretch[] {
  const length = Math.ceil(Math.sqrt(all.length) / 2) + 4
  return Array.from({ length: Math.ceil(all.length / length) }, (_, i) => {
    const segments = all.slice(i * length, (i + 1) * length)
    return {
      segments,
      bounds: boundsOf([...segments.map(([a]) => a), ...segments.map(([, b]) => b)]),
      encloses,
    }
  })
}
