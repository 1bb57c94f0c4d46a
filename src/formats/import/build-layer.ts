/** Turns placed rows into demand, sites and zones, with the columns that came with them. */
import { emptyDemand, PLAIN_VALUES, type Demand } from '../../location/model/demand'
import type { Properties, Site, Zone } from '../../location/model/scenario'
import { demandFault, placeFault } from '../../location/model/validity'
import { InputError } from '../../messages/input-error'
import { plural } from '../../messages/numbers'
import { parseAmount, parseNumber, type DecimalMark } from '../text/numbers'
import { addInnerPoints } from './areas/inner-points'
import { usableAreas } from './areas/usable-areas'
import type { Roles } from './columns'
import type { Places } from './geometries'
import type { Georeference } from './georeference'
import { headingsRead } from './imported-headings'
import { codedPositions, withoutNoData } from './no-data'
import { COLUMN_ROLES, type ImportOptions, type ImportReport, type Layer } from './options'
import { siteAmounts } from './site-amounts'
import { offerRoles, statedRoles } from './site-roles'
import { isBlank, nameText, quoted, UNCALCULATED, type Table } from './table'
import { isSiteRole, isZoneKind, type Uses } from './uses'

export interface Reading {
  readonly table: Table
  readonly roles: Roles
  readonly markOf: (column: number) => DecimalMark
  readonly places: Places
  readonly reference: Georeference
  /** How many more zone vertices the scenario can take. */
  readonly room: number
}

export async function buildLayer(
  reading: Reading,
  { pointsAs, areasAs }: Uses,
  options: ImportOptions,
  report: ImportReport,
): Promise<Layer> {
  const { table, places, reference } = reading
  if (areasAs === 'points') addInnerPoints(table, places, reference.geographic, report)
  const positions = {
    coded: codedPositions(places, reference.space),
    geographic: reference.geographic,
  }
  await reference.convert(places.points.x, places.points.y)
  const isOfSites = isSiteRole(pointsAs)
  if (isOfSites || pointsAs === 'demand') offerRoles(table, pointsAs, options, report)
  const placed = pointsAs === 'none' ? new Int32Array() : usablePoints(reading)
  const usable = withoutNoData(reading, placed, positions, options, report)
  const isProjected = reference.space.kind === 'map' && !reference.geographic
  const isZoning = isZoneKind(areasAs)
  return {
    space: reference.space,
    demand: pointsAs === 'demand' ? demandOf(reading, usable, report) : emptyDemand(0),
    ...(pointsAs === 'demand' && {
      headings: headingsRead(table.header, reading.roles, isProjected),
    }),
    sites: isOfSites ? sitesOf(reading, usable, pointsAs) : [],
    zones: isZoning ? await zonesOf(reading, areasAs, options, report) : [],
  }
}

/** Indices into the places' points. */
function usablePoints({ table, roles, places, reference: { space } }: Reading): Int32Array {
  const { row, x, y } = places.points
  const usable = new Int32Array(row.length)
  let count = 0
  const roleOf = statedRoles(table, roles.role)
  for (let i = 0; i < row.length; i++) {
    const fault = Number.isNaN(x[i] + y[i])
      ? 'it lies outside the coordinate system'
      : placeFault(space, [x[i], y[i]])
    if (fault) places.leaveOut(row[i], fault)
    else if (roleOf(row[i]) === 'competitor') places.leaveOut(row[i], 'it is a competitor')
    else usable[count++] = i
  }
  return usable.subarray(0, count)
}

