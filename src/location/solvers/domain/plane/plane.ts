import { boundsOf, cornersOf, magnitudeOf, padBounds, type Point } from '../../../geometry/point'
import { cornersOfShape, type Shape } from '../../../geometry/shape'
import type { LocationProblem } from '../../../problem/location-problem'
import { HORIZON } from '../../../problem/permitted-region'
import { pickDemand, type ProjectedDemand } from '../../../problem/projected-demand'
import type { SearchSpace } from '../../../problem/search-space'
import { publishShape } from '../../../space/publish'
import { permittedPart, sitesWithin } from '../../one-centre/level-set'
import { locate } from '../../one-centre/locate'
import { circlesAt, type Covers } from '../covers'
import { crossingsOf } from '../crossings'
import type { Circle } from '../demand-to-serve'
import type { SurfaceDomain } from '../domain'
import { OUTLINE_PLACES, seedsOn } from '../surface'
import { planeChart } from './chart'
import { coversInPlane } from './covers'
import { gridCorners } from './grid'

const MOST_CROSSING_TESTS = 4e7

/** Facilities that may stand anywhere in the plane. */
export function planeDomain(problem: LocationProblem, searchSpace: SearchSpace): SurfaceDomain {
  const { demand } = problem
  const horizon = HORIZON * searchSpace.size
  /** A point that only has a limit is drawn in by nothing, so its distance stands in as a cost. */
  const withPull = (rows: readonly number[]): ProjectedDemand => {
    const picked = pickDemand(demand, rows)
    if (picked.weight.some((weight) => weight > 0)) return picked
    return { ...picked, weight: picked.weight.fill(1), offset: picked.offset.fill(0) }
  }

  const coversOf = (circles: readonly Circle[]): Covers =>
    coversInPlane(
      circles.map(({ row, radius }) => ({
        centre: [demand.u[row], demand.v[row]],
        radius: Math.min(radius, 2 * horizon),
      })),
      searchSpace,
    )
  const chart = planeChart(problem, searchSpace)
  const isCurved = searchSpace.norm === 'round'

  return {
    ...chart,
    kind: 'plane',
    size: OUTLINE_PLACES,
    isCurved,
    hasPlace: () => !searchSpace.permitted || searchSpace.permitted.boundary.length > 0,
    oneCentre(rows) {
      const { best, support } = locate(withPull(rows), searchSpace)
      return { position: best && { at: best.site }, support: support.map(({ row }) => rows[row]) }
    },
    covers: (rows, level) => coversOf(circlesAt(demand, rows, level, searchSpace.tolerance)),
    seeds: (rows, most) => seedsOn(chart, rows, most),
    *placesForTotal(toServe) {
      return isCurved ? undefined : yield* gridCorners(toServe)
    },
    placesForCover: (toServe, reach) => crossingsOf(toServe, reach, coversOf, MOST_CROSSING_TESTS),
    levelSet(rows, level) {
      if (rows.length === 0) return publishShape(problem, anywhere(demand, searchSpace))
      const picked = pickDemand(demand, rows)
      const location = locate(withPull(rows), searchSpace)
      const hasCost = picked.weight.some((weight) => weight > 0)
      const best = location.best && { ...location.best, ...(!hasCost && { value: -Infinity }) }
      return publishShape(problem, sitesWithin(picked, searchSpace, { ...location, best }, level))
    },
  }
}

/** All that is permitted, or where that has no bounds, the part of it around the demand. */
function anywhere({ u, v }: ProjectedDemand, searchSpace: SearchSpace): Shape {
  const whole = permittedPart(
    cornersOf(padBounds([0, 0, 0, 0], HORIZON * searchSpace.size)),
    searchSpace,
  )
  if (magnitudeOf(boundsOf(cornersOfShape(whole))) < HORIZON * searchSpace.size) return whole
  const bounds = boundsOf(Array.from(u, (each, row): Point => [each, v[row]]))
  const margin = Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]) / 2
  return permittedPart(cornersOf(padBounds(bounds, margin || searchSpace.size)), searchSpace)
}
