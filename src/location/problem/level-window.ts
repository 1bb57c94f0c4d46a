import { DiscIntersection } from '../geometry/discs'
import { cornersOf, type Bounds } from '../geometry/point'
import type { Ring } from '../geometry/ring'
import { roundedUp } from '../geometry/tolerance'
import { reachAt } from '../model/cost'
import type { ProjectedDemand } from './projected-demand'
import type { SearchSpace } from './search-space'

/** The convex set of sites that serve every point at `level`, before zones and bands. */
export function levelWindow(
  demand: ProjectedDemand,
  searchSpace: Pick<SearchSpace, 'norm' | 'tolerance'>,
  level: number,
): Ring {
  if (searchSpace.norm === 'round') return discsAt(demand, level).outline
  const [left, bottom, right, top] = levelRectangle(demand, level)
  const [width, height] = [right - left, top - bottom]
  const [u, v] = [(left + right) / 2, (bottom + top) / 2]
  const flat = 2 * searchSpace.tolerance
  if (width <= flat && height <= flat) return [[u, v]]
  if (width <= flat) return cornersOf([u, bottom, u, top]).slice(1, 3)
  if (height <= flat) return cornersOf([left, v, right, v]).slice(0, 2)
  return cornersOf([left, bottom, right, top])
}

/** Four running maxima. */
function levelRectangle({ u, v, weight, offset, limit }: ProjectedDemand, level: number): Bounds {
  // A cost is known only to its last digit, which matters to a light point with a large offset.
  const safeLevel = roundedUp(level, Number.EPSILON)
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

export function discsAt(
  { u, v, weight, offset, limit }: ProjectedDemand,
  level: number,
): DiscIntersection {
  const common = new DiscIntersection()
  // Coarse passes first, so that sorted data does not reshape the set at every point.
  for (const stride of [4096, 64, 1]) {
    for (let row = 0; row < u.length; row += stride) {
      const reach = Math.min(reachAt(weight[row], offset[row], level), limit[row])
      if (reach < Infinity) common.add(u[row], v[row], reach)
    }
  }
  return common
}
