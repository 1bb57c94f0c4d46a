import { boundsMeet, boundsOf, padBounds, type Point, type Span } from '../../../geometry/point'
import type { LocationProblem } from '../../../problem/location-problem'
import type { SearchSpace } from '../../../problem/search-space'
import { NetworkRuler } from '../../../travel/network/network-ruler'
import { vertexAt } from '../../../travel/network/spot'
import type { Position } from '../../../travel/travel'
import { locateByRowGeneration, pointCostsOf, type Centre } from '../../one-centre/row-generation'
import { evenSample } from '../../search/order'
import type { NetworkDomain } from '../domain'
import { coversOnNetwork } from './covers'
import { dominatingSpots } from './dominating-set'
import { levelSetOnNetwork } from './level-set'
import { isPermitted, networkSpaceOf, type NetworkSpace } from './network-space'
import { fewOnNetwork } from './one-centre'
import { geometryOfStretches } from './stretch-geometry'

/** Facilities that may stand anywhere along a network. */
export function networkDomain(
  problem: LocationProblem,
  ruler: NetworkRuler,
  searchSpace: SearchSpace,
): NetworkDomain {
  const space = networkSpaceOf(ruler, searchSpace)
  const pointCosts = pointCostsOf(problem.demand)
  const edges = (): number[] => [...space.graph.from.keys()]
  // An answer asks about the same rows for its site and for each of its sets.
  let last: { rows: readonly number[]; centre: Centre } | undefined
  const oneCentre = (rows: readonly number[]): Centre => {
    if (last?.rows.length !== rows.length || last.rows.some((row, i) => row !== rows[i]))
      last = {
        rows,
        centre: locateByRowGeneration(
          problem,
          searchSpace,
          rows,
          (own) => fewOnNetwork(space, own),
          space.hasTree,
        ),
      }
    return last.centre
  }

  /** A facility that nobody depends on may be on any street; those among the demand are given. */
  const amongDemand = (): Map<number, readonly Span[]> => {
    const { x, y } = problem.scenario.demand
    const bounds = boundsOf(Array.from(x, (each, row): Point => [each, y[row]]))
    const around = padBounds(bounds, Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]) / 2)
    const isNear = (edge: number): boolean =>
      boundsMeet(
        around,
        boundsOf(
          [space.graph.first[edge], space.graph.last[edge]].map((place) =>
            vertexAt(space.graph, place),
          ),
        ),
      )
    return new Map(
      edges()
        .filter(isNear)
        .map((edge) => [edge, space.permittedSpans(edge)]),
    )
  }

  return {
    kind: 'network',
    space,
    size: 2 * space.graph.from.length,
    hasPlace: () => edges().some((edge) => space.permittedSpans(edge).length > 0),
    oneCentre,
    seeds: (rows, most) => seedsOnNetwork(problem, searchSpace, space, [...evenSample(rows, most)]),
    placesForTotal: (toServe) => dominatingSpots(space, toServe),
    placesForCover: (toServe, reach) => dominatingSpots(space, toServe, reach),
    covers: (rows, level) => coversOnNetwork(space, pointCosts, rows, level),
    levelSet: (rows, level) =>
      geometryOfStretches(
        space,
        rows.length === 0
          ? amongDemand()
          : levelSetOnNetwork(space, pointCosts, rows, level, oneCentre(rows)),
      ),
  }
}

/** The points' own joins where those are permitted, or else the nearest permitted spots to a few of them. */
function seedsOnNetwork(
  problem: LocationProblem,
  searchSpace: SearchSpace,
  space: NetworkSpace,
  rows: readonly number[],
): Position[] {
  const { ruler, graph, permittedSpans } = space
  const joins = rows.map((row) => ruler.joins.each[row]).filter((join) => isPermitted(space, join))
  if (joins.length > 0) return joins.map(({ edge, offset }) => ruler.positionOn({ edge, offset }))
  const demand = { ...problem.demand, limit: problem.demand.limit.map(() => Infinity) }
  const { oneCentre } = networkDomain({ ...problem, demand }, ruler, searchSpace)
  const nearest = rows.slice(0, 4).flatMap((row) => oneCentre([row]).position ?? [])
  if (nearest.length > 0) return nearest
  // No permitted place has a route to those points, but a plan still needs a facility.
  const edge = graph.from.findIndex((_, each) => permittedSpans(each).length > 0)
  return edge < 0 ? [] : [ruler.positionOn({ edge, offset: permittedSpans(edge)[0][0] })]
}
