/** A column that says which sites stand already and which are candidates, as ArcGIS's FacilityType does. */
import type { Site } from '../../location/model/scenario'
import { InputError } from '../../messages/input-error'
import { plural } from '../../messages/numbers'
import { parseAmount } from '../text/numbers'
import type { Roles } from './columns'
import { plainHeading } from './headings'
import type { ImportOptions, ImportReport } from './options'
import { isBlank, nameText, quoted, type Table } from './table'
import type { Uses } from './uses'

export type StatedRole = Site['role'] | 'competitor'

const WORDS: readonly (readonly [StatedRole, RegExp])[] = [
  ['existing', /^(existing|required|current|fixed|mandatory)( site| facility)?$/],
  ['candidate', /^(candidate|chosen|new|potential|proposed|optional)( site| facility)?$/],
  ['competitor', /^(competitor|rival)( site| facility)?$/],
]

/** A shapefile cuts the heading to ten letters. */
const ARCGIS_HEADING = /^facility ?ty(pe)?$/
/** ArcGIS's Candidate, Required, Competitor and Chosen. A chosen one is an earlier answer. */
const ARCGIS_CODES: readonly StatedRole[] = ['candidate', 'existing', 'competitor', 'candidate']

/** A heading whose cells are yes or no, where no means the other role. */
const QUESTION = /^(?:is ?)?(existing|required|fixed|mandatory|candidate)( site| facility)?$/
const [YES, NO] = [/^(1|true|yes|y|x)$/, /^(0|false|no|n)$/]

const NOUNS: readonly (readonly [StatedRole, string])[] = [
  ['existing', 'existing site'],
  ['candidate', 'candidate'],
  ['competitor', 'competitor'],
]

function roleNamed(text: string): StatedRole | undefined {
  return WORDS.find(([, pattern]) => pattern.test(text))?.[0]
}

/** Reads a role's name; a code under ArcGIS's heading; or yes and no under a heading such as "existing". */
function roleReader(heading: string): (cell: unknown) => StatedRole | undefined {
  const plain = plainHeading(heading)
  const askedOf = roleNamed(QUESTION.exec(plain)?.[1] ?? '')
  return (cell) => {
    const text = nameText(cell)
      .toLowerCase()
      .replace(/(?<=^\d)[.,]0+$/, '')
    if (ARCGIS_HEADING.test(plain) && /^\d$/.test(text)) return ARCGIS_CODES[Number(text)]
    if (askedOf && YES.test(text)) return askedOf
    if (askedOf && NO.test(text)) return askedOf === 'existing' ? 'candidate' : 'existing'
    return roleNamed(text)
  }
}

/** Each row's role, or nothing for a blank cell. One that cannot be read stops the import. */
export function statedRoles(
  { header, columns, placeOf }: Table,
  column: number | undefined,
): (row: number) => StatedRole | undefined {
  if (column === undefined) return () => undefined
  const read = roleReader(header[column])
  return (row) => {
    const cell = columns[column][row]
    const role = read(cell)
    if (role || isBlank(cell)) return role
    throw new InputError(
      `${placeOf(row)}: ${quoted(cell)} in "${header[column]}" is no role. Write existing, candidate or competitor; or yes and no under the heading "existing".`,
    )
  }
}

/** An existing site is not opened, so "N/A" or −1 as its opening cost is no fault, and no cause to drop it. */
export function costOfExisting(cell: unknown): unknown {
  return parseAmount(cell, '.') >= 0 || parseAmount(cell, ',') >= 0 ? cell : undefined
}

export function blankCodedCostsOfExisting(table: Table, roles: Roles, { pointsAs }: Uses): Table {
  const column = roles['opening-cost']
  if (column === undefined || roles.role === undefined) return table
  const read = roleReader(table.header[roles.role])
  const stated = table.columns[roles.role]
  const isExisting = (row: number): boolean => (read(stated[row]) ?? pointsAs) === 'existing'
  const costs = table.columns[column].map((cell, row) =>
    isExisting(row) ? costOfExisting(cell) : cell,
  )
  return { ...table, columns: table.columns.map((cells, i) => (i === column ? costs : cells)) }
}

/** Points out the first column that would give some row another role than the whole file has. */
export function offerRoles(
  table: Table,
  readAs: 'demand' | Site['role'],
  options: ImportOptions,
  report: ImportReport,
): void {
  const isChosen = options.columns?.role !== undefined
  if (isChosen || (readAs === 'demand' && options.pointsAs)) return
  for (const [column, heading] of table.header.entries()) {
    const counts = countRoles(table.columns[column], heading)
    if (!counts || [...counts.keys()].every((role) => role === readAs)) continue
    // Customers, too, can be new or existing.
    const isOfSites = (cell: unknown): boolean => /^candidate/i.test(nameText(cell))
    const isSure =
      ARCGIS_HEADING.test(plainHeading(heading)) || table.columns[column].some(isOfSites)
    if (readAs === 'demand' && !isSure) continue
    const found = NOUNS.flatMap(([role, noun]) =>
      counts.has(role) ? plural(counts.get(role)!, noun) : [],
    )
    report.offers.push({
      notice: `The column "${heading}" seems to give each site a role (${found.join(', ')}), and is not used.`,
      action: 'Take the roles from it',
      options: {
        ...(readAs === 'demand' && { pointsAs: 'candidate' }),
        columns: { role: heading },
      },
    })
    return
  }
}

/** Nothing, if some cell is no role. */
function countRoles(
  cells: readonly unknown[],
  heading: string,
): Map<StatedRole, number> | undefined {
  const read = roleReader(heading)
  const counts = new Map<StatedRole, number>()
  for (const cell of cells) {
    if (isBlank(cell)) continue
    const role = read(cell)
    if (!role) return undefined
    counts.set(role, (counts.get(role) ?? 0) + 1)
  }
  return counts
}
