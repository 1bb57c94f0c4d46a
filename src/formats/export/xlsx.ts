import writeWorkbook from 'write-excel-file/universal'
import type { Baseline } from '../../location/describe/comparison'
import type { Answered } from '../../location/model/solution'
import { cellText, isBlank } from '../import/table'
import { checkCount } from '../limits'
import { answerSheets } from './answer-sheets'
import { comparisonSheets } from './comparison-sheets'
import { facilitySheet } from './facility-sheet'
import { withLongTextsMoved } from './long-texts'
import { pointSheets } from './point-sheet'
import { resultTable } from './result-table'
import { asNumberIfExact, type Sheet } from './sheet'

const SHEET_ROWS = 1_048_575
const LEAST_WIDTH = 12
/** Excel's limit, in characters. */
const GREATEST_WIDTH = 255

type Cell = { value: string | number | boolean; fontWeight?: 'bold' } | null

/** Programs read the first sheets by their places, so new ones go at the end. */
export async function exportXlsx(answered: Answered, baseline?: Baseline): Promise<Uint8Array> {
  const points = answered.scenario.demand.x.length
  checkCount('rows for one sheet (CSV has no such limit)', points, SHEET_ROWS)
  const sheets = [
    demandSheet(answered),
    ...answerSheets(answered),
    facilitySheet(answered),
    ...pointSheets(answered),
    ...(baseline ? comparisonSheets(baseline, answered) : []),
  ]
  const blob = await writeWorkbook(
    withLongTextsMoved(sheets).map((sheet) => ({
      sheet: sheet.name,
      data: cellsOf(sheet),
      stickyRowsCount: sheet.header && 1,
      columns: widthsOf(sheet).map((width) => ({ width })),
    })),
  ).toBlob()
  return new Uint8Array(await blob.arrayBuffer())
}

function demandSheet(answered: Answered): Sheet {
  const { header, rowAt } = resultTable(answered)
  const rows = Array.from(answered.scenario.demand.x, (_, row) =>
    rowAt(row).map((value, column) => (column === 0 ? value : asNumberIfExact(value))),
  )
  return { name: 'Demand', header, rows, widths: [24] }
}

function cellsOf({ header, rows }: Sheet): Cell[][] {
  const cells = rows.map((row) => row.map(cellOf))
  return header ? [header.map((value) => ({ value, fontWeight: 'bold' })), ...cells] : cells
}

function widthsOf({ header = [], widths = [] }: Sheet): number[] {
  const fitted = header.map(({ length }) =>
    Math.min(Math.max(LEAST_WIDTH, length + 2), GREATEST_WIDTH),
  )
  return [...widths, ...fitted.slice(widths.length)]
}

/** A string value is stored as text, whatever it starts with. A sheet cannot hold Infinity. */
function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return Number.isFinite(value) ? { value } : null
  if (isBlank(value)) return null
  return { value: typeof value === 'boolean' ? value : cellText(value) }
}
