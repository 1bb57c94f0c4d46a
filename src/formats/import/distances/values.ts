/** The numbers of a table under one reading, in the table's own unit. */
import { numberFault } from '../../../location/model/validity'
import { InputError } from '../../../messages/input-error'
import { parseNumber } from '../../text/numbers'
import { decimalMarks } from '../decimal-marks'
import type { DistanceUnit, ImportOptions, ImportReport } from '../options'
import { isBlank, quoted } from '../table'
import type { Sides } from './keys'
import { measureColumn } from './measure-column'
import { forEachCell, type Reading } from './reading'
import { dimensionOf, SIZE_OF, type Dimension } from './unit-sizes'
import { isNoRoute, measureIn, parseClock, parseQuantity } from './units'

export interface Values {
  /** A row for each point and a column for each site. Infinity is no route. */
  readonly numbers: Float64Array
  /** 1 for each pair that has a number, or is said to have no route. An empty cell says nothing. */
  readonly isGiven: Uint8Array
  /** For a list: the heading of the column that they came from. */
  readonly heading?: string
  /** What the table itself says of them. */
  readonly dimension?: Dimension
  readonly unit?: DistanceUnit
  /** They were written as h:mm, and are seconds now. */
  readonly isClock: boolean
}

export function valuesOf(
  reading: Reading,
  [points, sites]: Sides,
  options: ImportOptions,
  report: ImportReport,
): Values {
  const { table, matrix } = reading
  const measured = matrix ? -1 : measureColumn(reading, options, report)
  const heading = matrix ? undefined : table.header[measured]
  // A matrix can say what it holds only in its corner.
  const corner = matrix && matrix.columns[0] !== 0 ? table.header[0] : ''
  const markOf = decimalMarks(table, { columns: matrix?.columns ?? [measured] }, options, report)
  const isShort = /\bm(m|in)?:s/i.test(heading ?? corner)
  const numbers = new Float64Array(points.names.length * sites.names.length).fill(Infinity)
  const isGiven = new Uint8Array(numbers.length)
  let form: 'number' | 'clock' | Dimension | undefined
  let cellUnit: DistanceUnit | undefined

  forEachCell(reading, measured, (point, site, row, column) => {
    const cell = table.columns[column][row]
    const at = point * sites.names.length + site
    // Routers and GIS layers write null where there is no route.
    if (cell === null || !isBlank(cell)) isGiven[at] = 1
    const refuse = (fault: string): InputError => new InputError(`${table.placeOf(row)}: ${fault}.`)
    const clock = parseClock(cell, isShort)
    const plain = clock ?? parseNumber(cell, markOf(column))
    const quantity = Number.isNaN(plain) ? parseQuantity(cell, markOf(column)) : undefined
    const value = quantity ? quantity.size / SIZE_OF[(cellUnit ??= quantity.unit)] : plain
    if (Number.isNaN(value) && (isBlank(cell) || isNoRoute(cell))) return
    if (!(value >= 0) || numberFault('', value))
      throw refuse(`${quoted(cell)} is negative, too large or no number`)
    const own = quantity ? dimensionOf(quantity.unit) : clock === undefined ? 'number' : 'clock'
    if (value > 0 && (form ??= own) !== own)
      throw refuse(`${quoted(cell)} is not written like the values before it`)
    if (numbers[at] < Infinity && numbers[at] !== value)
      throw refuse(
        `${quoted(points.names[point])} and ${quoted(sites.names[site])} already have another distance`,
      )
    numbers[at] = value
  })
  const stated = measureIn(cellUnit ?? table.unit ?? heading ?? corner)
  return { numbers, isGiven, heading, ...stated, isClock: form === 'clock' }
}
