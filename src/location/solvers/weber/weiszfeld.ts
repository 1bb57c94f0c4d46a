import { length, turn, type Point } from '../../geometry/point'
import type { Ring } from '../../geometry/ring'
import { PRECISION, roundedUp } from '../../geometry/tolerance'
import { sumOf } from '../../model/goal'
import { weightedMedian, type FreeMedian, type WeightedPoints } from './weighted-median'

const MOST_STEPS = 100

/**
 * Weber's problem, by Newton's steps and else Weiszfeld's. The best site is within 2f/W of a site
 * of value f, for a total weight W; so a slope of g there leaves a gap of at most 2g/W.
 */
export function straightLineMedian(points: WeightedPoints, tolerance: number): FreeMedian {
  const inLine = medianInLine(points, tolerance)
  if (inLine) return { ring: inLine, gap: 0 }
  const { a, b, weight } = points
  const whole = sumOf(weight)
  const mean = (values: Float64Array): number =>
    sumOf(values.map((value, i) => value * weight[i])) / whole
  let here = gradientAt(points, [mean(a), mean(b)])
  for (let [step, tried] = [0, -1]; step < MOST_STEPS && here.slope > PRECISION * whole; step++) {
    // The best site is often one of the points, which the steps only creep towards.
    if (here.nearest !== tried) {
      tried = here.nearest
      const onPoint = gradientAt(points, [a[tried], b[tried]])
      if (onPoint.value <= here.value || onPoint.slope === 0) here = onPoint
      if (here.slope === 0) break
    }
    const bold = gradientAt(points, here.newton)
    const isBetter =
      bold.value < here.value || (bold.value <= roundedUp(here.value) && bold.slope < here.slope)
    const next = isBetter ? bold : gradientAt(points, here.weiszfeld)
    if (next.value >= here.value && next.slope >= here.slope) break
    here = next
  }
  return { ring: [here.at], gap: (2 * here.slope) / whole }
}

interface Gradient {
  readonly at: Point
  readonly value: number
  /** The steepest descent, after what a point at this very place holds back. */
  readonly slope: number
  readonly nearest: number
  readonly newton: Point
  readonly weiszfeld: Point
}

function gradientAt({ a, b, weight }: WeightedPoints, at: Point): Gradient {
  let [value, held, ga, gb, haa, hab, stiffness, nearest, least] = [
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    Infinity,
  ]
  for (let i = 0; i < a.length; i++) {
    const da = at[0] - a[i]
    const db = at[1] - b[i]
    const distance = length(da, db)
    if (distance < least) [least, nearest] = [distance, i]
    if (distance === 0) {
      held += weight[i]
      continue
    }
    const pull = weight[i] / distance
    value += weight[i] * distance
    ga += pull * da
    gb += pull * db
    stiffness += pull
    haa += (pull * db * db) / (distance * distance)
    hab -= (pull * da * db) / (distance * distance)
  }
  const slope = Math.max(0, length(ga, gb) - held)
  const share = slope / length(ga, gb) || 0
  const hbb = stiffness - haa
  const scale = share / (haa * hbb - hab * hab)
  return {
    at,
    value,
    slope,
    nearest,
    newton: [at[0] - scale * (hbb * ga - hab * gb), at[1] - scale * (haa * gb - hab * ga)],
    weiszfeld: [at[0] - (share * ga) / stiffness, at[1] - (share * gb) / stiffness],
  }
}

/** Points on one line have the median along it. Undefined if they are on none. */
function medianInLine({ a, b, weight }: WeightedPoints, tolerance: number): Ring | undefined {
  const at = (i: number): Point => [a[i], b[i]]
  const away = (i: number): number => length(a[i] - a[0], b[i] - b[0])
  const far = a.reduce((most, _, i) => (away(i) > away(most) ? i : most), 0)
  if (a.some((_, i) => Math.abs(turn(at(0), at(far), at(i))) > tolerance * away(far)))
    return undefined
  const values = Math.abs(a[far] - a[0]) > Math.abs(b[far] - b[0]) ? a : b
  return [...new Set(weightedMedian(values, weight))].map((value) => at(values.indexOf(value)))
}
