/** The best site for one facility under `total`, in any planar metric: branch and bound over cells. */
import { boundsOf, padBounds, type Bounds, type Point, type Segment } from '../../geometry/point'
import type { Shape } from '../../geometry/shape'
import { NOISE, OPTIMALITY_GAP, roundedUp, sumPrecision } from '../../geometry/tolerance'
import { sumOf } from '../../model/goal'
import { permittedPart } from '../one-centre/level-set'
import { branchAndBound, type Pruning } from '../search/branch-and-bound'
import { indicesBelow } from '../search/order'
import type { Pausing } from '../search/pausing'
import { cellWithin, type Cell } from './cell-bound'
import { halvesOf, kinkIn } from './splitting'
import { centralSite, tiesAmong, type Leaf } from './ties'
import { distanceOnAxes, freeMedianOf, valueOfRows, type WeberProblem } from './weber-problem'

export interface Median {
  /** In the frame: a central best site, and all of them. */
  readonly site: Point
  readonly ties: Shape
  readonly value: number
  readonly bound: number
}

/** A cell is done with when its best place is within this share of its bound. */
const CELL_GAP = 0.4 * OPTIMALITY_GAP

/** `start` is a permitted site that meets the limits. */
export function* solveWeber(problem: WeberProblem, start: Point): Pausing<Median> {
  const rows = indicesBelow(problem.a.length)
  return unhindered(problem, rows) ?? (yield* searchCells(problem, rows, problem.fromFrame(start)))
}

/** Without rivals the sum is convex, so the free optimum holds if the rules permit it. */
function unhindered(problem: WeberProblem, rows: Int32Array): Median | undefined {
  const free = problem.rival.every((rival) => rival === Infinity) && freeMedianOf(problem, rows)
  if (!free || free.gap > CELL_GAP) return undefined
  const values = free.ring.map((at) => valueOfRows(problem, rows, at))
  if (values.includes(Infinity)) return undefined
  const ties = permittedPart(free.ring.map(problem.toFrame), problem.searchSpace)
  const site = centralSite(ties)
  return site && { site, ties, value: values[0], bound: values[0] * (1 - free.gap) }
}

function* searchCells(problem: WeberProblem, rows: Int32Array, start: Point): Pausing<Median> {
  const { permitted, tolerance } = problem.searchSpace
  const noise = tolerance * sumOf(problem.weight)
  const best = { at: start, value: valueOfRows(problem, rows, start) }
  // Ties are wanted too, so only what is surely worse than the best site is pruned.
  const pruning: Pruning = {
    get cutoff() {
      return roundedUp(best.value, sumPrecision(rows.length)) + noise
    },
    isSettled: false,
    raiseBound() {},
    close() {},
  }
  const leaves: Leaf[] = []

  /** Tries a cell's best places. Gives the cell back if it has to be split. */
  const visit = (cell: Cell | undefined): Cell[] => {
    if (!cell || cell.bound > pruning.cutoff) return []
    const leaf = { cell, at: start, value: Infinity }
    for (const at of [...pointInside(problem, cell), ...cell.places.slice(0, 1)]) {
      const value = cell.fixed + valueOfRows(problem, cell.rows, at)
      if (value < leaf.value) Object.assign(leaf, { at, value })
    }
    if (leaf.value < best.value) Object.assign(best, { at: leaf.at, value: leaf.value })
    const [left, bottom, right, top] = cell.bounds
    const isDone = problem.isRound
      ? leaf.value - cell.bound <= CELL_GAP * cell.bound + NOISE * noise
      : cell.hasAllCorners && !kinkIn(problem, cell, 0) && !kinkIn(problem, cell, 1)
    if (!isDone && right - left + top - bottom > tolerance) return [cell]
    leaves.push(leaf)
    return []
  }
  function* split(cell: Cell): Pausing<Cell[]> {
    yield
    return halvesOf(problem, cell).flatMap((half) => visit(cellWithin(problem, cell, half)))
  }

  const borders = (permitted?.boundary ?? []).flatMap(({ segments }) =>
    segments.map(([from, to]): Segment => [problem.fromFrame(from), problem.fromFrame(to)]),
  )
  const [root] = visit(
    cellWithin(problem, { rows, fixed: 0, borders }, surroundings(problem, start)),
  )
  if (root) yield* branchAndBound(root, split, pruning, 'best-first')
  const tied = leaves.filter(({ cell, value }) => cell.bound <= pruning.cutoff && value < Infinity)
  const ties = yield* tiesAmong(problem, tied, best, problem.isRound ? NOISE * noise : noise)
  const bound = tied.reduce(
    (least, { cell }) => Math.min(least, cell.bound + NOISE * noise),
    best.value,
  )
  return { site: centralSite(ties)!, ties, value: best.value, bound }
}

/** Any site farther out is farther than `start` from every point. */
function surroundings({ a, b, isRound, searchSpace }: WeberProblem, start: Point): Bounds {
  const farthest = a.reduce(
    (most, _, i) => Math.max(most, distanceOnAxes(isRound, a[i] - start[0], b[i] - start[1])),
    0,
  )
  return padBounds(boundsOf([start]), 2.1 * farthest + searchSpace.tolerance)
}

/** The one point of the demand in a cell, where the sum has a spike that corners only come near. */
function pointInside(
  { a, b, isRound, searchSpace }: WeberProblem,
  { rows, bounds }: Cell,
): Point[] {
  let found: Point | undefined
  for (let k = 0; isRound && k < rows.length; k++) {
    const i = rows[k]
    if (a[i] < bounds[0] || a[i] > bounds[2] || b[i] < bounds[1] || b[i] > bounds[3]) continue
    if (found && (found[0] !== a[i] || found[1] !== b[i])) return []
    found = [a[i], b[i]]
  }
  return found && (searchSpace.permitted?.permits(found) ?? true) ? [found] : []
}
