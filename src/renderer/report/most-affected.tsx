/** The points that gain most and lose most against the baseline. */
import type { ReactNode } from 'react'
import { servedBy } from '../../location/describe/facility-list'
import { serviceText, type ServiceChanges } from '../../location/describe/service-changes'
import { nameOf } from '../../location/model/names'
import type { Answered } from '../../location/model/solution'
import { isWeighted } from '../../location/travel/quantities'
import { formatNumber } from '../../messages/numbers'

const MOST_LISTED = 5

interface Props {
  readonly baseline: Answered
  readonly answered: Answered
  readonly service: ServiceChanges
}

export function MostAffected({ baseline, answered, service: { gains, losses } }: Props): ReactNode {
  const { scenario } = answered
  const weighted = isWeighted(scenario)
  const [servedBefore, servedNow] = [baseline, answered].map(servedBy)
  const groups = Object.entries({ 'Gains most': gains, 'Loses most': losses })
  if (gains.length + losses.length === 0) return null
  return (
    <table className="figures most-affected">
      {groups
        .filter(([, changes]) => changes.length > 0)
        .map(([title, changes]) => (
          <tbody key={title}>
            <tr className="headings">
              <th className="text">{title}</th>
              {weighted && <th>Weight</th>}
              <th>Before</th>
              <th className="text">From</th>
              <th>Now</th>
              <th className="text">From</th>
            </tr>
            {changes.slice(0, MOST_LISTED).map(({ row, oldRow, before, now }) => (
              <tr key={row}>
                <td className="text">{nameOf(scenario, { kind: 'demand', index: row })}</td>
                {weighted && <td>{formatNumber(scenario.demand.weight[row])}</td>}
                <td>{serviceText(scenario, before)}</td>
                <td className="text">{servedBefore(oldRow)}</td>
                <td>{serviceText(scenario, now)}</td>
                <td className="text">{servedNow(row)}</td>
              </tr>
            ))}
          </tbody>
        ))}
    </table>
  )
}
