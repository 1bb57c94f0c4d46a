/** The question that is asked, in plain words, with the numbers that it needs. */
import type { ReactNode } from 'react'
import { GOAL_OFFERS, goalProfile } from '../../location/goals/profile-of'
import { goalOf } from '../../location/model/goal'
import { GOAL_KINDS } from '../../location/model/scenario'
import { Choice } from '../controls/choice'
import { currentScenario, useDocument } from '../state/document'
import { chooseGoal } from '../state/goal-actions'
import { SettingField } from './setting-field'

const GOALS = GOAL_KINDS.map((kind) => [kind, GOAL_OFFERS[kind].name] as const)

export function GoalChoice(): ReactNode {
  const goal = useDocument(({ scenario }) => goalOf(scenario!))
  const { settings } = goalProfile(currentScenario())
  return (
    <>
      <div className="row choice">
        <span>Goal</span>
        <Choice label="Goal" value={goal.kind} options={GOALS} onChange={chooseGoal} />
      </div>
      {settings.map((setting) => (
        <SettingField key={setting.field} setting={setting} />
      ))}
    </>
  )
}
