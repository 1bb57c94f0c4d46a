/** The discrete p-median problem: the best plan among some places, however many there are. */
import { gather } from '../../model/demand'
import { sumOf } from '../../model/goal'
import type { Plan } from '../../problem/plan'
import type { Places } from '../domain/places'
import { Incumbent } from '../search/incumbent'
import { evenSample, indicesBelow } from '../search/order'
import type { Pausing } from '../search/pausing'
import { discreteProblemOf, offerPositions, type CostFunction } from './cost-function'
import { buildTable, type DiscreteProblem } from './discrete/build-table'
import { inOrder, nextCore, tableSize } from './discrete/core'
import { hasWholeCosts, type TableIncumbent } from './discrete/cost-table'
import { boundIfOpened, lagrangianBoundOf } from './discrete/lagrangian-bound'
import { solveTable, type Effort } from './discrete/solve-table'

/** The table of a first answer has about so many entries, and the places that it samples are at most so many. */
const GUESS_ENTRIES = 1_500_000
const GUESS_PLACES = 1500
const MOST_IDLE_ROUNDS = 4

export class DiscreteSearch {
  /** The places that a better plan may still use. */
  alive: Int32Array
  /** For each of those, its reduced cost at the last multipliers: the lower, the likelier. */
  reducedCost?: Float64Array
  /** The best places so far. */
  chosen: readonly number[] = []
  private readonly discrete: DiscreteProblem
  private readonly rows: Int32Array

  /** `isExhaustive` says that no plan anywhere beats the best among these places. */
  constructor(
    private readonly costFunction: CostFunction,
    private readonly places: Places,
    private readonly incumbent: Incumbent<Plan>,
    private readonly isExhaustive: boolean,
    public multipliers?: Float64Array,
  ) {
    this.discrete = discreteProblemOf(costFunction, places, incumbent.criteria.target)
    this.rows = costFunction.instance.rows.filter((row) => this.discrete.fallback[row] > 0)
    this.alive = indicesBelow(places.size)
  }

  /** A quick answer, from samples of the points and the places. */
  *guess(): Pausing<void> {
    const { discrete } = this
    const places = evenSample(this.alive, Math.max(GUESS_PLACES, 3 * discrete.count))
    const rows = evenSample(
      this.rows,
      Math.max(Math.floor(GUESS_ENTRIES / (places.length || 1)), 3 * discrete.count),
    )
    const openingOf = (place: number): number =>
      (discrete.openingOf(place) * rows.length) / (this.rows.length || 1)
    const table = yield* buildTable({ ...discrete, openingOf }, rows, places)
    // A sample's values say nothing of the whole, so only its plans are taken.
    const sample = new Incumbent().inner<readonly number[]>((labels) => this.take(labels), false)
    yield* solveTable(table, sample, 'guess', this.costFunction.instance.methods)
  }

  *run(effort: Effort): Pausing<void> {
    const { incumbent } = this
    if (this.discrete.count === 1) return yield* this.tryEach()
    const { width, rowLength } = yield* tableSize(
      this.discrete,
      this.rows,
      this.alive,
      this.costFunction.shape === 'step',
    )
    let core = inOrder([...evenSample(this.alive, width), ...this.chosen])
    // Too many places: solve for a core of them, and let its multipliers say which others are worth having.
    for (
      let idle = 0;
      this.alive.length > width && idle < MOST_IDLE_ROUNDS && !incumbent.isSettled;
    ) {
      const before = { gap: incumbent.value - incumbent.bound, left: this.alive.length }
      yield* this.solve(core, rowLength, 'bound', false)
      yield* this.priceAllPlaces()
      core = inOrder([...nextCore(this.alive, this.reducedCost!, core, width), ...this.chosen])
      const hasGained =
        incumbent.value - incumbent.bound < 0.95 * before.gap ||
        this.alive.length < 0.9 * before.left
      idle = hasGained ? 0 : idle + (effort === 'prove' ? 1 : 2)
    }
    const hasAll = this.alive.length <= width
    if (incumbent.isSettled || (!hasAll && effort !== 'prove')) return
    yield* this.solve(hasAll ? this.alive : core, rowLength, effort, hasAll && this.isExhaustive)
  }

  /** For one facility, a single pass gives the value at every place. */
  private *tryEach(): Pausing<void> {
    const { discrete, alive, incumbent } = this
    this.costFunction.instance.methods.add('enumeration')
    const sums = Float64Array.from(alive, (place) => discrete.openingOf(place))
    yield* this.forEachRow((costs, i) => {
      const fallback = discrete.fallback[this.rows[i]]
      for (let j = 0; j < costs.length; j++) sums[j] += costs[j] < fallback ? costs[j] : fallback
    })
    const best = sums.reduce((least, sum, j) => (sum < sums[least] ? j : least), 0)
    const [withBest, withNone] = [
      sums[best] ?? Infinity,
      sumOf(gather(discrete.fallback, this.rows)),
    ]
    this.take(withBest < withNone ? [alive[best]] : [])
    if (this.isExhaustive) incumbent.raiseBound(Math.min(withBest, withNone))
    this.keep(sums, (j) => sums[j] <= incumbent.cutoff)
  }

  private *forEachRow(visit: (costs: Float64Array, i: number) => void): Pausing<void> {
    const costs = new Float64Array(this.alive.length)
    for (let i = 0; i < this.rows.length; i++) {
      yield* this.discrete.costsOf(this.rows[i], this.alive, costs)
      visit(costs, i)
    }
  }

  private keep(reducedCost: Float64Array, mayBeUsed: (j: number) => boolean): void {
    const { alive } = this
    const stays = indicesBelow(alive.length).filter(mayBeUsed)
    this.alive = stays.map((j) => alive[j])
    this.reducedCost = gather(reducedCost, stays)
  }

  /** Raises the bound at the present multipliers, and drops the places that it rules out. */
  *priceAllPlaces(): Pausing<void> {
    const { discrete, alive, incumbent, multipliers } = this
    if (!multipliers) return
    const opening = Float64Array.from(alive, (place) => discrete.openingOf(place))
    const reducedCost = opening.slice()
    yield* this.forEachRow((costs, i) => {
      const multiplier = multipliers[i]
      for (let j = 0; j < costs.length; j++)
        if (costs[j] < multiplier) reducedCost[j] += costs[j] - multiplier
    })
    const lagrangian = lagrangianBoundOf(
      { multipliers, paid: sumOf(multipliers), opening, reducedCost },
      discrete.count,
    )
    if (this.isExhaustive) incumbent.raiseBound(lagrangian.bound)
    this.keep(reducedCost, (j) => boundIfOpened(lagrangian, j) <= incumbent.cutoff)
  }

  private *solve(
    places: Int32Array,
    rowLength: number,
    effort: Effort,
    isExhaustive: boolean,
  ): Pausing<void> {
    const { incumbent } = this
    const table = yield* buildTable(this.discrete, this.rows, places, rowLength)
    const inner: TableIncumbent = incumbent.inner((labels) => this.take(labels), isExhaustive)
    inner.isWhole = hasWholeCosts(table)
    this.multipliers = yield* solveTable(table, inner, effort, this.costFunction.instance.methods, {
      sites: this.chosen,
      multipliers: this.multipliers,
    })
    if (inner.isSettled && !inner.meetsTarget) inner.close()
  }

  private take(places: readonly number[]): void {
    const positions = places.map((place) => this.places.positionOf(place))
    this.chosen = places
    offerPositions(this.incumbent, this.costFunction, positions)
  }
}
