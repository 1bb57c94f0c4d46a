/** Which column plays which role. */
import { parsePair } from '../text/angles'
import { currencyOf, parseNumber } from '../text/numbers'
import { parseWkt } from '../text/wkt'
import { findAxes, findRole, plainHeading, type Axes } from './headings'
import {
  AMOUNT_ROLES,
  COLUMN_ROLES,
  type AmountRole,
  type ColumnRole,
  type ImportOptions,
  type ImportReport,
  type Setting,
} from './options'
import { isBlank, isErrorCell, listed, nameText, type Table } from './table'
import { isSiteRole, mayHaveCandidates } from './uses'

export type Roles = Partial<Record<ColumnRole, number>> & { axes?: Axes }

const AMOUNTS_OF: Partial<Record<NonNullable<ImportOptions['pointsAs']>, readonly AmountRole[]>> = {
  demand: ['load'],
  candidate: ['capacity', 'opening-cost'],
  existing: ['capacity'],
}

export function assignRoles(table: Table, options: ImportOptions, report: ImportReport): Roles {
  const asked = options.columns ?? {}
  const roles: Roles = {}
  const isOfSites = isSiteRole(options.pointsAs)
  const kind = mayHaveCandidates(options) ? 'candidate' : (options.pointsAs ?? 'demand')
  const amounts = AMOUNTS_OF[kind] ?? []
  const others = COLUMN_ROLES.filter((role) =>
    role === 'role' ? isOfSites : !AMOUNT_ROLES.some((amount) => amount === role),
  )
  for (const role of [...others, ...amounts])
    if (asked[role]) roles[role] = columnNamed(table, asked[role], role, report)
  for (const role of amounts)
    if (asked[role] === undefined)
      roles[role] = findColumn(table, options.fallback?.columns?.[role])
  if (!table.geometries) guessCoordinates(table, roles, options, report)
  borrowRoles(table, roles, options)
  reportRepeats(table, report)

  // A column of loads can be the weight as well.
  const isFree = (column: number): boolean => !others.some((role) => roles[role] === column)
  const forDemand = (options.pointsAs ?? 'demand') === 'demand'
  for (const role of forDemand ? (['weight', 'offset', 'limit'] as const) : []) {
    if (asked[role] !== undefined) continue
    const named = findRole(table.header, role).filter(isFree)
    const column = named.find((index) =>
      mostly(table, index, (cell) => isNumber(cell) || isErrorCell(cell)),
    )
    roles[role] = column
    if (column !== undefined)
      report.notices.push(`The column "${table.header[column]}" is used as the ${role}.`)
    else if (named.length > 0 && role !== 'limit' && mostly(table, named[0], currencyOf)) {
      const heading = table.header[named[0]]
      report.offers.push({
        notice: `The column "${heading}" holds sums of money, and is not used as the ${role}.`,
        action: 'Use it',
        options: { columns: { [role]: heading } },
      })
    } else if (named.length > 0 && table.columns[named[0]].some((cell) => !isBlank(cell))) {
      report.notices.push(
        `The column "${table.header[named[0]]}" is not used as the ${role}, because it does not hold numbers.`,
      )
    }
  }
  if (asked.name === undefined && roles.name === undefined) {
    const isText = (cell: unknown): boolean =>
      typeof cell === 'string' && !isNumber(cell) && !isErrorCell(cell)
    // A column that says the same of every row, such as an unused ID, names nothing.
    const isUsable = (column: number): boolean =>
      isFree(column) &&
      !(amounts.some((role) => roles[role] === column) && mostly(table, column, currencyOf)) &&
      (table.length < 3 || table.columns[column].some((cell, _, [first]) => cell !== first))
    roles.name =
      findRole(table.header, 'name').find(isUsable) ??
      [...table.header.keys()].find((column) => isUsable(column) && mostly(table, column, isText))
  }
  report.settings.columns = Object.fromEntries(
    COLUMN_ROLES.map((role) => [role, table.header[roles[role] ?? -1] ?? '']),
  )
  return roles
}

