import { Minus, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { choosesCount } from '../../location/goals/goal-effects'
import { goalProfile } from '../../location/goals/profile-of'
import { isSolved } from '../../location/model/solution'
import { countFault, MOST_FACILITIES } from '../../location/model/validity'
import { costUnit } from '../../location/travel/quantities'
import { Choice } from '../controls/choice'
import { IconButton } from '../controls/icon-button'
import { NumberField } from '../controls/number-field'
import type { Refusal } from '../controls/text-field'
import { useAnswer } from '../state/answer'
import { currentScenario, editFields, useDocument } from '../state/document'

export function setCount(count: number): Refusal {
  return (
    countFault(count) ??
    editFields('Change Number', { place: { ...currentScenario().place, count, within: undefined } })
  )
}

function setStandard(within: number): void {
  editFields('Change Standard', { place: { ...currentScenario().place, within, count: undefined } })
}

/** Starts from what is on screen, so that switching changes little at first. */
function switchWay(way: 'count' | 'within'): void {
  const { solution } = useAnswer.getState()
  const answer = isSolved(solution) ? solution : undefined
  if (way === 'count') setCount(Math.min(MOST_FACILITIES, answer?.facilities.length || 1))
  else setStandard(Math.ceil(answer?.value ?? 10))
}

export function FacilityCount(): ReactNode {
  const { count = 1, within } = useDocument((state) => state.scenario!.place)
  const fewest = useDocument((state) =>
    state.scenario!.sites.some(({ role }) => role === 'existing') ? 0 : 1,
  )
  const refusesStandard = useDocument(({ scenario }) => goalProfile(scenario!).refuses.standard)
  const mostWorthAsking = useDocument(({ scenario }) =>
    choosesCount(scenario!)
      ? Math.min(MOST_FACILITIES, scenario!.sites.filter(({ role }) => role === 'candidate').length)
      : 0,
  )
  const unit = useDocument(({ scenario }) => costUnit(scenario!))
  const ways = [
    ['count', 'New facilities'],
    ['within', 'Fewest within'],
  ] as const
  return (
    <>
      <div className="row">
        {refusesStandard && within === undefined ? (
          <span>New facilities{mostWorthAsking > 0 && ', at most'}</span>
        ) : (
          <Choice
            label="How many"
            value={within === undefined ? 'count' : 'within'}
            options={ways}
            onChange={switchWay}
          />
        )}
        {within === undefined ? (
          <div className="stepper">
            <IconButton
              icon={Minus}
              label="One facility fewer"
              disabled={count <= fewest}
              onClick={() => setCount(count - 1)}
            />
            <NumberField label="Number of new facilities" value={count} onCommit={setCount} />
            <IconButton icon={Plus} label="One facility more" onClick={() => setCount(count + 1)} />
          </div>
        ) : (
          <div>
            <NumberField label="Worst cost to meet" value={within} onCommit={setStandard} />
            {unit}
          </div>
        )}
      </div>
      {count < mostWorthAsking && (
        <button onClick={() => setCount(mostWorthAsking)}>Open as many as pay off</button>
      )}
    </>
  )
}
