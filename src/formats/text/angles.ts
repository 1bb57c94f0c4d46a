/** Latitudes and longitudes in all their spellings. */
import { parseNumber, plainText, type DecimalMark } from './numbers'

export interface Angle {
  readonly degrees: number
  /** Known where a hemisphere letter says so. */
  readonly axis?: 'x' | 'y'
}

const PART = String.raw`(\d+(?:[.,]\d+)?)`
const SEXAGESIMAL = new RegExp(
  String.raw`^([+-]?) ?${PART}(?: ?(?:°|˚|deg|d|:| ) ?(?:${PART}(?: ?(?:'|min|m|:| ) ?(?:${PART} ?(?:"|sec)?)?)?)?)?$`,
  'i',
)

export function parseAngle(cell: unknown, mark: DecimalMark = '.'): Angle | undefined {
  const plain = parseNumber(cell, mark)
  // "46 305" is no number of degrees with a thousands separator.
  if (!Number.isNaN(plain)) return { degrees: plain }
  if (typeof cell !== 'string' || cell.length > 60) return undefined
  const text = plainText(cell.replace(/[″”“]/g, '"').replace(/[′’‘´`]/g, "'"))
    .replaceAll("''", '"')
    .replace(/\s+/g, ' ')
  const [, before, body = '', after] = /^([NSEW])? ?(.*?) ?([NSEW])?$/i.exec(text) ?? []
  const [, sign, ...texts] = SEXAGESIMAL.exec(body) ?? []
  const letter = (before ?? after)?.toUpperCase()
  if (sign === undefined || (before && after) || (sign === '-' && /[NE]/.test(letter ?? '')))
    return undefined

  const given = texts.filter((part) => part !== undefined)
  const [degrees, minutes = 0, seconds = 0] = given.map((part) => Number(part.replace(',', '.')))
  if (minutes >= 60 || seconds > 60 || given.slice(0, -1).some((part) => /[.,]/.test(part)))
    return undefined
  const negative = sign === '-' || letter === 'S' || letter === 'W'
  return {
    degrees: (negative ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600),
    axis: letter === undefined ? undefined : 'NS'.includes(letter) ? 'y' : 'x',
  }
}

/** Both coordinates in one cell, in the order written. */
export function parsePair(cell: unknown): [Angle, Angle] | undefined {
  if (typeof cell !== 'string' || cell.length > 120) return undefined
  const text = cell.trim().replace(/^[([]\s*|\s*[)\]]$/g, '')
  const separators = [
    /\s*[;/|]\s*/,
    /,\s+/,
    /(?<=\S\s?[NSEW])[\s,]*(?=\d)/,
    /\s+(?=[NSEW]\s?\d)/,
    /\s+/,
    /,/,
  ]
  for (const separator of separators) {
    const halves = text.split(separator)
    if (halves.length !== 2) continue
    const [first, second] = halves.map((half) => parseAngle(half, half.includes(',') ? ',' : '.'))
    if (first && second) return [first, second]
  }
  return undefined
}
