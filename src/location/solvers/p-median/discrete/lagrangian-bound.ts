import { roundedDown, roundedUp, sumPrecision } from '../../../geometry/tolerance'
import { valueAtRank } from '../../search/order'

/**
 * The Lagrangian bound, with the constraints that each row is served once relaxed. For multipliers λ,
 * site j has the reduced cost f_j − Σ max(0, λ_i − c_ij): its opening cost less what it earns. The bound
 * is Σ λ_i plus the `count` most negative reduced costs.
 */
export interface LagrangianBound {
  readonly multipliers: Float64Array
  readonly bound: number
  /** For each site, its opening cost less what it earns. */
  readonly reducedCost: Float64Array
  readonly chosen: readonly number[]
  /** The largest reduced cost among the chosen sites, and the least among the others. */
  readonly last: number
  readonly next: number
}

/** The sums that a bound is made of, as they were computed. */
export interface Terms {
  readonly multipliers: Float64Array
  /** The sum of the multipliers, and of whatever is paid already. */
  readonly paid: number
  /** What the sites that are open in any case earn. */
  readonly earned?: number
  /** For each of the other sites, its opening cost, and that less what it earns. `reducedCost` is changed. */
  readonly opening: Float64Array
  readonly reducedCost: Float64Array
}

/**
 * Large multipliers nearly cancel against what they earn, and rounding could lift the difference over the
 * optimum. So every payment is rounded down and every earning up, which keeps the bound true at any multipliers.
 */
export function lagrangianBoundOf(
  { multipliers, paid, earned = 0, opening, reducedCost }: Terms,
  count: number,
): LagrangianBound {
  const precision = sumPrecision(multipliers.length + count)
  const base = roundedDown(paid, precision) - roundedUp(earned, precision)
  for (let site = 0; site < reducedCost.length; site++)
    reducedCost[site] -= precision * (2 * opening[site] - reducedCost[site])
  if (ranked.length < reducedCost.length) ranked = new Float64Array(reducedCost.length)
  let earners = 0
  for (let site = 0; site < reducedCost.length; site++)
    if (reducedCost[site] < 0) ranked[earners++] = reducedCost[site]
  const next = earners > count ? valueAtRank(ranked, earners, count) : 0
  const chosen: number[] = []
  for (let site = 0; site < reducedCost.length; site++)
    if (reducedCost[site] < next) chosen.push(site)
  for (let site = 0; next < 0 && chosen.length < count; site++)
    if (reducedCost[site] === next) chosen.push(site)
  let [bound, last] = [base, chosen.length < count ? 0 : -Infinity]
  for (const site of chosen) {
    bound += reducedCost[site]
    if (reducedCost[site] > last) last = reducedCost[site]
  }
  return { multipliers, bound, reducedCost, chosen, last, next }
}

let ranked = new Float64Array(0)

/** This and the next give reduced-cost fixing. */
export function boundIfOpened({ bound, reducedCost, last }: LagrangianBound, site: number): number {
  return bound + Math.max(0, reducedCost[site] - last)
}

export function boundIfClosed({ bound, reducedCost, next }: LagrangianBound, site: number): number {
  return bound + Math.max(0, next - reducedCost[site])
}
