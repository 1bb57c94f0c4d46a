import { boundsOf, type Bounds, type Point, type Segment } from '../../geometry/point'
import { NOISE, OPTIMALITY_GAP, PRECISION } from '../../geometry/tolerance'
import { costAt } from '../../model/cost'
import type { DemandPoint } from '../../problem/projected-demand'
import type { SearchSpace } from '../../problem/search-space'
import { normOf } from '../../space/frame'
import { euclideanOptimum } from './unconstrained-euclidean'
import { chebyshevOptimum, type Optimum } from './unconstrained-chebyshev'
import { optimumOnSegment } from './on-segment'

export interface Located extends Optimum {
  /** An optimal site on each segment of the boundary that has one, or the one free site. */
  readonly ties: readonly Point[]
  /** Those segments, where the zones or bands keep the facility from the site it would otherwise take. */
  readonly edges?: readonly Segment[]
}

/** The cost is convex, so the optimum is the free one or lies on the region's boundary. */
export function locateFew(
  points: readonly DemandPoint[],
  searchSpace: SearchSpace,
): Located | undefined {
  const freeOptimum = searchSpace.norm === 'square' ? chebyshevOptimum : euclideanOptimum
  const free = freeOptimum(points, searchSpace.tolerance)
  if (!free) return undefined
  if (!searchSpace.permitted || searchSpace.permitted.permits(free.site)) {
    return { value: free.value, site: free.site, ties: [free.site] }
  }

  return bestOnBoundary(points, searchSpace, (edge) =>
    optimumOnSegment(searchSpace.norm, points, edge, searchSpace.tolerance),
  )
}

/** Visits the boundary's segments, but for those where `points` alone already cost too much. */
export function bestOnBoundary(
  points: readonly DemandPoint[],
  searchSpace: SearchSpace,
  optimumOn: (edge: Segment) => Optimum | undefined,
): Located | undefined {
  const promising = (searchSpace.permitted?.boundary ?? [])
    .map(({ segments, bounds }) => ({ segments, floor: floorWithin(bounds, points, searchSpace) }))
    .sort((a, b) => a.floor - b.floor || 0)
  const found: (Optimum & { edge: Segment })[] = []
  let best: Optimum | undefined
  let ceiling = Number.MAX_VALUE
  for (const { segments, floor } of promising) {
    if (floor > ceiling) break
    for (const edge of segments) {
      if (floorWithin(boundsOf(edge), points, searchSpace) > ceiling) continue
      const optimum = optimumOn(edge)
      if (!optimum || optimum.value > ceiling) continue
      found.push({ ...optimum, edge })
      if (best && best.value <= optimum.value) continue
      best = optimum
      ceiling = best.value + costTolerance(points, best.value, searchSpace)
    }
  }
  const tied = found.filter(({ value }) => value <= ceiling)
  return (
    best && { ...best, ties: tied.map(({ site }) => site), edges: tied.map(({ edge }) => edge) }
  )
}

/** Costs that differ by no more than this are a tie. */
export function costTolerance(
  points: readonly DemandPoint[],
  value: number,
  searchSpace: SearchSpace,
): number {
  const noises = points
    .filter(({ weight }) => weight > 0)
    .map(({ weight }) => 4 * NOISE * searchSpace.tolerance * weight)
  const size = Number.isFinite(value) ? Math.abs(value) : 0
  // A very heavy point magnifies rounding, but must not turn every cost into a tie.
  const most = Math.min(
    noises.reduce((a, b) => Math.max(a, b), 0),
    10 * OPTIMALITY_GAP * size,
  )
  return (
    PRECISION * size +
    Math.max(
      most,
      noises.reduce((a, b) => Math.min(a, b), noises[0] ?? 0),
    )
  )
}

/** A lower bound on the cost anywhere within the bounds. */
function floorWithin(
  [left, bottom, right, top]: Bounds,
  points: readonly DemandPoint[],
  searchSpace: SearchSpace,
): number {
  let floor = -Infinity
  for (const { at, weight, offset, limit } of points) {
    const du = Math.max(0, left - at[0], at[0] - right)
    const dv = Math.max(0, bottom - at[1], at[1] - top)
    const distance = normOf(searchSpace.norm, du, dv)
    if (distance > limit + 2 * searchSpace.tolerance) return Infinity
    floor = Math.max(floor, costAt(weight, offset, distance))
  }
  return floor
}
