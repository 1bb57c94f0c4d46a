/** Every best site, from the cells that a search was left with. */
import { unionOf } from '../../geometry/overlay'
import {
  along,
  distanceToSegment,
  length,
  meanOf,
  type Point,
  type Segment,
} from '../../geometry/point'
import { encloses, type Ring } from '../../geometry/ring'
import {
  boundaryOf,
  cornersOfShape,
  middleOf,
  NO_SHAPE,
  unite,
  type Shape,
} from '../../geometry/shape'
import { OPTIMALITY_GAP, roundedUp, sumPrecision } from '../../geometry/tolerance'
import { permittedPart } from '../one-centre/level-set'
import { spanWithin } from '../one-centre/on-segment'
import { indicesBelow } from '../search/order'
import type { Pausing } from '../search/pausing'
import type { Cell } from './cell-bound'
import { freeMedianOf, valueOfRows, type WeberProblem } from './weber-problem'

/** A round zone about a lone point ties at each of its sides. */
const MOST_PIECES = 256
/** Near a smooth optimum, the places that tie spread as the square root of the gap. */
const TIE_SPREAD = 32 * Math.sqrt(OPTIMALITY_GAP)

export interface Tried {
  readonly at: Point
  readonly value: number
}

/** A cell that needs no more splitting, and its best place. */
export interface Leaf extends Tried {
  readonly cell: Cell
}

/** In the frame. `noise` is the rounding in a value. */
export function* tiesAmong(
  problem: WeberProblem,
  leaves: readonly Leaf[],
  best: Tried,
  noise: number,
): Pausing<Shape> {
  const shape = problem.isRound
    ? yield* roundTies(problem, leaves, best, noise)
    : yield* squareTies(
        problem,
        leaves,
        roundedUp(best.value, sumPrecision(problem.a.length)) + noise,
      )
  return cornersOfShape(shape).length > 0
    ? shape
    : { ...NO_SHAPE, points: [problem.toFrame(best.at)] }
}

/** In a leaf the sum is concave, so it is least on whole faces: corners, edges, or all of the leaf. */
function* squareTies(
  problem: WeberProblem,
  leaves: readonly Leaf[],
  level: number,
): Pausing<Shape> {
  const { searchSpace, toFrame, fromFrame } = problem
  const faces: Ring[] = []
  for (const { cell } of leaves) {
    yield
    const isTied = (at: Point): boolean =>
      cell.fixed + valueOfRows(problem, cell.rows, fromFrame(at)) <= level
    const part = permittedPart(cell.ring.map(toFrame), searchSpace)
    const edges = boundaryOf(part).filter(([from, to]) =>
      [from, to, along(from, to, 0.5)].every(isTied),
    )
    const areas = part.polygons.filter(
      ([outline]) => outline.every(isTied) && isTied(meanOf(outline)),
    )
    faces.push(
      ...areas.flat(),
      ...edges,
      ...cornersOfShape(part)
        .filter(isTied)
        .map((at) => [at]),
    )
  }
  return unionOf(faces, searchSpace.tolerance)
}

/** Separate points as a rule; a segment only where the points that are served lie on one line. */
function* roundTies(
  problem: WeberProblem,
  leaves: readonly Leaf[],
  best: Tried,
  noise: number,
): Pausing<Shape> {
  const rows = indicesBelow(problem.a.length)
  const level = roundedUp(best.value, OPTIMALITY_GAP) + noise
  const distanceTo = (i: number, at: Point): number =>
    length(problem.a[i] - at[0], problem.b[i] - at[1])
  const pieces: Shape[] = []
  let left = [
    best,
    ...leaves.filter(({ value }) => value <= level).sort((one, other) => one.value - other.value),
  ]
  while (left.length > 0 && pieces.length < MOST_PIECES) {
    yield
    const [{ at }] = left
    const served = rows.filter((i) => distanceTo(i, at) < problem.rival[i])
    const piece = exactPiece(problem, served, rows, level) ?? { ...NO_SHAPE, points: [at] }
    const blur =
      TIE_SPREAD * served.reduce((most, i) => Math.max(most, distanceTo(i, at)), 0) +
      problem.searchSpace.tolerance
    const isNear = (edges: readonly Segment[], place: Point): boolean =>
      edges.some(([from, to]) => distanceToSegment(from, to, place) <= blur)
    const found = isNear(boundaryOf(piece), at) ? piece : { ...NO_SHAPE, points: [at] }
    pieces.push(found)
    const edges = boundaryOf(found)
    left = served.length === 0 ? [] : left.slice(1).filter((other) => !isNear(edges, other.at))
  }
  return unite(pieces)
}

/** The free optimum of the points that are served, as far as the rules permit it and it ties. */
function exactPiece(
  problem: WeberProblem,
  served: Int32Array,
  rows: Int32Array,
  level: number,
): Shape | undefined {
  const ring = freeMedianOf(problem, served)?.ring
  if (!ring) return undefined
  const segment: Segment = [ring[0], ring[ring.length - 1]]
  let [from, to] = [0, 1]
  for (const i of rows) {
    if (problem.limit[i] === Infinity) continue
    const span = spanWithin(
      'round',
      segment,
      [problem.a[i], problem.b[i]],
      problem.limit[i],
      problem.searchSpace.tolerance,
    )
    if (!span) return undefined
    from = Math.max(from, span[0])
    to = Math.min(to, span[1])
  }
  const ends = [...new Set([from, ring.length > 1 ? to : from])].map((share) =>
    along(...segment, share),
  )
  const ties = ends.every((at) => valueOfRows(problem, rows, at) <= level)
  return ties ? permittedPart(ends, problem.searchSpace) : undefined
}

/** The middle of an area if that lies in it, or else of the longest edge. */
export function centralSite(shape: Shape): Point | undefined {
  const [rings] = shape.polygons
  const middle = rings && meanOf(rings[0])
  return middle && encloses(rings, middle) ? middle : middleOf(shape)
}
