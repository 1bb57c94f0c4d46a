/** Edits to drawn lines. A network joins only at shared vertices, so these put one wherever lines meet. */
import { crossingOf } from '../geometry/noding'
import {
  boundsOf,
  distanceToSegment,
  magnitudeOf,
  nearestShare,
  separation,
  type Point,
  type Segment,
} from '../geometry/point'
import { segmentsOf } from '../geometry/shape'
import { PRECISION } from '../geometry/tolerance'
import type { Line } from '../model/scenario'
import { tidyPoint } from '../space/publish'

/**
 * Within this share of the largest coordinate, a vertex is on a line. It is several tolerances for
 * a length, as a move rounds both the vertex and the line's ends to 13 digits.
 */
const ON_LINE = 8 * PRECISION

export function isSamePlace(a: Point, b: Point): boolean {
  return a[0] === b[0] && a[1] === b[1]
}

/** Gives the lines at `indices` a shared vertex with every line that they cross or touch, and with themselves. */
export function joinWhereTheyMeet(lines: readonly Line[], indices: readonly number[]): Line[] {
  const tolerance = ON_LINE * magnitudeOf(boundsOf(lines.flatMap(({ through }) => through)))
  const joined = [...lines]
  for (const index of indices) {
    const own = segmentsOf(joined[index].through)
    const meetings: Point[] = []
    const met = joined.map(({ through }) => {
      const found = segmentsOf(through).flatMap((other) =>
        own.flatMap((segment) => meetingsOf(other, segment, tolerance)),
      )
      meetings.push(...found)
      return found.length > 0
    })
    // Three lines through one place must agree on it to the last digit.
    const vertices = joined.flatMap(({ through }, i) => (met[i] ? through : []))
    const agreed = meetings.map((at) =>
      [...vertices, ...meetings].find((other) => separation(at, other) <= tolerance)!,
    )
    met.forEach((isMet, i) => isMet && (joined[i] = withVertices(joined[i], agreed, tolerance)))
  }
  return joined
}

function meetingsOf(first: Segment, second: Segment, tolerance: number): Point[] {
  const endsOn = (ends: Segment, [a, b]: Segment): Point[] =>
    ends.filter((end) => distanceToSegment(a, b, end) <= tolerance)
  const crossing = crossingOf(first, second, tolerance)
  return crossing ? [tidyPoint(crossing)] : [...endsOn(first, second), ...endsOn(second, first)]
}

function withVertices(line: Line, places: readonly Point[], tolerance: number): Line {
  const agreed = (at: Point): Point =>
    places.find((place) => separation(at, place) <= tolerance) ?? at
  const through = segmentsOf(line.through).flatMap(([a, b]) => {
    const between = places.filter((at) => distanceToSegment(a, b, at) <= tolerance)
    return [
      agreed(a),
      ...between.sort((p, q) => nearestShare(a, b, p) - nearestShare(a, b, q)),
      agreed(b),
    ]
  })
  const distinct = through.filter((at, i) => i === 0 || !isSamePlace(at, through[i - 1]))
  return distinct.length < 2 ? line : { ...line, through: distinct }
}

/** Moves some vertices in every line that has them, so that junctions stay junctions. */
export function moveVertices(
  lines: readonly Line[],
  vertices: readonly Point[],
  move: (at: Point) => Point,
): Line[] {
  const isMoved = (at: Point): boolean => vertices.some((vertex) => isSamePlace(vertex, at))
  return lines.map((line) =>
    line.through.some(isMoved)
      ? { ...line, through: line.through.map((at) => (isMoved(at) ? move(at) : at)) }
      : line,
  )
}
