/** Solves a table: exchanges find the answer, and a bound with branching proves it. */
import type { MethodStep } from '../../../model/method'
import { Budget } from '../../search/budget'
import type { Work } from '../../search/work'
import { branch, fixSites } from './branching'
import {
  offerSites,
  rowCostsWith,
  sitesLabelled,
  type CostTable,
  type TableIncumbent,
} from './cost-table'
import { withoutDominated } from './dominance'
import { anneal, descend } from './interchange'
import type { LagrangianBound } from './lagrangian-bound'
import { OpeningGains } from './opening-gains'
import { tableDual, targetOf } from './table-dual'
import { LEAST_STEP_SIZE, VolumeAlgorithm } from './volume-algorithm'

/** A good answer; that and a bound; or a proof, for as long as the budget lasts. */
export type Effort = 'guess' | 'bound' | 'prove'

export interface Start {
  /** Labels of sites that are likely to be good. */
  readonly sites?: readonly number[]
  readonly multipliers?: Float64Array
}

const MOST_STEPS = 3000
const STEPS_PER_ROUND = 40

/** Gives the prices of the best bound on the whole table. Throws `OutOfTime`. */
export function solveTable(
  whole: CostTable,
  incumbent: TableIncumbent,
  effort: Effort,
  methods: Set<MethodStep>,
  budget: Budget,
  start: Start = {},
): Float64Array {
  const work = { steps: 0 }
  const gains = new OpeningGains(whole)
  gains.moveTo(sitesLabelled(whole, start.sites ?? []))
  if (whole.count > 0) methods.add('exchange')
  descend(gains, incumbent, budget)
  const first = start.multipliers ?? rowCostsWith(whole, gains.open)
  if (effort === 'guess' || incumbent.isSettled) return first

  methods.add('lagrangian')
  const root = raiseBound(gains, first, incumbent, work, budget)
  if (effort === 'bound' || incumbent.isSettled) return root.multipliers
  methods.add('branching')
  const table = withoutDominated(fixSites(whole, root, incumbent.cutoff), budget)
  prove(table, root.multipliers, incumbent, work, budget)
  return root.multipliers
}

/** The sites that the bound favours are good places for the exchanges to start from. */
function raiseBound(
  gains: OpeningGains,
  multipliers: Float64Array,
  incumbent: TableIncumbent,
  work: Work,
  budget: Budget,
): LagrangianBound {
  const { table } = gains
  const ascent = new VolumeAlgorithm(tableDual(table, work), multipliers, 0.1, 10)
  let before = -Infinity
  for (
    let step = 1;
    step <= MOST_STEPS && ascent.stepSize > LEAST_STEP_SIZE && !incumbent.isSettled;
    step++
  ) {
    budget.check()
    ascent.step(targetOf(incumbent, ascent.best.bound))
    incumbent.raiseBound(ascent.best.bound)
    if (step % STEPS_PER_ROUND > 0) continue
    offerSites(incumbent, table, ascent.best.chosen)
    if (gains.work.steps < work.steps) {
      gains.moveTo(ascent.best.chosen)
      descend(gains, incumbent, budget)
    }
    if (step % (3 * STEPS_PER_ROUND) > 0) continue
    const { bound } = ascent.best
    if (bound - before < 0.05 * (incumbent.cutoff - bound)) break
    before = bound
  }
  return ascent.best
}

/** Takes turns between branching and annealing, each turn twice as long as the last. */
function prove(
  table: CostTable,
  multipliers: Float64Array,
  incumbent: TableIncumbent,
  work: Work,
  budget: Budget,
): void {
  const nodes = branch(table, multipliers, incumbent, work)
  let gains: OpeningGains | undefined
  for (let turn = 2e7; !incumbent.isSettled; turn *= 2) {
    for (const until = work.steps + turn; work.steps < until;) {
      budget.check()
      const node = nodes.next()
      if (node.done) return incumbent.meetsTarget ? undefined : incumbent.close()
      incumbent.raiseBound(node.value)
    }
    gains ??= new OpeningGains(table)
    gains.moveTo(sitesLabelled(table, incumbent.plan ?? []).slice(0, table.count))
    descend(gains, incumbent, budget)
    // A narrow gap is mostly the bound's, and a wide one the answer's.
    const isWide = incumbent.value - incumbent.bound > 0.02 * incumbent.value
    anneal(gains, incumbent, isWide ? 4 * turn : turn / 4, budget)
  }
}
