import type { Work } from '../../search/work'
import type { CostTable } from './cost-table'
import { lagrangianBoundOf } from './lagrangian-bound'
import type { LagrangianDual } from './volume-algorithm'

/** The Lagrangian dual of a table. A reduced cost takes only the entries below their multipliers, which come first. */
export function tableDual(table: CostTable, work: Work): LagrangianDual {
  const { starts, site, cost, fallback, opening } = table
  const isChosen = new Uint8Array(opening.length)
  /** Where each row's entries reach its multiplier, as last tried. */
  const ends = new Int32Array(fallback.length)
  return {
    ceiling: fallback,
    scale: table.scale,
    relaxAt(multipliers) {
      const reducedCost = opening.slice()
      let [paid, visited] = [table.paid, 0]
      for (let row = 0; row < multipliers.length; row++) {
        const multiplier = multipliers[row]
        const end = starts[row + 1]
        let entry = starts[row]
        for (; entry < end && cost[entry] < multiplier; entry++)
          reducedCost[site[entry]] += cost[entry] - multiplier
        ends[row] = entry
        visited += entry - starts[row]
        paid += multiplier
      }
      work.steps += 2 * visited + 10 * (multipliers.length + reducedCost.length) + 500
      return lagrangianBoundOf({ multipliers, paid, opening, reducedCost }, table.count)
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
