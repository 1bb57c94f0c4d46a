/** What the goal makes of a scenario's limits, its shading and its number of facilities. */
import { goalOf, hasOpeningCosts } from '../model/goal'
import { DEFAULT_TOLERANCE, type Scenario } from '../model/scenario'

/** Each point's own limit, or the goal's worst distance where that is less. */
export function limitsOf({ objective, demand: { limit, weight } }: Scenario): Float64Array {
  const farthest = objective?.kind === 'total' ? objective.farthest : undefined
  if (farthest === undefined) return limit
  return limit.map((own, row) => (weight[row] > 0 ? Math.min(own, farthest) : own))
}

/** The value up to which sites are shaded; under `cover`, down to which. */
export function nearLevel({ nearOptimal, objective }: Scenario, value: number): number {
  const margin = (nearOptimal.tolerance ?? DEFAULT_TOLERANCE) * Math.abs(value)
  return nearOptimal.target ?? (objective?.kind === 'cover' ? value - margin : value + margin)
}


/** The number of new facilities that an answer is about: the one asked for, unless the solver chooses it. */
export function countOf(
  scenario: Scenario,
  answer?: { readonly facilities: readonly unknown[] },
): number {
  const isChosen = goalOf(scenario).kind === 'total' && hasOpeningCosts(scenario)
  const [asked, found] = [scenario.place.count, answer?.facilities.length]
  return (isChosen ? (found ?? asked) : (asked ?? found)) ?? 1
}
