/** The unit of a table's numbers: from the analyst, the heading, or the coordinates. */
import { MAP_UNITS, type Space } from '../../../location/model/scenario'
import { isTimeUnit } from '../../../location/model/time-units'
import { formatNumber } from '../../../messages/numbers'
import type { DistanceUnit, ImportOptions, ImportReport } from '../options'
import type { Comparison } from './crow-flies'
import { dimensionOf, scaleFor, SIZE_OF, UNIT_NAMES, type Scale } from './unit-sizes'
import type { Values } from './values'

/** What can be believed of a typical pair: its detour, or its speed as the crow flies in km/h. */
const BELIEVABLE = { length: [0.3, 8], time: [1, 1000] }
/** What is usual. Each range is too narrow for two units of time, or for both metres and feet. */
const USUAL = { length: [0.95, 3], time: [2.5, 140] }

const TIME_UNITS = ['s', 'min', 'h'] as const

/**
 * `comparison` is for a map. A grid's coordinates may be no more than a sketch. `keptTime` is the
 * unit of the table of times that these numbers are to join.
 */
export function settleUnit(
  values: Values,
  comparison: Comparison | undefined,
  space: Space,
  { distanceUnit: asked }: ImportOptions,
  report: ImportReport,
  keptTime?: string,
): Scale {
  const own = MAP_UNITS.find((unit) => unit === space.unit)
  const scale = (from: DistanceUnit, to = from): Scale => {
    report.settings.distanceUnit = values.isClock ? to : from
    return isTimeUnit(from)
      ? { factor: SIZE_OF[from] / SIZE_OF[to], timeUnit: to }
      : scaleFor(from, space)
  }
  if (values.isClock) {
    if (asked && !isTimeUnit(asked))
      throw report.ask(
        ['distanceUnit'],
        `The table holds times, which cannot be in ${UNIT_NAMES[asked]}.`,
      )
    report.notices.push(
      `The times are written as on a clock, and are given in ${UNIT_NAMES[asked ?? 'min']}.`,
    )
    if (isBeyondBelief('s', comparison))
      report.notices.push(doubt('s', comparison).replace('As seconds', 'So read'))
    return scale('s', asked ?? 'min')
  }

  const stated = values.unit
  if (asked) {
    const differs = stated !== undefined && stated !== asked
    const isStatedRight =
      differs &&
      dimensionOf(stated) === dimensionOf(asked) &&
      isBeyondBelief(asked, comparison) &&
      !isBeyondBelief(stated, comparison)
    if (isStatedRight) {
      report.notices.push(
        `The table is in ${UNIT_NAMES[stated]}, as it says and the coordinates confirm. It was converted.`,
      )
      return scale(stated, asked)
    }
    if (differs)
      report.notices.push(
        `The table says ${UNIT_NAMES[stated]}, but is read in ${UNIT_NAMES[asked]}, as chosen.`,
      )
    if (isBeyondBelief(asked, comparison)) report.notices.push(doubt(asked, comparison))
    return scale(asked)
  }

  if (keptTime && !stated && values.dimension !== 'length') {
    if (isTimeUnit(keptTime) && isBeyondBelief(keptTime, comparison))
      throw report.ask(['distanceUnit'], `${doubt(keptTime, comparison)} Choose the table’s unit.`)
    report.notices.push(
      `The numbers are taken to be in ${keptTime}, as the scenario’s table is. If they are not, choose their unit.`,
    )
    return { factor: 1, timeUnit: keptTime }
  }
  if (!stated && values.dimension === 'time') return guessTime(comparison, report)
  const unit = stated ?? own
  if (unit && (isBeyondBelief(unit, comparison) || (!stated && looksLikeMiles(unit, comparison))))
    throw report.ask(['distanceUnit'], `${doubt(unit, comparison)} Choose the table’s unit.`)
  if (stated) {
    report.notices.push(`The table says that it is in ${UNIT_NAMES[stated]}.`)
    return scale(stated)
  }
  if (space.unit) {
    const detour =
      own && comparison
        ? `, which makes them typically ${twoDigits(figureOf(own, comparison))} times the straight line`
        : ''
    report.notices.push(
      `The numbers are taken to be in ${space.unit}${detour}. If they are not, choose their unit.`,
    )
  }
  return { factor: 1 }
}

/** The unit of a time only labels the answer, so a guess at it changes no number. */
function guessTime(comparison: Comparison | undefined, report: ImportReport): Scale {
  const unit = comparison && TIME_UNITS.find((each) => isWithin(USUAL, each, comparison))
  report.notices.push(
    unit
      ? `The times are taken to be in ${UNIT_NAMES[unit]}, which means about ${twoDigits(figureOf(unit, comparison))} km/h as the crow flies. If they are not, choose their unit.`
      : 'The table does not say what unit its times are in. Choose it, so that the answer can.',
  )
  return { factor: 1, timeUnit: unit ?? 'time units' }
}

/** The typical detour, or the typical speed in km/h. */
function figureOf(unit: DistanceUnit, { typical }: Comparison): number {
  return isTimeUnit(unit) ? 3.6 / (typical * SIZE_OF[unit]) : typical * SIZE_OF[unit]
}

function isWithin(ranges: typeof USUAL, unit: DistanceUnit, comparison: Comparison): boolean {
  const [[least, most], figure] = [ranges[dimensionOf(unit)], figureOf(unit, comparison)]
  return figure >= least && figure <= most
}

function isBeyondBelief(unit: DistanceUnit, comparison: Comparison | undefined): boolean {
  return comparison !== undefined && !isWithin(BELIEVABLE, unit, comparison)
}

/** Most routes would be shorter than the straight line, and in a larger unit hardly any is. */
function looksLikeMiles(unit: DistanceUnit, comparison: Comparison | undefined): boolean {
  if (!comparison || figureOf(unit, comparison) >= USUAL.length[0]) return false
  return MAP_UNITS.some(
    (other) =>
      isWithin(USUAL, other, comparison) && comparison.low * SIZE_OF[other] >= USUAL.length[0],
  )
}

function doubt(unit: DistanceUnit, comparison: Comparison | undefined): string {
  if (!comparison) return ''
  const figure = twoDigits(figureOf(unit, comparison))
  const claim = isTimeUnit(unit)
    ? `mean a typical speed of ${figure} km/h`
    : `are typically ${figure} times the straight line between their places`
  const usual = [...MAP_UNITS, ...TIME_UNITS].filter((other) => isWithin(USUAL, other, comparison))
  const hint =
    usual.length > 0
      ? ` They would fit ${usual.map((other) => UNIT_NAMES[other]).join(' or ')}.`
      : ''
  return `As ${UNIT_NAMES[unit]}, the numbers ${claim}.${hint}`
}

function twoDigits(value: number): string {
  return formatNumber(Number(value.toPrecision(2)))
}