function findColumn({ header }: Table, name: string | undefined): number | undefined {
  if (!name) return undefined
  const spellings = [(text: string) => text, plainHeading, (text: string) => text.toLowerCase()]
  return spellings
    .map((spelt) => header.findIndex((heading) => spelt(heading) === spelt(name)))
    .find((column) => column >= 0)
}

export function columnNamed(
  table: Table,
  name: string,
  role: Setting,
  report: ImportReport,
): number {
  const column = findColumn(table, name)
  if (column !== undefined) return column
  throw report.ask([role], `There is no column "${name}". ${listColumns(table.header)}`)
}

export function listColumns(header: readonly string[]): string {
  return `The columns are ${listed(header)}.`
}

/** Another file's columns serve where this one has them too, but never in place of its own coordinates. */
function borrowRoles(table: Table, roles: Roles, { columns, fallback }: ImportOptions): void {
  const [name, position, x, y] = (['name', 'position', 'x', 'y'] as const).map((role) =>
    findColumn(table, fallback?.columns?.[role]),
  )
  if (columns?.name === undefined) roles.name = name
  if (table.geometries || (roles.position ?? roles.x ?? roles.y) !== undefined) return
  if (x !== undefined && y !== undefined) Object.assign(roles, { x, y, axes: 'plane' })
  else roles.position = position
}

/** Headings that differ at most in letter case. */
export function reportRepeats(
  { header, headingCells = header }: Table,
  report: ImportReport,
): void {
  const groups = new Map<string, string[]>()
  headingCells.forEach((cell, column) => {
    const key = nameText(cell).toLowerCase()
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)!.push(header[column])
  })
  for (const [key, names] of groups) {
    if (key === '' || names.length === 1) continue
    report.notices.push(
      `More than one column has the same name: ${listed(names)}. Unless another is chosen, the first counts.`,
    )
  }
}

function guessCoordinates(
  table: Table,
  roles: Roles,
  options: ImportOptions,
  report: ImportReport,
): void {
  const { header } = table
  if (roles.position !== undefined) return
  const named = findAxes(header)
  const given = roles.x !== undefined || roles.y !== undefined
  if (options.columns?.x !== '') roles.x ??= named?.x[0]
  if (options.columns?.y !== '') roles.y ??= named?.y[0]
  if (roles.x !== undefined && roles.y !== undefined) {
    if (roles.x === roles.y)
      throw report.ask(['x', 'y'], 'The two coordinates need two different columns.')
    roles.axes = findAxes([header[roles.x], header[roles.y]])?.axes ?? 'plane'
    if (named && !given && named.x.length + named.y.length > 2) {
      report.notices.push(
        `Several columns could be coordinates; "${header[roles.x]}" and "${header[roles.y]}" are used.`,
      )
    }
    return
  }
  if (given) return
  roles.x = roles.y = undefined
  const columns = [...header.keys()]
  roles.position =
    findRole(header, 'position').find((column) =>
      mostly(table, column, (cell) => parseWkt(cell) ?? parsePair(cell)),
    ) ?? columns.find((column) => mostly(table, column, parseWkt))
  const numeric = columns.filter((column) => mostly(table, column, isNumber))
  if (
    roles.position === undefined &&
    numeric.length === 2 &&
    header.every((name) => /^Column \d+$/.test(name))
  ) {
    Object.assign(roles, { x: numeric[0], y: numeric[1], axes: 'plane' })
    report.notices.push(
      'The file has no column names, so its two columns of numbers are read as x and y.',
    )
  }
}

export function isNumber(cell: unknown): boolean {
  return !Number.isNaN(parseNumber(cell, '.')) || !Number.isNaN(parseNumber(cell, ','))
}

/** Whether at least half of a column's first filled cells pass a test. */
export function mostly(table: Table, column: number, test: (cell: unknown) => unknown): boolean {
  const sample: unknown[] = []
  for (const cell of table.columns[column]) if (!isBlank(cell) && sample.push(cell) === 200) break
  return sample.length > 0 && 2 * sample.filter(test).length >= sample.length
}
