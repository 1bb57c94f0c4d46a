import { circleCrossings, type Disc } from '../../geometry/discs'
import { along, meanOf, separation, turn, type Point } from '../../geometry/point'
import { costAt, reachAt } from '../../model/cost'
import { worstCost, type DemandPoint } from '../../problem/projected-demand'
import type { Optimum } from './unconstrained-chebyshev'

/** `slack` lets limits that only touch, meet. A cost needs none, as the level can rise instead. */
type Reach = Disc & { readonly slack: number }

/**
 * The straight-line optimum of a few points with no zones: the least level at which their discs
 * share a point, by bisection to the last digit.
 */
export function euclideanOptimum(
  points: readonly DemandPoint[],
  tolerance: number,
): Optimum | undefined {
  const exact = plainOptimum(points) ?? smallestCircle(points)
  if (exact) return exact
  const withinLimits = commonPoint(points, Infinity, tolerance)
  if (!withinLimits) return undefined
  let site = withinLimits
  let high = worstCost('round', points, site)
  let low = Math.max(...points.map(({ weight, offset }) => (weight > 0 ? offset : -Infinity)))
  const onTop = high > low && commonPoint(points, low, tolerance)
  if (onTop) return { value: low, site: onTop }
  for (let level = (low + high) / 2; low < level && level < high; level = (low + high) / 2) {
    const common = commonPoint(points, level, tolerance)
    if (common) [high, site] = [level, common]
    else low = level
  }
  return { value: high, site }
}

/** Two points with no limits meet on the line between them, unless one's offset outweighs it. */
function plainOptimum(points: readonly DemandPoint[]): Optimum | undefined {
  if (points.length !== 2 || points.some(({ limit }) => limit < Infinity)) return undefined
  const [a, b] = points
  const apart = separation(a.at, b.at)
  const share = (b.weight + (b.offset - a.offset) / apart) / (a.weight + b.weight)
  if (!(share > 0 && share < 1)) return undefined
  const site: Point = [a.at[0] + share * (b.at[0] - a.at[0]), a.at[1] + share * (b.at[1] - a.at[1])]
  return { value: costAt(a.weight, a.offset, share * apart), site }
}

/** Up to so many points, every pair and triple is tried sooner than a bisection ends. */
const MOST_FOR_CIRCLE = 5

/** Where the points are alike and have no limits, the site is the middle of two or the circumcentre of three. */
function smallestCircle(points: readonly DemandPoint[]): Optimum | undefined {
  const [{ weight, offset }] = points
  const isAlike = (point: DemandPoint): boolean =>
    point.weight === weight && point.offset === offset && point.limit === Infinity
  if (points.length > MOST_FOR_CIRCLE || !points.every(isAlike)) return undefined
  let best: Optimum = { value: Infinity, site: points[0].at }
  const offer = (site: Point): void => {
    const value = worstCost('round', points, site)
    if (value < best.value) best = { value, site }
  }
  points.forEach(({ at: a }, i) => {
    for (let j = 0; j <= i; j++) {
      offer(along(a, points[j].at, 0.5))
      for (let k = 0; k < j && j < i; k++)
        if (turn(a, points[j].at, points[k].at) !== 0)
          offer(circumcentre(a, points[j].at, points[k].at))
    }
  })
  return best
}

function circumcentre(a: Point, b: Point, c: Point): Point {
  const [bx, by, cx, cy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]]
  const [toB, toC, divisor] = [bx * bx + by * by, cx * cx + cy * cy, 2 * turn(a, b, c)]
  return [a[0] + (cy * toB - by * toC) / divisor, a[1] + (bx * toC - cx * toB) / divisor]
}

/** If discs share a point, they share a centre or a crossing of two circles. */
function commonPoint(
  points: readonly DemandPoint[],
  level: number,
  tolerance: number,
): Point | undefined {
  const discs = points.map(({ at, weight, offset, limit }): Reach => {
    const reach = reachAt(weight, offset, level)
    return { centre: at, radius: Math.min(reach, limit), slack: limit <= reach ? tolerance : 0 }
  })
  const common: Point[] = []
  const offer = (point: Point, first: Reach, second: Reach): void => {
    const inside = (disc: Reach): boolean =>
      disc === first ||
      disc === second ||
      separation(point, disc.centre) <= disc.radius + disc.slack
    if (discs.every(inside)) common.push(point)
  }
  discs.forEach((first, i) => {
    offer(first.centre, first, first)
    for (const second of discs.slice(0, i)) {
      if (first.radius + second.radius === Infinity) continue
      const crossings = circleCrossings(first, second, 2 * Math.min(first.slack, second.slack))
      for (const point of crossings) offer(point, first, second)
    }
  })
  return common.length > 0 ? meanOf(common) : undefined
}
