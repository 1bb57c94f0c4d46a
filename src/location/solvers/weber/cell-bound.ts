import {
  boundsMeet,
  boundsOf,
  centreOf,
  cornersOf,
  length,
  padBounds,
  type Bounds,
  type Point,
  type Segment,
} from '../../geometry/point'
import { clipRing, overshoot, type HalfPlane, type Ring } from '../../geometry/ring'
import { TOUCH_PRECISION } from '../../geometry/tolerance'
import { distanceOnAxes, type WeberProblem } from './weber-problem'

/**
 * A bound over a rectangle. Each distance is at least its tangent plane at the centre. The lesser of
 * that and the rival's distance is concave, and so is the sum, whose least is then at a corner of the
 * permitted part. For |a| + |b| the bound is exact, once no point's axes cross the rectangle.
 */
export interface Cell {
  readonly bounds: Bounds
  /** The points that the facility may matter to from here, and what the others cost. */
  readonly rows: Int32Array
  readonly fixed: number
  /** The segments of the permitted region's boundary that come near. */
  readonly borders: readonly Segment[]
  /** What the limits leave of the rectangle, or a little more. */
  readonly ring: Ring
  readonly bound: number
  /** Permitted places worth trying, the likeliest first. */
  readonly places: readonly Point[]
  /** Whether `places` has every corner of the permitted part. */
  readonly hasAllCorners: boolean
}

type Parent = Pick<Cell, 'rows' | 'fixed' | 'borders'>

/** Beyond so many points × borders, the bound ignores the borders. */
const MOST_WORK = 4000

export function cellWithin(
  problem: WeberProblem,
  parent: Parent,
  bounds: Bounds,
): Cell | undefined {
  const { permitted, tolerance } = problem.searchSpace
  const padded = padBounds(bounds, tolerance)
  const borders = parent.borders.filter((border) => boundsMeet(boundsOf(border), padded))
  const permits = (at: Point): boolean => permitted?.permits(problem.toFrame(at)) ?? true
  if (borders.length === 0 && !permits(centreOf(bounds))) return undefined
  const { rows, fixed } = narrowRows(problem, parent, bounds)

  let ring: Ring = cornersOf(bounds)
  const sides = sidesOfBounds(bounds)
  for (const i of rows) {
    if (problem.limit[i] === Infinity) continue
    const normal = slopeAt(problem, i, centreOf(bounds))
    const side = {
      normal,
      limit: problem.limit[i] + normal[0] * problem.a[i] + normal[1] * problem.b[i],
    }
    if (ring.every((at) => overshoot(side, at) <= tolerance / 4)) continue
    sides.push(side)
    ring = clipRing(ring, side, tolerance / 4)
    if (ring.length === 0) return undefined
  }

  const isTiny =
    bounds[2] - bounds[0] + bounds[3] - bounds[1] < TOUCH_PRECISION * problem.searchSpace.size
  const hasAllCorners = borders.length <= 8 || rows.length * borders.length <= MOST_WORK || isTiny
  const cut = (border: Ring): Ring =>
    sides.reduce((left, side) => clipRing(left, side, tolerance / 4), border)
  const corners = [
    ...(borders.length === 0 ? ring : ring.filter(permits)),
    ...(hasAllCorners ? borders : borders.slice(0, 1)).flatMap(cut),
  ]
  const floors = tangentSums(problem, rows, centreOf(bounds), [
    ...corners,
    ...(hasAllCorners ? [] : ring),
  ])
  if (floors.length === 0) return undefined
  const places = [...corners.keys()].sort((i, j) => floors[i] - floors[j]).map((i) => corners[i])
  const bound = fixed + floors.reduce((least, floor) => Math.min(least, floor))
  return { bounds, rows, fixed, borders, ring, bound, places, hasAllCorners }
}

function narrowRows(
  problem: WeberProblem,
  parent: Parent,
  [left, bottom, right, top]: Bounds,
): Omit<Parent, 'borders'> {
  const { a, b, weight, rival, limit, isRound } = problem
  let { fixed } = parent
  const isOpen = (i: number): boolean => {
    if (rival[i] === Infinity || limit[i] < Infinity) return true
    const least = distanceOnAxes(
      isRound,
      Math.max(0, left - a[i], a[i] - right),
      Math.max(0, bottom - b[i], b[i] - top),
    )
    if (least >= rival[i]) fixed += weight[i] * rival[i]
    return least < rival[i]
  }
  const hasRivals = rival[parent.rows[0]] < Infinity || parent.rows.some((i) => rival[i] < Infinity)
  const rows = hasRivals ? parent.rows.filter(isOpen) : parent.rows
  return { rows, fixed }
}

function slopeAt({ a, b, isRound }: WeberProblem, i: number, at: Point): Point {
  const [da, db] = [at[0] - a[i], at[1] - b[i]]
  const distance = length(da, db) || 1
  return isRound ? [da / distance, db / distance] : [Math.sign(da), Math.sign(db)]
}

function tangentSums(
  problem: WeberProblem,
  rows: Int32Array,
  centre: Point,
  places: readonly Point[],
): Float64Array {
  const { a, b, weight, rival, isRound } = problem
  const [awayA, awayB] = [0, 1].map((axis) =>
    Float64Array.from(places, (at) => at[axis] - centre[axis]),
  )
  const sums = new Float64Array(places.length)
  let [level, slopeA, slopeB] = [0, 0, 0]
  for (let k = 0; k < rows.length; k++) {
    const i = rows[k]
    const da = centre[0] - a[i]
    const db = centre[1] - b[i]
    const distance = distanceOnAxes(isRound, da, db)
    const ga = isRound ? da / (distance || 1) : Math.sign(da)
    const gb = isRound ? db / (distance || 1) : Math.sign(db)
    if (rival[i] === Infinity) {
      level += weight[i] * distance
      slopeA += weight[i] * ga
      slopeB += weight[i] * gb
      continue
    }
    for (let j = 0; j < sums.length; j++)
      sums[j] += weight[i] * Math.min(rival[i], distance + ga * awayA[j] + gb * awayB[j])
  }
  return sums.map((sum, j) => sum + level + slopeA * awayA[j] + slopeB * awayB[j])
}

function sidesOfBounds([left, bottom, right, top]: Bounds): HalfPlane[] {
  return [
    { normal: [-1, 0], limit: -left },
    { normal: [1, 0], limit: right },
    { normal: [0, -1], limit: -bottom },
    { normal: [0, 1], limit: top },
  ]
}
