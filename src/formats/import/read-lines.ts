/** The lines of any layer that can be imported, as a road network needs them. */
import type { Point } from '../../location/geometry/point'
import type { Properties, Space } from '../../location/model/scenario'
import { placeFault } from '../../location/model/validity'
import { InputError } from '../../messages/input-error'
import { assignRoles } from './columns'
import { convertPaths, georeference } from './georeference'
import type { ImportOptions, ImportReport, SourceFile } from './options'
import { readPlaces } from './places'
import { readTable } from './read-table'
import { preferring } from './shape-column'
import { isBlank, type Table } from './table'

export interface LineFeature {
  /** One for a LineString, several for a MultiLineString. Each has at least two vertices. */
  readonly parts: readonly (readonly Point[])[]
  /** For each part, the height of each vertex, where the file gives them. */
  readonly heights: readonly (readonly number[] | undefined)[]
  /** By the file's headings. Blank cells are absent. */
  readonly attributes: Properties
  /** Where it is in the file, for a message: "Feature 7". */
  readonly place: string
}

export interface LineLayer {
  readonly space: Space
  /** The headings of the attributes, in the file's order. */
  readonly header: readonly string[]
  readonly features: readonly LineFeature[]
  /** The points that have a "barrier", as the gates and bollards among OpenStreetMap's roads do. */
  readonly barriers: readonly { readonly at: Point; readonly attributes: Properties }[]
}

const NO_ROLES = { name: '', weight: '', offset: '', limit: '' }

/**
 * The line features of a file, in WGS 84 longitude and latitude on a map, and as they are on a grid.
 * No vertex is added, dropped or reordered, and those that are equal in the file stay equal.
 *
 * Layers, coordinate systems, encodings and limits go as in `importLayer`. `into` is the space of
 * the scenario that the lines are for. What is no usable line is named in `report.leftOut`.
 */
export async function readLines(
  files: readonly SourceFile[],
  options: ImportOptions,
  report: ImportReport,
  into?: Space,
): Promise<LineLayer> {
  const table = await readTable(files, { ...options, wanted: ['lines', 'rows'] }, report)
  const roles = assignRoles(
    table,
    preferring('LineString', table, { ...options, columns: { ...options.columns, ...NO_ROLES } }),
    report,
  )
  if (!table.geometries && roles.position === undefined) throw noLines(report)
  const places = readPlaces(table, roles, () => '.', report)
  const { points } = places
  const barrierCells = table.columns[table.header.indexOf('barrier')] ?? []
  const isBarrier = (row: number): boolean => !isBlank(barrierCells[row])
  const others = new Set([
    ...points.row.filter((row) => !isBarrier(row)),
    ...places.areas.map(({ row }) => row),
  ])
  if (places.lines.length === 0) throw noLines(report)
  report.onlyLines = others.size === 0
  for (const row of others)
    places.leaveOut(row, 'it is a point or an area, and only lines are being read')
  for (const { row, cause } of places.unreadable) places.leaveOut(row, cause)

  const reference = await georeference(places, into?.kind, options, report)
  const paths = await convertPaths(
    reference,
    places.lines.map(({ path }) => path),
  )
  const partsOf = new Map<number, number[]>()
  places.lines.forEach(({ row }, i) => {
    const fault = pathFault(reference.space, paths[i])
    if (fault) return places.leaveOut(row, fault)
    if (!partsOf.has(row)) partsOf.set(row, [])
    partsOf.get(row)!.push(i)
  })
  if (partsOf.size === 0) throw noLines(report)

  const gates = [...points.row.keys()].filter((i) => isBarrier(points.row[i]))
  const gatePlaces =
    gates.length > 0
      ? await convertPaths(
          reference,
          gates.map((i) => [[points.x[i], points.y[i]]]),
        )
      : []

  const columns = [...table.header.keys()].filter((column) => column !== roles.position)
  return {
    space: reference.space,
    header: columns.map((column) => table.header[column]),
    features: [...partsOf].map(([row, parts]) => ({
      parts: parts.map((line) => paths[line]),
      heights: parts.map((line) => places.lines[line].heights),
      attributes: attributesOf(table, columns, row),
      place: table.placeOf(row),
    })),
    barriers: gates.map((point, i) => ({
      at: gatePlaces[i][0],
      attributes: attributesOf(table, columns, points.row[point]),
    })),
  }
}

function noLines({ leftOut }: ImportReport): InputError {
  return new InputError(`The file has no lines that can be used. ${leftOut[0] ?? ''}`.trimEnd())
}

function pathFault(space: Space, path: readonly Point[]): string | undefined {
  if (path.length < 2) return 'a line needs at least two vertices'
  for (const at of path) {
    const fault = Number.isNaN(at[0] + at[1])
      ? 'it reaches outside the coordinate system'
      : placeFault(space, at)
    if (fault) return fault
  }
  return undefined
}

function attributesOf(
  { header, columns }: Table,
  kept: readonly number[],
  row: number,
): Properties {
  const filled = kept.filter((column) => !isBlank(columns[column][row]))
  return Object.fromEntries(filled.map((column) => [header[column], columns[column][row]]))
}
