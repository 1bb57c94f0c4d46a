import {
  crossingLeftOf,
  distanceToSegment,
  turn,
  type Bounds,
  type Point,
  type Segment,
} from './point'

/** A closed outline, without a repeat of its first point. It may have no area. */
export type Ring = readonly Point[]

/** The points with normal · point ≤ limit; the normal has length one. */
export interface HalfPlane {
  readonly normal: Point
  readonly limit: number
}

export function edgesOf(ring: Ring): Segment[] {
  return ring.map((point, i) => [point, ring[(i + 1) % ring.length]])
}

/** Positive for a counter-clockwise ring. */
export function signedArea(ring: Ring): number {
  let twice = 0
  for (let i = 2; i < ring.length; i++) twice += turn(ring[0], ring[i - 1], ring[i])
  return twice / 2
}

/** A polygon's outline counter-clockwise and its holes clockwise, so that winding numbers add. */
export function orient(polygon: readonly Ring[]): Ring[] {
  return polygon.map((ring, i) =>
    signedArea(ring) >= 0 === (i === 0) ? ring : [...ring].reverse(),
  )
}

export function windingNumber(rings: readonly Ring[], point: Point): number {
  let winding = 0
  for (const ring of rings) {
    ring.forEach((a, i) => (winding += crossingLeftOf(a, ring[(i + 1) % ring.length], point)))
  }
  return winding
}

export function encloses(rings: readonly Ring[], point: Point): boolean {
  return windingNumber(rings, point) % 2 !== 0
}

export function touches(rings: readonly Ring[], point: Point, tolerance: number): boolean {
  return rings.some((ring) =>
    ring.some((a, i) => distanceToSegment(a, ring[(i + 1) % ring.length], point) <= tolerance),
  )
}

/** How far a point lies outside a half-plane; negative inside. */
export function overshoot({ normal, limit }: HalfPlane, point: Point): number {
  return normal[0] * point[0] + normal[1] * point[1] - limit
}

/** Cuts a ring, which may be or become a segment or a point. A concave one gains edges along the cut. */
export function clipRing(ring: Ring, side: HalfPlane, tolerance: number): Ring {
  return edgesOf(ring).flatMap(([a, b]) => {
    const [overA, overB] = [overshoot(side, a), overshoot(side, b)]
    const kept = overA <= tolerance ? [a] : []
    if (Math.min(overA, overB) >= -tolerance || Math.max(overA, overB) <= tolerance) return kept
    const share = overA / (overA - overB)
    return [...kept, [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])] as const]
  })
}

/** Shortcuts each run of vertices beyond one side of `bounds`, which changes nothing inside them. */
export function simplifyOutside(ring: Ring, [left, bottom, right, top]: Bounds): Ring {
  const sidesOf = (point: Point): number =>
    (point[0] < left ? 1 : point[0] > right ? 2 : 0) |
    (point[1] < bottom ? 4 : point[1] > top ? 8 : 0)
  const kept = [ring[0]]
  let shared = sidesOf(ring[0])
  for (let i = 1; i < ring.length; i++) {
    shared &= sidesOf(ring[i])
    const next = sidesOf(ring[(i + 1) % ring.length])
    if (shared & next) continue
    kept.push(ring[i])
    shared = sidesOf(ring[i])
  }
  return kept.length === 1 && shared !== 0 ? [] : kept
}
