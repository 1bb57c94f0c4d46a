/** Edits of the goal that leave the rest of the scenario meaning something. */
import { distanceSettings } from '../goals/goal-effects'
import { GOAL_OFFERS } from '../goals/profile-of'
import { settingOf, withSetting } from '../goals/settings'
import { goalOf } from '../model/goal'
import { DEFAULT_TOLERANCE, type Goal, type GoalKind, type Scenario } from '../model/scenario'

/** What is on screen, from which a new goal starts so that little changes at first. */
export interface Showing {
  readonly count: number
  readonly averageDistance: number
}

/** The reach stays, for the scorecard. A target and a standard were in the old goal's terms, and go. */
export function changeGoal(
  scenario: Scenario,
  kind: GoalKind,
  { count, averageDistance }: Showing,
): Partial<Scenario> {
  const { place, nearOptimal } = scenario
  return {
    objective: GOAL_OFFERS[kind].start(goalOf(scenario).within, averageDistance),
    ...(place.within !== undefined && { place: { ...place, within: undefined, count } }),
    ...(nearOptimal.target !== undefined && {
      nearOptimal: { ...nearOptimal, target: undefined, tolerance: DEFAULT_TOLERANCE },
    }),
  }
}

export function goalInOtherUnit(scenario: Scenario, convert: (length: number) => number): Goal {
  return distanceSettings(scenario).reduce((goal, setting) => {
    const distance = settingOf(goal, setting)
    return distance === undefined ? goal : withSetting(goal, setting, convert(distance))
  }, goalOf(scenario))
}
