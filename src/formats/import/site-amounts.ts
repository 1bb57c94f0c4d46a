import { amountFault } from '../../location/model/validity'
import type { Site } from '../../location/model/scenario'
import { InputError } from '../../messages/input-error'
import { parseAmount, type DecimalMark } from '../text/numbers'
import type { Roles } from './columns'
import { isBlank, quoted, UNCALCULATED, type Table } from './table'

type Amounts = Pick<Site, 'capacity' | 'cost'>

export const SITE_AMOUNTS = [
  { role: 'capacity', field: 'capacity', noun: 'capacity' },
  { role: 'opening-cost', field: 'cost', noun: 'opening cost' },
] as const

/** A blank cell is no capacity or cost. One that cannot be read stops the import, as "none" would be a guess. */
export function siteAmounts({
  table,
  roles,
  markOf,
}: {
  table: Table
  roles: Roles
  markOf: (column: number) => DecimalMark
}): (row: number) => Amounts {
  const sources = SITE_AMOUNTS.flatMap((amount) => {
    const column = roles[amount.role]
    return column === undefined
      ? []
      : { ...amount, cells: table.columns[column], mark: markOf(column) }
  })
  return (row) =>
    Object.fromEntries(
      sources
        .filter(({ cells }) => cells[row] === UNCALCULATED || !isBlank(cells[row]))
        .map(({ field, noun, cells, mark }) => [
          field,
          amountIn(cells[row], mark, noun, table.placeOf(row)),
        ]),
    )
}

export function amountIn(cell: unknown, mark: DecimalMark, noun: string, place: string): number {
  const value = parseAmount(cell, mark)
  const unreadable =
    cell === UNCALCULATED
      ? `the ${noun} is a formula with no stored value`
      : `the ${noun} ${quoted(cell)} is no number`
  const fault = Number.isNaN(value) ? unreadable : amountFault(`the ${noun}`, value)
  if (fault) throw new InputError(`${place}: ${fault}.`)
  return value
}
