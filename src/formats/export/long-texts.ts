/** Excel calls a workbook damaged if a cell has more text than it can hold. */
import { cellText } from '../import/table'
import type { Sheet } from './sheet'

/** In UTF-16 units, as both Excel and JavaScript count. */
const MOST_CHARACTERS = 32_767
const SHEET_NAME = 'Long texts'

/** Cuts each text that is too long, with a note of where it is in full: on one more sheet, in parts. */
export function withLongTextsMoved(sheets: readonly Sheet[]): Sheet[] {
  const numbers = new Map<string, number>()
  const isTooLong = (value: unknown): boolean =>
    typeof value !== 'number' && cellText(value).length > MOST_CHARACTERS
  const cut = (text: string): string => {
    if (!numbers.has(text)) numbers.set(text, numbers.size + 1)
    const note = `… [cut: see text ${numbers.get(text)} on the sheet "${SHEET_NAME}"]`
    return startOf(text, MOST_CHARACTERS - note.length) + note
  }
  const fitted = <Value>(row: readonly Value[]): readonly (Value | string)[] =>
    row.some(isTooLong)
      ? row.map((value) => (isTooLong(value) ? cut(cellText(value)) : value))
      : row

  const fitting = sheets.map((sheet) => ({
    ...sheet,
    header: sheet.header && fitted(sheet.header),
    rows: sheet.rows.map(fitted),
  }))
  if (numbers.size === 0) return fitting
  const rows = [...numbers].flatMap(([text, number]) =>
    partsOf(text).map((part, i) => [number, i + 1, part]),
  )
  return [
    ...fitting,
    { name: SHEET_NAME, header: ['Text', 'Part', 'Content'], rows, widths: [9, 9, 80] },
  ]
}

function partsOf(text: string): string[] {
  const parts: string[] = []
  for (let rest = text; rest !== ''; rest = rest.slice(parts[parts.length - 1].length))
    parts.push(startOf(rest, MOST_CHARACTERS))
  return parts
}

/** Never ends between the two units of one character. */
function startOf(text: string, most: number): string {
  const splitsPair = (text.codePointAt(most - 1) ?? 0) > 0xffff
  return text.slice(0, splitsPair ? most - 1 : most)
}
