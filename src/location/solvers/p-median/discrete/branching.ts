/** Branch and bound. A branch is just a smaller table. */
import { Ascent } from './volume-algorithm'
import { offerSites, type CostTable, type TableRace } from './cost-table'
import { narrow } from './narrow'
import { boundIfClosed, boundIfOpened, type Relaxation } from './lagrangian-bound'
import { tablePricing, targetOf, type Meter } from './table-dual'

const STEPS_PER_NODE = 60

/** The table without the sites that the bound rules out, and with those open that it rules in. */
export function fixSites(table: CostTable, relaxation: Relaxation, cutoff: number): CostTable {
  const stays = new Uint8Array(table.opening.length)
  for (let site = 0; site < stays.length; site++)
    stays[site] = Number(boundIfOpened(relaxation, site) <= cutoff)
  const opens = relaxation.chosen.filter((site) => boundIfClosed(relaxation, site) > cutoff)
  return opens.length > 0 || stays.includes(0) ? narrow(table, stays, opens) : table
}

/** Looks at every choice of interest. Pauses after each node, giving a bound on what is left. */
export function* branch(
  start: CostTable,
  startPrices: Float64Array,
  race: TableRace,
  meter: Meter,
): Generator<number> {
  let [table, prices, bound] = [start, startPrices, -Infinity]
  while (!race.isSettled && bound <= race.cutoff) {
    if (table.count <= 1 || table.opening.length <= 1) return offerLast(table, race, meter)
    const ascent = new Ascent(tablePricing(table, meter), prices, 0.5, 5)
    for (let step = 0; step < STEPS_PER_NODE && ascent.best.bound <= race.cutoff; step++) {
      ascent.step(targetOf(race, ascent.best.bound))
      if (step % 8 === 7) yield bound
    }
    const { best, share } = ascent
    bound = Math.max(bound, best.bound)
    if (bound > race.cutoff) return
    offerSites(race, table, best.chosen)

    const fixed = fixSites(table, best, race.cutoff)
    meter.work += 3 * table.site.length
    const shareOf = new Map(Array.from(table.label, (label, site) => [label, share[site]]))
    const hasShrunk = fixed.count < table.count || fixed.opening.length < 0.7 * table.opening.length
    ;[table, prices] = [fixed, best.prices]
    if (hasShrunk) continue

    const doubt = Array.from(table.label, (label) => Math.abs(shareOf.get(label)! - 0.5))
    const site = doubt.reduce((least, each, i) => (each < doubt[least] ? i : least), 0)
    const others = new Uint8Array(doubt.length).fill(1).fill(0, site, site + 1)
    for (const _ of branch(narrow(table, others, [site]), prices, race, meter)) yield bound
    table = narrow(table, others)
    yield bound
  }
}

/** With at most one site to open, each that the bound does not rule out is tried, the likeliest first. */
function offerLast(table: CostTable, race: TableRace, meter: Meter): void {
  // A fallback far above the best value would drown the digits of the savings.
  const prices = table.fallback.map((each) => Math.min(each, 2 * race.value))
  const relaxation = tablePricing(table, meter).relaxAt(prices)
  offerSites(race, table, relaxation.chosen)
  for (let site = 0; site < table.opening.length && !race.hasEnough; site++)
    if (boundIfOpened(relaxation, site) <= race.cutoff) offerSites(race, table, [site])
  offerSites(race, table, [])
}
