import { DiscIntersection } from '../geometry/discs'
import { overlay } from '../geometry/overlay'
import { cornersOf, type Bounds, type Point } from '../geometry/point'
import type { Ring } from '../geometry/ring'
import { NO_SHAPE, shapeHolds, type Shape } from '../geometry/shape'
import type { Ground } from '../ground'
import { reachAt, type Points } from '../points'
import { costTolerance } from './few-clients'
import { worstServed, type Location } from './locate'

/** Every permitted site that keeps each point within its limit and at a cost of at most `level`. */
export function sitesWithin(
  points: Points,
  ground: Ground,
  location: Location,
  level: number,
): Shape {
  const { best, support } = location
  if (!best) return NO_SHAPE
  const tie = costTolerance(support, best.value, ground)
  if (level < best.value - tie) return NO_SHAPE

  const optima = (): Point[] =>
    distinct(best.ties, ground).filter(
      (site) => site === best.site || worstServed(points, ground, site, best.value + tie) < 0,
    )
  // Discs are strictly convex, so at the optimum they leave single points.
  if (ground.norm === 'round' && level <= best.value + tie) return { ...NO_SHAPE, points: optima() }

  const reached = Math.max(level, best.value)
  const shape = permittedPart(levelWindow(points, ground, reached), ground)
  if (ground.norm === 'square' && shape.polygons.length + shape.lines.length > 0) return shape
  // A curved outline is drawn from inside, and can miss a sliver around an optimum.
  const missed = optima().filter((site) => !shapeHolds(shape, site, 1e-9 * ground.size))
  return { ...shape, points: [...shape.points, ...missed] }
}

export function permittedPart(window: Ring, { region, tolerance }: Ground): Shape {
  if (region) return region.clip(window)
  if (window.length > 2) return { ...NO_SHAPE, polygons: [[window]] }
  if (window.length === 2) return { ...NO_SHAPE, lines: [window] }
  return overlay(window, { allowed: [], forbidden: [] }, tolerance)
}

/** The convex set of sites that serve every point at `level`, before zones and bands. */
export function levelWindow(points: Points, ground: Ground, level: number): Ring {
  if (ground.norm === 'round') return discOutline(points, level)
  const [left, bottom, right, top] = levelRectangle(points, level)
  const [width, height] = [right - left, top - bottom]
  const [u, v] = [(left + right) / 2, (bottom + top) / 2]
  const flat = 2 * ground.tolerance
  if (width <= flat && height <= flat) return [[u, v]]
  if (width <= flat) return cornersOf([u, bottom, u, top]).slice(1, 3)
  if (height <= flat) return cornersOf([left, v, right, v]).slice(0, 2)
  return cornersOf([left, bottom, right, top])
}

/** Four running maxima. */
function levelRectangle({ u, v, weight, offset, limit }: Points, level: number): Bounds {
  // A cost is known only to its last digit, which matters to a light point with a large offset.
  const safeLevel = level + Math.abs(level) * Number.EPSILON
  let [left, bottom, right, top] = [-Infinity, -Infinity, Infinity, Infinity]
  for (let row = 0; row < u.length; row++) {
    const reach = Math.min(reachAt(weight[row], offset[row], safeLevel), limit[row])
    if (u[row] - reach > left) left = u[row] - reach
    if (u[row] + reach < right) right = u[row] + reach
    if (v[row] - reach > bottom) bottom = v[row] - reach
    if (v[row] + reach < top) top = v[row] + reach
  }
  return [left, bottom, right, top]
}

function discOutline({ u, v, weight, offset, limit }: Points, level: number): Ring {
  const common = new DiscIntersection()
  // Coarse passes first, so that sorted data does not reshape the set at every point.
  for (const stride of [4096, 64, 1]) {
    for (let row = 0; row < u.length; row += stride) {
      const reach = Math.min(reachAt(weight[row], offset[row], level), limit[row])
      if (reach < Infinity) common.add(u[row], v[row], reach)
    }
  }
  return common.outline
}

/** Neighbouring stretches of a boundary both find the corner that they share. */
function distinct(sites: readonly Point[], { size }: Ground): Point[] {
  const cell = (coordinate: number): number => Math.round(coordinate / (size * 1e-9) + 0.137)
  const byCell = new Map<string, Point>()
  for (const site of sites) {
    const key = `${cell(site[0])} ${cell(site[1])}`
    if (!byCell.has(key)) byCell.set(key, site)
  }
  return [...byCell.values()]
}
