import { limitsOf } from '../goals/goal-effects'
import { withSetting } from '../goals/settings'
import { WORST_ALLOWED } from '../goals/total'
import { MOST_LENIENCE } from '../model/cost'
import { goalOf } from '../model/goal'
import type { Goal } from '../model/scenario'
import type { LocationProblem } from './location-problem'
import { searchSpaceFor } from './search-space'

/** The same problem under another goal. */
export function withGoal(problem: LocationProblem, objective: Goal): LocationProblem {
  const scenario = { ...problem.scenario, objective }
  return { ...problem, scenario, demand: { ...problem.demand, limit: limitsOf(scenario) } }
}

/** The same problem without the worst distance that its goal allows. */
export function withAnyDistance(problem: LocationProblem): LocationProblem {
  return withGoal(problem, withSetting(goalOf(problem.scenario), WORST_ALLOWED, undefined))
}

/** The same problem with other limits for the points. */
export function withLimits(problem: LocationProblem, limit: Float64Array): LocationProblem {
  const scenario = { ...problem.scenario, demand: { ...problem.scenario.demand, limit } }
  return { ...problem, scenario, demand: { ...problem.demand, limit: limitsOf(scenario) } }
}

/** The same problem with another number of new facilities. */
export function withCount(problem: LocationProblem, count: number): LocationProblem {
  return { ...problem, scenario: { ...problem.scenario, place: { count } } }
}

/**
 * The same problem, in which a point that is exactly at a cost counts as within it, whatever rounding
 * does. Covers keep two tolerances inside each reach, so every distance is taken as four
 * shorter; but a very heavy point, whose reach is tiny, must not be let off by much.
 */
export function withLenientCosts(problem: LocationProblem, level: number): LocationProblem {
  const { weight, offset } = problem.demand
  const shorter = 4 * searchSpaceFor(problem).tolerance
  const demand = {
    ...problem.demand,
    offset: offset.map(
      (each, row) =>
        each - Math.min(weight[row] * shorter, MOST_LENIENCE * Math.max(0, level - each)),
    ),
  }
  return { ...problem, demand }
}

export function withoutCapacities(problem: LocationProblem): LocationProblem {
  const sites = problem.scenario.sites.map((site) => ({ ...site, capacity: undefined }))
  return { ...problem, scenario: { ...problem.scenario, sites } }
}
