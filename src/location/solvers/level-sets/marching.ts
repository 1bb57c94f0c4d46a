import { along, type Point } from '../../geometry/point'
import { Budget } from '../search/budget'

/** A square is at most 2 to this power times smaller than its window. */
export const DEEPEST = 24
const HALVINGS = 7

/** Counter-clockwise. */
export const CORNERS: readonly Point[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
]

/** Marching squares, with the inside on the left. Coordinates count squares. */
export function marchSquares<Square extends { i: number; j: number }>(
  squares: readonly Square[],
  excessAt: (square: Square, i: number, j: number) => number,
  isSmooth: boolean,
  budget: Budget,
): Point[][] {
  const keyOf = ([i, j]: Point): number => 2 * i * 2 ** (DEEPEST + 2) + 2 * j
  const known = new Map<number, number>()
  const links = new Map<number, { at: Point; next: number }>()
  for (const square of squares) {
    budget.check()
    const corners = CORNERS.map(([di, dj]): Point => [square.i + di, square.j + dj])
    const excess = corners.map(
      (at) => known.get(keyOf(at)) ?? known.set(keyOf(at), excessAt(square, ...at)).get(keyOf(at))!,
    )
    const edgeKey = (k: number): number => keyOf(along(corners[k % 4], corners[(k + 1) % 4], 0.5))
    for (let k = 0; k < 4; k++) {
      const out = (k + 1) % 4
      if (excess[k] > 0 || excess[out] <= 0) continue
      let entry = k + 3
      while (excess[entry % 4] <= 0) entry += 3
      const onEdge = (share: number): number =>
        excessAt(square, ...along(corners[k], corners[out], share))
      const share = crossing(onEdge, excess[k], excess[out], isSmooth)
      links.set(edgeKey(k), { at: along(corners[k], corners[out], share), next: edgeKey(entry) })
    }
  }
  const rings: Point[][] = []
  for (const start of links.keys()) {
    const ring: Point[] = []
    for (let [key, link] = [start, links.get(start)]; link; link = links.get(key)) {
      ring.push(link.at)
      links.delete(key)
      key = link.next
    }
    if (ring.length > 2) rings.push(ring)
  }
  return rings
}

/** Where an excess that is at most zero at 0, and above zero at 1, passes zero. */
function crossing(
  excessAt: (share: number) => number,
  atStart: number,
  atEnd: number,
  isSmooth: boolean,
): number {
  let [low, high, below, above] = [0, 1, atStart, atEnd]
  for (let step = 0; step < HALVINGS; step++) {
    if (isSmooth && step >= 2 && above < Infinity)
      return low + ((high - low) * below) / (below - above)
    const middle = (low + high) / 2
    const excess = excessAt(middle)
    if (excess > 0) [high, above] = [middle, excess]
    else [low, below] = [middle, excess]
  }
  return low
}
