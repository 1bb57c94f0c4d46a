import {
  along,
  boundsOf,
  length,
  meanOf,
  nearestShare,
  separation,
  type Point,
  type Segment,
} from './point'
import type { Ring } from './ring'

export interface Disc {
  readonly centre: Point
  readonly radius: number
}

/** Angles from and to, within 0 to 2π. */
type Arc = readonly [number, number]

const FULL_TURN = 2 * Math.PI

/** How far an outline may stray from the true curve, as a share of the set's size. */
export const OUTLINE_ACCURACY = 2e-4

/** Where two circles cross. Circles that miss by at most `tolerance` touch. */
export function circleCrossings(first: Disc, second: Disc, tolerance: number): Point[] {
  // Measuring from the smaller circle keeps a tiny one's points accurate.
  const [small, large] = first.radius <= second.radius ? [first, second] : [second, first]
  const apart = separation(small.centre, large.centre)
  const gap = apart - small.radius - large.radius
  if (gap > tolerance || apart <= large.radius - small.radius) return []
  const depth = Math.max(0, (-gap * (apart + large.radius - small.radius)) / (2 * apart))
  const forward = small.radius - depth
  const sideways = Math.sqrt(Math.max(0, depth * (2 * small.radius - depth)))
  const [x, y] = small.centre
  const [dx, dy] = [(large.centre[0] - x) / apart, (large.centre[1] - y) / apart]
  return [
    [x + forward * dx - sideways * dy, y + forward * dy + sideways * dx],
    [x + forward * dx + sideways * dy, y + forward * dy - sideways * dx],
  ]
}

/** The common part of many discs, kept as the arcs of those that shape it. */
export class DiscIntersection {
  private shaping: { disc: Disc; arcs: Arc[] }[] = []
  private extent = { x: 0, y: 0, halfWidth: Infinity, halfHeight: Infinity, reach: Infinity }
  private outlineNow?: Ring

  /** Takes loose numbers, because nearly every disc of a large demand is dismissed at once. */
  add(x: number, y: number, radius: number): void {
    const { extent, outlineNow } = this
    const [dx, dy] = [Math.abs(x - extent.x), Math.abs(y - extent.y)]
    if (length(dx, dy) + extent.reach <= radius) return
    if (length(dx + extent.halfWidth, dy + extent.halfHeight) <= radius) return
    const enough = radius + OUTLINE_ACCURACY * Math.min(radius, extent.reach)
    if (outlineNow?.every((point) => length(point[0] - x, point[1] - y) <= enough)) return
    this.cut({ centre: [x, y], radius })
  }

  /** Counter-clockwise, and empty if the discs share no area. */
  get outline(): Ring {
    return this.outlineNow ?? []
  }

  /** The points where a segment just touches one of the rims, which an outline that is drawn from inside misses. */
  touchesOf([from, to]: Segment, tolerance: number): Point[] {
    return this.shaping.flatMap(({ disc: { centre, radius } }) => {
      const nearest = along(from, to, nearestShare(from, to, centre))
      return Math.abs(separation(nearest, centre) - radius) <= tolerance ? [nearest] : []
    })
  }

  private cut(disc: Disc): void {
    let arcs: Arc[] = [[0, FULL_TURN]]
    for (const other of this.shaping) {
      arcs = arcsWithin(disc, arcs, other.disc)
      other.arcs = arcsWithin(other.disc, other.arcs, disc)
    }
    this.shaping = [...this.shaping, { disc, arcs }].filter((entry) => entry.arcs.length > 0)
    const roughSize = this.measure(this.sample(Infinity))
    this.outlineNow = this.sample(OUTLINE_ACCURACY * roughSize)
    this.measure(this.outlineNow)
  }

  private measure(outline: Ring): number {
    const [left, bottom, right, top] = boundsOf(outline)
    const centre: Point = [(left + right) / 2, (bottom + top) / 2]
    const reach = outline.reduce((far, point) => Math.max(far, separation(point, centre)), 0)
    const [halfWidth, halfHeight] = [(right - left) / 2, (top - bottom) / 2]
    this.extent = { x: centre[0], y: centre[1], halfWidth, halfHeight, reach }
    return reach
  }

  /** Points on the arcs, whose chords stray by at most `sag`. The set is convex, so angle orders them. */
  private sample(sag: number): Ring {
    const points = this.shaping.flatMap(({ disc: { centre, radius }, arcs }) =>
      arcs.flatMap(([from, to]) => {
        const step = Math.sqrt(8 * Math.min(OUTLINE_ACCURACY, sag / radius || OUTLINE_ACCURACY))
        const count = sag === Infinity ? 3 : Math.max(2, Math.ceil((to - from) / step))
        return Array.from({ length: count }, (_, i): Point => {
          const angle = from + ((to - from) * i) / count
          return [centre[0] + radius * Math.cos(angle), centre[1] + radius * Math.sin(angle)]
        })
      }),
    )
    const [x, y] = meanOf(points)
    return points
      .map((point) => ({ point, angle: Math.atan2(point[1] - y, point[0] - x) }))
      .sort((a, b) => a.angle - b.angle)
      .map(({ point }) => point)
  }
}

/** The parts of a circle's arcs that lie in another disc. */
function arcsWithin(circle: Disc, arcs: Arc[], disc: Disc): Arc[] {
  const apart = separation(circle.centre, disc.centre)
  if (apart + circle.radius <= disc.radius) return arcs
  const cosine = (apart ** 2 + circle.radius ** 2 - disc.radius ** 2) / (2 * apart * circle.radius)
  if (!(cosine < 1)) return []
  const spread = Math.acos(Math.max(-1, cosine))
  const towards = Math.atan2(disc.centre[1] - circle.centre[1], disc.centre[0] - circle.centre[0])
  return [towards, towards + FULL_TURN]
    .flatMap((middle) =>
      arcs.map(([from, to]): Arc => [
        Math.max(from, middle - spread),
        Math.min(to, middle + spread),
      ]),
    )
    .filter(([from, to]) => from < to)
}
