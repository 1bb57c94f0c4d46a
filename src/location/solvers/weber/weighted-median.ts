/** The least sum of weighted distances from one facility, with no rule in its way. */
import { cornersOf } from '../../geometry/point'
import type { Ring } from '../../geometry/ring'
import { roundedDown, roundedUp, sumPrecision } from '../../geometry/tolerance'
import { sumOf } from '../../model/goal'

/** Points and their weights, all above zero. */
export interface WeightedPoints {
  readonly a: Float64Array
  readonly b: Float64Array
  readonly weight: Float64Array
}

export interface FreeMedian {
  /** Every best site: a point, a segment or a rectangle. */
  readonly ring: Ring
  /** No site is better by more than this share of the value. */
  readonly gap: number
}

/** For the distance |a| + |b|, each axis has its own weighted median, which can be an interval. */
export function rectilinearMedian({ a, b, weight }: WeightedPoints): FreeMedian {
  const [[left, right], [bottom, top]] = [a, b].map((values) => weightedMedian(values, weight))
  const corners = cornersOf([left, bottom, right, top])
  if (left < right && bottom < top) return { ring: corners, gap: 0 }
  return { ring: left < right || bottom < top ? [corners[0], corners[2]] : [corners[0]], gap: 0 }
}

export function weightedMedian(
  values: Float64Array,
  weight: Float64Array,
): [low: number, high: number] {
  const sorted = values.slice().sort()
  const firstWith = (wanted: number): number => {
    let [low, high] = [0, sorted.length - 1]
    while (low < high) {
      const middle = (low + high) >> 1
      let below = 0
      for (let i = 0; i < values.length; i++) if (values[i] <= sorted[middle]) below += weight[i]
      if (below >= wanted) high = middle
      else low = middle + 1
    }
    return sorted[low]
  }
  const half = sumOf(weight) / 2
  const precision = sumPrecision(weight.length)
  return [firstWith(roundedDown(half, precision)), firstWith(roundedUp(half, precision))]
}
