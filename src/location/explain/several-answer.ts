import { methodOf } from '../model/method'
import type { Found } from '../solvers/objective'
import { PCentreSearch } from '../solvers/p-centre/p-centre-search'
import { PlacementMoves, type Placement } from '../solvers/p-centre/placement-moves'
import { describePlacement } from './placement-answer'
import { reasonForSeveral } from './several-reason'

/** The answer of a search as it stands, with its bound. */
export function describeSearch(
  moves: PlacementMoves,
  search: PCentreSearch,
  best: Placement,
): Found {
  const { scenario } = moves.problem
  const { incumbent, countLowerBound, subset, methods } = search.proof
  const described = describePlacement(moves, best, {
    bound: incumbent.bound,
    proven: search.isOver,
  })
  const answer = {
    status: search.isOver ? 'optimal' : 'feasible',
    lowerBound: search.isOver ? described.value : Math.min(incumbent.bound, described.value),
    ...(scenario.place.within !== undefined && { countLowerBound }),
    ...described,
  } as const
  const isProvenOnPart =
    search.isOver && described.facilities.length > 0 && subset.size < scenario.demand.x.length
  return {
    ...answer,
    reason: reasonForSeveral(scenario, answer, subset.size),
    method: {
      ...methodOf(methods, subset.size),
      ...(isProvenOnPart && { proofRows: [...subset].sort((a, b) => a - b) }),
    },
  }
}
