import { decimalEvidence, markOfMoney, parseNumber, type DecimalMark } from '../text/numbers'
import type { ImportOptions, ImportReport } from './options'
import { quoted, type Table } from './table'

/**
 * Each column's decimal mark: its own evidence, else that of the other columns. A column in
 * `small` cannot reach 1,000, so a mark in it is no thousands separator.
 */
export function decimalMarks(
  table: Table,
  { columns, small = [] }: { columns: readonly number[]; small?: readonly (number | undefined)[] },
  options: ImportOptions,
  report: ImportReport,
): (column: number) => DecimalMark {
  const evidence = columns.map((column) => {
    const { mark, ambiguous, isMoney } = decimalEvidence(table.columns[column])
    const settled =
      small.includes(column) && ambiguous ? (ambiguous.includes(',') ? ',' : '.') : mark
    return { column, mark: options.decimal ?? settled, ambiguous, isMoney }
  })
  const common = evidence.find(({ mark }) => mark)?.mark ?? options.fallback?.decimal
  const marks = new Map<number, DecimalMark>()
  for (const { column, mark, ambiguous, isMoney } of evidence) {
    const name = table.header[column]
    const likely = markOfMoney({ ambiguous, isMoney }) ?? common
    if (!mark && !likely && ambiguous?.includes(',')) {
      throw report.ask(
        ['decimal'],
        `In the column "${name}", ${quoted(ambiguous)} could have a decimal comma or a thousands comma. Choose the decimal mark.`,
      )
    }
    const chosen = mark ?? likely ?? '.'
    marks.set(column, chosen)
    if (!mark && ambiguous && !(likely === '.' && ambiguous.includes('.'))) {
      const value = parseNumber(ambiguous, chosen)
      report.notices.push(
        `In the column "${name}", ${quoted(ambiguous)} is read as ${value}. If that is wrong, choose the decimal mark.`,
      )
    }
  }
  report.settings.decimal = common ?? '.'
  return (column) => marks.get(column) ?? '.'
}
