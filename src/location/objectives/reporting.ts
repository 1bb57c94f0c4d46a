import { failure, type Failure } from '../../messages/input-error'
import { aidsFor, type LocationProblem } from '../problem/location-problem'
import type { Found, Progress } from '../solvers/objective'
import { Budget } from '../solvers/search/budget'
import { Search } from '../solvers/search/search'

/**
 * Runs a search, and reports each better plan or bound. An edit that cannot change the answer, such as
 * a rename, is taken in on the way, and `describerFor` is asked again for the problem as it then is.
 */
export function runReporting(
  search: Search<unknown>,
  problem: LocationProblem,
  budget: Budget,
  describerFor: (problem: LocationProblem) => () => Found,
  progress?: Progress,
): void {
  let describe = describerFor(problem)
  let shown: readonly unknown[] = []
  const { isOnHold, followEdits } = aidsFor(problem)
  search.run(isOnHold?.() ? new Budget(0) : budget, () => {
    const edited = followEdits?.()
    if (edited) describe = describerFor(edited)
    const state = [describe, ...search.state]
    if (!search.incumbent.plan || state.every((part, i) => part === shown[i])) return
    progress?.(() => {
      shown = state
      return describe()
    })
  })
}

export function stoppedEarly(): Failure {
  return failure(
    'The search stopped before it found sites that meet every rule. Give it more time.',
  )
}
