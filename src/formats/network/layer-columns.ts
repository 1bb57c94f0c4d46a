/** The columns of speeds and one-ways that the analyst chooses in a layer of lines. */
import { sumOf } from '../../location/model/goal'
import type { Space } from '../../location/model/scenario'
import { speedFault } from '../../location/model/validity'
import { InputError } from '../../messages/input-error'
import type { LineFeature } from '../import/read-lines'
import { cellText } from '../import/table'
import { parseNumber } from '../text/numbers'
import { KMH_PER, speedIn } from './osm-values'

export type Way = 'forward' | 'backward' | 'both' | 'closed'

/** What pandas and databases write for a missing value. */
const MISSING = /^(|nan|none|null|<na>)$/i
/** OpenStreetMap's limits that give no number, such as "signals" and "DE:rural". */
const UNNUMBERED = /^(signals|variable|unposted|[a-z]{2}(-\w+)?:[a-z_:\d]+)$/i

/** A list as JSON and Python write one ("['25 mph', '30 mph']"), as GDAL does ("(2:25,30)"), or PostgreSQL ("{25,30}"). */
const LIST = /^(?:\[(.*)\]|\(\d+:(.*)\)|\{(.*)\})$/

/** The values in a cell. A line that was merged from several has a list. */
export function valuesIn(cell: unknown): string[] {
  const text = cellText(cell).trim()
  const list = LIST.exec(text)
  const values = list ? (list[1] ?? list[2] ?? list[3]).split(',') : [text]
  return values
    .map((value) => value.trim().replace(/^(['"])(.*)\1$/, '$2'))
    .filter((value) => !MISSING.test(value))
}

/** In km/h; the mean, where the cell has several. Blank and zero, as layers write "unknown", give none. */
export function speedOf(
  { attributes, place }: LineFeature,
  column: string,
  space: Space,
): number | undefined {
  const texts = valuesIn(attributes[column])
    .flatMap((value) => value.split(/[;|]|, /))
    .map((text) => text.trim())
    .flatMap((text) => (Number.isNaN(numberIn(text, space)) ? text.split(',') : text))
  // In "25;30 mph" the unit is that of both.
  const lastUnit = SPEED.exec(texts.at(-1) ?? '')?.[2]
  const speeds = texts.flatMap((text) => {
    if (MISSING.test(text)) return []
    if (text === 'walk' || UNNUMBERED.test(text)) return speedIn(text) || []
    const value = numberIn(text, space)
    if (value === 0) return []
    const unit = SPEED.exec(text)?.[2] ?? lastUnit ?? column
    const speed = /mph/i.test(unit) ? value * KMH_PER.mph : value
    const fault = Number.isNaN(speed) ? `"${text}" is no speed` : speedFault(speed)
    if (fault) throw new InputError(`${place}, column "${column}": ${fault}.`)
    return speed
  })
  return speeds.length > 0 ? sumOf(speeds) / speeds.length : undefined
}

/** No speed on a map is in the thousands, so there "48,280" has a decimal comma. */
function numberIn(text: string, { kind }: Space): number {
  const number = SPEED.exec(text)?.[1] ?? ''
  const hasDecimalComma = kind === 'map' ? number.includes(',') : /^\d+,\d\d?$/.test(number)
  return parseNumber(number, hasDecimalComma ? ',' : '.')
}

const SPEED = /^(.*?) ?(km\/h|kmh|kph|mph)?$/i

const WAYS: Readonly<Record<Way, readonly string[]>> = {
  forward: ['yes', 'y', 'true', '1', '1.0', 'ft', 'forward'],
  backward: ['-1', '-1.0', 'tf', 'reverse', 'backward'],
  both: ['', 'no', 'n', 'false', '0', '0.0', 'b', 'both'],
  closed: [],
}

/**
 * What the values in a column of one-ways mean, in lower case. Two conventions are known by the values
 * that only they have: ArcGIS's FT, TF and N, and Geofabrik's F, T and B.
 */
export function wayMeanings(
  features: readonly LineFeature[],
  column: string,
  isGeofabriks = false,
): Map<string, Way> {
  const texts = new Set(features.map((feature) => wayText(feature, column)))
  const meanings = new Map(
    Object.entries(WAYS).flatMap(([way, values]) =>
      values.map((value) => [value, way as Way] as const),
    ),
  )
  if (texts.has('ft') || texts.has('tf')) meanings.set('n', 'closed')
  if (texts.has('b') || isGeofabriks) meanings.set('f', 'forward').set('t', 'backward')
  return meanings
}

export function waysIn(features: readonly LineFeature[], column: string): Way[] {
  const meanings = wayMeanings(features, column)
  return features.map((feature) => {
    const way = meanings.get(wayText(feature, column))
    if (way) return way
    const cell = cellText(feature.attributes[column])
    throw new InputError(
      `${feature.place}, column "${column}": "${cell}" does not say which way the line runs. Use yes, no and -1, or FT and TF.`,
    )
  })
}

function wayText({ attributes }: LineFeature, column: string): string {
  return cellText(attributes[column]).trim().toLowerCase()
}
