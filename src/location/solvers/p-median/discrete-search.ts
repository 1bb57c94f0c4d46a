/** The best plan among the places of a pool, however many there are. */
import { gather } from '../../model/demand'
import { sumOf } from '../../model/goal'
import type { Plan } from '../../problem/plan'
import { Budget } from '../search/budget'
import { buildTable, type Choice } from './discrete/build-table'
import { chooseSites, type Effort } from './discrete/solve-table'
import { hasWholeCosts, type TableRace } from './discrete/cost-table'
import { evenSample, indicesBelow } from '../search/order'
import { boundIfOpened, relaxationOf } from './discrete/lagrangian-bound'
import { offerPositions, type Charges } from './cost-function'
import { choiceAmong, type Pool } from '../domain/places'
import { Race } from '../search/incumbent'
import { inOrder, nextCore, tableSize } from './discrete/core'

/** The table of a first answer has about so many entries, and the places that it samples are at most so many. */
const GUESS_ENTRIES = 1_500_000
const GUESS_PLACES = 1500
const MOST_IDLE_ROUNDS = 4

export class PoolSearch {
  /** The places that a better plan may still use. */
  alive: Int32Array
  /** For each of those, its net cost at the prices last tried: the lower, the likelier. */
  net?: Float64Array
  /** The best places so far. */
  places: readonly number[] = []
  private readonly choice: Choice
  private readonly rows: Int32Array

  /** `bounds` says that no plan anywhere beats the best of this pool. */
  constructor(
    private readonly charges: Charges,
    private readonly pool: Pool,
    private readonly race: Race<Plan>,
    private readonly bounds: boolean,
    public prices?: Float64Array,
  ) {
    this.choice = choiceAmong(charges, pool, race.enough)
    this.rows = charges.ground.rows.filter((row) => this.choice.fallback[row] > 0)
    this.alive = indicesBelow(pool.size)
  }

  /** A quick answer, from samples of the points and the places. */
  guess(budget: Budget): void {
    const { choice } = this
    const places = evenSample(this.alive, Math.max(GUESS_PLACES, 3 * choice.count))
    const rows = evenSample(
      this.rows,
      Math.max(Math.floor(GUESS_ENTRIES / (places.length || 1)), 3 * choice.count),
    )
    const openingOf = (place: number): number =>
      (choice.openingOf(place) * rows.length) / (this.rows.length || 1)
    const sample = new Race<readonly number[]>()
    chooseSites(
      buildTable({ ...choice, openingOf }, rows, places, budget),
      sample,
      'guess',
      this.charges.ground.steps,
      budget,
    )
    this.take(sample.best ?? [])
  }

  /** Throws `OutOfTime`. */
  run(effort: Effort, budget: Budget): void {
    const { race } = this
    if (this.choice.count === 1) return this.tryEach(budget)
    const { width, rowLength } = tableSize(
      this.choice,
      this.rows,
      this.alive,
      this.charges.reach !== undefined,
    )
    let core = inOrder([...evenSample(this.alive, width), ...this.places])
    // Too many places: solve for a core of them, and let its prices say which others are worth having.
    for (let idle = 0; this.alive.length > width && idle < MOST_IDLE_ROUNDS && !race.isSettled;) {
      const before = { gap: race.value - race.bound, left: this.alive.length }
      this.solve(core, rowLength, 'bound', false, budget)
      this.priceAll(budget)
      core = inOrder([...nextCore(this.alive, this.net!, core, width), ...this.places])
      const hasGained =
        race.value - race.bound < 0.95 * before.gap || this.alive.length < 0.9 * before.left
      idle = hasGained ? 0 : idle + (effort === 'prove' ? 1 : 2)
    }
    const isWhole = this.alive.length <= width
    if (race.isSettled || (!isWhole && effort !== 'prove')) return
    this.solve(isWhole ? this.alive : core, rowLength, effort, isWhole && this.bounds, budget)
  }

  /** For one facility, a single pass gives the value at every place. */
  private tryEach(budget: Budget): void {
    const { choice, alive, race } = this
    this.charges.ground.steps.add('enumeration')
    const sums = Float64Array.from(alive, (place) => choice.openingOf(place))
    this.forEachRow(budget, (costs, i) => {
      const fallback = choice.fallback[this.rows[i]]
      for (let j = 0; j < costs.length; j++) sums[j] += costs[j] < fallback ? costs[j] : fallback
    })
    const best = sums.reduce((least, sum, j) => (sum < sums[least] ? j : least), 0)
    const [withBest, withNone] = [sums[best] ?? Infinity, sumOf(gather(choice.fallback, this.rows))]
    this.take(withBest < withNone ? [alive[best]] : [])
    if (this.bounds) race.raise(Math.min(withBest, withNone))
    this.keep(sums, (j) => sums[j] <= race.cutoff)
  }

  private forEachRow(budget: Budget, visit: (costs: Float64Array, i: number) => void): void {
    const costs = new Float64Array(this.alive.length)
    this.rows.forEach((row, i) => {
      budget.check()
      this.choice.costsOf(row, this.alive, costs)
      visit(costs, i)
    })
  }

  private keep(net: Float64Array, mayBeUsed: (j: number) => boolean): void {
    const { alive } = this
    const stays = indicesBelow(alive.length).filter(mayBeUsed)
    this.alive = stays.map((j) => alive[j])
    this.net = gather(net, stays)
  }

  /** Raises the bound at the present prices, and drops the places that it rules out. */
  priceAll(budget: Budget): void {
    const { choice, alive, race, prices } = this
    if (!prices) return
    const opening = Float64Array.from(alive, (place) => choice.openingOf(place))
    const net = opening.slice()
    this.forEachRow(budget, (costs, i) => {
      const price = prices[i]
      for (let j = 0; j < costs.length; j++) if (costs[j] < price) net[j] += costs[j] - price
    })
    const relaxation = relaxationOf({ prices, paid: sumOf(prices), opening, net }, choice.count)
    if (this.bounds) race.raise(relaxation.bound)
    this.keep(net, (j) => boundIfOpened(relaxation, j) <= race.cutoff)
  }

  private solve(
    places: Int32Array,
    rowLength: number,
    effort: Effort,
    bounds: boolean,
    budget: Budget,
  ): void {
    const { race } = this
    const table = buildTable(this.choice, this.rows, places, budget, rowLength)
    let taken: readonly number[] | undefined
    const inner: TableRace = race.inner(() => {
      if (inner.best && inner.best !== taken) this.take((taken = inner.best))
      if (bounds) race.raise(inner.bound)
    })
    inner.isWhole = hasWholeCosts(table)
    this.prices = chooseSites(table, inner, effort, this.charges.ground.steps, budget, {
      sites: this.places,
      prices: this.prices,
    })
    if (inner.isSettled && !inner.hasEnough) inner.close()
  }

  private take(places: readonly number[]): void {
    const positions = places.map((place) => this.pool.positionOf(place))
    this.places = places
    offerPositions(this.race, this.charges, positions)
  }
}
