import {
  along,
  length,
  separation,
  type Point,
  type Segment,
  type Span,
} from '../../geometry/point'
import { costAt } from '../../model/cost'
import { distanceTo, worstCost, type DemandPoint } from '../../problem/projected-demand'
import { normOf, type Norm } from '../../space/frame'
import type { Optimum } from './unconstrained-chebyshev'

/**
 * The part of a segment within `radius` of `centre`. The tolerance only rescues a near miss and
 * never widens a span, because near a tangent it would widen it by its square root.
 */
export function spanWithin(
  norm: Norm,
  [a, b]: Segment,
  centre: Point,
  radius: number,
  tolerance: number,
): Span | undefined {
  const spans =
    norm === 'round'
      ? [chord(a, b, centre, radius)]
      : [0, 1].map((axis) =>
          slab(a[axis] - centre[axis], b[axis] - centre[axis], radius, tolerance),
        )
  const from = Math.min(1, Math.max(0, ...spans.map((span) => span[0])))
  const to = Math.max(0, Math.min(1, ...spans.map((span) => span[1])))
  const near = (share: number): boolean => {
    const point = along(a, b, share)
    return normOf(norm, point[0] - centre[0], point[1] - centre[1]) <= radius + tolerance
  }
  if (from < to) return near((from + to) / 2) ? [from, to] : undefined
  const touch = [from, to].find(near)
  return touch === undefined ? undefined : [touch, touch]
}

function slab(start: number, end: number, radius: number, tolerance: number): Span {
  if (start === end || Math.max(Math.abs(start), Math.abs(end)) <= radius + tolerance) return [0, 1]
  const [first, second] = [(-radius - start) / (end - start), (radius - start) / (end - start)]
  return first < second ? [first, second] : [second, first]
}

/** Where the line misses the circle, this is its nearest point. */
function chord(a: Point, b: Point, centre: Point, radius: number): Span {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]]
  const size = length(dx, dy)
  if (size === 0) return [0, 0]
  const middle = ((centre[0] - a[0]) * dx + (centre[1] - a[1]) * dy) / size ** 2
  const aside = Math.abs((centre[0] - a[0]) * dy - (centre[1] - a[1]) * dx) / size
  const half = Math.sqrt(Math.max(0, (radius - aside) * (radius + aside))) / size
  return [middle - half, middle + half]
}

/** The best site on a segment. The cost is convex along it, so bisection on its slope is exact. */
export function optimumOnSegment(
  norm: Norm,
  points: readonly DemandPoint[],
  segment: Segment,
  tolerance: number,
): Optimum | undefined {
  let [low, high] = [0, 1]
  for (const { at, limit } of points) {
    if (limit === Infinity) continue
    const span = spanWithin(norm, segment, at, limit, tolerance)
    if (!span) return undefined
    low = Math.max(low, span[0])
    high = Math.min(high, span[1])
  }
  if (low > high && (low - high) * separation(...segment) > 2 * tolerance) return undefined

  const slopeAt = (share: number): number => slope(norm, points, segment, along(...segment, share))
  if (slopeAt(low) >= 0) high = low
  else if (slopeAt(high) <= 0) low = high
  while (high - low > Number.EPSILON) {
    const middle = (low + high) / 2
    if (slopeAt(middle) > 0) high = middle
    else low = middle
  }
  const [first, second] = [low, high].map((share): Optimum => {
    const site = along(...segment, share)
    return { site, value: worstCost(norm, points, site) }
  })
  return first.value <= second.value ? first : second
}

/** A number with the sign of the worst cost's slope at `site`, going along the segment. */
function slope(norm: Norm, points: readonly DemandPoint[], [a, b]: Segment, site: Point): number {
  let [worst, from] = [-Infinity, site]
  for (const point of points) {
    const cost = costAt(point.weight, point.offset, distanceTo(norm, point, site))
    if (cost <= worst) continue
    worst = cost
    from = point.at
  }
  const [du, dv] = [site[0] - from[0], site[1] - from[1]]
  if (norm === 'round') return du * (b[0] - a[0]) + dv * (b[1] - a[1])
  return Math.abs(du) >= Math.abs(dv) ? du * (b[0] - a[0]) : dv * (b[1] - a[1])
}
