/**
 * For rectilinear and Chebyshev `total`. In the frame a distance bends only along the diagonals
 * through its point. So an optimum lies where those, the edges of the limits and the boundary of the
 * permitted region meet.
 */
import {
  along,
  boundsMeet,
  boundsOf,
  padBounds,
  type Point,
  type Segment,
} from '../../../geometry/point'
import { sumOf } from '../../../model/goal'
import type { Pausing } from '../../search/pausing'
import { openCircles, type DemandToServe } from '../demand-to-serve'
import { placesInPlane, type DominatingSet } from '../places'

/** One look at every place from every point must stay a matter of seconds. */
const MOST_DISTANCES = 6e8
const MOST_PLACES = 1e6

/** The points with normal · point = limit, for each of the limits. */
interface ParallelLines {
  readonly normal: Point
  readonly limits: readonly number[]
}

/** Undefined where there would be too many. */
export function* gridCorners(demand: DemandToServe): Pausing<DominatingSet | undefined> {
  const { problem, searchSpace, rows } = demand
  const { permitted } = searchSpace
  const families = linesOf(demand)
  const pairs = families.flatMap((one, i) => families.slice(0, i).map((other) => [one, other]))
  const size = sumOf(pairs.map(([one, other]) => one.limits.length * other.limits.length))
  if (size > MOST_PLACES || size * rows.length > MOST_DISTANCES) return undefined

  const [us, vs]: number[][] = [[], []]
  const add = (at: Point): void => {
    us.push(at[0])
    vs.push(at[1])
  }
  const isWanted = permitted ? (at: Point): boolean => permitted.permits(at) : amongDemand(demand)
  for (const [one, other] of pairs) {
    const [[a, b], [c, d]] = [one.normal, other.normal]
    for (const e of one.limits) {
      yield
      for (const f of other.limits) {
        const at: Point = [(e * d - b * f) / (a * d - b * c), (a * f - e * c) / (a * d - b * c)]
        if (isWanted(at)) add(at)
      }
    }
  }
  for (const { segments } of permitted?.boundary ?? []) {
    yield
    for (const segment of segments) for (const at of cutsOf(segment, families)) add(at)
  }

  return { ...placesInPlane(problem, Float64Array.from(us), Float64Array.from(vs)), method: 'grid' }
}

function linesOf(demand: DemandToServe): ParallelLines[] {
  const { u, v } = demand.problem.demand
  const rows = [...demand.rows]
  const circles = openCircles(demand)
  const edges = (centres: Float64Array): number[] =>
    circles.flatMap(({ row, radius }) => [centres[row] - radius, centres[row] + radius])
  const family = (normal: Point, limits: number[]): ParallelLines => ({
    normal,
    limits: [...new Set(limits)],
  })
  return [
    family(
      [1, 1],
      rows.map((row) => u[row] + v[row]),
    ),
    family(
      [1, -1],
      rows.map((row) => u[row] - v[row]),
    ),
    family([1, 0], edges(u)),
    family([0, 1], edges(v)),
  ]
}

/** With no zones, a facility loses nothing by moving into the range of the points' diagonals. */
function amongDemand({ problem, rows, slack }: DemandToServe): (at: Point) => boolean {
  const { u, v } = problem.demand
  const turned = (at: Point): Point => [at[0] + at[1], at[0] - at[1]]
  const range = padBounds(boundsOf(Array.from(rows, (row) => turned([u[row], v[row]]))), slack)
  return (at) => boundsMeet(range, boundsOf([turned(at)]))
}

function cutsOf([from, to]: Segment, families: readonly ParallelLines[]): Point[] {
  const crossings = families.flatMap(({ normal, limits }) => {
    const [start, end] = [from, to].map((at) => normal[0] * at[0] + normal[1] * at[1])
    return limits
      .filter((limit) => (limit - start) * (limit - end) < 0)
      .map((limit) => along(from, to, (limit - start) / (end - start)))
  })
  return [from, to, ...crossings]
}
