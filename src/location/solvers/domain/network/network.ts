import { boundsMeet, boundsOf, padBounds, type Point } from '../../../geometry/point'
import type { LocationProblem } from '../../../problem/location-problem'
import type { SearchSpace } from '../../../problem/search-space'
import { NetworkRuler } from '../../../travel/network/network-ruler'
import { vertexAt } from '../../../travel/network/spot'
import { locateByRowGeneration, pointCostsOf } from '../../one-centre/row-generation'
import type { Centre, Domain } from '../domain'
import { fewOnNetwork } from './one-centre'
import type { Span } from './spans'
import { coversOnNetwork } from './covers'
import { levelSetOnNetwork } from './level-set'
import { networkSpaceOf } from './network-space'
import { geometryOfStretches } from './stretch-geometry'

/** Facilities that may stand anywhere along a network. */
export function networkDomain(
  problem: LocationProblem,
  ruler: NetworkRuler,
  searchSpace: SearchSpace,
): Domain {
  const space = networkSpaceOf(ruler, searchSpace)
  const pointCosts = pointCostsOf(problem.demand)
  const edges = (): number[] => [...space.graph.from.keys()]
  // An answer asks about the same rows for its site and for each of its sets.
  let last: { rows: readonly number[]; centre: Centre } | undefined
  const locate = (rows: readonly number[]): Centre => {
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
    hasPlace: () => edges().some((edge) => space.permittedSpans(edge).length > 0),
    locate,
    centre: (rows) => locate(rows).position,
    covers: (rows, level) => coversOnNetwork(space, pointCosts, rows, level),
    levelSet: (rows, level) =>
      geometryOfStretches(
        space,
        rows.length === 0
          ? amongDemand()
          : levelSetOnNetwork(space, pointCosts, rows, level, locate(rows)),
      ),
  }
}
