import type { Plan } from '../../problem/plan'
import { seedsOf } from '../domain/instance'
import { placesOf } from '../domain/places'
import { Incumbent } from '../search/incumbent'
import { urgently, type Pausing } from '../search/pausing'
import type { CostFunction } from './cost-function'
import { DiscreteSearch } from './discrete-search'

/** Offers a quick plan that takes no notice of capacities. Gives the search, which can go on among the same places. */
export function* firstPlan(
  costFunction: CostFunction,
  incumbent: Incumbent<Plan>,
): Pausing<DiscreteSearch> {
  const { instance } = costFunction
  const isFew = instance.streets && instance.rows.length > 200
  const positions =
    instance.candidates ?? seedsOf(instance, 3 * instance.count + (isFew ? 30 : 200))
  const search = new DiscreteSearch(
    costFunction,
    placesOf(instance, positions),
    incumbent,
    instance.candidates !== undefined,
  )
  yield* urgently(search.guess())
  return search
}
