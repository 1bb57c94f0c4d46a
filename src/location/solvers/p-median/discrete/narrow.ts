import { gather } from '../../../model/demand'
import { rowCostsWith, type CostTable } from './cost-table'
import { indicesBelow } from '../../search/order'

/** What is left to choose once some sites are open, and only those in `stays` may still be. */
export function narrow(
  table: CostTable,
  stays: Uint8Array,
  opens: readonly number[] = [],
): CostTable {
  const fallback = opens.length > 0 ? rowCostsWith(table, opens) : table.fallback
  const kept = indicesBelow(stays.length).filter((j) => stays[j] && !opens.includes(j))
  const renumbered = new Int32Array(stays.length).fill(-1)
  kept.forEach((j, place) => (renumbered[j] = place))

  // `~x >>> 31` is 1 for a site that stays and 0 for −1. A branch here would be mispredicted half of the time.
  const { starts: oldStarts, site: oldSite, cost: oldCost } = table
  const starts = new Int32Array(oldStarts.length)
  for (let row = 0, size = 0; row < fallback.length; row++) {
    const end = oldStarts[row + 1]
    for (let entry = oldStarts[row]; entry < end && oldCost[entry] < fallback[row]; entry++)
      size += ~renumbered[oldSite[entry]] >>> 31
    starts[row + 1] = size
  }
  const site = new Int32Array(starts[fallback.length])
  const cost = new Float64Array(site.length)
  for (let row = 0, size = 0; row < fallback.length; row++) {
    for (let entry = oldStarts[row]; size < starts[row + 1]; entry++) {
      site[size] = renumbered[oldSite[entry]]
      cost[size] = oldCost[entry]
      size += ~site[size] >>> 31
    }
  }
  return {
    count: table.count - opens.length,
    opening: gather(table.opening, kept),
    label: kept.map((j) => table.label[j]),
    starts,
    site,
    cost,
    fallback,
    scale: table.scale,
    opened: [...table.opened, ...opens.map((j) => table.label[j])],
    paid: opens.reduce((sum, j) => sum + table.opening[j], table.paid),
  }
}
