import { length, type Point } from '../../geometry/point'
import { gather } from '../../model/demand'
import type { ProjectedDemand } from '../../problem/projected-demand'
import type { SearchSpace } from '../../problem/search-space'
import { rectilinearMedian, type FreeMedian, type WeightedPoints } from './weighted-median'
import { straightLineMedian } from './weiszfeld'

/**
 * One facility in the plane, among others that stay. It works on axes (a, b) where distance is
 * straight-line or |a| + |b|: the frame itself, or the frame turned by 45°.
 */
export interface WeberProblem extends WeightedPoints {
  readonly searchSpace: SearchSpace
  readonly isRound: boolean
  /** For each point, the distance to the nearest other facility. */
  readonly rival: Float64Array
  /** Infinity where another facility meets the limit. A point with a limit may have no weight. */
  readonly limit: Float64Array
  readonly fromFrame: (point: Point) => Point
  readonly toFrame: (point: Point) => Point
}

/** `rivals` has a distance for each point of the demand; without it, the facility serves them all. */
export function weberProblemOf(
  demand: ProjectedDemand,
  searchSpace: SearchSpace,
  rows: ArrayLike<number>,
  rivals?: Float64Array,
): WeberProblem {
  const isRound = searchSpace.norm === 'round'
  const [u, v] = [gather(demand.u, rows), gather(demand.v, rows)]
  const rival = rivals ? gather(rivals, rows) : new Float64Array(rows.length).fill(Infinity)
  const isMet = (limit: number, i: number): boolean => rival[i] <= limit + 2 * searchSpace.tolerance
  return {
    searchSpace,
    isRound,
    a: isRound ? u : u.map((each, i) => (each + v[i]) / 2),
    b: isRound ? v : v.map((each, i) => (each - u[i]) / 2),
    weight: gather(demand.weight, rows),
    rival,
    limit: gather(demand.limit, rows).map((limit, i) => (isMet(limit, i) ? Infinity : limit)),
    fromFrame: (at) => (isRound ? at : [(at[0] + at[1]) / 2, (at[1] - at[0]) / 2]),
    toFrame: (at) => (isRound ? at : [at[0] - at[1], at[0] + at[1]]),
  }
}

export function distanceOnAxes(isRound: boolean, da: number, db: number): number {
  return isRound ? length(da, db) : Math.abs(da) + Math.abs(db)
}

/** What some of the points cost with the facility at a place; Infinity past a limit. */
export function valueOfRows(problem: WeberProblem, rows: Int32Array, at: Point): number {
  const { a, b, weight, rival, limit, isRound } = problem
  const slack = problem.searchSpace.tolerance
  let value = 0
  for (let k = 0; k < rows.length; k++) {
    const i = rows[k]
    const distance = distanceOnAxes(isRound, at[0] - a[i], at[1] - b[i])
    if (distance > limit[i] + slack) return Infinity
    value += weight[i] * Math.min(distance, rival[i])
  }
  return value
}

/** The best sites for some of the points, were there no rules and no other facility. */
export function freeMedianOf(problem: WeberProblem, rows: Int32Array): FreeMedian | undefined {
  const pulling = rows.filter((i) => problem.weight[i] > 0)
  if (pulling.length === 0) return undefined
  const [a, b, weight] = [problem.a, problem.b, problem.weight].map((column) =>
    gather(column, pulling),
  )
  return problem.isRound
    ? straightLineMedian({ a, b, weight }, problem.searchSpace.tolerance)
    : rectilinearMedian({ a, b, weight })
}
