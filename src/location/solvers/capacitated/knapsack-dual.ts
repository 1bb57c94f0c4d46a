/** The Lagrangian bound with capacities: a site earns only from the points that fit in it. */
import { gather } from '../../model/demand'
import { sumOf } from '../../model/goal'
import { Budget } from '../search/budget'
import type { Pricing } from '../p-median/discrete/volume-algorithm'
import { relaxationOf } from '../p-median/discrete/lagrangian-bound'
import type { Meter } from '../p-median/discrete/table-dual'
import { bestLoad } from './knapsack'
import { existingIn, type Loading } from './capacitated-instance'
import type { Pairs } from './assignment-program'

export function knapsackPricing(
  loading: Loading,
  { pairs, open }: { pairs: Pairs; open: readonly number[] },
  meter: Meter,
  budget: Budget,
): Pricing {
  const { load, opening, candidateCount, count, scale } = loading
  const alwaysOpen = [...open, ...existingIn(loading)]
  const toOpen = opening.slice(0, candidateCount)
  for (const site of open) toOpen[site] = 0
  const taken: (readonly number[])[] = []
  return {
    ceiling: new Float64Array(load.length).fill(Infinity),
    scale,
    relaxAt(prices) {
      const earnings = opening.map((_, site) => {
        if (site % 64 === 0) budget.check()
        const { earned, items } = bestLoad(loading, site, pairs[site], prices, meter)
        taken[site] = items
        return earned
      })
      const paid = sumOf(prices) + sumOf(gather(opening, alwaysOpen))
      const earned = sumOf(gather(earnings, alwaysOpen))
      const net = toOpen.map((cost, site) => (open.includes(site) ? 0 : cost - earnings[site]))
      return relaxationOf({ prices, paid, earned, opening: toOpen, net }, count - open.length)
    },
    countUses({ chosen }, uses) {
      uses.fill(0)
      for (const site of [...chosen, ...alwaysOpen]) for (const i of taken[site]) uses[i]++
    },
  }
}
