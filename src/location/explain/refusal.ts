import { formatNumber } from '../../messages/numbers'
import { goalProfile } from '../goals/profile-of'
import { hasCapacities } from '../model/goal'
import { usesCandidates, type LocationProblem } from '../problem/location-problem'
import { MOST_PAIRS } from '../solvers/capacitated/capacitated-instance'

/** Why a combination is not supported, if it is not. */
export function refusalOf(problem: LocationProblem): string | undefined {
  const { scenario, demand } = problem
  const { count = 1, within } = scenario.place
  const { refuses } = goalProfile(scenario)
  if (within !== undefined && refuses.standard) return refuses.standard
  if (!hasCapacities(scenario)) return undefined
  if (!usesCandidates(problem) && (count > 0 || within !== undefined)) {
    return 'Capacities work with candidate and existing sites, not with new facilities that may stand anywhere. Add candidate sites, ask for no new facility, or clear the capacities.'
  }
  if (demand.u.length * scenario.sites.length > MOST_PAIRS)
    return `With capacities, points × sites may be at most ${formatNumber(MOST_PAIRS)}.`
  return undefined
}
