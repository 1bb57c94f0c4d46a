import type { Plan } from '../../problem/plan'
import { Budget } from '../search/budget'
import type { Charges } from './cost-function'
import { seedsOf } from '../domain/instance'
import { poolOfPositions } from '../domain/places'
import { Race } from '../search/incumbent'
import { PoolSearch } from './discrete-search'

/** A first answer is worth waiting this long for, after the time is up. */
export const FIRST_ANSWER_SECONDS = 0.3

/** Offers a quick plan that takes no notice of capacities. Gives a way to go on among the same places. */
export function guessPlan(
  charges: Charges,
  race: Race<Plan>,
  budget: Budget,
): (budget: Budget) => PoolSearch {
  const { ground } = charges
  const isFew = ground.streets && ground.rows.length > 200
  const positions = ground.candidates ?? seedsOf(ground, 3 * ground.count + (isFew ? 30 : 200))
  const searchWithin = (time: Budget): PoolSearch =>
    new PoolSearch(
      charges,
      poolOfPositions(ground, positions, time),
      race,
      ground.candidates !== undefined,
    )
  const search = searchWithin(budget)
  search.guess(budget)
  return (time) => Object.assign(searchWithin(time), { places: search.places })
}
