/** The searches of a caller that keeps them: the last one of each kind. */
import { asksTheSame } from '../../goals/same-question'
import { aidsFor, type LocationProblem } from '../../problem/location-problem'
import type { SearchAids } from '../../problem/search-aids'
import { Search } from './search'

interface Kept {
  readonly search: Search<unknown>
  readonly problem: LocationProblem
}

const kept = new WeakMap<SearchAids<LocationProblem>, Map<unknown, Kept>>()

/** The last search of its kind if it answers the same question and can go on. Otherwise a new one, which is handed the last for a warm start. */
export function searchFor<Kind extends Search<unknown>>(
  problem: LocationProblem,
  kind: abstract new (...parts: never[]) => Kind,
  start: (previous?: Kind) => Kind,
): Kind {
  const aids = aidsFor(problem)
  const byKind = kept.get(aids) ?? new Map<unknown, Kept>()
  const last = byKind.get(kind)
  const previous = last?.search instanceof kind ? last.search : undefined
  if (previous && (previous.isOver || !previous.isClosed) && isSameQuestion(last!, problem))
    return previous
  previous?.close()
  const search = start(previous)
  if (aids.keepsSearch) kept.set(aids, byKind.set(kind, { search, problem }))
  return search
}

/** A paused search can hold hundreds of megabytes, which are of no use once another question is asked. */
export function closeOtherSearches(problem: LocationProblem): void {
  for (const last of kept.get(aidsFor(problem))?.values() ?? [])
    if (!last.search.isClosed && !isSameQuestion(last, problem)) last.search.close()
}

function isSameQuestion({ problem: old }: Kept, problem: LocationProblem): boolean {
  return old.roads === problem.roads && asksTheSame(old.scenario, problem.scenario)
}
