/**
 * Writes the coordinates of a KML or GPX document out plainly before togeojson reads them. It takes
 * whatever number a text begins with and skips the rest, so "50,06" would become 50 without a word.
 */
import type { Document, Element } from '@xmldom/xmldom'
import { InputError } from '../../messages/input-error'
import { parseAngle } from '../text/angles'
import { isLonLat } from './degrees'
import type { ImportReport } from './options'
import { quoted } from './table'

/** togeojson would drop a corner that is NaN. It passes this on, and the shape is then reported. */
const UNREADABLE = 'Infinity'

const RING_POSITIONS = 4

/** In metres, above any place on land. */
const GREATEST_HEIGHT = 9000

/** The pieces of one position, as its commas part them. */
type Tuple = readonly string[]

export function settleGpxCoordinates(xml: Document, report: ImportReport): void {
  let notice: string | undefined
  for (const point of ['wpt', 'rtept', 'trkpt'].flatMap((tag) => elementsNamed(xml, tag))) {
    for (const attribute of ['lon', 'lat']) {
      const text = point.getAttribute(attribute) ?? ''
      const number = plainNumber(text.replace(',', '.'), attribute === 'lon' ? 'x' : 'y')
      if (text.includes(',') && number !== UNREADABLE) notice ??= commaNotice(text, number)
      point.setAttribute(attribute, number)
    }
  }
  if (notice) report.notices.push(notice)
}

/** KML parts numbers with commas, but programs in many countries write decimal commas all the same. */
export function settleKmlCoordinates(xml: Document, report: ImportReport): void {
  const lists = ['coordinates', 'coord']
    .flatMap((tag) => elementsNamed(xml, tag))
    .map((element) => ({ element, tuples: tuplesIn(element) }))
  const withCommas = lists.flatMap(({ tuples }) => tuples.filter(hasDecimalCommas))
  const longest = withCommas.reduce((most, { length }) => Math.max(most, length), 0)
  const read = (tuple: Tuple): Tuple =>
    longest > 0 && isWhole(tuple.slice(0, 2)) ? onlyReading(tuple, longest) : plainPosition(tuple)

  for (const { element, tuples } of lists) {
    const separator = element.localName === 'coord' ? ' ' : ','
    const positions = tuples.map((tuple) => read(tuple).join(separator))
    // Corners that ran together must still make a ring, or togeojson drops it without a word.
    const unread = positions.find((position) => position.includes(UNREADABLE))
    const isRing = element.parentNode?.nodeName === 'LinearRing'
    while (unread && isRing && positions.length < RING_POSITIONS) positions.push(unread)
    element.textContent = positions.join(' ')
  }
  const [example] = withCommas
  if (example)
    report.notices.push(
      commaNotice(example.join(), read(example).slice(0, 2).map(Number).join(', ')),
    )
}

function commaNotice(written: string, read: string): string {
  return `The coordinates have decimal commas: ${quoted(written)} is read as ${read}.`
}

export function elementsNamed(xml: Document, name: string): Element[] {
  return Array.from(xml.getElementsByTagNameNS('*', name))
}

function tuplesIn(element: Element): Tuple[] {
  const text = element.textContent?.trim() ?? ''
  const piecesOf = (tuple: string): Tuple => tuple.replace(/,$/, '').split(',')
  if (text === '') return []
  const tight = text.replace(/\s*,\s*/g, ',')
  if (element.localName === 'coord' || element.parentNode?.nodeName === 'Point')
    return [piecesOf(tight.replace(/[\s;]+/g, ','))]
  // A space after a comma is mostly within a position, but some programs end each with a comma.
  const tuples = tight.split(/\s+/)
  const spaced = (tuples.length > 1 ? tuples : text.split(/\s+/)).map(piecesOf)
  // Beside positions without heights, every third number may as well be a coordinate.
  return spaced.some(({ length }) => length === 2) ? spaced : spaced.flatMap(unchained)
}

/** Some programs put a comma in place of the space between two positions with heights. */
function unchained(tuple: Tuple): Tuple[] {
  if (tuple.length % 3 !== 0 || isWhole(tuple.slice(0, 2))) return [tuple]
  // Six numbers could also be three positions without heights, unless the heights stand out.
  const thirds = tuple.filter((_, i) => i % 3 === 2).map(Number)
  const areHeights =
    thirds.every((height) => height === thirds[0]) ||
    thirds.every(Number.isInteger) ||
    thirds.some((height) => Math.abs(height) > 180)
  if (tuple.length % 2 === 0 && !areHeights) return [tuple]
  return Array.from({ length: tuple.length / 3 }, (_, i) => tuple.slice(3 * i, 3 * i + 3))
}

function isWhole(pieces: Tuple): boolean {
  return pieces.every((piece) => /^[-+]?\d+(e-\d+)?$/i.test(piece))
}

/** A position has at most three numbers, and each has at most one comma. */
function hasDecimalCommas(tuple: Tuple): boolean {
  return tuple.length >= 4 && tuple.length <= 6 && isWhole(tuple.slice(0, 4))
}

/** More pieces than three are a height with a decimal comma, or else corners that would be lost. */
function plainPosition([x, y = '', ...height]: Tuple): Tuple {
  const isOnePosition =
    height.length < 2 || (height.length === 2 && isWhole(height) && !isWhole([y]))
  if (!isOnePosition) return [UNREADABLE, UNREADABLE]
  return [plainNumber(x, 'x'), plainNumber(y, 'y'), height.join('.')]
}

/** A hemisphere's letter must fit the axis: 50N is no longitude. */
function plainNumber(text: string, axis: 'x' | 'y'): string {
  const angle = parseAngle(text)
  return angle && (angle.axis ?? axis) === axis ? String(angle.degrees) : UNREADABLE
}

/**
 * A whole number has no comma, so a position that is shorter than the file's `longest` may lack
 * that of its longitude, its latitude or its height.
 */
function onlyReading(tuple: Tuple, longest: number): Tuple {
  const readings = readingsOf(tuple)
  const [first = [UNREADABLE, UNREADABLE]] = readings
  const other = readings.find(
    ([x, y]) => Number(x) !== Number(first[0]) || Number(y) !== Number(first[1]),
  )
  if (!other || tuple.length === longest) return first
  const [one, another] = [first, other].map(([x, y]) => `${x}, ${y}`)
  throw new InputError(
    `The coordinates have decimal commas, and ${quoted(tuple.join())} could be ${one} or ${another}. Write them with decimal points.`,
  )
}

/** The ways to make a longitude, a latitude and perhaps a height, those with more decimals first. */
function readingsOf(tuple: Tuple): Tuple[] {
  const numberAt = (start: number, end: number): string => tuple.slice(start, end).join('.')
  const isNumber = (text: string): boolean => /^[-+]?(0|[1-9]\d*)(\.\d+)?(e-\d+)?$/i.test(text)
  return [
    [2, 4],
    [2, 3],
    [1, 3],
    [1, 2],
  ].flatMap(([afterX, afterY]) => {
    const [x, y, height] = [
      numberAt(0, afterX),
      numberAt(afterX, afterY),
      numberAt(afterY, Infinity),
    ]
    const isPlace = isNumber(x) && isNumber(y) && isLonLat(Number(x), Number(y))
    // Only where a comma is missing does the height have to speak for a reading.
    const isHeight =
      height === '' || (isNumber(height) && (afterY === 4 || Number(height) <= GREATEST_HEIGHT))
    return afterY <= tuple.length && isPlace && isHeight ? [[x, y, height]] : []
  })
}
