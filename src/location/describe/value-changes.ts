import { formatAmount, formatPercent } from '../../messages/numbers'
import { timeFactor } from '../editing/timing'
import { isSameValue } from '../geometry/tolerance'
import { goalProfile } from '../goals/profile-of'
import { settingOf } from '../goals/settings'
import { goalOf } from '../model/goal'
import type { Scenario } from '../model/scenario'
import type { Answered } from '../model/solution'
import { METRES_PER } from '../space/plane'
import {
  formatDistance,
  formatValue,
  isWeighted,
  measureOf,
  shownTitle,
  shownValue,
} from '../travel/quantities'
import { travelOf } from '../travel/travel-of'
import { costDiffersFromDistance } from './facility-list'
import { scorecardOf } from './scorecard'

/** Either both sides' values, or a change in words, or all three. */
export interface Difference {
  readonly topic: string
  readonly before?: string
  readonly now?: string
  readonly change?: string
  /** More in words, such as the names that the change is about. */
  readonly detail?: string
}

/** The goal's value, with the real worst and average distance where it is not one of them. */
export function compareFigures(before: Answered, now: Answered): Difference[] {
  const [worst, average] = compareDistances(before, now)
  const isAlike =
    goalOf(before.scenario).kind === goalOf(now.scenario).kind &&
    !before.answer.figure.average === !now.answer.figure.average
  // Under different goals, only the distances can be compared.
  if (!isAlike) return [worst, average]
  const values = compareGoalValues(before, now)
  const isWorstShown = [before, now].every(
    ({ scenario }) =>
      goalProfile(scenario).ranksPointsBy === 'cost' && !costDiffersFromDistance(scenario),
  )
  const distances = isWorstShown ? [average] : [worst, average]
  return [values, ...distances.filter(({ topic }) => topic !== values.topic)]
}

/** Under one kind of goal. Values that answer different questions are shown, and are no gain or loss. */
function compareGoalValues(before: Answered, now: Answered): Difference {
  const { words, valueIn } = goalProfile(now.scenario)
  const [oldFigure, figure] = [before.answer.figure, now.answer.figure]
  const [oldText, text] = [
    formatValue(oldFigure, before.answer.value),
    formatValue(figure, now.answer.value),
  ]
  const factor = unitFactor(before.scenario, now.scenario)
  const [oldProviso, proviso] = [goalProfile(before.scenario).words.proviso, words.proviso]
  if (oldProviso && proviso && !hasSameSettings(before.scenario, now.scenario, factor)) {
    return {
      topic: proviso.topic,
      before: `${oldText} ${oldProviso.text()}`,
      now: `${text} ${proviso.text()}`,
      change: proviso.why,
    }
  }
  // A weighted kilometre is no kilometre. An average has the weights divided out again.
  const isCost = valueIn === 'cost' && !figure.average
  const isReweighted = isCost && isWeighted(before.scenario) !== isWeighted(now.scenario)
  const toNow = figure.isMaximized ? 1 : isReweighted ? NaN : factor
  return {
    topic: words.heading ?? shownTitle(figure),
    before: oldText,
    now: text,
    change:
      obstacle(before, now, toNow) ??
      changeOf(
        shownValue(oldFigure, before.answer.value) * toNow,
        shownValue(figure, now.answer.value),
        figure.unit,
        figure.isMaximized ? isSameValue : sameDistanceTest(before, now),
      ),
  }
}

/** `factor` leads from the old unit of distance to the new one. */
function hasSameSettings(before: Scenario, now: Scenario, factor: number): boolean {
  return goalProfile(now).settings.every((setting) => {
    const [old, value] = [before, now].map((scenario) => settingOf(goalOf(scenario), setting))
    const areDistances = setting.measure === 'distance' && old !== undefined && value !== undefined
    return areDistances ? isSameValue(old * factor, value) : old === value
  })
}

function compareDistances(before: Answered, now: Answered): Difference[] {
  const [olds, news] = [before, now].map(({ scenario, answer }) => scorecardOf(scenario, answer))
  const factor = unitFactor(before.scenario, now.scenario)
  return (['worst', 'average'] as const).map((key) => ({
    topic: `${key === 'worst' ? 'Worst' : 'Average'} ${measureOf(now.scenario)}`,
    before: formatDistance(before.scenario, olds[key]),
    now: formatDistance(now.scenario, news[key]),
    change:
      obstacle(before, now, factor) ??
      changeOf(
        olds[key] * factor,
        news[key],
        travelOf(now.scenario).unit,
        sameDistanceTest(before, now),
      ),
  }))
}

/** From the old unit of distance to the new one; NaN if there is no way. */
export function unitFactor(before: Scenario, now: Scenario): number {
  const [from, to] = [before.space, now.space]
  const [oldTravel, travel] = [travelOf(before), travelOf(now)]
  if (from.kind === 'map' && to.kind === 'map' && !oldTravel.isTimed && !travel.isTimed)
    return METRES_PER[from.unit] / METRES_PER[to.unit]
  // A length and a time can both lack a name.
  if (oldTravel.isTimed !== travel.isTimed) return NaN
  return timeFactor(before, now) ?? (oldTravel.unit === travel.unit ? 1 : NaN)
}

/** Tells whether an old distance, in today's unit, and a new one differ only by rounding. */
export function sameDistanceTest(before: Answered, now: Answered): typeof isSameValue {
  const [old, own] = [before, now].map(({ answer }) => answer.served.tolerance ?? 0)
  const tolerance = old * unitFactor(before.scenario, now.scenario) + own
  return (first, second) => isSameValue(first, second) || Math.abs(first - second) <= tolerance
}

/** A straight line is shorter than the road, and nobody is served any better for that. */
export function isMeasuredAlike(before: Scenario, now: Scenario): boolean {
  return travelOf(before).name === travelOf(now).name
}

/** Why two figures make no gain or loss, if they do not. `factor` leads from the old one's unit. */
function obstacle(before: Answered, now: Answered, factor: number): string | undefined {
  if (Number.isNaN(factor)) return 'In different units'
  return isMeasuredAlike(before.scenario, now.scenario) ? undefined : 'Measured differently'
}

function changeOf(old: number, value: number, unit: string, isSame: typeof isSameValue): string {
  if (isSame(old, value)) return 'The same'
  const step = value - old
  const sign = step > 0 ? '+' : ''
  const share = old === 0 ? '' : ` (${sign}${formatPercent(step / Math.abs(old))})`
  return `${sign}${formatAmount(step, unit)}${share}`
}
