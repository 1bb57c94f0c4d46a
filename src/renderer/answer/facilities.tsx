/** Each facility with what it serves, where there are several. */
import { Pin, PinOff } from 'lucide-react'
import { useMemo, type ReactNode } from 'react'
import { loadText } from '../../location/describe/alternatives'
import { facilitySummaries, servedText } from '../../location/describe/facility-list'
import { listOfPoints } from '../../location/describe/sentence'
import { hasCapacities } from '../../location/model/goal'
import type { FacilityScore } from '../../location/model/scorecard'
import type { Answered } from '../../location/model/solution'
import { formatDistance } from '../../location/travel/quantities'
import { plural } from '../../messages/numbers'
import { reveal } from '../canvas/camera'
import { facilityColour } from '../canvas/paint/demand'
import { IconButton } from '../controls/icon-button'
import { Section } from '../controls/layout'
import { pinFacility, unpinSite } from '../state/actions'
import { useIsStale } from '../state/answer'
import { hasSeveral, useAnswered } from '../state/derived'
import { useDocument } from '../state/document'
import { select, useEditor } from '../state/editor'

const MOST_LISTED = 100

function isWorthListing({ scenario, answer }: Answered): boolean {
  const hasPinned = scenario.sites.some((site) => site.pinned)
  return hasSeveral(scenario, answer) || hasCapacities(scenario) || hasPinned
}

export function Facilities(): ReactNode {
  const answered = useAnswered()
  const stale = useIsStale()
  // Unpinning edits the scenario as it is, and need not wait for an answer.
  const sites = useDocument((state) => state.scenario!.sites)
  const summaries = useMemo(
    () => (answered && isWorthListing(answered) ? facilitySummaries(answered) : []),
    [answered],
  )
  if (!answered || summaries.length === 0) return null

  const { scenario, answer } = answered
  const { displaced = [], full = [], leftOut = [] } = answer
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
          const { name, rows, covered, farthest } = summary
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
                <strong>{name}</strong> · {covered !== undefined && 'covers '}
                {servedText(scenario, summary)}
                {farthest !== undefined &&
                  `, ${`≤ ${formatDistance(scenario, farthest)}`.replaceAll(' ', '\u00a0')}`}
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
              {sites[site]?.pinned && (
                <IconButton icon={PinOff} label={`Unpin ${name}`} onClick={() => unpinSite(site)} />
              )}
            </li>
          )
        })}
      </ul>
      {answer.assignment && leftOut.length > 0 && (
        <p className="hint">Points that are left out still take up capacity.</p>
      )}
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
