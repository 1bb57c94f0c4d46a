/** What the goal makes of a scenario's limits, reach, shading and number of facilities. */
import { hasOpeningCosts } from '../model/goal'
import { DEFAULT_TOLERANCE, type Scenario } from '../model/scenario'
import { goalProfile } from './profile-of'
import { REACH, type GoalSetting } from './settings'

/** Each point's own limit, or the goal's worst distance where that is less. */
export function limitsOf(scenario: Scenario): Float64Array {
  const { limit, weight } = scenario.demand
  const { farthest } = goalProfile(scenario)
  if (farthest === undefined) return limit
  return limit.map((own, row) => (weight[row] > 0 ? Math.min(own, farthest) : own))
}

/** Whether the reach is part of the question, and not only the scorecard's. */
export function reachDecides(scenario: Scenario): boolean {
  return goalProfile(scenario).settings.some(({ field }) => field === REACH.field)
}

/** The goal's numbers that are in the unit of travel. Any goal may have a reach. */
export function distanceSettings(scenario: Scenario): GoalSetting[] {
  const others = goalProfile(scenario).settings.filter(({ field }) => field !== REACH.field)
  return [REACH, ...others.filter(({ measure }) => measure === 'distance')]
}

export function isMaximized(scenario: Scenario): boolean {
  return goalProfile(scenario).valueIn === 'demand'
}

/** The value up to which sites are shaded, or down to which where more is better. */
export function nearLevel(scenario: Scenario, value: number): number {
  const { target, tolerance = DEFAULT_TOLERANCE } = scenario.nearOptimal
  const margin = tolerance * Math.abs(value)
  return target ?? (isMaximized(scenario) ? value - margin : value + margin)
}

/** With opening costs, the number that is asked for is only a ceiling. */
export function choosesCount(scenario: Scenario): boolean {
  return Boolean(goalProfile(scenario).countsOpeningCosts) && hasOpeningCosts(scenario)
}

/** The number of new facilities that an answer is about: the one asked for, unless the solver chooses it. */
export function countOf(
  scenario: Scenario,
  answer?: { readonly facilities: readonly unknown[] },
): number {
  const [asked, found] = [scenario.place.count, answer?.facilities.length]
  return (choosesCount(scenario) ? (found ?? asked) : (asked ?? found)) ?? 1
}
