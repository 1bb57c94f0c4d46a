/** What the analyst should know about how a layer's columns were read. */
import { plural } from '../../messages/numbers'
import type { LineLayer } from '../import/read-lines'
import { valuesIn } from './layer-columns'
import { areWaysTags, type LineColumns } from './layer-lines'
import {
  isClassHeading,
  isKnownClass,
  isKnownWay,
  isRestrictedClass,
  isTagHeading,
} from './layer-tags'

const SPEED_HEADING = /speed|kmh|kph|mph/i
const ONE_WAY_HEADING = /one.?way/i
const MOST_VALUES_NAMED = 5

/** `unusable` lines were left out. */
export function classNotices(layer: LineLayer, columns: LineColumns, unusable: number): string[] {
  const { classes } = columns
  if (classes === undefined) return plainLayerNotices(layer)
  const oddClasses = oddValues(layer, classes.heading, isKnownClass)
  const leftOut = [
    unusable > 0 &&
      `${plural(unusable, 'line is', 'lines are')} no road, or closed to all, and left out.`,
    oddClasses && `These classes are taken for no road: ${oddClasses}.`,
  ]
  const oddWays =
    areWaysTags(columns) &&
    oddValues(layer, classes.oneWayHeading, (value) => isKnownWay(value, classes))
  return [
    [
      `The network’s column "${classes.heading}" has OpenStreetMap’s classes, so its rules for cars, bikes and walkers apply.`,
      ...leftOut.filter(Boolean),
    ].join(' '),
    ...(oddWays
      ? [
          `In the network’s column "${classes.oneWayHeading}", these values do not say which way a line runs, and count as blank: ${oddWays}.`,
        ]
      : []),
  ]
}

/** What a layer seems to say of who may pass, though it has no column of classes to go by. */
function plainLayerNotices(layer: LineLayer): string[] {
  const { header, features, barriers } = layer
  const restricts = (heading: string): boolean =>
    features.some(({ attributes }) => valuesIn(attributes[heading]).some(isRestrictedClass))
  const notices = header
    .filter((heading) => isClassHeading(heading) && restricts(heading))
    .map(
      (heading) =>
        `The network’s column "${heading}" is not taken for OpenStreetMap’s classes, as it also holds ${oddValues(layer, heading, isKnownClass)}. So it closes no line to cars, bikes or walkers.`,
    )
  if (barriers.length > 0)
    notices.push(
      `${plural(barriers.length, 'barrier is', 'barriers are')} not used, as the network’s lines do not have OpenStreetMap’s classes.`,
    )
  return notices
}

/** Those of a column's values that are not known, in quotes, the commonest first. Empty if there are none. */
function oddValues(
  { features }: LineLayer,
  heading: string,
  isKnown: (value: string) => boolean,
): string {
  const counts = new Map<string, number>()
  for (const { attributes } of features)
    for (const value of valuesIn(attributes[heading]))
      counts.set(value, (counts.get(value) ?? 0) + 1)
  const odd = [...counts].filter(([value]) => !isKnown(value)).sort((a, b) => b[1] - a[1])
  const named = odd.slice(0, MOST_VALUES_NAMED).map(([value]) => `"${value}"`)
  const more = odd.length - named.length
  return named.join(', ') + (more > 0 ? ` and ${more} more` : '')
}

export function unusedColumnNotices(
  { header }: LineLayer,
  { classes, speeds, oneWays }: LineColumns,
): string[] {
  // Beside classes, a heading with a colon is one of OpenStreetMap's many other tags.
  const isTag = (heading: string): boolean => isTagHeading(heading) || heading.includes(':')
  const spare = header.filter((heading) => classes === undefined || !isTag(heading))
  const unused = (chosen: string | undefined, pattern: RegExp, what: string): string[] => {
    const heading = chosen === undefined && spare.find((each) => pattern.test(each))
    return heading
      ? [`The network’s column "${heading}" is not used for ${what} unless you choose it.`]
      : []
  }
  return [
    ...unused(speeds, SPEED_HEADING, 'speeds'),
    ...unused(oneWays, ONE_WAY_HEADING, 'one-ways'),
  ]
}
