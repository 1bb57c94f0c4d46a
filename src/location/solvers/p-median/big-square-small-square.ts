import type { Plan } from '../../problem/plan'
import type { Position } from '../../travel/travel'
import { Budget, DEFAULT_TIME_LIMIT } from '../search/budget'
import type { Effort } from './discrete/solve-table'
import type { Charges } from './cost-function'
import { poolOfPositions } from '../domain/places'
import { Race } from '../search/incumbent'
import { likeliestFirst } from './discrete/core'
import { FIRST_PATCHES, firstPatches, poolOfPatches, quartered } from './squares'
import { PoolSearch } from './discrete-search'
import { settle } from './location-allocation'

/**
 * A bound for free sites where no finite set will do. Cut the surface into patches, and let a facility
 * be, for each point, at the nearest place of its patch. Patches that the bound rules out are dropped,
 * and the likeliest are cut finer.
 */

const MOST_PATCHES = 8000
const MOST_DISTANCES = 100_000_000
const MOST_ROUNDS = 40

/** The race must have a plan, which says how far out a facility is of any use. */
export function searchPatches(
  charges: Charges,
  race: Race<Plan>,
  anchor: Position,
  effort: Effort,
  budget: Budget,
): void {
  const { ground } = charges
  const surface = ground.surface!
  const usual = Math.min(MOST_PATCHES, MOST_DISTANCES / ground.rows.length)
  // A longer time limit buys finer patches.
  const allowance = Math.min(8, Math.max(1, budget.secondsLeft / DEFAULT_TIME_LIMIT))
  const most = Math.max(4 * FIRST_PATCHES, 8 * ground.count, allowance * usual)
  ground.steps.add('patches')
  let patches = firstPatches(ground, anchor)
  let prices: Float64Array | undefined
  for (let round = 0; round < MOST_ROUNDS && !race.isSettled; round++) {
    const search = new PoolSearch(
      charges,
      poolOfPatches(ground, patches, budget),
      race,
      true,
      prices,
    )
    search.run('bound', budget)
    improveFrom(
      charges,
      search.places.map((place) => patches[place].stand),
      race,
      budget,
    )
    search.priceAll(budget)
    prices = search.prices
    const { alive, net } = search
    if (!net) return
    const likeliest = likeliestFirst(alive, net).map((place) => patches[place])
    const left = likeliest.length
    const cut = Math.min(left, Math.floor((most - left) / 3), Math.max(FIRST_PATCHES, left / 2.5))
    if (cut <= 0.02 * left) break
    patches = [...quartered(surface, likeliest.slice(0, cut)), ...likeliest.slice(cut)]
  }
  // The places in the finest patches are as good candidates as any.
  if (effort === 'prove' && charges.reach !== undefined && !race.isSettled) {
    const stands = poolOfPositions(
      ground,
      patches.map(({ stand }) => stand),
      budget,
    )
    new PoolSearch(charges, stands, race, false).run('prove', budget)
  }
}

function improveFrom(
  charges: Charges,
  positions: readonly Position[],
  race: Race<Plan>,
  budget: Budget,
): void {
  if (charges.reach === undefined) settle(charges, positions, race, budget)
}
