import { formatNumber } from '../../messages/numbers'
import { goalProfile } from '../goals/profile-of'
import { costAt } from '../model/cost'
import { nameOf } from '../model/names'
import type { Answered } from '../model/solution'
import { formatDistance, hasOffsets, measureOf } from '../travel/quantities'
import { costDiffersFromDistance } from './facility-list'
import { spreadOf } from './scorecard'

/** The plain distance behind an answer's value, as a sentence, where the value is not one itself. */
export function realDistanceText({ scenario, answer }: Answered): string | undefined {
  const { weight, offset } = scenario.demand
  const { distance } = answer.served
  const { valueIn, ranksPointsBy } = goalProfile(scenario)
  const measure = measureOf(scenario)
  if (valueIn !== 'cost') return undefined
  if (ranksPointsBy === 'distance') {
    if (answer.figure.average && !hasOffsets(scenario)) return undefined
    return `The average ${measure} is ${formatDistance(scenario, spreadOf(weight, distance).average)}.`
  }
  if (!costDiffersFromDistance(scenario)) return undefined

  const costOf = (row: number): number => costAt(weight[row], offset[row], distance[row])
  let index = 0
  for (const row of weight.keys()) if (costOf(row) > costOf(index)) index = row
  const terms = [
    weight[index] !== 1 && `a weight of ${formatNumber(weight[index])}`,
    offset[index] !== 0 && `an offset of ${formatNumber(offset[index])}`,
  ].filter(Boolean)
  const name = nameOf(scenario, { kind: 'demand', index })
  const { worst } = spreadOf(weight, distance)
  const having = terms.length > 0 ? `, with ${terms.join(' and ')}` : ''
  return `That is ${formatDistance(scenario, distance[index])} for ${name}${having}. The worst ${measure} of any point is ${formatDistance(scenario, worst)}.`
}
