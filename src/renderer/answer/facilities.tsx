/** Each facility with what it serves, where there are several. */
import { Pin, PinOff } from 'lucide-react'
import { useMemo, type ReactNode } from 'react'
import { loadText } from '../../location/describe/alternatives'
import { facilitySummaries } from '../../location/describe/facility-list'
import { listOfPoints } from '../../location/describe/sentence'
import { hasCapacities } from '../../location/model/goal'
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
  const summaries = useMemo(
    () => (shown && answer ? facilitySummaries({ scenario, answer }) : []),
    [shown, scenario, answer],
  )
  if (!answer || summaries.length === 0) return null

  const { displaced = [], full = [] } = answer
  const existing = [...scenario.sites.keys()].filter(
    (index) => scenario.sites[index].role === 'existing',
  )
  const show = (index: number): void => {
    reveal(summaries[index].at)
    select('demand', summaries[index].rows)
    useEditor.setState({ shownFacility: index })
  }
  return (
    <Section title="Facilities">
      <ul className="facilities">
        {summaries.slice(0, MOST_LISTED).map((summary, i) => {
          const { name, rows, weight, worst } = summary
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
                onClick={() => show(i)}
              >
                <strong>{name}</strong> · {plural(rows.length, 'point')}
                {weight > 0 &&
                  `, ${`≤ ${formatDistance(scenario, worst)}`.replaceAll(' ', '\u00a0')}`}
                {answer.assignment ? (
                  <Load score={summary} isFull={full.includes(i)} />
                ) : (
                  <span className="hint">{listOfPoints(scenario, rows).text}</span>
                )}
              </button>
              {facility && (
                <IconButton
                  icon={Pin}
                  label={`Pin ${name}`}
                  disabled={stale}
                  onClick={() => pinFacility(facility)}
                />
              )}
              {scenario.sites[site]?.pinned && (
                <IconButton icon={PinOff} label={`Unpin ${name}`} onClick={() => unpinSite(site)} />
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
      {summaries.length > MOST_LISTED && <p className="hint">These are the first {MOST_LISTED}.</p>}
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
