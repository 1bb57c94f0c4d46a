import { sumOf } from '../../../model/goal'
import { Incumbent } from '../../search/incumbent'

/**
 * The choice that `total` and `cover` both come down to. Open at most `count` sites; each row pays
 * its cheapest open site, or else its fallback; the least sum wins.
 */
export interface CostTable {
  readonly count: number
  /** For each site, the cost of opening it, and the number that its caller knows it by. */
  readonly opening: Float64Array
  readonly label: Int32Array
  /** Row i has the entries from `starts[i]` up to `starts[i + 1]`, cheapest first, all below its fallback. */
  readonly starts: Int32Array
  readonly site: Int32Array
  readonly cost: Float64Array
  readonly fallback: Float64Array
  /** The size of each row's costs, such as its weight. */
  readonly scale: Float64Array
  /** The labels of the sites that are open already, and what they cost to open. */
  readonly opened: readonly number[]
  readonly paid: number
}

/** The same entries, site by site. */
export interface Columns {
  readonly starts: Int32Array
  readonly row: Int32Array
  readonly cost: Float64Array
}

export function columnsOf({ opening, starts, site, cost, fallback }: CostTable): Columns {
  const columns = {
    starts: new Int32Array(opening.length + 1),
    row: new Int32Array(site.length),
    cost: new Float64Array(site.length),
  }
  for (let entry = 0; entry < site.length; entry++) columns.starts[site[entry] + 1]++
  for (let j = 0; j < opening.length; j++) columns.starts[j + 1] += columns.starts[j]
  const next = columns.starts.slice()
  for (let row = 0; row < fallback.length; row++) {
    for (let entry = starts[row]; entry < starts[row + 1]; entry++) {
      const place = next[site[entry]]++
      columns.row[place] = row
      columns.cost[place] = cost[entry]
    }
  }
  return columns
}

/** What each row pays with these sites open. */
export function rowCostsWith(table: CostTable, sites: Iterable<number>): Float64Array {
  const { starts, site, cost, fallback } = table
  const isOpen = new Uint8Array(table.opening.length)
  for (const each of sites) isOpen[each] = 1
  const costs = fallback.slice()
  for (let row = 0; row < fallback.length; row++) {
    const end = starts[row + 1]
    let entry = starts[row]
    while (entry < end && !isOpen[site[entry]]) entry++
    if (entry < end) costs[row] = cost[entry]
  }
  return costs
}

/** The whole sum with these sites open. */
export function valueWith(table: CostTable, sites: readonly number[]): number {
  const opening = sites.reduce((sum, site) => sum + table.opening[site], table.paid)
  return opening + sumOf(rowCostsWith(table, sites))
}

/** Its plans are lists of a table's labels. */
export type TableIncumbent = Incumbent<readonly number[]>

export function offerSites(
  incumbent: TableIncumbent,
  table: CostTable,
  sites: readonly number[],
): boolean {
  const labels = [...table.opened, ...sites.map((site) => table.label[site])]
  return incumbent.offer(labels, valueWith(table, sites))
}

/** The places in a table of those labels that it has. */
export function sitesLabelled({ label }: CostTable, labels: readonly number[]): number[] {
  return labels.map((each) => label.indexOf(each)).filter((site) => site >= 0)
}

export function hasWholeCosts({ cost, fallback, opening }: CostTable): boolean {
  const isWhole = (value: number): boolean => Number.isInteger(value)
  return [opening, fallback, cost].every((values) => values.every(isWhole))
}
