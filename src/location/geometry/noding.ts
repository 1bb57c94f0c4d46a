import { DisjointSets } from './disjoint-sets'
import {
  along,
  distanceToSegment,
  nearestShare,
  separation,
  turn,
  type Point,
  type Segment,
} from './point'
import type { Ring } from './ring'
import { SegmentIndex } from './segment-index'

export interface Noded {
  readonly index: SegmentIndex
  readonly points: readonly Point[]
  /** For each segment of the rings in turn, the points that it passes through, in order. */
  readonly paths: readonly (readonly number[])[]
}

/**
 * Cuts rings wherever they cross or touch, and merges points within `tolerance`. Each crossing is
 * offered to every segment near it, so that segments which overlap end up with the same points.
 */
export function nodeRings(rings: readonly Ring[], tolerance: number): Noded {
  const points: Point[] = []
  const paths: number[][] = []
  for (const ring of rings) {
    const first = points.length
    ring.forEach((point, i) => {
      points.push(point)
      paths.push([first + i, first + ((i + 1) % ring.length)])
    })
  }
  const segments = paths.map((path): Segment => [points[path[0]], points[path[1]]])
  const index = new SegmentIndex(segments)

  index.forEachPair(tolerance, (i, j) => {
    // Segment j starts at point j.
    if (j === paths[i][1]) return
    const segment = segments[i]
    if (distanceToSegment(segment[0], segment[1], points[j]) <= tolerance) paths[i].push(j)
    const crossing = j > i && crossingOf(segment, segments[j], tolerance)
    if (!crossing) return
    for (const k of new Set([i, j, ...index.through(crossing, tolerance)])) {
      paths[k].push(points.length)
    }
    points.push(crossing)
  })

  const merged = new DisjointSets(points.length)
  paths.forEach((path, i) => {
    if (path.length > 2) paths[i] = path = inOrder(path, points)
    for (let k = 1; k < path.length; k++) {
      const gap = separation(points[path[k - 1]], points[path[k]])
      if (gap <= 2 * tolerance) merged.join(path[k - 1], path[k])
    }
  })
  for (const path of paths) path.forEach((point, k) => (path[k] = merged.leader(point)))
  return { index, points, paths }
}

function inOrder([start, end, ...cuts]: number[], points: readonly Point[]): number[] {
  const share = (point: number): number => nearestShare(points[start], points[end], points[point])
  return [start, ...cuts.sort((a, b) => share(a) - share(b)), end]
}

/** Where two segments cross properly; an end that lies on the other is a touch, not a crossing. */
export function crossingOf(first: Segment, second: Segment, tolerance: number): Point | undefined {
  const [a, b] = first
  const [c, d] = second
  if (turn(a, b, c) * turn(a, b, d) >= 0) return undefined
  const [sideA, sideB] = [turn(c, d, a), turn(c, d, b)]
  if (sideA * sideB >= 0) return undefined
  const touching =
    first.some((end) => distanceToSegment(c, d, end) <= tolerance) ||
    second.some((end) => distanceToSegment(a, b, end) <= tolerance)
  if (touching) return undefined
  const [x, y] = along(a, b, sideA / (sideA - sideB))
  return [c[0] === d[0] ? c[0] : x, c[1] === d[1] ? c[1] : y]
}
