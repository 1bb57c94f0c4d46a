/** A goal's numbers, described once for their controls, their units and their comparison. */
import type { Goal } from '../model/scenario'
import { amountFault } from '../model/validity'

type GoalField = 'within' | 'farthest' | 'share'

export interface GoalSetting {
  readonly field: GoalField
  /** A distance follows the unit of travel. A share is shown, and typed, in percent. */
  readonly measure: 'distance' | 'share'
  /** It can stand in the middle of a sentence. */
  readonly name: string
  /** Beside its control, for screen readers, and in the Undo menu. */
  readonly caption: string
  readonly label: string
  readonly editLabel: string
  /** Set where it may be left empty. */
  readonly placeholder?: string
  readonly fault: (typed: number) => string | undefined
}

export const REACH: GoalSetting = {
  field: 'within',
  measure: 'distance',
  name: 'the reach',
  caption: 'Reach',
  label: 'Reach',
  editLabel: 'Change Reach',
  fault: (reach) => amountFault('a reach', reach),
}

export function settingOf(
  goal: Readonly<Partial<Record<GoalField, number>>>,
  { field }: GoalSetting,
): number | undefined {
  return goal[field]
}

/** Only a setting with a placeholder may be emptied. */
export function withSetting(goal: Goal, { field }: GoalSetting, value: number | undefined): Goal {
  return { ...goal, [field]: value }
}
