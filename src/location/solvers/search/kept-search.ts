import { asksTheSame } from '../../goals/same-question'
import { aidsFor, type LocationProblem } from '../../problem/location-problem'
import type { SearchAids } from '../../problem/search-aids'
import { Search } from './search'

const kept = new WeakMap<
  SearchAids<LocationProblem>,
  { search: Search<unknown>; problem: LocationProblem }
>()

/**
 * Where the caller keeps searches: the last one if it answers the same question, to be resumed. Otherwise
 * a new one, which is handed the last one of its kind for a warm start.
 */
export function searchFor<Kind extends Search<unknown>>(
  problem: LocationProblem,
  kind: abstract new (...parts: never[]) => Kind,
  start: (previous?: Kind) => Kind,
): Kind {
  const aids = aidsFor(problem)
  const last = kept.get(aids)
  const previous = last?.search instanceof kind ? last.search : undefined
  const isSame =
    last &&
    last.problem.roads === problem.roads &&
    asksTheSame(last.problem.scenario, problem.scenario)
  if (previous && isSame) return previous
  last?.search.close()
  const search = start(previous)
  if (aids.keepsSearch) kept.set(aids, { search, problem })
  return search
}
