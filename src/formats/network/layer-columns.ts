/** The columns of speeds and one-ways that the analyst chooses in a layer of lines. */
import { speedFault } from '../../location/model/validity'
import { METRES_PER } from '../../location/space/plane'
import { InputError } from '../../messages/input-error'
import type { LineFeature } from '../import/read-lines'
import { cellText } from '../import/table'
import { parseNumber } from '../text/numbers'

export type Way = 'forward' | 'backward' | 'both' | 'closed'

/** Blank and zero, as layers write "unknown", leave the usual speed. */
export function speedOf({ attributes, place }: LineFeature, column: string): number | undefined {
  const text = cellText(attributes[column]).trim()
  const [, number = '', unit = ''] = /^(.*?) ?(km\/h|kmh|kph|mph)?$/i.exec(text) ?? []
  const value = parseNumber(number, /^\d+,\d\d?$/.test(number) ? ',' : '.')
  if (text === '' || value === 0) return undefined
  const speed = /mph/i.test(unit || column) ? value * KM_PER_MILE : value
  const fault = Number.isNaN(speed) ? `"${text}" is no speed` : speedFault(speed)
  if (fault) throw new InputError(`${place}, column "${column}": ${fault}.`)
  return speed
}

const KM_PER_MILE = METRES_PER.mi / METRES_PER.km

const WAYS: Readonly<Record<Way, readonly string[]>> = {
  forward: ['yes', 'y', 'true', '1', 'ft', 'forward'],
  backward: ['-1', 'tf', 'reverse', 'backward'],
  both: ['', 'no', 'n', 'false', '0', 'b', 'both'],
  closed: [],
}

/** Two conventions are known by the values that only they have: ArcGIS's FT, TF and N, and Geofabrik's F, T and B. */
export function waysIn(features: readonly LineFeature[], column: string): Way[] {
  const texts = features.map(({ attributes }) => cellText(attributes[column]).trim().toLowerCase())
  const known = new Map(
    Object.entries(WAYS).flatMap(([way, values]) =>
      values.map((value) => [value, way as Way] as const),
    ),
  )
  if (texts.includes('ft') || texts.includes('tf')) known.set('n', 'closed')
  if (texts.includes('b')) known.set('f', 'forward').set('t', 'backward')
  return texts.map((text, i) => {
    const way = known.get(text)
    if (way) return way
    const cell = cellText(features[i].attributes[column])
    throw new InputError(
      `${features[i].place}, column "${column}": "${cell}" does not say which way the line runs. Use yes, no and -1, or FT and TF.`,
    )
  })
}
