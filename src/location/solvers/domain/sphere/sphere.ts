import type { LocationProblem } from '../../../problem/location-problem'
import type { SearchSpace } from '../../../problem/search-space'
import { GlobeRuler } from '../../../travel/great-circle'
import { locateByRowGeneration, type Centre } from '../../one-centre/row-generation'
import { circlesAt, type Covers } from '../covers'
import { crossingsOf } from '../crossings'
import type { Circle } from '../demand-to-serve'
import type { SurfaceDomain } from '../domain'
import { OUTLINE_PLACES, seedsOn } from '../surface'
import { sphereChart } from './chart'
import { coversOnSphere } from './covers'
import { capAroundDemand, levelSetOnSphere } from './level-set'
import { fewOnSphere } from './one-centre'
import { sphereSpaceOf } from './sphere-space'

const MOST_CROSSING_TESTS = 8e6

/** Facilities that may stand anywhere on the globe. */
export function sphereDomain(
  problem: LocationProblem,
  ruler: GlobeRuler,
  searchSpace: SearchSpace,
): SurfaceDomain {
  const { permitted } = searchSpace
  const space = sphereSpaceOf(problem, ruler, searchSpace)
  const oneCentre = (rows: readonly number[]): Centre =>
    locateByRowGeneration(problem, searchSpace, rows, (pointCosts) =>
      fewOnSphere(space, pointCosts),
    )
  const coversOf = (circles: readonly Circle[]): Covers => coversOnSphere(space, circles)
  const chart = sphereChart(problem, space, searchSpace)
  return {
    ...chart,
    kind: 'sphere',
    size: OUTLINE_PLACES,
    isCurved: true,
    hasPlace: () =>
      space.permits(ruler.points[0]) || space.border.some((run) => run.arcs().length > 0),
    oneCentre,
    covers: (rows, level) =>
      coversOf(circlesAt(problem.demand, rows, level, searchSpace.tolerance)),
    seeds: (rows, most) => seedsOn(chart, rows, most),
    *placesForTotal() {
      yield
      return undefined
    },
    placesForCover: (toServe, reach) => crossingsOf(toServe, reach, coversOf, MOST_CROSSING_TESTS),
    levelSet: (rows, level) =>
      rows.length === 0
        ? capAroundDemand(problem, space, permitted)
        : levelSetOnSphere(problem, space, permitted, rows, level, oneCentre(rows)),
  }
}
