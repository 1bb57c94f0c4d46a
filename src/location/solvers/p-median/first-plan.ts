import type { Plan } from '../../problem/plan'
import { placesOf } from '../domain/places'
import { Incumbent } from '../search/incumbent'
import { urgently, type Pausing } from '../search/pausing'
import type { CostFunction } from './cost-function'
import { DiscreteSearch } from './discrete-search'

/** How many seeds there are beyond three for each facility. On a network, each costs a tree. */
const SPARE_SEEDS = { usual: 200, slow: 30 }

/** Offers a quick plan that takes no notice of capacities. Gives the search, which can go on among the same places. */
export function* firstPlan(
  costFunction: CostFunction,
  incumbent: Incumbent<Plan>,
): Pausing<DiscreteSearch> {
  const { instance } = costFunction
  const { domain, rows, count, problem } = instance
  const isSlow = problem.ruler.isSlowAtFirst && rows.length > SPARE_SEEDS.usual
  const seeds = domain.seeds(rows, 3 * count + (isSlow ? SPARE_SEEDS.slow : SPARE_SEEDS.usual))
  const search = new DiscreteSearch(
    costFunction,
    placesOf(problem, seeds),
    incumbent,
    domain.kind === 'candidates',
  )
  yield* urgently(search.guess())
  return search
}
