import { scorecardOf } from '../describe/scorecard'
import { runnersUpOf } from '../explain/runners-up'
import type { LocationProblem } from '../problem/location-problem'
import type { Found } from '../solvers/objective'
import { Budget, withGrace } from '../solvers/search/budget'
import { objectiveOf } from './objective-of'

/** What the library and the command line add to an answer; the window asks for each when it shows it. */
const SECONDS_FOR_RUNNERS_UP = 5

export function detailsOf(problem: LocationProblem, found: Found, budget: Budget): Partial<Found> {
  const { scenario } = problem
  const served = found.assign()
  const time = withGrace(budget.part(SECONDS_FOR_RUNNERS_UP), 0.2)
  const runnersUp = runnersUpOf(objectiveOf(scenario), problem, found, time)
  const scorecard = scorecardOf(scenario, { ...found, served })
  return { scorecard, ...(runnersUp && { runnersUp }), assign: () => served }
}
