/** The columns that came with imported points and sites, read as numbers or as text. */
import { isNumber } from '../../formats/import/columns'
import { cellText, isBlank } from '../../formats/import/table'
import { currencyOf, decimalEvidence, parseNumber } from '../../formats/text/numbers'
import type { KeptColumn } from '../../location/editing/kept-columns'
import type { Values } from './column'

export interface Imported extends Values {
  readonly cells: readonly unknown[]
  /** Whether it could be a weight or the like. */
  readonly hasNumbers: boolean
}

const SAMPLES = 2000
/** Digits that a number would not keep, as in a postcode or a census tract's key. */
const CODE = /^(0\d|\d{16})/

export function importedValues({ name, values: cells }: KeptColumn): Imported {
  const sample: unknown[] = []
  for (const cell of cells) if (!isBlank(cell) && sample.push(cell) === SAMPLES) break
  const numbers = sample.filter(isNumber).length
  const hasNumbers = numbers > 0 && 2 * numbers >= sample.length
  const isMoney = 2 * sample.filter(currencyOf).length > sample.length
  const isCode = (cell: unknown): boolean => typeof cell === 'string' && CODE.test(cell)
  const isText = !hasNumbers || cells.some(isCode)
  const mark = isText ? undefined : decimalEvidence(cells).mark
  const valueAt = (row: number): number | string => {
    const value = isText ? NaN : parseNumber(cells[row], mark)
    return Number.isNaN(value) ? cellText(cells[row]) : value
  }
  return { title: name, cells, isText, hasNumbers: hasNumbers || isMoney, valueAt }
}

/** An imported "cost" is told apart from the table's own. */
export function withOwnTitles(imported: readonly Imported[], own: readonly string[]): Imported[] {
  const taken = new Set(own.map((title) => title.toLowerCase()))
  return imported.map((column) =>
    taken.has(column.title.toLowerCase())
      ? { ...column, title: `${column.title} (imported)` }
      : column,
  )
}
