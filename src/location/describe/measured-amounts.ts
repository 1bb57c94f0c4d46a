/** The numbers of a scenario that are in its unit of travel, as `costsConverted` converts them. */
import { formatAmount } from '../../messages/numbers'
import { distanceSettings, reachDecides } from '../goals/goal-effects'
import { goalProfile } from '../goals/profile-of'
import { REACH, settingOf } from '../goals/settings'
import { goalOf } from '../model/goal'
import { nameOf } from '../model/names'
import type { Scenario } from '../model/scenario'
import { costUnit, distanceUnit, shownValue } from '../travel/quantities'

/** One of a kind, such as the first point's limit. */
export interface MeasuredAmount {
  /** Both can stand in the middle of a sentence. */
  readonly name: string
  readonly kind: string
  /** As the window shows it. */
  readonly value: number
  readonly unit: string
}

/** One for each kind that the scenario has, the plainest first. Zero is the same in every unit. */
export function measuredAmounts(scenario: Scenario): MeasuredAmount[] {
  const { demand, sites, place, nearOptimal } = scenario
  const goal = goalProfile(scenario)
  const [distance, cost] = [distanceUnit(scenario), costUnit(scenario)]
  const single = (name: string, value: number | undefined, unit: string): MeasuredAmount[] =>
    value ? [{ name, kind: name, value, unit }] : []
  const firstOf = (
    noun: string,
    of: 'demand' | 'site',
    values: Float64Array | readonly number[],
    unit: string,
  ): MeasuredAmount[] => {
    const index = values.findIndex((value) => value !== 0 && value !== Infinity)
    if (index < 0) return []
    const name = `the ${noun} of ${nameOf(scenario, { kind: of, index })}`
    return [{ name, kind: `all ${noun}s`, value: values[index], unit }]
  }
  const target = (value: number): MeasuredAmount[] => {
    const figure = goal.figure()
    return single('the target', shownValue(figure, value), figure.unit)
  }
  // A reach that the question does not show comes last, under a name that says where it is.
  const isReachAsked = reachDecides(scenario)
  return [
    ...distanceSettings(scenario)
      .filter((setting) => isReachAsked || setting !== REACH)
      .flatMap((setting) => single(setting.name, settingOf(goalOf(scenario), setting), distance)),
    ...firstOf('limit', 'demand', demand.limit, distance),
    ...single('the worst cost to meet', place.within, cost),
    ...firstOf('offset', 'demand', demand.offset, cost),
    ...(nearOptimal.target && goal.valueIn !== 'demand' ? target(nearOptimal.target) : []),
    ...firstOf(
      'opening cost',
      'site',
      sites.map((site) => site.cost ?? 0),
      cost,
    ),
    ...(isReachAsked ? [] : single('the scorecard’s reach', goalOf(scenario).within, distance)),
  ]
}

export function amountText({ value, unit }: MeasuredAmount): string {
  return formatAmount(value, unit)
}
