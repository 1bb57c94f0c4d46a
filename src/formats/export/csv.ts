import Papa from 'papaparse'
import type { Answered } from '../../location/model/solution'
import { cellText } from '../import/table'
import { resultTable } from './result-table'

/** Text that a spreadsheet would run as a formula. It gets a leading apostrophe; −5 does not. */
const FORMULA = /^(?![+-]?[\d.,]+$)[=+\-@\t\r]/

/** With a byte-order mark, without which Excel takes UTF-8 for a code page. */
export function exportCsv(answered: Answered): string {
  const { header, rowAt } = resultTable(answered)
  const rows = Array.from(answered.scenario.demand.x, (_, row) =>
    rowAt(row).map((cell) => (typeof cell === 'number' ? cell : cellText(cell))),
  )
  return `\uFEFF${Papa.unparse([header, ...rows], { escapeFormulae: FORMULA })}\r\n`
}
