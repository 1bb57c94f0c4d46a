import { isObject, type JsonObject } from '../text/json'

/** What every kind of file is read into. */
export interface Table {
  readonly header: readonly string[]
  /** A list of cells for each heading. */
  readonly columns: readonly (readonly unknown[])[]
  readonly length: number
  /** "Line 7", "Row 7" or "Feature 7". */
  readonly placeOf: (row: number) => string
  /** For a GIS layer: each row's GeoJSON geometry, unchecked. */
  readonly geometries?: readonly unknown[]
  /** What the file says of its coordinates. */
  readonly crs?: string
}

export function isBlank(cell: unknown): boolean {
  return cell === undefined || cell === null || (typeof cell === 'string' && cell.trim() === '')
}

export function cellText(cell: unknown): string {
  if (typeof cell === 'string') return cell
  if (cell instanceof Date) return cell.toJSON()?.replace(/T00:00:00.000Z$/, '') ?? ''
  return isBlank(cell) ? '' : JSON.stringify(cell)
}

/** A cell as a name: on one line, in composed Unicode, and without the guard of an exported formula. */
export function nameText(cell: unknown): string {
  const text = cellText(cell)
  if (/^[!-&(-~]+( [!-~]+)*$/.test(text)) return text
  return text
    .replace(/\p{Cc}\[[\d;]*m/gu, '') // A terminal's colour codes.
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^'(?=[=+\-@])/, '')
    .normalize('NFC')
}

export function quoted(cell: unknown): string {
  const text = nameText(cell)
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`
}

/** Records with fields as a table, whose columns are all the fields that any of them has. */
export function tableOfRecords(records: readonly unknown[], word: string): Table {
  const columns = new Map<string, unknown[]>()
  records.forEach((record, row) => {
    const fields: JsonObject = isObject(record) ? record : {}
    for (const key in fields) {
      if (!columns.has(key))
        columns.set(
          key,
          Array.from(records, () => undefined),
        )
      columns.get(key)![row] = fields[key]
    }
  })
  return {
    header: [...columns.keys()],
    columns: [...columns.values()],
    length: records.length,
    placeOf: (row) => `${word} ${row + 1}`,
  }
}
