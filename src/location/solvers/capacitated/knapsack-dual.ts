/** The Lagrangian bound with capacities: a site earns only from the points that fit in it. */
import { gather } from '../../model/demand'
import { sumOf } from '../../model/goal'
import { lagrangianBoundOf } from '../p-median/discrete/lagrangian-bound'
import type { LagrangianDual } from '../p-median/discrete/volume-algorithm'
import type { Work } from '../search/work'
import type { Pairs } from './assignment-program'
import { existingIn, type CapacitatedInstance } from './capacitated-instance'
import { bestLoad } from './knapsack'

export function knapsackDual(
  capacitated: CapacitatedInstance,
  { pairs, open }: { pairs: Pairs; open: readonly number[] },
  work: Work,
): LagrangianDual {
  const { load, opening, candidateCount, count, scale } = capacitated
  const alwaysOpen = [...open, ...existingIn(capacitated)]
  const toOpen = opening.slice(0, candidateCount)
  for (const site of open) toOpen[site] = 0
  const taken: (readonly number[])[] = []
  return {
    ceiling: new Float64Array(load.length).fill(Infinity),
    scale,
    relaxAt(multipliers) {
      const earnings = opening.map((_, site) => {
        const { earned, items } = bestLoad(capacitated, site, pairs[site], multipliers, work)
        taken[site] = items
        return earned
      })
      const paid = sumOf(multipliers) + sumOf(gather(opening, alwaysOpen))
      const earned = sumOf(gather(earnings, alwaysOpen))
      const reducedCost = toOpen.map((cost, site) =>
        open.includes(site) ? 0 : cost - earnings[site],
      )
      return lagrangianBoundOf(
        { multipliers, paid, earned, opening: toOpen, reducedCost },
        count - open.length,
      )
    },
    countUses({ chosen }, uses) {
      uses.fill(0)
      for (const site of [...chosen, ...alwaysOpen]) for (const i of taken[site]) uses[i]++
    },
  }
}
