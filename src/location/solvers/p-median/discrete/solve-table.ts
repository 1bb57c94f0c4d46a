/** Solves a table: interchange finds the answer, and the Lagrangian bound with branching proves it. */
import { checkBound } from '../../../check/check-claim'
import type { MethodStep } from '../../../model/method'
import type { Pausing } from '../../search/pausing'
import type { Work } from '../../search/work'
import { fixSites, searchTree } from './branching'
import {
  offerSites,
  rowCostsWith,
  sitesLabelled,
  valueWith,
  type CostTable,
  type TableIncumbent,
} from './cost-table'
import { withoutDominated } from './dominance'
import { anneal, descend } from './interchange'
import type { LagrangianBound } from './lagrangian-bound'
import { OpeningGains } from './opening-gains'
import { tableDual } from './table-dual'
import { AT_THE_ROOT, targetOf, VolumeAlgorithm } from './volume-algorithm'

/** A good answer; that and a bound; or a proof, however long it takes. */
export type Effort = 'guess' | 'bound' | 'prove'

export interface Start {
  /** Labels of sites that are likely to be good. */
  readonly sites?: readonly number[]
  readonly multipliers?: Float64Array
}

const MOST_STEPS = 3000
const STEPS_PER_ROUND = 40
/** The ascent ends once three rounds close less than this share of the gap. */
const LEAST_PROGRESS = 0.05
/** The work of the first turn of branching. */
const FIRST_TURN = 2e7
/** A gap above this share of the value is mostly the answer's, and one below it the bound's. */
const WIDE_GAP = 0.02

/** Gives the multipliers of the best bound on the whole table. */
export function* solveTable(
  whole: CostTable,
  incumbent: TableIncumbent,
  effort: Effort,
  methods: Set<MethodStep>,
  start: Start = {},
): Pausing<Float64Array> {
  const work = { steps: 0 }
  const gains = new OpeningGains(whole)
  gains.moveTo(sitesLabelled(whole, start.sites ?? []))
  if (whole.count > 0) methods.add('exchange')
  yield* descend(gains, incumbent)
  const first = start.multipliers ?? rowCostsWith(whole, gains.open)
  if (effort === 'guess' || incumbent.isSettled) return first

  methods.add('lagrangian')
  const root = yield* boundAtRoot(gains, first, incumbent, work)
  if (effort === 'bound' || incumbent.isSettled) return root.multipliers
  methods.add('branching')
  const table = yield* withoutDominated(fixSites(whole, root, incumbent.cutoff))
  yield* prove(table, root.multipliers, incumbent, work)
  return root.multipliers
}

/** The sites that the bound favours are good places for the interchange to start from. */
function* boundAtRoot(
  gains: OpeningGains,
  multipliers: Float64Array,
  incumbent: TableIncumbent,
  work: Work,
): Pausing<LagrangianBound> {
  const { table } = gains
  const ascent = new VolumeAlgorithm(tableDual(table, work), multipliers, AT_THE_ROOT)
  const known = valueWith(table, gains.open)
  let before = -Infinity
  for (let step = 1; step <= MOST_STEPS && !ascent.hasConverged && !incumbent.isSettled; step++) {
    yield
    ascent.step(targetOf(incumbent, ascent.best.bound))
    checkBound(ascent.best.bound, known)
    incumbent.raiseBound(ascent.best.bound)
    if (step % STEPS_PER_ROUND > 0) continue
    offerSites(incumbent, table, ascent.best.chosen)
    if (gains.work.steps < work.steps) {
      gains.moveTo(ascent.best.chosen)
      yield* descend(gains, incumbent)
    }
    if (step % (3 * STEPS_PER_ROUND) > 0) continue
    const { bound } = ascent.best
    if (bound - before < LEAST_PROGRESS * (incumbent.cutoff - bound)) break
    before = bound
  }
  return ascent.best
}

/** Takes turns between branching and annealing, each turn twice as long as the last. */
function* prove(
  table: CostTable,
  multipliers: Float64Array,
  incumbent: TableIncumbent,
  work: Work,
): Pausing<void> {
  const tree = searchTree(table, multipliers, incumbent, work)
  let gains: OpeningGains | undefined
  for (let turn = FIRST_TURN; !incumbent.isSettled; turn *= 2) {
    for (const until = work.steps + turn; work.steps < until;) {
      if (tree.next().done) return
      yield
    }
    gains ??= new OpeningGains(table)
    gains.moveTo(sitesLabelled(table, incumbent.plan ?? []).slice(0, table.count))
    yield* descend(gains, incumbent)
    const isWide = incumbent.value - incumbent.bound > WIDE_GAP * incumbent.value
    yield* anneal(gains, incumbent, isWide ? 4 * turn : turn / 4)
  }
}
