import { gather } from '../../../model/demand'
import { sumOf } from '../../../model/goal'
import { sortByCost, valueAtRank } from '../../search/order'
import type { Pausing } from '../../search/pausing'
import type { CostTable } from './cost-table'

/** A choice of sites whose costs are worked out on demand, as there may be too many to hold. */
export interface DiscreteProblem {
  readonly count: number
  /** A plan that costs this much may still be of interest. */
  readonly target: number
  readonly openingOf: (site: number) => number
  /** For each row, what it pays with no site open, which is Infinity if it has to be served. */
  readonly fallback: Float64Array
  readonly scale: Float64Array
  /** Writes what a row would pay at each of some sites. */
  readonly costsOf: (row: number, sites: Int32Array, costs: Float64Array) => Pausing<void>
}

/** Each takes 24 bytes, with its copy in the columns. */
export const MOST_ENTRIES = 20_000_000

/**
 * The table of some rows and sites. A row that has more than `rowLength` entries keeps the
 * cheapest, and falls back on the next: no choice then costs more than it really does.
 */
export function* buildTable(
  discrete: DiscreteProblem,
  rows: Int32Array,
  sites: Int32Array,
  rowLength = sites.length,
): Pausing<CostTable> {
  const width = sites.length
  const [costs, spare, order] = [
    new Float64Array(width),
    new Float64Array(width),
    new Int32Array(width),
  ]
  // Memory that is never written to is never really taken.
  const room = Math.min(1.25 * MOST_ENTRIES, rows.length * Math.min(width, rowLength))
  const [site, cost] = [new Int32Array(room), new Float64Array(room)]
  const starts = new Int32Array(rows.length + 1)
  const fallback = gather(discrete.fallback, rows)
  const cheaperThan = (ceiling: number): number => {
    let length = 0
    for (let j = 0; j < width; j++) if (costs[j] < ceiling) order[length++] = j
    return length
  }

  let size = 0
  const addRow = (i: number): void => {
    let length = cheaperThan(fallback[i])
    const allowance = Math.min(rowLength, room - size)
    if (length > allowance) {
      spare.set(costs)
      fallback[i] = valueAtRank(spare, width, allowance)
      length = cheaperThan(fallback[i])
    }
    sortByCost(order, length, costs)
    for (let k = 0; k < length; k++) {
      site[size] = order[k]
      cost[size++] = costs[order[k]]
    }
    starts[i + 1] = size
  }
  for (let i = 0; i < rows.length; i++) {
    yield* discrete.costsOf(rows[i], sites, costs)
    addRow(i)
  }
  return withPenalties(discrete.target, {
    count: Math.min(discrete.count, width),
    opening: Float64Array.from(sites, (each) => discrete.openingOf(each)),
    label: sites,
    starts,
    site: site.subarray(0, size),
    cost: cost.subarray(0, size),
    fallback,
    scale: gather(discrete.scale, rows),
    opened: [],
    paid: 0,
  })
}

/**
 * A row that has to be served falls back on a penalty, above the value of any choice that serves
 * all. Where every site serves it, its dearest will do: one penalty already makes some site open.
 */
function withPenalties(target: number, table: CostTable): CostTable {
  const { starts, cost, fallback, opening } = table
  const dearest = (row: number): number =>
    starts[row + 1] > starts[row] ? cost[starts[row + 1] - 1] : 0
  const most = sumOf(fallback.map((each, row) => (each < Infinity ? each : dearest(row))))
  const dearestOpening = opening.reduce((highest, each) => Math.max(highest, each), 0)
  const penalty = 2 ** Math.ceil(Math.log2(2 * (target + most + table.count * dearestOpening) || 1))
  let opensSome = false
  fallback.forEach((each, row) => {
    if (each < Infinity) return
    const isServedByAll = opening.length > 0 && starts[row + 1] - starts[row] === opening.length
    fallback[row] = opensSome && isServedByAll ? dearest(row) : penalty
    opensSome = true
  })
  return table
}
