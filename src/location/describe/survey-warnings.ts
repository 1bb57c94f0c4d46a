import { formatAmount, plural } from '../../messages/numbers'
import { nameOf } from '../model/names'
import type { Scenario } from '../model/scenario'
import type { FarPlace, Solved, Survey } from '../model/solution'
import { listOf, listOfPoints, mention } from './sentence'

/** A warning names up to so many places that were moved. */
export const MOST_MOVED_NAMES = 12

type Kind = 'demand' | 'site'

/** What an analyst should check about a network, in sentences. */
export function surveyWarnings(scenario: Scenario, survey: Survey): string[] {
  const { farFrom, farPoints, farSites, cutOff, fragments, hasChanged, notices } = survey
  const length = (value: number): string => formatAmount(value, scenario.space.unit)
  const names = (kind: Kind, indices: readonly number[], most?: number): string => {
    const first = indices
      .slice(0, MOST_MOVED_NAMES)
      .map((index) => mention(scenario, { kind, index }))
    return listOf(first, indices.length, most).text
  }
  const far = (places: readonly FarPlace[], kind: Kind, noun: string): string[] => {
    if (places.length === 0) return []
    const [{ index, gap }] = places
    const name = nameOf(scenario, { kind, index })
    if (places.length === 1) return [`${name} is ${length(gap)} from the network.`]
    return [
      `${plural(places.length, noun)} are over ${length(farFrom)} from the network; ${name} is farthest, at ${length(gap)}.`,
    ]
  }
  const moved = (places: readonly FarPlace[], kind: Kind, noun: string): string[] => {
    if (places.length === 0) return []
    const who = names(
      kind,
      places.map(({ index }) => index),
      MOST_MOVED_NAMES,
    )
    const gap = length(places[0].gap)
    return [
      places.length === 1
        ? `${who} is nearest to a cut-off piece of road, and was moved to the network ${gap} away.`
        : `${plural(places.length, noun)} are nearest to cut-off pieces of road, and were moved to the network, up to ${gap} away: ${who}.`,
    ]
  }
  const onLimitedAccess = (indices: readonly number[], kind: Kind, why: string): string[] =>
    indices.length > 0
      ? [
          `${names(kind, indices)} ${indices.length === 1 ? 'joins' : 'join'} a motorway, a bridge or a tunnel${why}.`,
        ]
      : []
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
    ...moved(survey.movedPoints, 'demand', 'point'),
    ...moved(survey.movedSites, 'site', 'site'),
    ...onLimitedAccess(
      survey.pointsOnLimitedAccess,
      'demand',
      ', as no ordinary road is within reach',
    ),
    ...onLimitedAccess(survey.sitesOnLimitedAccess, 'site', ', and not an ordinary road'),
    ...(fragments > 0
      ? [
          `${plural(fragments, 'small piece of the network is', 'small pieces of the network are')} cut off from the rest, and passed over.`,
        ]
      : []),
    ...notices,
  ]
}

/** For the headline, where the value is set by a point that was moved off a cut-off piece of road. */
export function decidedByMoved(
  scenario: Scenario,
  { critical, network }: Pick<Solved, 'critical' | 'network'>,
): string | undefined {
  const moved = new Set(network?.movedPoints.map(({ index }) => index))
  const deciding = moved.size > 0 ? critical.filter((row) => moved.has(row)) : []
  if (deciding.length === 0) return undefined
  const how =
    deciding.length === 1 ? 'was moved off a cut-off piece' : 'were moved off cut-off pieces'
  return `This answer is decided by ${listOfPoints(scenario, deciding).text}, which ${how} of road.`
}

/** The points that are far from the network, on a cut-off piece of it, or without a route; in order. */
export function strayPoints({ cutOff, farPoints, movedPoints }: Survey): number[] {
  const rows = [...cutOff, ...[...farPoints, ...movedPoints].map(({ index }) => index)]
  return [...new Set(rows)].sort((a, b) => a - b)
}
