export type Point = readonly [number, number]
export type Segment = readonly [Point, Point]
/** A stretch of a segment or an edge, in shares of the way or in offsets. */
export type Span = readonly [from: number, to: number]
export type Bounds = readonly [left: number, bottom: number, right: number, top: number]

export function length(dx: number, dy: number): number {
  // Math.hypot guards against overflow, at several times the cost.
  return Math.sqrt(dx * dx + dy * dy)
}

export function separation(a: Point, b: Point): number {
  return length(a[0] - b[0], a[1] - b[1])
}

/** The point a share `t` of the way from a to b, measured from the nearer end. */
export function along(a: Point, b: Point, t: number): Point {
  if (t > 0.5) return along(b, a, 1 - t)
  return [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])]
}

/** Twice the signed area of a, b, c: positive where c lies left of the line from a to b. */
export function turn(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

/** The share of the way from a to b at which the segment comes nearest to `point`. */
export function nearestShare(a: Point, b: Point, point: Point): number {
  const dx = b[0] - a[0]
  const dy = b[1] - a[1]
  const share = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy)
  return share > 0 ? Math.min(share, 1) : 0
}

export function distanceToSegment(a: Point, b: Point, point: Point): number {
  const share = nearestShare(a, b, point)
  return length(a[0] - point[0] + share * (b[0] - a[0]), a[1] - point[1] + share * (b[1] - a[1]))
}

/** +1 or −1 where the segment crosses the ray going left from `point`, as a winding number counts. */
export function crossingLeftOf(a: Point, b: Point, point: Point): number {
  const downward = a[1] > point[1]
  if (downward === b[1] > point[1] || downward !== turn(a, b, point) > 0) return 0
  return downward ? 1 : -1
}

export function boundsOf(points: readonly Point[]): Bounds {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const point of points) {
    left = Math.min(left, point[0])
    bottom = Math.min(bottom, point[1])
    right = Math.max(right, point[0])
    top = Math.max(top, point[1])
  }
  return [left, bottom, right, top]
}

export function padBounds([left, bottom, right, top]: Bounds, margin: number): Bounds {
  return [left - margin, bottom - margin, right + margin, top + margin]
}

export function boundsMeet(a: Bounds, b: Bounds): boolean {
  return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3]
}

/** The largest coordinate within the bounds, whatever its sign; 0 for the bounds of nothing. */
export function magnitudeOf([left, bottom, right, top]: Bounds): number {
  return Math.max(0, -left, -bottom, right, top)
}

/** Counter-clockwise from the lower left. */
export function cornersOf([left, bottom, right, top]: Bounds): Point[] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ]
}

export function meanOf(points: readonly Point[]): Point {
  const mean = (axis: 0 | 1): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length
  return [mean(0), mean(1)]
}

export function centreOf([left, bottom, right, top]: Bounds): Point {
  return [(left + right) / 2, (bottom + top) / 2]
}
