import { groundOf, type Ground } from '../ground'
import { clientAt, magnitudeOfPoints, pickPoints, type Client, type Points } from '../points'
import type { Problem } from '../problem'
import { nearLevel } from '../scenario'
import { endOf } from './free-square'
import { locate, type Location } from './locate'

/** Some of the demand, with the optimum and the sets of the whole. */
export interface Shortlist extends Location {
  readonly points: Points
  readonly ground: Ground
  /** The row in the whole demand of a row here. */
  readonly rowOf: (row: number) => number
}

/** Below this many points, a shortlist saves nothing. */
const FEW = 1000

/**
 * Solves a Chebyshev problem in one pass over its demand. A sample's optimum bounds the true one
 * from below, and four of its points bound the rectangle of sites at every higher level. A point
 * content with that rectangle at both ends of a range of levels cannot matter within the range.
 */
export function shortlist(problem: Problem): Shortlist {
  const count = problem.points.u.length
  if (problem.frame.norm === 'round' || count < FEW) return solveRows(problem)
  const stride = Math.floor(Math.sqrt(count) / 3)
  const sample = [problem.points.weight.findIndex((weight) => weight > 0)]
  for (let row = 0; row < count; row += stride) sample.push(row)

  let list = solveRows(problem, sample)
  while (list.best) {
    const low = list.best.value
    const shaded = Math.max(low, nearLevel(problem.scenario, low))
    const high = shaded + 0.15 * Math.abs(shaded)
    list = solveRows(problem, rowsThatMatter(problem.points, list, low, high))
    if (
      list.best &&
      Math.max(list.best.value, nearLevel(problem.scenario, list.best.value)) <= high
    ) {
      break
    }
  }
  return list
}

function solveRows({ points: all, frame, rules }: Problem, rows?: readonly number[]): Shortlist {
  const points = rows ? pickPoints(all, rows) : all
  const ground = groundOf(frame, rules, magnitudeOfPoints(points))
  return { ...locate(points, ground), points, ground, rowOf: (row) => (rows ? rows[row] : row) }
}

function rowsThatMatter(all: Points, list: Shortlist, low: number, high: number): number[] {
  const clients: Client[] = []
  for (let row = 0; row < list.points.u.length; row++) clients.push(clientAt(list.points, row))
  const ends = [0, 1].map((axis) => [1, -1].map((sign) => endOf(clients, axis, sign, low)))
  // Each side is convex in the level, so its tangent at `low` stays outside it.
  const rectangleAt = (level: number): number[] => [
    ...ends.flatMap((pair) => {
      const [lower, upper] = pair.map(({ at, give }) => at - give * (level - low))
      return [(lower - upper) / 2, 4 * list.ground.tolerance - (lower + upper) / 2]
    }),
    level - 1e-9 * Math.abs(level),
  ]
  const rows = discontented(all, Float64Array.of(...rectangleAt(low), ...rectangleAt(high)))
  // The support keeps the lower bound that the range of levels starts from.
  return [...new Set([...rows, ...list.support.map(({ row }) => list.rowOf(row))])]
}

/** The one pass. Each rectangle is a middle and a half-width on both axes, then its level. */
function discontented({ u, v, weight, offset, limit }: Points, rectangles: Float64Array): number[] {
  const [u0, halfU0, v0, halfV0, low, u1, halfU1, v1, halfV1, high] = rectangles
  const rows: number[] = []
  for (let row = 0; row < u.length; row++) {
    const w = weight[row]
    const roomLow = low - offset[row]
    const roomHigh = high - offset[row]
    const farU = Math.abs(u[row] - u1) + halfU1
    const farV = Math.abs(v[row] - v1) + halfV1
    if (
      w * (Math.abs(u[row] - u0) + halfU0) >= roomLow ||
      w * (Math.abs(v[row] - v0) + halfV0) >= roomLow ||
      w * farU >= roomHigh ||
      w * farV >= roomHigh ||
      farU >= limit[row] ||
      farV >= limit[row]
    ) {
      rows.push(row)
    }
  }
  return rows
}
