/** Excel and OpenDocument workbooks. */
import { read, set_cptable, utils, type CellObject, type WorkBook } from '@e965/xlsx'
import * as codePages from '@e965/xlsx/dist/cpexcel.full'
import { InputError } from '../../messages/input-error'
import { plural } from '../../messages/numbers'
import { meaningOf, type Calendar } from './cell-formats'
import { Cells } from './cells'
import type { ImportOptions, ImportReport } from './options'
import { isArchive } from './read-archive'
import { chooseSheet } from './sheets'
import { cellText, isErrorCell, UNCALCULATED, type Table } from './table'
import { storedWorkbook } from './workbook-archive'

type Grid = readonly (readonly (CellObject | undefined)[] | undefined)[]

/** Where a workbook's count of days begins, by whether it follows the old Macintosh. */
const EPOCHS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) }

// Workbooks from before Excel 97 are in a code page.
set_cptable(codePages)

export function readWorkbook(
  bytes: Uint8Array,
  options: ImportOptions,
  report: ImportReport,
): Table {
  const book = open(isArchive(bytes) ? storedWorkbook(bytes) : bytes)
  const sheets = book.SheetNames.filter(
    (name) => book.Sheets[name] && book.Sheets[name]['!type'] !== 'chart',
  ).map((name) => ({ name, ...cellsOf(book, name, options) }))
  if (sheets.length === 0)
    throw new InputError('The workbook is damaged, or has no sheet of cells.')
  const fitting = sheets.filter(({ cells }) =>
    options.pointsAs === 'distances'
      ? !cells.isEmpty && cells.namedHeading < 0
      : cells.namedHeading >= 0,
  )
  const { cells, faults } = chooseSheet(sheets, fitting, 'sheet', options, report)
  for (const [fault, addresses] of faults) report.notices.push(describeFault(fault, addresses))
  return cells.toTable(report)
}

function open(bytes: Uint8Array): WorkBook {
  try {
    return read(bytes, { dense: true, cellNF: true, cellHTML: false, sheetStubs: true })
  } catch (error) {
    const detail = error instanceof Error ? error.message : String(error)
    throw new InputError(
      /password|encrypt/i.test(detail)
        ? 'The workbook has a password. Save a copy without one.'
        : `The workbook is damaged: ${detail.slice(0, 200)}`,
    )
  }
}

/** Also gives the addresses of the cells that hold each kind of error. */
function cellsOf(
  book: WorkBook,
  name: string,
  options: ImportOptions,
): { cells: Cells; faults: Map<string, string[]> } {
  const grid = (book.Sheets[name]['!data'] ?? []) as Grid
  const calendar = {
    epoch: EPOCHS[book.Workbook?.WBProps?.date1904 ? 1904 : 1900],
    spansAsClock: options.pointsAs === 'distances',
  }
  const hasStandIns = awaitsCalculation(book, grid)
  const cells = new Cells('Row', options)
  const faults = new Map<string, string[]>()
  grid.forEach((row = [], r) => {
    const values = Array.from(row, (cell, c) => {
      const value = cell && (cell.f && hasStandIns ? UNCALCULATED : valueOf(cell, calendar))
      if (typeof value === 'string' && (cell?.t === 'e' || isErrorCell(value))) {
        if (!faults.has(value)) faults.set(value, [])
        faults.get(value)!.push(utils.encode_cell({ r, c }))
      }
      return value
    })
    cells.add(values, r + 1)
  })
  return { cells, faults }
}

/** Some libraries store 0 for every formula, and ask Excel to calculate on opening. */
function awaitsCalculation(book: WorkBook, grid: Grid): boolean {
  const { CalcPr } = (book.Workbook ?? {}) as { CalcPr?: { fullCalcOnLoad?: string } }
  if (!/^(1|true)$/.test(CalcPr?.fullCalcOnLoad ?? '')) return false
  return grid.every((row = []) => row.every((cell) => !cell?.f || !cell.v))
}

function valueOf(
  { t: type, v: value, w: shown, z: format, f: formula }: CellObject,
  calendar: Calendar,
): unknown {
  if (type === 'e') return shown ?? '#VALUE!'
  if (type === 'z' || value === undefined) return formula ? UNCALCULATED : undefined
  if (value instanceof Date) return cellText(value)
  if (typeof value !== 'number' || typeof format !== 'string') return value
  return meaningOf(value, format, shown, calendar)
}

function describeFault(fault: string, addresses: readonly string[]): string {
  const where = `${addresses.slice(0, 5).join(', ')}${addresses.length > 5 ? ', …' : ''}`
  const count = plural(addresses.length, 'cell holds', 'cells hold')
  return fault === UNCALCULATED
    ? `${count} a formula with no stored value (${where}). Open the workbook in a spreadsheet program, and save it again.`
    : `${count} the error ${fault} (${where}).`
}
