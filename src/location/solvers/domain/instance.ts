import type { MethodStep } from '../../model/method'
import { assignToNearest } from '../../problem/assignment'
import { usesCandidates, type LocationProblem } from '../../problem/location-problem'
import { searchSpaceFor, type SearchSpace } from '../../problem/search-space'
import { NetworkRuler } from '../../travel/network/network-ruler'
import type { Position } from '../../travel/travel'
import { evenSample, indicesBelow } from '../search/order'
import { domainOf } from './domain-of'
import { networkSpaceOf, type NetworkSpace } from './network/network-space'
import { sphereChart } from './sphere/chart'
import { planeChart, type Surface } from './surface'

/** What every search for a plan works from, whatever the goal: the points, and where a facility can stand. */
export interface Instance {
  readonly problem: LocationProblem
  readonly searchSpace: SearchSpace
  /** A distance may pass a limit or a reach by this much. */
  readonly slack: number
  readonly count: number
  /** The points that have a weight or a limit. */
  readonly rows: Int32Array
  readonly toExisting: Float64Array
  /** What has been run on it. */
  readonly methods: Set<MethodStep>
  /** One of these three is set: the permitted candidates, a network, or the plane or the globe. */
  readonly candidates?: readonly Position[]
  readonly streets?: NetworkSpace
  readonly surface?: Surface
}

export function instanceOf(problem: LocationProblem): Instance {
  const { demand, scenario } = problem
  const searchSpace = searchSpaceFor(problem)
  return {
    problem,
    searchSpace,
    slack: 2 * searchSpace.tolerance,
    count: scenario.place.count ?? 1,
    rows: indicesBelow(demand.u.length).filter(
      (row) => demand.weight[row] > 0 || demand.limit[row] < Infinity,
    ),
    toExisting: assignToNearest(problem, problem.existing).distance,
    methods: new Set(),
    ...placesFor(problem, searchSpace),
  }
}

function placesFor(problem: LocationProblem, searchSpace: SearchSpace): Partial<Instance> {
  const { travel, ruler, candidates } = problem
  if (usesCandidates(problem))
    return { candidates: candidates.filter(({ at }) => searchSpace.permitted?.permits(at) ?? true) }
  if (travel.network) return { streets: networkSpaceOf(ruler as NetworkRuler, searchSpace) }
  return { surface: (travel.globe ? sphereChart : planeChart)(problem, searchSpace) }
}

/** Permitted positions at or near some of the points, for a quick first answer with free sites. */
export function seedsOf(
  { problem, rows, streets, surface, searchSpace }: Instance,
  most: number,
): Position[] {
  const sample = [...evenSample(rows, most)]
  if (surface)
    return sample.flatMap((row) => surface.permittedNear(surface.pointOfRow(row), Infinity) ?? [])
  const { ruler, permittedSpans } = streets!
  const seeds = sample
    .map((row) => ruler.joins.each[row])
    .filter(({ edge, offset }) =>
      permittedSpans(edge).some(([from, to]) => from <= offset && offset <= to),
    )
    .map(({ edge, offset }) => ruler.positionOn({ edge, offset }))
  if (seeds.length > 0) return seeds
  const unlimited = new Float64Array(problem.demand.u.length).fill(Infinity)
  const domain = domainOf(
    { ...problem, demand: { ...problem.demand, limit: unlimited } },
    searchSpace,
  )
  const nearest = sample.slice(0, 4).flatMap((row) => domain.centre([row]) ?? [])
  if (nearest.length > 0) return nearest
  // No permitted place has a route to those points, but a plan still needs a facility.
  const edge = streets!.graph.from.findIndex((_, each) => permittedSpans(each).length > 0)
  return edge < 0 ? [] : [ruler.positionOn({ edge, offset: permittedSpans(edge)[0][0] })]
}
