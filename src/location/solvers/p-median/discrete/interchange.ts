/** Vertex substitution, with one move: close a site, and open the best one, or by chance a good one. */
import type { Pausing } from '../../search/pausing'
import { Random } from '../../search/random'
import { SECOND } from '../../search/work'
import { offerSites, type TableIncumbent } from './cost-table'
import { OpeningGains } from './opening-gains'

/** Temperatures, as shares of what a typical open site saves. */
const [HOT, COLD] = [0.06, 0.002]
/** Sites that save less than the best by more than so many temperatures are never drawn. */
const UNLIKELY = 7
const MOVES_PER_PAUSE = 16
/** A long descent offers what it has after so much work, in case it is stopped. */
const WORK_BETWEEN_OFFERS = 0.1 * SECOND

/** Fills up greedily, and then exchanges until no single exchange helps. */
export function* descend(gains: OpeningGains, incumbent: TableIncumbent): Pausing<void> {
  const fillUp = (): void => {
    while (gains.open.length < gains.table.count) {
      const site = gains.bestToOpen()
      if (site < 0) return
      gains.add(site)
    }
  }
  fillUp()
  for (let [idle, nextOffer] = [0, 0]; idle < gains.open.length; idle++) {
    if (gains.work.steps >= nextOffer && gains.total < incumbent.value) {
      offerSites(incumbent, gains.table, gains.open)
      nextOffer = gains.work.steps + WORK_BETWEEN_OFFERS
    }
    yield
    const before = gains.total
    const [oldest] = gains.open
    gains.remove(oldest)
    const best = gains.bestToOpen()
    // A tie keeps the site that was open, so that a round without a gain has tried every exchange.
    const stays = best >= 0 && gains.gain[oldest] >= gains.gain[best] - gains.noise
    if (stays) gains.add(oldest)
    fillUp()
    if (gains.total < before - 4 * gains.noise) idle = -1
  }
  offerSites(incumbent, gains.table, gains.open)
}

/** Simulated annealing for a given amount of work. */
export function* anneal(
  gains: OpeningGains,
  incumbent: TableIncumbent,
  steps: number,
): Pausing<void> {
  const random = new Random(steps)
  const typical = typicalSaving(gains)
  const start = gains.work.steps
  let best = { sites: [...gains.open], total: gains.total }
  for (let move = 1; typical > 0 && gains.work.steps - start < steps; move++) {
    if (move % MOVES_PER_PAUSE === 0) {
      if (best.total < incumbent.cutoff - gains.noise)
        offerSites(incumbent, gains.table, best.sites)
      yield
    }
    const temperature = typical * HOT * (COLD / HOT) ** ((gains.work.steps - start) / steps)
    const place = Math.floor(random.fraction() * Math.min(gains.table.count, gains.open.length + 1))
    if (place < gains.open.length) gains.remove(gains.open[place])
    const site = drawSite(gains, temperature, random)
    if (site >= 0) gains.add(site)
    if (gains.total < best.total) best = { sites: [...gains.open], total: gains.total }
    if (best.total <= (incumbent.criteria.target ?? 0)) break
  }
  gains.moveTo(best.sites)
  yield* descend(gains, incumbent)
}

/** The median over some open sites, since one that alone meets a limit saves a penalty. */
function typicalSaving(gains: OpeningGains): number {
  const savings = gains.open.slice(0, 15).map((site) => {
    gains.remove(site)
    const saving = gains.gain[site] + gains.table.opening[site]
    gains.add(site)
    return saving
  })
  return Math.min(savings.sort((a, b) => a - b)[savings.length >> 1] ?? 0, 4 * gains.total)
}

/** A site, with a chance that grows with its saving as Boltzmann's law has it; or −1 for none. */
function drawSite(gains: OpeningGains, temperature: number, random: Random): number {
  const { gain } = gains
  const best = gains.bestToOpen()
  const most = best < 0 ? 0 : gain[best]
  const least = Math.max(most - UNLIKELY * temperature, gains.noise)
  let drawn = -1
  let chances = Math.exp(-most / temperature)
  for (let site = 0; site < gain.length; site++) {
    if (gain[site] <= least) continue
    const chance = Math.exp((gain[site] - most) / temperature)
    chances += chance
    if (random.fraction() * chances < chance) drawn = site
    gains.work.steps += 10
  }
  gains.work.steps += gain.length + 100
  return gains.open.includes(drawn) ? -1 : drawn
}
