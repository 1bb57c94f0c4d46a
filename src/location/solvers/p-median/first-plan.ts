import type { Plan } from '../../problem/plan'
import { Budget } from '../search/budget'
import type { CostFunction } from './cost-function'
import { seedsOf } from '../domain/instance'
import { placesOf } from '../domain/places'
import { Incumbent } from '../search/incumbent'
import { DiscreteSearch } from './discrete-search'

/** A first answer is worth waiting this long for, after the time is up. */
export const FIRST_ANSWER_SECONDS = 0.3

/** Offers a quick plan that takes no notice of capacities. Gives a way to go on among the same places. */
export function firstPlan(
  costFunction: CostFunction,
  incumbent: Incumbent<Plan>,
  budget: Budget,
): (budget: Budget) => DiscreteSearch {
  const { instance } = costFunction
  const isFew = instance.streets && instance.rows.length > 200
  const positions =
    instance.candidates ?? seedsOf(instance, 3 * instance.count + (isFew ? 30 : 200))
  const searchWithin = (time: Budget): DiscreteSearch =>
    new DiscreteSearch(
      costFunction,
      placesOf(instance, positions, time),
      incumbent,
      instance.candidates !== undefined,
    )
  const search = searchWithin(budget)
  search.guess(budget)
  return (time) => Object.assign(searchWithin(time), { places: search.places })
}
