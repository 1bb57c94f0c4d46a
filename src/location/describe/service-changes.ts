/** Who gains and who loses between two answers, by plain distance or time. */
import { formatShare, plural } from '../../messages/numbers'
import { sumOf } from '../model/goal'
import { nameOf } from '../model/names'
import type { Scenario } from '../model/scenario'
import type { Answered } from '../model/solution'
import { formatDistance, isWeighted } from '../travel/quantities'
import { isMeasuredAlike, sameDistanceTest, unitFactor, type Difference } from './value-changes'

export interface ServiceChange {
  /** The point's row now, and in the baseline. */
  readonly row: number
  readonly oldRow: number
  /** Both in today's unit. Infinity where there is no route. */
  readonly before: number
  readonly now: number
}

/** Each list starts with the largest change. */
export interface ServiceChanges {
  readonly gains: readonly ServiceChange[]
  readonly losses: readonly ServiceChange[]
  readonly unchanged: number
}

/**
 * Over the points that are in both scenarios and have a weight now; `pairs` gives their old rows.
 * Undefined where the two are measured in different ways, or in units that cannot be converted.
 */
export function serviceChanges(
  old: Answered,
  { scenario, answer }: Answered,
  pairs: readonly number[],
): ServiceChanges | undefined {
  const factor = unitFactor(old.scenario, scenario)
  if (Number.isNaN(factor) || !isMeasuredAlike(old.scenario, scenario)) return undefined
  const [gains, losses]: ServiceChange[][] = [[], []]
  const isSame = sameDistanceTest(old, { scenario, answer })
  let unchanged = 0
  pairs.forEach((oldRow, row) => {
    if (oldRow < 0 || scenario.demand.weight[row] === 0) return
    const [before, now] = [factor * old.answer.served.distance[oldRow], answer.served.distance[row]]
    if (isSame(before, now)) unchanged++
    else (now < before ? gains : losses).push({ row, oldRow, before, now })
  })
  const largestFirst = (a: ServiceChange, b: ServiceChange): number => sizeOf(b) - sizeOf(a) || 0
  return { gains: gains.sort(largestFirst), losses: losses.sort(largestFirst), unchanged }
}

function sizeOf({ before, now }: ServiceChange): number {
  return Math.abs(now - before)
}

export function describeServiceChanges(
  old: Scenario,
  scenario: Scenario,
  changes: ServiceChanges | undefined,
): Difference[] {
  const topic = 'Who gains or loses'
  if (!changes) {
    const why = isMeasuredAlike(old, scenario) ? 'the units differ' : 'the kinds of travel differ'
    return [{ topic, detail: `Cannot be said, since ${why}` }]
  }
  const { gains, losses, unchanged } = changes
  if (gains.length + losses.length + unchanged === 0)
    return [{ topic, detail: 'Cannot be said, since no point is in both' }]
  if (gains.length + losses.length === 0) return [{ topic, detail: 'Nobody' }]

  const { weight } = scenario.demand
  const weightOf = (group: readonly ServiceChange[]): number =>
    sumOf(group.map(({ row }) => weight[row]))
  const summary = (group: readonly ServiceChange[], way: string): Omit<Difference, 'topic'> => {
    if (group.length === 0) return { detail: 'Nobody' }
    const share = `, ${formatShare(weightOf(group) / sumOf(weight))} of the demand`
    const routed = group.filter((change) => sizeOf(change) < Infinity)
    const average = sumOf(routed.map((each) => weight[each.row] * sizeOf(each))) / weightOf(routed)
    const [most] = group
    const name = nameOf(scenario, { kind: 'demand', index: most.row })
    const [from, to] = [most.before, most.now].map((each) => serviceText(scenario, each))
    const sentences = [
      routed.length > 1 && `On average ${formatDistance(scenario, average)} ${way}.`,
      `${group.length > 1 ? 'Most for ' : ''}${name}: ${from} → ${to}`,
    ]
    return {
      change: `${plural(group.length, 'point')}${isWeighted(scenario) ? share : ''}`,
      detail: sentences.filter(Boolean).join(' '),
    }
  }
  return [
    { topic: 'Who gains', ...summary(gains, 'less') },
    { topic: 'Who loses', ...summary(losses, 'more') },
  ]
}

export function serviceText(scenario: Scenario, distance: number): string {
  return distance === Infinity ? 'no route' : formatDistance(scenario, distance)
}
