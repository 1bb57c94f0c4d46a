import type { Point } from '../../geometry/point'
import { reachAt } from '../../model/cost'
import type { DemandPoint } from '../../problem/projected-demand'

export interface Optimum {
  readonly value: number
  readonly site: Point
}

/** The end of the range, on one axis, that a point's cost or limit leaves to the facility. */
interface End {
  readonly at: number
  /** How fast it gives way as the level rises: 1 ÷ weight, or 0 for a limit. */
  readonly rate: number
}

/**
 * The Chebyshev optimum with no zones. The sites of cost ≤ θ form a rectangle whose width on each
 * axis is concave and piecewise linear in θ, so Newton steps from below reach zero width exactly.
 */
export function chebyshevOptimum(
  points: readonly DemandPoint[],
  tolerance: number,
): Optimum | undefined {
  let value = -Infinity
  for (const { weight, offset } of points) if (weight > 0) value = Math.max(value, offset)
  for (const axis of [0, 1]) {
    for (;;) {
      const [low, high] = [endOf(points, axis, 1, value), endOf(points, axis, -1, value)]
      const overlap = low.at + high.at
      if (low.rate + high.rate === 0 && overlap > 2 * tolerance) return undefined
      const next = value + overlap / (low.rate + high.rate)
      if (!(next > value && next < Infinity)) break
      value = next
    }
  }
  return { value, site: [middleOf(points, 0, value), middleOf(points, 1, value)] }
}

/** Where rounding leaves the range inside out, the end that is dearer to miss decides. */
function middleOf(points: readonly DemandPoint[], axis: number, level: number): number {
  const [low, high] = [endOf(points, axis, 1, level), endOf(points, axis, -1, level)]
  if (low.at + high.at <= 0 || low.rate === high.rate) return (low.at - high.at) / 2
  return low.rate < high.rate ? low.at : -high.at
}

/** With `sign` −1 the axis is mirrored, which makes the upper end a lower one. */
function endOf(points: readonly DemandPoint[], axis: number, sign: number, level: number): End {
  let [at, rate] = [-Infinity, 0]
  for (const point of points) {
    const reach = reachAt(point.weight, point.offset, level)
    const end = sign * point.at[axis] - Math.min(reach, point.limit)
    if (end <= at) continue
    at = end
    rate = reach < point.limit ? 1 / point.weight : 0
  }
  return { at, rate }
}
