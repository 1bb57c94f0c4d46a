import { InputError } from '../../messages/input-error'
import { currencyOf } from '../text/numbers'
import type { Table } from './table'

/** Sums in two currencies cannot be added or compared. */
export function checkOneCurrency({ header, columns, placeOf }: Table, column: number): void {
  let first: string | undefined
  columns[column].forEach((cell, row) => {
    const currency = currencyOf(cell)
    if (!currency || currency === (first ??= currency)) return
    throw new InputError(
      `${placeOf(row)}: "${header[column]}" is in ${currency} here, and in ${first} above. Write the whole column in one currency.`,
    )
  })
}
