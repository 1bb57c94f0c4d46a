/** What the analyst should know about how a layer's columns were read. */
import { plural } from '../../messages/numbers'
import type { LineLayer } from '../import/read-lines'
import type { LineColumns } from './layer-lines'

const SPEED_HEADING = /speed|kmh|kph|mph/i
const ONE_WAY_HEADING = /one.?way/i
/** Beside OpenStreetMap's classes, such columns are tags, and are used unasked. */
const TAG_HEADING = /^(oneway|maxspeed)|:/i

export function classNotices({ classes }: LineColumns, unusable: number): string[] {
  if (classes === undefined) return []
  const leftOut =
    unusable > 0
      ? ` ${plural(unusable, 'line is', 'lines are')} no road, or closed to all, and left out.`
      : ''
  return [
    `The network’s column "${classes.heading}" has OpenStreetMap’s classes, so its rules for cars, bikes and walkers apply.${leftOut}`,
  ]
}

export function unusedColumnNotices(
  { header }: LineLayer,
  { classes, speeds, oneWays }: LineColumns,
): string[] {
  const spare = header.filter((heading) => classes === undefined || !TAG_HEADING.test(heading))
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
