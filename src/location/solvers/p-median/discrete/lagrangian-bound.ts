import { roundedDown, roundedUp, sumPrecision } from '../../../geometry/tolerance'
import { valueAtRank } from '../../search/order'

/**
 * The Lagrangian bound. Give each row a price, and let it pay that and use any number of sites. A
 * site then earns what it undercuts the prices by, and the best `count` sites are plain to see.
 */
export interface Relaxation {
  readonly prices: Float64Array
  readonly bound: number
  /** For each site, its opening cost less what it earns. */
  readonly net: Float64Array
  readonly chosen: readonly number[]
  /** The net cost of the chosen site that would give way to another, and of the first in waiting. */
  readonly last: number
  readonly next: number
}

/** The sums that a bound is made of, as they were computed. */
export interface Terms {
  readonly prices: Float64Array
  /** The sum of the prices, and of whatever is paid already. */
  readonly paid: number
  /** What the sites that are open in any case earn. */
  readonly earned?: number
  /** For each of the other sites, its opening cost, and that less what it earns. `net` is changed. */
  readonly opening: Float64Array
  readonly net: Float64Array
}

/**
 * Large prices nearly cancel against what they earn, and rounding could lift the difference over the
 * optimum. So every payment is rounded down and every earning up, which keeps the bound true at any prices.
 */
export function relaxationOf(
  { prices, paid, earned = 0, opening, net }: Terms,
  count: number,
): Relaxation {
  const precision = sumPrecision(prices.length + count)
  const base = roundedDown(paid, precision) - roundedUp(earned, precision)
  for (let site = 0; site < net.length; site++)
    net[site] -= precision * (2 * opening[site] - net[site])
  if (ranked.length < net.length) ranked = new Float64Array(net.length)
  let earners = 0
  for (let site = 0; site < net.length; site++) if (net[site] < 0) ranked[earners++] = net[site]
  const next = earners > count ? valueAtRank(ranked, earners, count) : 0
  const chosen: number[] = []
  for (let site = 0; site < net.length; site++) if (net[site] < next) chosen.push(site)
  for (let site = 0; next < 0 && chosen.length < count; site++)
    if (net[site] === next) chosen.push(site)
  let [bound, last] = [base, chosen.length < count ? 0 : -Infinity]
  for (const site of chosen) {
    bound += net[site]
    if (net[site] > last) last = net[site]
  }
  return { prices, bound, net, chosen, last, next }
}

let ranked = new Float64Array(0)

export function boundIfOpened({ bound, net, last }: Relaxation, site: number): number {
  return bound + Math.max(0, net[site] - last)
}

export function boundIfClosed({ bound, net, next }: Relaxation, site: number): number {
  return bound + Math.max(0, next - net[site])
}
