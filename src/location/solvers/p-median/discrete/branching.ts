/** Branch and bound. A branch is just a smaller table. */
import type { Work } from '../../search/work'
import { offerSites, type CostTable, type TableIncumbent } from './cost-table'
import { boundIfClosed, boundIfOpened, type LagrangianBound } from './lagrangian-bound'
import { narrow } from './narrow'
import { tableDual, targetOf } from './table-dual'
import { VolumeAlgorithm } from './volume-algorithm'

const STEPS_PER_NODE = 60

/** The table without the sites that the bound rules out, and with those open that it rules in. */
export function fixSites(table: CostTable, lagrangian: LagrangianBound, cutoff: number): CostTable {
  const stays = new Uint8Array(table.opening.length)
  for (let site = 0; site < stays.length; site++)
    stays[site] = Number(boundIfOpened(lagrangian, site) <= cutoff)
  const opens = lagrangian.chosen.filter((site) => boundIfClosed(lagrangian, site) > cutoff)
  return opens.length > 0 || stays.includes(0) ? narrow(table, stays, opens) : table
}

/** Looks at every choice of interest. Pauses after each node, giving a bound on what is left. */
export function* branch(
  start: CostTable,
  startMultipliers: Float64Array,
  incumbent: TableIncumbent,
  work: Work,
): Generator<number> {
  let [table, multipliers, bound] = [start, startMultipliers, -Infinity]
  while (!incumbent.isSettled && bound <= incumbent.cutoff) {
    if (table.count <= 1 || table.opening.length <= 1) return offerLast(table, incumbent, work)
    const ascent = new VolumeAlgorithm(tableDual(table, work), multipliers, 0.5, 5)
    for (let step = 0; step < STEPS_PER_NODE && ascent.best.bound <= incumbent.cutoff; step++) {
      ascent.step(targetOf(incumbent, ascent.best.bound))
      if (step % 8 === 7) yield bound
    }
    const { best, share } = ascent
    bound = Math.max(bound, best.bound)
    if (bound > incumbent.cutoff) return
    offerSites(incumbent, table, best.chosen)

    const fixed = fixSites(table, best, incumbent.cutoff)
    work.steps += 3 * table.site.length
    const shareOf = new Map(Array.from(table.label, (label, site) => [label, share[site]]))
    const hasShrunk = fixed.count < table.count || fixed.opening.length < 0.7 * table.opening.length
    ;[table, multipliers] = [fixed, best.multipliers]
    if (hasShrunk) continue

    const doubt = Array.from(table.label, (label) => Math.abs(shareOf.get(label)! - 0.5))
    const site = doubt.reduce((least, each, i) => (each < doubt[least] ? i : least), 0)
    const others = new Uint8Array(doubt.length).fill(1).fill(0, site, site + 1)
    for (const _ of branch(narrow(table, others, [site]), multipliers, incumbent, work)) yield bound
    table = narrow(table, others)
    yield bound
  }
}

/** With at most one site to open, each that the bound does not rule out is tried, the likeliest first. */
function offerLast(table: CostTable, incumbent: TableIncumbent, work: Work): void {
  // A fallback far above the best value would drown the digits of the savings.
  const multipliers = table.fallback.map((each) => Math.min(each, 2 * incumbent.value))
  const lagrangian = tableDual(table, work).relaxAt(multipliers)
  offerSites(incumbent, table, lagrangian.chosen)
  for (let site = 0; site < table.opening.length && !incumbent.meetsTarget; site++)
    if (boundIfOpened(lagrangian, site) <= incumbent.cutoff) offerSites(incumbent, table, [site])
  offerSites(incumbent, table, [])
}
