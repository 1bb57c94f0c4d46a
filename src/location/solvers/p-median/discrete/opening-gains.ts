import { PRECISION } from '../../../geometry/tolerance'
import { sumOf } from '../../../model/goal'
import type { Work } from '../../search/work'
import { columnsOf, type Columns, type CostTable } from './cost-table'

/** Open sites, with what each other site would save, kept up to date as they open and close. */
export class OpeningGains {
  readonly open: number[] = []
  /** For each site, the saving if it were opened now, net of its own cost. */
  readonly gain: Float64Array
  total: number
  readonly work: Work = { steps: 0 }
  /** Savings this small may be rounding, as the sums have held every fallback. */
  readonly noise: number
  private readonly columns: Columns
  private readonly isOpen: Uint8Array
  private readonly paid: Float64Array

  constructor(readonly table: CostTable) {
    const { opening, starts, site, cost, fallback } = table
    this.columns = columnsOf(table)
    this.isOpen = new Uint8Array(opening.length)
    this.paid = fallback.slice()
    this.total = table.paid + sumOf(fallback)
    this.noise = PRECISION * this.total
    this.gain = opening.map((each) => -each)
    for (let row = 0; row < fallback.length; row++) {
      for (let entry = starts[row]; entry < starts[row + 1]; entry++)
        this.gain[site[entry]] += fallback[row] - cost[entry]
    }
  }

  add(site: number): void {
    const { starts, row, cost } = this.columns
    this.open.push(site)
    this.isOpen[site] = 1
    this.total += this.table.opening[site]
    for (let entry = starts[site], end = starts[site + 1]; entry < end; entry++)
      if (cost[entry] < this.paid[row[entry]]) this.setPaid(row[entry], cost[entry])
    this.work.steps += starts[site + 1] - starts[site]
  }

  remove(site: number): void {
    const { starts, row, cost } = this.columns
    this.open.splice(this.open.indexOf(site), 1)
    this.isOpen[site] = 0
    this.total -= this.table.opening[site]
    for (let entry = starts[site], end = starts[site + 1]; entry < end; entry++)
      if (cost[entry] === this.paid[row[entry]])
        this.setPaid(row[entry], this.cheapestOpen(row[entry]))
    this.work.steps += starts[site + 1] - starts[site]
  }

  /** Opens just these sites. */
  moveTo(sites: readonly number[]): void {
    const leaving = this.open.filter((site) => !sites.includes(site))
    for (const site of sites) if (!this.isOpen[site]) this.add(site)
    for (const site of leaving) this.remove(site)
  }

  /** The closed site that would save most, or −1 if none saves anything. */
  bestToOpen(): number {
    const { gain, isOpen } = this
    let best = -1
    let most = this.noise
    for (let site = 0; site < gain.length; site++) {
      if (gain[site] <= most || isOpen[site]) continue
      most = gain[site]
      best = site
    }
    this.work.steps += gain.length
    return best
  }

  private cheapestOpen(row: number): number {
    const { starts, site, cost, fallback } = this.table
    const { isOpen } = this
    const end = starts[row + 1]
    let entry = starts[row]
    while (entry < end && !isOpen[site[entry]]) entry++
    this.work.steps += entry - starts[row]
    return entry < end ? cost[entry] : fallback[row]
  }

  private setPaid(row: number, now: number): void {
    const { starts, site, cost } = this.table
    const { gain } = this
    const before = this.paid[row]
    if (now === before) return
    const [low, high, sign] = now < before ? [now, before, -1] : [before, now, 1]
    const end = starts[row + 1]
    let entry = starts[row]
    for (; entry < end && cost[entry] <= low; entry++) gain[site[entry]] += now - before
    for (; entry < end && cost[entry] < high; entry++)
      gain[site[entry]] += sign * (high - cost[entry])
    this.paid[row] = now
    this.total += now - before
    this.work.steps += entry - starts[row]
  }
}
