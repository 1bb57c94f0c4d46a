import { formatAmount, plural } from '../../messages/numbers'
import { nameOf } from '../model/names'
import type { Scenario } from '../model/scenario'
import type { FarPlace, Survey } from '../model/solution'
import { listOfPoints } from './sentence'

/** What an analyst should check about a network, in sentences. */
export function surveyWarnings(scenario: Scenario, survey: Survey): string[] {
  const { farFrom, farPoints, farSites, cutOff, fragments, hasChanged, notices } = survey
  const length = (value: number): string => formatAmount(value, scenario.space.unit)
  const far = (places: readonly FarPlace[], kind: 'demand' | 'site', noun: string): string[] => {
    if (places.length === 0) return []
    const [{ index, gap }] = places
    const name = nameOf(scenario, { kind, index })
    if (places.length === 1) return [`${name} is ${length(gap)} from the network.`]
    return [
      `${plural(places.length, noun)} are over ${length(farFrom)} from the network; ${name} is farthest, at ${length(gap)}.`,
    ]
  }
  const who = listOfPoints(scenario, cutOff).text
  return [
    ...(hasChanged
      ? [
          'The network’s file has changed since it was chosen, so distances may differ from what they were.',
        ]
      : []),
    ...(cutOff.length > 0 ? [`No route links ${who} with the rest of the demand.`] : []),
    ...far(farPoints, 'demand', 'point'),
    ...far(farSites, 'site', 'site'),
    ...(fragments > 0
      ? [
          `${plural(fragments, 'small piece of the network is', 'small pieces of the network are')} cut off from the rest, and passed over.`,
        ]
      : []),
    ...notices,
  ]
}
