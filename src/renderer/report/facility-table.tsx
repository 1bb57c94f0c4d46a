/** Each facility with the mark that it has on the map, and what it serves. */
import type { ReactNode } from 'react'
import { loadText } from '../../location/describe/alternatives'
import {
  costDiffersFromDistance,
  coverReachText,
  facilitySummaries,
  type FacilitySummary,
} from '../../location/describe/facility-list'
import { goalProfile } from '../../location/goals/profile-of'
import { hasCapacities } from '../../location/model/goal'
import type { Answered } from '../../location/model/solution'
import {
  costUnit,
  distanceUnit,
  formatDistance,
  formatPlace,
  isWeighted,
} from '../../location/travel/quantities'
import { formatNumber, formatShare } from '../../messages/numbers'
import { facilityColour } from '../canvas/paint/demand'

const MOST_LISTED = 200

interface Column {
  readonly heading: string
  readonly unit?: string
  readonly text: (facility: FacilitySummary) => string
}

export function FacilityTable({ answered }: { answered: Answered }): ReactNode {
  const facilities = facilitySummaries(answered)
  const columns = columnsFor(answered)
  const several = facilities.length > 1
  const largest = facilities.reduce((most, { share }) => Math.max(most, share), 0)
  return (
    <>
      <table className="figures facility-table">
        <thead>
          <tr className="headings">
            <th className="text" colSpan={2}>
              Facility
            </th>
            {columns.map(({ heading, unit }) => (
              <th key={heading}>
                {heading} {unit && <small>{unit}</small>}
              </th>
            ))}
            {several && (
              <th className="text" colSpan={2}>
                {answered.answer.leftOut ? 'Share covered' : 'Share served'}
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {facilities.slice(0, MOST_LISTED).map((facility, i) => {
            const { number, name, at, share } = facility
            const background = `var(--${several ? facilityColour(i) : 'text'})`
            return (
              <tr key={i}>
                <td className="mark">
                  {number && !several ? (
                    <i className="only" />
                  ) : (
                    <i className={number ? 'new' : ''} style={{ background }}>
                      {number}
                    </i>
                  )}
                </td>
                <td className="text">
                  <strong>{name}</strong> <small>{formatPlace(answered.scenario, at)}</small>
                </td>
                {columns.map(({ heading, text }) => (
                  <td key={heading}>{text(facility)}</td>
                ))}
                {several && <td>{formatShare(share)}</td>}
                {several && (
                  <td className="bar">
                    <i style={{ background, width: `${(100 * share) / (largest || 1)}%` }} />
                  </td>
                )}
              </tr>
            )
          })}
        </tbody>
      </table>
      {Boolean(answered.answer.leftOut?.length) && (
        <p className="hint">
          Covered means {coverReachText(answered)}. The other columns also count the points that are
          left out{hasCapacities(answered.scenario) && ', which still take up capacity'}.
        </p>
      )}
      {facilities.length > MOST_LISTED && (
        <p className="hint">
          And {formatNumber(facilities.length - MOST_LISTED)} more, which the workbook lists.
        </p>
      )}
    </>
  )
}

function columnsFor({ scenario, answer }: Answered): Column[] {
  const unit = distanceUnit(scenario)
  const ifServing =
    (key: 'average' | 'worst'): Column['text'] =>
    (facility) =>
      facility.weight > 0 ? formatNumber(facility[key]) : '–'
  const columns: (Column | false)[] = [
    { heading: 'Points', text: ({ points }) => formatNumber(points) },
    isWeighted(scenario) && { heading: 'Weight', text: ({ weight }) => formatNumber(weight) },
    answer.leftOut !== undefined && {
      heading: 'Covered',
      text: ({ covered = 0 }) => formatNumber(covered),
    },
    hasCapacities(scenario) && { heading: 'Load', text: loadText },
    { heading: 'Average', unit, text: ifServing('average') },
    { heading: 'Farthest', unit, text: ifServing('worst') },
    goalProfile(scenario).ranksPointsBy === 'cost' &&
      costDiffersFromDistance(scenario) && {
        heading: 'Worst cost',
        unit: costUnit(scenario),
        text: ({ costliest }) =>
          costliest
            ? `${formatNumber(costliest.cost)} at ${formatDistance(scenario, costliest.distance)}`
            : '–',
      },
  ]
  return columns.filter((column) => column !== false)
}
