import type { Cap, Vector } from '../../../geometry/sphere'
import type { LocationProblem } from '../../../problem/location-problem'
import type { SearchSpace } from '../../../problem/search-space'
import { GlobeRuler } from '../../../travel/great-circle'
import {
  locateByRowGeneration,
  pointCostsOf,
  type PointCosts,
} from '../../one-centre/row-generation'
import type { Centre, Covers, Domain } from '../domain'
import { fewOnSphere } from './one-centre'
import { cutsOfArc } from './border'
import { capAroundDemand, levelSetOnSphere } from './level-set'
import { cornersOfCap, sphereSpaceOf, holds, type SphereSpace } from './sphere-space'

/** Facilities that may stand anywhere on the globe. */
export function sphereDomain(
  problem: LocationProblem,
  ruler: GlobeRuler,
  searchSpace: SearchSpace,
): Domain {
  const { permitted } = searchSpace
  const space = sphereSpaceOf(problem, ruler, searchSpace)
  const locate = (rows: readonly number[]): Centre =>
    locateByRowGeneration(problem, searchSpace, rows, (pointCosts) =>
      fewOnSphere(space, pointCosts),
    )
  return {
    hasPlace: () =>
      space.permits(ruler.points[0]) || space.border.some((run) => run.arcs().length > 0),
    locate,
    centre: (rows) => locate(rows).position,
    covers: (rows, level) => coversOnSphere(space, pointCostsOf(problem.demand), rows, level),
    levelSet: (rows, level) =>
      rows.length === 0
        ? capAroundDemand(problem, space, permitted)
        : levelSetOnSphere(problem, space, permitted, rows, level, locate(rows)),
  }
}

function coversOnSphere(
  space: SphereSpace,
  pointCosts: PointCosts,
  rows: readonly number[],
  level: number,
): Covers {
  const { ruler, tolerance } = space
  // Shrunk by the tolerance that membership is tested with, so that a cover meets the level.
  const caps = rows.map((row): Cap => {
    const reach = pointCosts.reachOf(row, level) / ruler.perRadian
    const safe = reach < 0 ? -Infinity : Math.max(0, reach - 2 * tolerance)
    return {
      centre: ruler.points[row],
      radius: Math.min(safe, pointCosts.limit[row] / ruler.perRadian),
    }
  })
  const offers = new Map<string, { at: Vector; set: number[] }>()
  const offer = (at: Vector, near: readonly number[], isPermitted: () => boolean): void => {
    const set = near.filter((i) => holds(caps[i], at, tolerance))
    const key = set.join()
    if (!offers.has(key) && isPermitted()) offers.set(key, { at, set })
  }
  const meeting = ({ centre, radius }: Cap): number[] =>
    [...caps.keys()].filter((i) => holds(caps[i], centre, radius + 2 * tolerance))

  caps.forEach((cap, index) => {
    if (cap.radius < 0) return
    const near = meeting(cap)
    const earlier = near.filter((i) => i < index).map((i) => caps[i])
    for (const at of cornersOfCap(cap, earlier, tolerance)) offer(at, near, () => space.permits(at))
  })
  for (const run of space.border) {
    const near = meeting(run.around)
    const nearCaps = near.map((i) => caps[i])
    for (const arc of near.length > 0 ? run.arcs() : [])
      for (const at of cutsOfArc(arc, nearCaps, tolerance)) offer(at, near, () => true)
  }
  const all = [...offers.values()]
  return { positions: all.map(({ at }) => ruler.positionOn(at)), sets: all.map(({ set }) => set) }
}
