import type { Point, Segment } from '../geometry/point'
import type { Ground } from '../ground'
import { costAt, type Client } from '../points'
import { normOf } from '../space/frame'
import { NOISE, PRECISION } from '../tolerance'
import { freeRoundOptimum } from './free-round'
import { freeSquareOptimum, type Optimum } from './free-square'
import { optimumOnSegment } from './on-segment'

export interface Located extends Optimum {
  /** An optimal site in each stretch of the boundary that has one, or the one free site. */
  readonly ties: readonly Point[]
  /** Whether the zones or bands kept the facility from the site that it would take without them. */
  readonly displaced: boolean
}

/** The cost is convex, so the optimum is the free one or lies on the region's boundary. */
export function locateFew(clients: readonly Client[], ground: Ground): Located | undefined {
  const freeOptimum = ground.norm === 'square' ? freeSquareOptimum : freeRoundOptimum
  const free = freeOptimum(clients, ground.tolerance)
  if (!free) return undefined
  if (!ground.region || ground.region.permits(free.site)) {
    return { ...free, ties: [free.site], displaced: false }
  }

  const { segments } = ground.region.boundary
  const floors = new Float64Array(segments.length)
  let lowest = 0
  for (let i = 0; i < segments.length; i++) {
    floors[i] = floorOn(segments[i], clients, ground)
    if (floors[i] < floors[lowest]) lowest = i
  }

  const found: Optimum[] = []
  let [best, ceiling] = [undefined as Optimum | undefined, Number.MAX_VALUE]
  const visit = (i: number): void => {
    if (!(floors[i] <= ceiling)) return
    const optimum = optimumOnSegment(ground.norm, clients, segments[i], ground.tolerance)
    if (!optimum || optimum.value > ceiling) return
    found.push(optimum)
    if (best && best.value <= optimum.value) return
    best = optimum
    ceiling = best.value + costTolerance(clients, best.value, ground)
  }
  visit(lowest)
  for (let i = 0; i < segments.length; i++) if (i !== lowest) visit(i)
  const ties = found.filter(({ value }) => value <= ceiling).map(({ site }) => site)
  return best && { ...best, ties, displaced: true }
}

/** Costs that differ by no more than this are a tie. */
export function costTolerance(clients: readonly Client[], value: number, ground: Ground): number {
  const heaviest = clients.reduce((most, { weight }) => Math.max(most, weight), 0)
  const ofValue = Number.isFinite(value) ? PRECISION * Math.abs(value) : 0
  return ofValue + 4 * NOISE * ground.tolerance * heaviest
}

/** A lower bound on the cost along a segment, from its bounding box. */
function floorOn(segment: Segment, clients: readonly Client[], ground: Ground): number {
  const a = segment[0]
  const b = segment[1]
  let floor = -Infinity
  for (const { at, weight, offset, limit } of clients) {
    const du = Math.max(0, Math.min(a[0], b[0]) - at[0], at[0] - Math.max(a[0], b[0]))
    const dv = Math.max(0, Math.min(a[1], b[1]) - at[1], at[1] - Math.max(a[1], b[1]))
    const distance = normOf(ground.norm, du, dv)
    if (distance > limit + 2 * ground.tolerance) return Infinity
    floor = Math.max(floor, costAt(weight, offset, distance))
  }
  return floor
}
