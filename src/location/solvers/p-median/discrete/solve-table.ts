/** Solves a table: exchanges find the answer, and a bound with branching proves it. */
import type { MethodStep } from '../../../model/method'
import { Budget } from '../../search/budget'
import { Ascent, LEAST_STRIDE } from './volume-algorithm'
import { branch, fixSites } from './branching'
import {
  offerSites,
  rowCostsWith,
  sitesLabelled,
  type CostTable,
  type TableRace,
} from './cost-table'
import { withoutDominated } from './dominance'
import { anneal, descend } from './interchange'
import { OpeningGains } from './opening-gains'
import type { Relaxation } from './lagrangian-bound'
import { tablePricing, targetOf, type Meter } from './table-dual'

/** A good answer; that and a bound; or a proof, for as long as the budget lasts. */
export type Effort = 'guess' | 'bound' | 'prove'

export interface Start {
  /** Labels of sites that are likely to be good. */
  readonly sites?: readonly number[]
  readonly prices?: Float64Array
}

const MOST_STEPS = 3000
const STEPS_PER_ROUND = 40

/** Gives the prices of the best bound on the whole table. Throws `OutOfTime`. */
export function chooseSites(
  whole: CostTable,
  race: TableRace,
  effort: Effort,
  steps: Set<MethodStep>,
  budget: Budget,
  start: Start = {},
): Float64Array {
  const meter = { work: 0 }
  const gains = new OpeningGains(whole)
  gains.moveTo(sitesLabelled(whole, start.sites ?? []))
  if (whole.count > 0) steps.add('exchange')
  descend(gains, race, budget)
  const first = start.prices ?? rowCostsWith(whole, gains.open)
  if (effort === 'guess' || race.isSettled) return first

  steps.add('lagrangian')
  const root = raiseBound(gains, first, race, meter, budget)
  if (effort === 'bound' || race.isSettled) return root.prices
  steps.add('branching')
  const table = withoutDominated(fixSites(whole, root, race.cutoff), budget)
  prove(table, root.prices, race, meter, budget)
  return root.prices
}

/** The sites that the bound favours are good places for the exchanges to start from. */
function raiseBound(
  gains: OpeningGains,
  prices: Float64Array,
  race: TableRace,
  meter: Meter,
  budget: Budget,
): Relaxation {
  const { table } = gains
  const ascent = new Ascent(tablePricing(table, meter), prices, 0.1, 10)
  let before = -Infinity
  for (
    let step = 1;
    step <= MOST_STEPS && ascent.stride > LEAST_STRIDE && !race.isSettled;
    step++
  ) {
    budget.check()
    ascent.step(targetOf(race, ascent.best.bound))
    race.raise(ascent.best.bound)
    if (step % STEPS_PER_ROUND > 0) continue
    offerSites(race, table, ascent.best.chosen)
    if (gains.work < meter.work) {
      gains.moveTo(ascent.best.chosen)
      descend(gains, race, budget)
    }
    if (step % (3 * STEPS_PER_ROUND) > 0) continue
    const { bound } = ascent.best
    if (bound - before < 0.05 * (race.cutoff - bound)) break
    before = bound
  }
  return ascent.best
}

/** Takes turns between branching and annealing, each turn twice as long as the last. */
function prove(
  table: CostTable,
  prices: Float64Array,
  race: TableRace,
  meter: Meter,
  budget: Budget,
): void {
  const nodes = branch(table, prices, race, meter)
  let gains: OpeningGains | undefined
  for (let turn = 2e7; !race.isSettled; turn *= 2) {
    for (const until = meter.work + turn; meter.work < until;) {
      budget.check()
      const node = nodes.next()
      if (node.done) return race.hasEnough ? undefined : race.close()
      race.raise(node.value)
    }
    gains ??= new OpeningGains(table)
    gains.moveTo(sitesLabelled(table, race.best ?? []).slice(0, table.count))
    descend(gains, race, budget)
    // A narrow gap is mostly the bound's, and a wide one the answer's.
    const isWide = race.value - race.bound > 0.02 * race.value
    anneal(gains, race, isWide ? 4 * turn : turn / 4, budget)
  }
}
