/** A point, a site or a facility in a few lines, for the pointer to show. */
import { formatNumber } from '../../messages/numbers'
import { goalProfile } from '../goals/profile-of'
import { costAt } from '../model/cost'
import { facilityNames, nameOf } from '../model/names'
import type { Scenario } from '../model/scenario'
import type { Answer, Answered } from '../model/solution'
import { formatCost, formatDistance, formatPlace, isWeighted } from '../travel/quantities'
import { facilitySummaries, servedText } from './facility-list'

export interface Caption {
  readonly name: string
  readonly lines: readonly string[]
}

export function pointCaption(scenario: Scenario, answer: Answer | undefined, row: number): Caption {
  const { weight, offset } = scenario.demand
  const lines =
    isWeighted(scenario) || weight[row] === 0 ? [`Weight ${formatNumber(weight[row])}`] : []
  const distance = answer?.served.distance[row]
  if (distance === Infinity) lines.push('No route to a facility')
  else if (answer && distance !== undefined) {
    const facility = facilityNames(scenario, answer.facilities)[answer.served.facility[row]]
    lines.push(`${formatDistance(scenario, distance)} from ${facility}`)
    const hasOwnCost = weight[row] > 0 && (isWeighted(scenario) || offset[row] !== 0)
    if (hasOwnCost && goalProfile(scenario).valueIn === 'cost')
      lines.push(`Cost ${formatCost(scenario, costAt(weight[row], offset[row], distance))}`)
  }
  return { name: nameOf(scenario, { kind: 'demand', index: row }), lines }
}

export function siteCaption(scenario: Scenario, index: number): Caption {
  const { role, capacity, cost } = scenario.sites[index]
  return {
    name: nameOf(scenario, { kind: 'site', index }),
    lines: [
      role === 'existing' ? 'Existing facility' : 'Candidate site',
      ...(capacity === undefined ? [] : [`Capacity ${formatNumber(capacity)}`]),
      ...(cost === undefined ? [] : [`Opening cost ${formatNumber(cost)}`]),
    ],
  }
}

export function facilityCaption(answered: Answered, index: number): Caption {
  const { scenario } = answered
  const summary = facilitySummaries(answered)[index]
  const { name, at, covered, farthest } = summary
  const serves = `${covered === undefined ? 'Serves' : 'Covers'} ${servedText(scenario, summary)}`
  const reach = farthest === undefined ? '' : `, up to ${formatDistance(scenario, farthest)} away`
  return { name, lines: [formatPlace(scenario, at), `${serves}${reach}`] }
}
