/** Each facility with what it serves, where there are several. */
import { Pin, PinOff } from 'lucide-react'
import { useMemo, type ReactNode } from 'react'
import { loadText } from '../../location/describe/alternatives'
import { facilityPlaces } from '../../location/describe/captions'
import { loadsOf } from '../../location/describe/facility-loads'
import { scorecardOf } from '../../location/describe/scorecard'
import { listOfPoints } from '../../location/describe/sentence'
import { hasCapacities } from '../../location/model/goal'
import { facilityNames } from '../../location/model/names'
import type { FacilityScore } from '../../location/model/scorecard'
import { formatDistance } from '../../location/travel/quantities'
import { plural } from '../../messages/numbers'
import { reveal } from '../canvas/camera'
import { facilityColour } from '../canvas/paint/demand'
import { IconButton } from '../controls/icon-button'
import { Section } from '../controls/layout'
import { pinFacility, unpinSite } from '../state/actions'
import { useIsStale } from '../state/answer'
import { hasSeveral, useSettled } from '../state/derived'
import { select, useEditor } from '../state/editor'

const MOST_LISTED = 100

export function Facilities(): ReactNode {
  const { scenario, answer } = useSettled()
  const stale = useIsStale()
  const shown =
    hasSeveral(scenario, answer) ||
    hasCapacities(scenario) ||
    scenario.sites.some((site) => site.pinned)
  const loads = useMemo(
    () => (shown && answer ? loadsOf(scenario, answer) : []),
    [shown, scenario, answer],
  )
  const scores = useMemo(
    () => (answer?.assignment ? scorecardOf(scenario, answer).facilities : []),
    [scenario, answer],
  )
  if (!answer || loads.length === 0) return null

  const names = facilityNames(scenario, answer.facilities)
  const { displaced = [], full = [] } = answer
  const existing = [...scenario.sites.keys()].filter(
    (index) => scenario.sites[index].role === 'existing',
  )
  const show = (index: number, rows: readonly number[]): void => {
    reveal(facilityPlaces(scenario, answer)[index])
    select('demand', rows)
    useEditor.setState({ shownFacility: index })
  }
  return (
    <Section title="Facilities">
      <ul className="facilities">
        {loads.slice(0, MOST_LISTED).map((load, i) => {
          const { rows, farthest } = load
          const facility = answer.facilities.at(i)
          const site = existing[i - answer.facilities.length]
          return (
            <li key={i}>
              <i
                className={facility ? '' : 'existing'}
                style={{ background: `var(--${facilityColour(i)})` }}
              >
                {facility && i + 1}
              </i>
              <button
                className="quiet"
                title="Show it, and select the points that it serves"
                onClick={() => show(i, rows)}
              >
                <strong>{names[i]}</strong> · {plural(rows.length, 'point')}
                {farthest > -Infinity &&
                  `, ${`≤ ${formatDistance(scenario, farthest)}`.replaceAll(' ', '\u00a0')}`}
                {scores[i] ? (
                  <Load score={scores[i]} isFull={full.includes(i)} />
                ) : (
                  <span className="hint">{listOfPoints(scenario, rows).text}</span>
                )}
              </button>
              {facility && (
                <IconButton
                  icon={Pin}
                  label={`Pin ${names[i]}`}
                  disabled={stale}
                  onClick={() => pinFacility(facility)}
                />
              )}
              {scenario.sites[site]?.pinned && (
                <IconButton
                  icon={PinOff}
                  label={`Unpin ${names[i]}`}
                  onClick={() => unpinSite(site)}
                />
              )}
            </li>
          )
        })}
      </ul>
      {displaced.length > 0 && (
        <button disabled={stale} onClick={() => select('demand', displaced)}>
          Select the {displaced.length === 1 ? 'point' : plural(displaced.length, 'point')} sent
          farther
        </button>
      )}
      {loads.length > MOST_LISTED && <p className="hint">These are the first {MOST_LISTED}.</p>}
    </Section>
  )
}

function Load({ score, isFull }: { score: FacilityScore; isFull: boolean }): ReactNode {
  const { load = 0, capacity } = score
  return (
    <span className="hint load">
      {capacity !== undefined && <progress aria-hidden max={capacity || 1} value={load} />}
      {isFull ? <strong>Full:</strong> : 'Load'} {loadText(score)}
    </span>
  )
}
