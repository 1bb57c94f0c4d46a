/** The same figures under every goal. While it is closed, nothing is summed. */
import { useMemo, useState, type ReactNode } from 'react'
import { coverReachText } from '../../location/describe/facility-list'
import { scorecardLines, scorecardOf } from '../../location/describe/scorecard'
import { reachDecides } from '../../location/goals/goal-effects'
import { REACH, type GoalSetting } from '../../location/goals/settings'
import { facilityNames } from '../../location/model/names'
import type { Scorecard } from '../../location/model/scorecard'
import { formatNumber, formatPercent } from '../../messages/numbers'
import { facilityColour } from '../canvas/paint/demand'
import { Facts, Fading } from '../controls/layout'
import { SettingField } from '../question/setting-field'
import { useIsStale } from '../state/answer'
import { useAnswered } from '../state/derived'
import { useDocument } from '../state/document'
import { ShareChart } from './share-chart'
import { TradeOffChart } from './trade-off-chart'

const MOST_LISTED = 20
const SCORECARD_REACH: GoalSetting = {
  ...REACH,
  caption: 'Count the share within',
  label: 'Reach for the scorecard',
  placeholder: 'none',
}

export function ScorecardView(): ReactNode {
  const isPlain = useDocument(({ scenario }) => scenario!.objective === undefined)
  const [opened, setOpened] = useState<boolean>()
  const open = opened ?? !isPlain
  return (
    <details
      open={open}
      onToggle={({ currentTarget }) => currentTarget.open !== open && setOpened(currentTarget.open)}
    >
      <summary>Scorecard</summary>
      {open && <Scores />}
    </details>
  )
}

function Scores(): ReactNode {
  const answered = useAnswered()
  const stale = useIsStale()
  const asksReach = useDocument(({ scenario }) => reachDecides(scenario!))
  const scorecard = useMemo(
    () => answered && scorecardOf(answered.scenario, answered.answer),
    [answered],
  )
  return (
    <>
      {answered && scorecard && (
        <Fading className="scores" stale={stale}>
          <Facts facts={scorecardLines(answered.scenario, scorecard)} />
          <ShareChart scenario={answered.scenario} scorecard={scorecard} />
          <WeightServed
            names={facilityNames(answered.scenario, answered.answer.facilities)}
            scorecard={scorecard}
            reach={coverReachText(answered)}
          />
        </Fading>
      )}
      {!asksReach && <SettingField setting={SCORECARD_REACH} />}
      <TradeOffChart now={scorecard} />
    </>
  )
}

function WeightServed({
  names,
  scorecard,
  reach,
}: {
  names: readonly string[]
  scorecard: Scorecard
  /** Under `share` it is the answer's, and may not be the scorecard's own. */
  reach?: string
}): ReactNode {
  const { facilities, weight: whole } = scorecard
  const weights = facilities.map(({ weight, covered = weight }) => covered)
  const most = weights.reduce((heaviest, weight) => Math.max(heaviest, weight), 0)
  if (facilities.length < 2) return null
  return (
    <table className="served">
      <caption>
        Weight that each facility {reach ? `covers ${reach}` : 'serves'}
        {facilities.length > MOST_LISTED && ` (the first ${MOST_LISTED})`}
      </caption>
      <tbody>
        {weights.slice(0, MOST_LISTED).map((weight, index) => (
          <tr key={index}>
            <th scope="row">{names[index]}</th>
            <td>
              <i
                style={{
                  width: `${(100 * weight) / (most || 1)}%`,
                  background: `var(--${facilityColour(index)})`,
                }}
              />
            </td>
            <td>{formatNumber(weight)}</td>
            <td>{formatPercent(weight / whole)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}
