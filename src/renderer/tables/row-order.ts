/** Filtering and sorting of a table's rows. */
import { parseNumber } from '../../formats/text/numbers'

export interface Sort {
  readonly by: string
  readonly descending: boolean
}

export interface Sortable {
  readonly title: string
  readonly sortKey: (row: number) => number | string
}

const COMPARISONS: Readonly<Record<string, (a: number, b: number) => boolean>> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '=': (a, b) => a === b,
  '>=': (a, b) => a >= b,
  '>': (a, b) => a > b,
}

const collator = new Intl.Collator(undefined, { numeric: true })

/** The filter is a piece of text to look for, or a condition such as "cost > 30". */
export function orderRows(
  count: number,
  columns: readonly Sortable[],
  filter: string,
  sort: Sort | undefined,
): number[] {
  const passes = testFor(columns, filter.trim().toLowerCase())
  const rows: number[] = []
  for (let row = 0; row < count; row++) if (passes(row)) rows.push(row)
  const column = columns.find(({ title }) => title === sort?.by)
  if (!sort || !column) return rows

  const keys = Array.from({ length: count }, (_, row) => column.sortKey(row))
  const sign = sort.descending ? -1 : 1
  return rows.sort((a, b) => {
    const [first, second] = [keys[a], keys[b]]
    return (
      sign *
      (typeof first === 'number' && typeof second === 'number'
        ? first - second
        : collator.compare(String(first), String(second)))
    )
  })
}

function testFor(columns: readonly Sortable[], filter: string): (row: number) => boolean {
  if (filter === '') return () => true
  const [, name, operator, text] = /^(\w+)\s*([<>]=?|=)\s*(.+)$/.exec(filter) ?? []
  const column = columns.find(({ title }) => title.toLowerCase() === name)
  const bound = parseNumber(text)
  if (column && !Number.isNaN(bound))
    return (row) => COMPARISONS[operator](Number(column.sortKey(row)), bound)
  const texts = columns.filter(({ sortKey }) => typeof sortKey(0) === 'string')
  return (row) => texts.some(({ sortKey }) => String(sortKey(row)).toLowerCase().includes(filter))
}