function demandOf(reading: Reading, candidates: Int32Array, report: ImportReport): Demand {
  const {
    table,
    roles,
    markOf,
    places,
    reference: { space },
  } = reading
  const { points } = places
  const numbers = (['weight', 'offset', 'limit', 'load'] as const).flatMap((role) => {
    const column = roles[role]
    return column === undefined
      ? []
      : { role, cells: table.columns[column], mark: markOf(column), blanks: 0 }
  })
  const demand = emptyDemand(candidates.length)
  const rows = new Int32Array(candidates.length)
  let to = 0
  for (const i of candidates) {
    const row = points.row[i]
    let cause: string | undefined
    for (const source of numbers) {
      const { role, cells, mark } = source
      const blank = isBlank(cells[row])
      // A limit is a distance, where "500 Ft" is feet and not forints.
      const parse = role === 'limit' ? parseNumber : parseAmount
      const value = blank ? PLAIN_VALUES[role] : parse(cells[row], mark)
      const fault = !Number.isNaN(value) && demandFault(space, role, value)
      if (fault) throw new InputError(`${table.placeOf(row)}: ${fault}.`)
      if (cells[row] === UNCALCULATED) {
        throw report.ask(
          [role],
          `${table.placeOf(row)}: the ${role} is a formula with no stored value. Open the workbook in a spreadsheet program, and save it again.`,
        )
      }
      if (Number.isNaN(value)) cause = `the ${role} ${quoted(cells[row])} is no number`
      source.blanks += Number(blank)
      demand[role][to] = value
    }
    if (cause) {
      places.leaveOut(row, cause)
      continue
    }
    demand.x[to] = points.x[i]
    demand.y[to] = points.y[i]
    if (roles.name !== undefined) demand.name[to] = nameText(table.columns[roles.name][row])
    rows[to++] = row
  }
  const unweighted = numbers.find(({ role }) => role === 'weight')?.blanks
  if (unweighted)
    report.notices.push(
      `${plural(unweighted, 'point has', 'points have')} no weight, which counts as 1.`,
    )

  const filled = (column: Float64Array): Float64Array =>
    to < column.length ? column.slice(0, to) : column
  demand.name.length = to
  return {
    x: filled(demand.x),
    y: filled(demand.y),
    weight: filled(demand.weight),
    offset: filled(demand.offset),
    limit: filled(demand.limit),
    load: filled(demand.load),
    name: demand.name,
    attributes: otherColumns(reading).map((column) => ({
      name: table.header[column],
      origin: 'column',
      values: Array.from(rows.subarray(0, to), (row) => keptValue(table.columns[column][row])),
    })),
  }
}

function sitesOf(reading: Reading, usable: Int32Array, usual: Site['role']): Site[] {
  const { row, x, y } = reading.places.points
  const describe = describer(reading)
  const amountsOf = siteAmounts(reading)
  const roleOf = statedRoles(reading.table, reading.roles.role)
  return Array.from(usable, (i) => {
    const stated = roleOf(row[i])
    return {
      ...describe(row[i]),
      at: [x[i], y[i]],
      role: stated === 'existing' || stated === 'candidate' ? stated : usual,
      ...amountsOf(row[i]),
    }
  })
}

async function zonesOf(
  reading: Reading,
  kind: Zone['kind'],
  options: ImportOptions,
  report: ImportReport,
): Promise<Zone[]> {
  const { table, places, reference } = reading
  const describe = describer(reading)
  const label = (row: number): string => {
    const { name } = describe(row)
    return table.placeOf(row) + (name ? ` (${quoted(name)})` : '')
  }
  const areas = await usableAreas({ places, reference, label, room: reading.room }, options, report)
  return areas.map(({ row, polygon }) => ({ ...describe(row), kind, polygon }))
}

function describer(reading: Reading): (row: number) => { name?: string; properties?: Properties } {
  const { header, columns } = reading.table
  const others = otherColumns(reading)
  return (row) => {
    const entries = others.map(
      (column) => [header[column], keptValue(columns[column][row])] as const,
    )
    const kept = entries.filter(([, value]) => value !== undefined)
    const name = nameText(columns[reading.roles.name ?? -1]?.[row])
    return {
      ...(name && { name }),
      ...(kept.length > 0 && { properties: Object.fromEntries(kept) }),
    }
  }
}

function otherColumns({ table, roles }: Reading): number[] {
  return [...table.header.keys()].filter((column) =>
    COLUMN_ROLES.every((role) => roles[role] !== column),
  )
}

function keptValue(cell: unknown): unknown {
  if (isBlank(cell)) return undefined
  return typeof cell === 'string' ? cell.trim() : cell
}
