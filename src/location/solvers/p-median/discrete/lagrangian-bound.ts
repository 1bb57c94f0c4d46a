import { roundedDown, roundedUp, sumPrecision } from '../../../geometry/tolerance'
import { valueAtRank } from '../../search/order'

/**
 * The Lagrangian bound. Give each row a price, and let it pay that and use any number of sites. A
 * site then earns what it undercuts the prices by, and the best `count` sites are plain to see.
 */
export interface LagrangianBound {
  readonly multipliers: Float64Array
  readonly bound: number
  /** For each site, its opening cost less what it earns. */
  readonly reducedCost: Float64Array
  readonly chosen: readonly number[]
  /** The net cost of the chosen site that would give way to another, and of the first in waiting. */
  readonly last: number
  readonly next: number
}

/** The sums that a bound is made of, as they were computed. */
export interface Terms {
  readonly multipliers: Float64Array
  /** The sum of the prices, and of whatever is paid already. */
  readonly paid: number
  /** What the sites that are open in any case earn. */
  readonly earned?: number
  /** For each of the other sites, its opening cost, and that less what it earns. `reducedCost` is changed. */
  readonly opening: Float64Array
  readonly reducedCost: Float64Array
}

/**
 * Large prices nearly cancel against what they earn, and rounding could lift the difference over the
 * optimum. So every payment is rounded down and every earning up, which keeps the bound true at any prices.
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

export function boundIfOpened({ bound, reducedCost, last }: LagrangianBound, site: number): number {
  return bound + Math.max(0, reducedCost[site] - last)
}

export function boundIfClosed({ bound, reducedCost, next }: LagrangianBound, site: number): number {
  return bound + Math.max(0, next - reducedCost[site])
}
