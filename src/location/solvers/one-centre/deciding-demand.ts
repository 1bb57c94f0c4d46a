import { OPTIMALITY_GAP, roundedDown } from '../../geometry/tolerance'
import { nearLevel } from '../../goals/goal-effects'
import { costAt, reachAt } from '../../model/cost'
import type { LocationProblem } from '../../problem/location-problem'
import { magnitudeOfDemand, pickDemand, type ProjectedDemand } from '../../problem/projected-demand'
import { searchSpaceOf, type SearchSpace } from '../../problem/search-space'
import { normOf } from '../../space/frame'
import { locate, type Location } from './locate'

/** Some of the demand, with the optimum and the sets of the whole. */
export interface DecidingDemand extends Location {
  readonly demand: ProjectedDemand
  readonly searchSpace: SearchSpace
  /** The row in the whole demand of a row here. */
  readonly rowOf: (row: number) => number
}

/** Below this many points, sifting saves nothing. */
const FEW = 1000

/**
 * Solves a Chebyshev problem in one pass over its demand. A sample's optimum bounds the true one
 * from below, and four of its points bound the rectangle of sites at every higher level. A point
 * content with that rectangle at both ends of a range of levels cannot matter within the range.
 */
export function findDecidingDemand(problem: LocationProblem): DecidingDemand {
  const count = problem.demand.u.length
  if (problem.frame.norm === 'round' || count < FEW) return solveRows(problem)
  const stride = Math.floor(Math.sqrt(count) / 2)
  const sample = [problem.demand.weight.findIndex((weight) => weight > 0)]
  for (let row = 0; row < count; row += stride) sample.push(row)
  const highest = (value: number): number => Math.max(value, nearLevel(problem.scenario, value))

  let deciding = solveRows(problem, sample)
  while (deciding.best) {
    const low = deciding.best.value
    const high = highest(low) + 0.2 * Math.abs(highest(low))
    deciding = solveRows(problem, rowsThatMatter(problem.demand, deciding, low, high))
    if (deciding.best && highest(deciding.best.value) <= high) break
  }
  return deciding
}

function solveRows(
  { demand: all, frame, zoning }: LocationProblem,
  rows?: readonly number[],
): DecidingDemand {
  const demand = rows ? pickDemand(all, rows) : all
  const searchSpace = searchSpaceOf(frame, zoning, magnitudeOfDemand(demand))
  const { best, support } = locate(demand, searchSpace)
  return { best, support, demand, searchSpace, rowOf: (row) => (rows ? rows[row] : row) }
}

function rowsThatMatter(
  all: ProjectedDemand,
  deciding: DecidingDemand,
  low: number,
  high: number,
): number[] {
  const { demand, searchSpace } = deciding
  const [onU, onV] = [rangeOn(demand, demand.u, low), rangeOn(demand, demand.v, low)]
  const margin = 4 * searchSpace.tolerance
  const rectangleAt = (level: number): Rectangle => {
    const [[left, right], [bottom, top]] = [onU(level), onV(level)]
    const [halfU, halfV] = [(right - left) / 2 + margin, (top - bottom) / 2 + margin]
    return {
      u: (left + right) / 2,
      v: (bottom + top) / 2,
      halfU,
      halfV,
      level: roundedDown(level, OPTIMALITY_GAP),
    }
  }
  const [inner, outer] = [rectangleAt(low), rectangleAt(high)]
  const heaviest = 1.02 * demand.weight.reduce((most, weight) => (weight > most ? weight : most))
  const rows = suspects(all, sieveFor(inner, outer, heaviest)).filter(
    (row) => !isContent(all, row, inner) || !isContent(all, row, outer),
  )
  // The support keeps the lower bound that the range of levels starts from.
  const support = deciding.support.map(({ row }) => deciding.rowOf(row))
  return rows.concat([...new Set(support)].filter((row) => !rows.includes(row)))
}

/** A range on one axis that holds the true one at each level: each end follows its tangent at `low`. */
function rangeOn(
  { weight, offset, limit }: ProjectedDemand,
  axis: Float64Array,
  low: number,
): (level: number) => [number, number] {
  let [from, fromRate, to, toRate] = [-Infinity, 0, Infinity, 0]
  for (let row = 0; row < axis.length; row++) {
    const reach = reachAt(weight[row], offset[row], low)
    const isLimited = reach >= limit[row]
    const radius = isLimited ? limit[row] : reach
    if (axis[row] - radius > from) {
      from = axis[row] - radius
      fromRate = isLimited ? 0 : 1 / weight[row]
    }
    if (axis[row] + radius < to) {
      to = axis[row] + radius
      toRate = isLimited ? 0 : 1 / weight[row]
    }
  }
  return (level) => [from - fromRate * (level - low), to + toRate * (level - low)]
}

interface Rectangle {
  readonly u: number
  readonly v: number
  readonly halfU: number
  readonly halfV: number
  readonly level: number
}

/** Whether a point is within its limit, and below the level, wherever in the rectangle the site is. */
function isContent(
  { u, v, weight, offset, limit }: ProjectedDemand,
  row: number,
  rectangle: Rectangle,
): boolean {
  const far = normOf(
    'square',
    Math.abs(u[row] - rectangle.u) + rectangle.halfU,
    Math.abs(v[row] - rectangle.v) + rectangle.halfV,
  )
  return far < limit[row] && costAt(weight[row], offset[row], far) < rectangle.level
}

/** One quick test that stands in for two: a point that passes it is content with both rectangles. */
interface Sieve extends Rectangle {
  /** It holds for points up to this weight. */
  readonly heaviest: number
  /** No site of the outer rectangle is farther than this from the middle. */
  readonly reach: number
}

function sieveFor(inner: Rectangle, outer: Rectangle, heaviest: number): Sieve {
  const gain = (outer.level - inner.level) / heaviest
  const [reachU, reachV] = [
    outer.halfU + Math.abs(outer.u - inner.u),
    outer.halfV + Math.abs(outer.v - inner.v),
  ]
  const [halfU, halfV] = [
    Math.max(inner.halfU, reachU - gain),
    Math.max(inner.halfV, reachV - gain),
  ]
  return {
    u: inner.u,
    v: inner.v,
    halfU,
    halfV,
    level: inner.level,
    heaviest,
    reach: Math.max(reachU, reachV),
  }
}

/** The one pass. Its branches nearly always go the same way, which is what makes it quick. */
function suspects({ u, v, weight, offset, limit }: ProjectedDemand, sieve: Sieve): number[] {
  // Read back from a typed array, the constants stay unboxed in the loop.
  const constants = Float64Array.of(
    sieve.u,
    sieve.v,
    sieve.halfU,
    sieve.halfV,
    sieve.level,
    sieve.heaviest,
    sieve.reach,
  )
  const middleU = constants[0],
    middleV = constants[1],
    halfU = constants[2],
    halfV = constants[3],
    level = constants[4],
    heaviest = constants[5],
    reach = constants[6]
  const rows: number[] = []
  for (let row = 0, count = u.length; row < count; row++) {
    const w = weight[row]
    const room = level - offset[row]
    const du = Math.abs(u[row] - middleU)
    const dv = Math.abs(v[row] - middleV)
    if (
      w * (du + halfU) >= room ||
      w * (dv + halfV) >= room ||
      w > heaviest ||
      du + dv + reach >= limit[row]
    )
      rows.push(row)
  }
  return rows
}
