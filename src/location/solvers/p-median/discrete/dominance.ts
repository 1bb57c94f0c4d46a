import type { Pausing } from '../../search/pausing'
import { columnsOf, type CostTable } from './cost-table'
import { narrow } from './narrow'

/** Comparisons for each entry of the table, after which the remaining sites are simply kept. */
const WORK_PER_ENTRY = 40

/** Without the sites that another one matches or beats in every row. Of equals, the first stays. */
export function* withoutDominated(table: CostTable): Pausing<CostTable> {
  const { starts, row, cost } = columnsOf(table)
  const { opening } = table
  const stays = new Uint8Array(opening.length).fill(1)
  const sizeOf = (site: number): number => starts[site + 1] - starts[site]
  let work = WORK_PER_ENTRY * row.length

  const matches = (rival: number, site: number): boolean => {
    let theirs = starts[rival]
    const end = starts[rival + 1]
    let own = starts[site]
    for (; own < starts[site + 1]; own++) {
      while (theirs < end && row[theirs] < row[own]) theirs++
      if (theirs === end || row[theirs] !== row[own] || cost[theirs] > cost[own]) break
    }
    work -= theirs - starts[rival] + 1
    return own === starts[site + 1]
  }

  // A rival must be as cheap in the row where fewest are.
  const rivals = fewestRivals(table)
  for (let site = opening.length - 1; site >= 0 && work > 0; site--) {
    if (site % 256 === 0) yield
    if (sizeOf(site) === 0) stays[site] = 0
    for (let entry = rivals.from[site]; entry < rivals.to[site] && stays[site]; entry++) {
      const rival = table.site[entry]
      const mayMatch = sizeOf(rival) >= sizeOf(site) && opening[rival] <= opening[site]
      if (rival !== site && stays[rival] && mayMatch && matches(rival, site)) stays[site] = 0
    }
  }
  return stays.includes(0) ? narrow(table, stays) : table
}

/** For each site, the shortest run of entries that holds all that are as cheap as it in some row. */
function fewestRivals({ opening, starts, site, cost }: CostTable): {
  from: Int32Array
  to: Int32Array
} {
  const [from, to] = [new Int32Array(opening.length), new Int32Array(opening.length)]
  for (let row = 0; row + 1 < starts.length; row++) {
    let end = starts[row + 1]
    for (let entry = end - 1; entry >= starts[row]; entry--) {
      if (cost[entry] < cost[end - 1]) end = entry + 1
      const j = site[entry]
      if (to[j] > 0 && to[j] - from[j] <= end - starts[row]) continue
      from[j] = starts[row]
      to[j] = end
    }
  }
  return { from, to }
}
