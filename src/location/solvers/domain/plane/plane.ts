import type { Disc } from '../../../geometry/discs'
import { boundsOf, cornersOf, magnitudeOf, padBounds, type Point } from '../../../geometry/point'
import { cornersOfShape, type Shape } from '../../../geometry/shape'
import { reachAt } from '../../../model/cost'
import type { LocationProblem } from '../../../problem/location-problem'
import { HORIZON } from '../../../problem/permitted-region'
import { pickDemand, type ProjectedDemand } from '../../../problem/projected-demand'
import type { SearchSpace } from '../../../problem/search-space'
import { publishShape } from '../../../space/publish'
import { permittedPart, sitesWithin } from '../../one-centre/level-set'
import { locate } from '../../one-centre/locate'
import { coversInPlane } from './covers'
import type { Domain } from '../domain'

export function planeDomain(problem: LocationProblem, searchSpace: SearchSpace): Domain {
  const { demand } = problem
  const horizon = HORIZON * searchSpace.size
  /** A point that only has a limit is drawn in by nothing, so its distance stands in as a cost. */
  const withPull = (rows: readonly number[]): ProjectedDemand => {
    const picked = pickDemand(demand, rows)
    if (picked.weight.some((weight) => weight > 0)) return picked
    return { ...picked, weight: picked.weight.fill(1), offset: picked.offset.fill(0) }
  }

  return {
    hasPlace: () => !searchSpace.permitted || searchSpace.permitted.boundary.length > 0,
    centre(rows) {
      const { best } = locate(withPull(rows), searchSpace)
      return best && { at: best.site }
    },
    covers(rows, level) {
      const discs = rows.map((row): Disc => {
        // Shrunk by the tolerance that membership is tested with, so that a cover meets the level.
        const reach = reachAt(demand.weight[row], demand.offset[row], level)
        const safe = reach < 0 ? -Infinity : Math.max(0, reach - 2 * searchSpace.tolerance)
        const radius = Math.min(safe, demand.limit[row], 2 * horizon)
        return { centre: [demand.u[row], demand.v[row]], radius }
      })
      return coversInPlane(discs, searchSpace)
    },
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
