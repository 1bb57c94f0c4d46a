import type { Point } from '../geometry/point'
import type { Ground } from '../ground'
import { clientAt, costAt, distanceTo, type Client, type Points } from '../points'
import { normOf } from '../space/frame'
import { NOISE } from '../tolerance'
import { locateFew, type Located } from './few-clients'

export interface Location {
  /** Absent where no permitted site meets every limit. */
  readonly best?: Located
  /** Clients that alone have the same optimum, or the same conflict. */
  readonly support: readonly Client[]
}

/** Solves for a few clients exactly, adds the point that their answer serves worst, and repeats. */
export function locate(points: Points, ground: Ground): Location {
  const first = Math.max(
    0,
    points.weight.findIndex((weight) => weight > 0),
  )
  let support = [clientAt(points, first)]
  let lastValue = -Infinity
  for (;;) {
    const best = locateFew(support, ground)
    if (!best) return { support }
    const row = worstServed(points, ground, best.site, best.value)
    if (row < 0 || support.some((client) => client.row === row)) return { best, support }
    // Without a boundary in play the problem is convex, and slack clients can be let go.
    if (!best.edges && ground.norm === 'round' && best.value > lastValue + slackOf(best)) {
      support = support.filter((client) => isTight(client, ground, best))
    }
    lastValue = best.value
    support.push(clientAt(points, row))
  }
}

function slackOf({ value }: Located): number {
  return 1e-6 * Math.abs(value)
}

function isTight(client: Client, ground: Ground, best: Located): boolean {
  const distance = distanceTo(ground.norm, client, best.site) + 1e-6 * ground.size
  const cost = costAt(client.weight, client.offset, distance)
  return distance >= client.limit || cost >= best.value - slackOf(best)
}

/** The point farthest past its limit, else the one whose cost is most above `level`, else −1. */
export function worstServed(points: Points, ground: Ground, site: Point, level: number): number {
  const { u, v, weight, offset, limit } = points
  const { norm, tolerance } = ground
  const [siteU, siteV] = site
  const noise = NOISE * tolerance
  let [worst, worstRow] = [level + Math.abs(level) * Number.EPSILON * 4 || level, -1]
  let [farthestOver, overRow] = [2 * tolerance, -1]
  for (let row = 0; row < u.length; row++) {
    const distance = normOf(norm, siteU - u[row], siteV - v[row])
    const cost = weight[row] * (distance - noise) + offset[row]
    if (cost > worst && weight[row] > 0) {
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
