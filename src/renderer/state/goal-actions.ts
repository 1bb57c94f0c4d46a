/** Edits of the goal, and of the sites' amounts that it weighs. */
import { spreadOf } from '../../location/describe/scorecard'
import { changeGoal, type Showing } from '../../location/editing/goals'
import { goalProfile } from '../../location/goals/profile-of'
import { WORST_ALLOWED } from '../../location/goals/total'
import { goalOf } from '../../location/model/goal'
import type { GoalKind } from '../../location/model/scenario'
import { isSolved } from '../../location/model/solution'
import { amountFault, MOST_FACILITIES } from '../../location/model/validity'
import type { Refusal } from '../controls/text-field'
import { useAnswer } from './answer'
import { currentScenario, editFields } from './document'

export function chooseGoal(kind: GoalKind): void {
  editFields('Change Goal', changeGoal(currentScenario(), kind, showing()))
}

/** The least average that keeps to a worst distance, or with none, the least of all. */
export function takePlan(farthest: number | undefined): void {
  const scenario = currentScenario()
  const isAlike = goalProfile(scenario).settings.includes(WORST_ALLOWED)
  const fields = isAlike ? {} : changeGoal(scenario, 'total', showing())
  editFields('Take Plan', {
    ...fields,
    objective: { kind: 'total', within: goalOf(scenario).within, farthest },
  })
}

export function setSiteAmount(
  indices: readonly number[],
  field: 'capacity' | 'cost',
  value: number | undefined,
): Refusal {
  const [label, noun] =
    field === 'capacity' ? ['Set Capacity', 'a capacity'] : ['Set Opening Cost', 'an opening cost']
  const chosen = new Set(indices)
  const sites = currentScenario().sites.map((site, index) =>
    chosen.has(index) ? { ...site, [field]: value } : site,
  )
  return amountFault(noun, value ?? 0) ?? editFields(label, { sites })
}

function showing(): Showing {
  const { solution, answered } = useAnswer.getState()
  const spread =
    answered && spreadOf(answered.scenario.demand.weight, answered.answer.served.distance)
  return {
    count: Math.min(MOST_FACILITIES, (isSolved(solution) && solution.facilities.length) || 1),
    averageDistance: spread?.average ?? 0,
  }
}
