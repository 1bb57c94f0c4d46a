import type { Point } from '../../geometry/point'
import { NOISE, roundedUp, TOUCH_PRECISION } from '../../geometry/tolerance'
import { costAt } from '../../model/cost'
import {
  distanceTo,
  pointAt,
  type DemandPoint,
  type ProjectedDemand,
} from '../../problem/projected-demand'
import type { SearchSpace } from '../../problem/search-space'
import { normOf } from '../../space/frame'
import { bestOnBoundary, locateFew, type Located } from './few-points'
import { optimumOnSegment } from './on-segment'

/** Up to so many points are solved for together. */
export const MOST_SUPPORT = 16

export interface Location {
  /** Absent where no permitted site meets every limit. */
  readonly best?: Located
  /** Points that alone have the same optimum, or the same conflict. */
  readonly support: readonly DemandPoint[]
}

/** Solves for a few points exactly, adds the point that their answer serves worst, and repeats. */
export function locate(demand: ProjectedDemand, searchSpace: SearchSpace): Location {
  const first = Math.max(
    0,
    demand.weight.findIndex((weight) => weight > 0),
  )
  let support = [pointAt(demand, first)]
  let lastValue = -Infinity
  for (;;) {
    const best = locateFew(support, searchSpace)
    if (!best) return { support }
    const row = worstServed(demand, searchSpace, best.site, best.value)
    if (row < 0 || support.some((point) => point.row === row)) return { best, support }
    // Without a boundary in play the problem is convex, and slack points can be let go.
    if (!best.edges && searchSpace.norm === 'round' && best.value > lastValue + slackOf(best)) {
      support = support.filter((point) => isTight(point, searchSpace, best))
    }
    if (best.edges && support.length >= MOST_SUPPORT)
      return locateEdgeByEdge(demand, searchSpace, support)
    lastValue = best.value
    support.push(pointAt(demand, row))
  }
}

/**
 * Where each part of a long boundary is ruled out by another point, one shared support would
 * grow to all of them. Each segment then finds the few points that matter to it instead.
 */
function locateEdgeByEdge(
  demand: ProjectedDemand,
  searchSpace: SearchSpace,
  known: readonly DemandPoint[],
): Location {
  const free = locate(demand, { ...searchSpace, permitted: undefined })
  if (!free.best || searchSpace.permitted?.permits(free.best.site)) return free
  const support = new Map([...known, ...free.support].map((point) => [point.row, point]))
  const best = bestOnBoundary(known, searchSpace, (edge) => {
    const own = [known[0]]
    for (;;) {
      const optimum = optimumOnSegment(searchSpace.norm, own, edge, searchSpace.tolerance)
      const row = optimum ? worstServed(demand, searchSpace, optimum.site, optimum.value) : -1
      if (row < 0 || own.some((point) => point.row === row)) return optimum
      own.push(pointAt(demand, row))
      support.set(row, own[own.length - 1])
    }
  })
  return { best, support: [...support.values()] }
}

function slackOf({ value }: Located): number {
  return TOUCH_PRECISION * Math.abs(value)
}

function isTight(point: DemandPoint, searchSpace: SearchSpace, best: Located): boolean {
  const distance =
    distanceTo(searchSpace.norm, point, best.site) + TOUCH_PRECISION * searchSpace.size
  const cost = costAt(point.weight, point.offset, distance)
  return distance >= point.limit || cost >= best.value - slackOf(best)
}

/** The point farthest past its limit, else the one whose cost is most above `level`, else −1. */
export function worstServed(
  demand: ProjectedDemand,
  searchSpace: SearchSpace,
  site: Point,
  level: number,
): number {
  const { u, v, weight, offset, limit } = demand
  const { norm, tolerance } = searchSpace
  const [siteU, siteV] = site
  const noise = NOISE * tolerance
  let [worst, worstRow] = [roundedUp(level, 4 * Number.EPSILON), -1]
  let [farthestOver, overRow] = [2 * tolerance, -1]
  for (let row = 0; row < u.length; row++) {
    const distance = normOf(norm, siteU - u[row], siteV - v[row])
    const cost = costAt(weight[row], offset[row], distance - noise)
    if (cost > worst) {
      worst = cost
      worstRow = row
    }
    if (distance - limit[row] > farthestOver) {
      farthestOver = distance - limit[row]
      overRow = row
    }
  }
  return overRow >= 0 ? overRow : worstRow
}
