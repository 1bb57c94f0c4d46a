/** The question that is asked, in plain words, with the one number that it needs. */
import type { ReactNode } from 'react'
import { GOAL_NAMES } from '../../location/goals/goal-figures'
import { goalOf } from '../../location/model/goal'
import { GOAL_KINDS } from '../../location/model/scenario'
import { travelOf } from '../../location/travel/travel-of'
import { Choice } from '../controls/choice'
import { Row } from '../controls/layout'
import { NumberField } from '../controls/number-field'
import { useDocument } from '../state/document'
import { chooseGoal, setFarthest, setPercent, setReach } from '../state/goal-actions'

const GOALS = GOAL_KINDS.map((kind) => [kind, GOAL_NAMES[kind]] as const)

export function GoalChoice(): ReactNode {
  const goal = useDocument(({ scenario }) => goalOf(scenario!))
  const unit = useDocument(({ scenario }) => travelOf(scenario!).unit)
  return (
    <>
      <div className="row choice">
        <span>Goal</span>
        <Choice label="Goal" value={goal.kind} options={GOALS} onChange={chooseGoal} />
      </div>
      {goal.kind === 'total' && (
        <Row caption="No point beyond">
          <NumberField
            label="Worst distance allowed"
            value={goal.farthest}
            placeholder="any"
            onCommit={setFarthest}
            onClear={() => setFarthest(undefined)}
          />
          {unit}
        </Row>
      )}
      {goal.kind === 'cover' && (
        <Row caption="Reach">
          <NumberField label="Reach" value={goal.within} onCommit={setReach} />
          {unit}
        </Row>
      )}
      {goal.kind === 'share' && (
        <Row caption="Share of the demand">
          <NumberField
            label="Share in percent"
            value={Number((100 * goal.share).toPrecision(13))}
            onCommit={setPercent}
          />
          %
        </Row>
      )}
    </>
  )
}
