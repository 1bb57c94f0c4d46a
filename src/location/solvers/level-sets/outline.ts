import { centreOf, type Bounds, type Point } from '../../geometry/point'
import type { Ring } from '../../geometry/ring'
import { sumOf } from '../../model/goal'
import type { Surface } from '../domain/surface'
import type { Threshold } from '../p-median/cost-function'
import { Budget } from '../search/budget'
import { CORNERS, DEEPEST, marchSquares } from './marching'

/**
 * The places on a surface where one facility keeps a plan to a threshold. Squares that are surely in
 * or out are set aside and the rest quartered; the outline then joins crossings on their edges.
 */
interface QuadtreeCell {
  readonly i: number
  readonly j: number
  /** The points whose cost depends on where in the square the facility is, and the others' sum. */
  readonly rows: Int32Array
  readonly fixed: number
}

const SQUARES = { fewest: 160, most: 700 }

/** `work` is about how many distances a level of squares may take. */
export function outlineWithin(
  surface: Surface,
  { costFunction, most, tolerance }: Threshold,
  rivals: Float64Array,
  window: Bounds,
  work: number,
  isContinuous: boolean,
  budget: Budget,
): Ring[] {
  const { instance, costOf } = costFunction
  const { ruler } = instance.problem
  let side = 1
  const pointAt = (i: number, j: number): Point => [
    window[0] + ((window[2] - window[0]) * i) / side,
    window[1] + ((window[3] - window[1]) * j) / side,
  ]

  const open = new Int32Array(instance.rows.length)
  const ifMixed = (parent: QuadtreeCell, i: number, j: number): QuadtreeCell[] => {
    budget.check()
    const box: Bounds = [...pointAt(i, j), ...pointAt(i + 1, j + 1)]
    const [centre, radius] = [surface.probe(centreOf(box)), surface.radiusOf(box)]
    let [fixed, best, worst, count] = [parent.fixed, 0, 0, 0]
    for (let k = 0; k < parent.rows.length; k++) {
      const row = parent.rows[k]
      const distance = ruler.distance(row, centre)
      const low = costOf(row, Math.min(rivals[row], Math.max(0, distance - radius)))
      const high = costOf(row, Math.min(rivals[row], distance + radius))
      if (low === high) {
        fixed += low
        continue
      }
      open[count++] = row
      best += low
      worst += high
    }
    const isAtRim = Math.min(i, j) === 0 || Math.max(i, j) === side - 1
    if (fixed + best > most + tolerance || (fixed + worst <= most + tolerance && !isAtRim))
      return []
    return [
      { i, j, fixed, rows: count === parent.rows.length ? parent.rows : open.slice(0, count) },
    ]
  }

  let squares: QuadtreeCell[] = [{ i: 0, j: 0, rows: instance.rows, fixed: 0 }]
  const isFine = (): boolean =>
    squares.length > SQUARES.most ||
    (squares.length > SQUARES.fewest && 4 * sumOf(squares.map(({ rows }) => rows.length)) > work)
  while (side < 2 ** DEEPEST && !isFine()) {
    side *= 2
    squares = squares.flatMap((square) =>
      CORNERS.flatMap(([di, dj]) => ifMixed(square, 2 * square.i + di, 2 * square.j + dj)),
    )
  }

  const excessAt = ({ rows, fixed }: QuadtreeCell, i: number, j: number): number => {
    if (Math.min(i, j) <= 0 || Math.max(i, j) >= side) return Infinity
    const position = surface.probe(pointAt(i, j))
    let sum = fixed - most - tolerance
    for (let k = 0; k < rows.length; k++)
      sum += costOf(rows[k], Math.min(rivals[rows[k]], ruler.distance(rows[k], position)))
    return sum
  }
  const rings = marchSquares(squares, excessAt, isContinuous, budget)
  return rings.map((ring) => ring.map(([i, j]) => pointAt(i, j)))
}
