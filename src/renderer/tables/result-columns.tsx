/** What the answer says of each point. */
import { servedBy } from '../../location/describe/facility-list'
import { spreadOf } from '../../location/describe/scorecard'
import { goalProfile } from '../../location/goals/profile-of'
import { costAt } from '../../location/model/cost'
import type { Scenario } from '../../location/model/scenario'
import type { Answered, Solved } from '../../location/model/solution'
import { costUnit, distanceUnit } from '../../location/travel/quantities'
import { travelOf } from '../../location/travel/travel-of'
import { formatLike } from '../../messages/numbers'
import { hasSeveral } from '../state/derived'
import type { Column } from './column'
import { numberWidth, textWidth } from './column-width'

export function resultTitle(scenario: Scenario): string {
  return goalProfile(scenario).ranksPointsBy === 'cost' ? 'Cost' : distanceTitle(scenario)
}

function distanceTitle(scenario: Scenario): string {
  return travelOf(scenario).isTimed ? 'Time' : 'Distance'
}

/** `addsDistance` puts the real distance beside a cost that is not one. */
export function resultColumns(
  scenario: Scenario,
  answered: Answered | undefined,
  addsDistance: boolean,
): Column[] {
  const { weight, offset } = (answered?.scenario ?? scenario).demand
  const answer = answered?.answer
  const distance = answer?.served.distance
  const figure = (
    title: string,
    unit: string,
    typical: number,
    valueOf: (row: number, distance: number) => number,
  ): Column => {
    const valueAt = (row: number): number => (distance ? valueOf(row, distance[row]) : -Infinity)
    return {
      title,
      unit,
      width: numberWidth([typical], (value) => formatLike(value, value)),
      valueAt,
      cell: (row) => <span>{answer && weight[row] > 0 && formatLike(valueAt(row), typical)}</span>,
    }
  }
  const costs = (): Column =>
    figure('Cost', costUnit(scenario), answer?.value ?? 0, (row, far) =>
      costAt(weight[row], offset[row], far),
    )
  const distances = (): Column => {
    const worst = distance ? spreadOf(weight, distance).worst : 0
    return figure(distanceTitle(scenario), distanceUnit(scenario), worst, (_, far) => far)
  }
  const figures =
    resultTitle(scenario) === 'Cost'
      ? [costs(), ...(addsDistance ? [distances()] : [])]
      : [distances()]
  return answered && hasServedBy(answered.scenario, answered.answer)
    ? [...figures, facilityColumn(answered)]
    : figures
}

function facilityColumn(answered: Answered): Column {
  const { scenario, answer } = answered
  const nameAt = servedBy(answered)
  const [leftOut, displaced] = [new Set(answer.leftOut), new Set(answer.displaced)]
  const facilityOf = (row: number): string =>
    leftOut.has(row) ? 'Left out' : `${displaced.has(row) ? '↷ ' : ''}${nameAt(row) ?? ''}`
  return {
    title: 'Served by',
    width: textWidth(scenario.demand.x.length, facilityOf),
    isText: true,
    valueAt: facilityOf,
    cell: (row) => (
      <span
        className={leftOut.has(row) ? 'left-out' : undefined}
        title={displaced.has(row) ? 'Its nearest facility has no room' : facilityOf(row)}
      >
        {facilityOf(row)}
      </span>
    ),
  }
}

export function hasServedBy(scenario: Scenario, answer: Solved): boolean {
  return hasSeveral(scenario, answer) || answer.leftOut !== undefined
}
