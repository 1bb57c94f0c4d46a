/** Cells, pasted or imported earlier, read as the values of one column of a table. */
import { isBlank, nameText, quoted } from '../../formats/import/table'
import { parseAngle } from '../../formats/text/angles'
import {
  currencyOf,
  decimalEvidence,
  parseAmount,
  parseNumber,
  type DecimalMark,
} from '../../formats/text/numbers'
import {
  blankValue,
  fillNames,
  fillNumbers,
  nounOf,
  valueFault,
  valuesSet,
  withKeptColumn,
  type NumberTarget,
  type Target,
} from '../../location/editing/fill'
import { demandColumns, siteColumns } from '../../location/editing/kept-columns'
import type { Change } from '../../location/model/change'
import type { Scenario } from '../../location/model/scenario'

export interface Filling {
  readonly scenario: Scenario
  readonly target: Target
  readonly cells: readonly unknown[]
  /** The row that each cell is for. */
  readonly rows: readonly number[]
  /** The title of the imported column; none for pasted cells. */
  readonly source?: string
  /** A pasted first cell that was taken for a heading. */
  readonly heading?: string
  /** Set where the cells may as well be in the scenario's order as in the table's. */
  readonly mayBeUnsorted?: boolean
}

export interface Choices {
  readonly mark?: DecimalMark
  readonly isUnsorted?: boolean
  /** For the rows whose cells cannot be used. Without it they stay as they are. */
  readonly substitute?: number
}

export interface Filled {
  readonly change: Change
  /** How many rows take their cell, and how many of those cells are empty. */
  readonly count: number
  readonly blanks: number
  readonly faults: readonly { row: number; cause: string }[]
  /** The column that keeps the values which were replaced. */
  readonly keptAs?: string
}

/** A cell such as 1,234, if nothing in the column says how to read it. */
export function ambiguousCell(filling: Filling): string | undefined {
  const { target, cells } = filling
  return target.field === 'name' || holdsAngles(filling)
    ? undefined
    : decimalEvidence(cells).ambiguous
}

export function fill(filling: Filling, { mark, isUnsorted, substitute }: Choices = {}): Filled {
  const { scenario, target, cells } = filling
  const rows = isUnsorted ? [...cells.keys()] : filling.rows
  if (target.field === 'name') {
    const change = fillNames(scenario, target.kind, rows, cells.map(nameText))
    return { change, count: rows.length, blanks: cells.filter(isBlank).length, faults: [] }
  }

  const read = cellReader(filling, target, mark ?? decimalEvidence(cells).mark ?? '.')
  const [taken, values]: number[][] = [[], []]
  const faults: { row: number; cause: string }[] = []
  let blanks = 0
  rows.forEach((row, i) => {
    const reading = read(cells[i])
    if (typeof reading === 'string') faults.push({ row, cause: reading })
    else if (isBlank(cells[i])) blanks++
    const value = typeof reading === 'string' ? substitute : reading
    if (value === undefined) return
    taken.push(row)
    values.push(value)
  })
  const change = fillNumbers(scenario, target, taken, values)
  const former = filling.source === undefined ? undefined : formerColumn(scenario, target)
  return {
    change: former ? withKeptColumn(scenario, change, target.kind, former) : change,
    count: rows.length - faults.length,
    blanks,
    faults,
    keptAs: former?.name,
  }
}

function holdsAngles({ scenario, target: { field } }: Filling): boolean {
  return scenario.space.kind === 'map' && (field === 'x' || field === 'y')
}

/** The reader gives a cell's value, or why it has none. */
function cellReader(
  filling: Filling,
  target: NumberTarget,
  mark: DecimalMark,
): (cell: unknown) => number | string {
  const angleIn = (text: string): number =>
    parseAngle(text, text.includes(',') ? ',' : '.')?.degrees ?? NaN
  // In a length, "500 Ft" is feet and not forints.
  const isLength = ['x', 'y', 'limit'].includes(target.field)
  const parse = isLength ? parseNumber : parseAmount
  const firstCurrency = currencyOf(filling.cells.find(currencyOf))
  return (cell) => {
    if (isBlank(cell)) return blankValue(target) ?? 'the cell is empty'
    const value = holdsAngles(filling) ? angleIn(nameText(cell)) : parse(cell, mark)
    if (Number.isNaN(value)) return `${quoted(cell)} is no number`
    if ((currencyOf(cell) ?? firstCurrency) !== firstCurrency)
      return `${quoted(cell)} is not in ${firstCurrency}, as the sums above are`
    return valueFault(filling.scenario, target, value) ?? value
  }
}

/** An import keeps no copy of the column that it took as the weight, so there would be no way back. */
function formerColumn(
  scenario: Scenario,
  target: NumberTarget,
): { name: string; values: readonly unknown[] } | undefined {
  const values = valuesSet(scenario, target)
  if (!values) return undefined
  const kept =
    target.kind === 'demand'
      ? demandColumns(scenario.demand.attributes)
      : siteColumns(scenario.sites)
  const holdsThem = (cells: readonly unknown[], mark: DecimalMark): boolean =>
    values.every((value, row) => value === undefined || value === parseAmount(cells[row], mark))
  if (kept.some((column) => holdsThem(column.values, '.') || holdsThem(column.values, ',')))
    return undefined
  const stem = `Former ${nounOf(target)}`
  let name = stem
  const names = new Set(kept.map((column) => column.name))
  for (let number = 2; names.has(name); number++) name = `${stem} ${number}`
  return { name, values }
}
