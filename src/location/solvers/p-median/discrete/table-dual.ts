import { OPTIMALITY_GAP } from '../../../geometry/tolerance'
import { Race } from '../../search/incumbent'
import type { Pricing } from './volume-algorithm'
import type { CostTable } from './cost-table'
import { relaxationOf } from './lagrangian-bound'

/** Entries visited: a measure of time that is the same on every run. */
export interface Meter {
  work: number
}

export function tablePricing(table: CostTable, meter: Meter): Pricing {
  const { starts, site, cost, fallback, opening } = table
  const isChosen = new Uint8Array(opening.length)
  /** Where each row's entries reach its price, at the prices last tried. */
  const ends = new Int32Array(fallback.length)
  return {
    ceiling: fallback,
    scale: table.scale,
    relaxAt(prices) {
      const net = opening.slice()
      let [paid, visited] = [table.paid, 0]
      for (let row = 0; row < prices.length; row++) {
        const price = prices[row]
        const end = starts[row + 1]
        let entry = starts[row]
        for (; entry < end && cost[entry] < price; entry++) net[site[entry]] += cost[entry] - price
        ends[row] = entry
        visited += entry - starts[row]
        paid += price
      }
      meter.work += 2 * visited + 10 * (prices.length + net.length) + 500
      return relaxationOf({ prices, paid, opening, net }, table.count)
    },
    countUses({ chosen }, uses) {
      for (const each of chosen) isChosen[each] = 1
      for (let row = 0; row < uses.length; row++) {
        let count = 0
        for (let entry = starts[row], end = ends[row]; entry < end; entry++)
          count += isChosen[site[entry]]
        uses[row] = count
      }
      for (const each of chosen) isChosen[each] = 0
    },
  }
}

/** The value that a step aims for: a little past the cutoff, so that the bound gets there. */
export function targetOf({ cutoff, value }: Race<unknown>, bound: number): number {
  const goal = Math.min(cutoff, value, 2 * Math.abs(bound) + (value < Infinity ? value : 1))
  return (
    Math.max(goal, bound) + 0.05 * Math.abs(goal - bound) + 100 * OPTIMALITY_GAP * Math.abs(goal)
  )
}
