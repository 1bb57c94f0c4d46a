/** What a file's points, polygons and lines are read as. */
import type { Site, Zone } from '../../location/model/scenario'
import type { Places } from './geometries'
import type { ImportOptions, ImportReport } from './options'
import type { Content } from './sheets'
import type { Table } from './table'

export type Uses = Required<Pick<ImportOptions, 'pointsAs' | 'areasAs'>>

export function isZoneKind(use: string | undefined): use is Zone['kind'] {
  return use === 'allowed' || use === 'forbidden'
}

export function isSiteRole(pointsAs: ImportOptions['pointsAs']): pointsAs is Site['role'] {
  return pointsAs === 'candidate' || pointsAs === 'existing'
}

/** A column of roles can make candidates of some rows in a file of existing sites. */
export function mayHaveCandidates({ pointsAs, columns }: ImportOptions): boolean {
  return pointsAs === 'candidate' || (pointsAs === 'existing' && Boolean(columns?.role))
}

/** Whether zones are all that is wanted of the file. */
export function wantsZones(options: ImportOptions): boolean {
  return isZoneKind(options.areasAs) && (options.pointsAs ?? 'none') === 'none'
}

/** What to look for in a file with several layers. */
export function wantedFor(options: ImportOptions): Content[] {
  if (options.pointsAs === 'distances') return ['rows', 'lines']
  if (wantsZones(options)) return ['areas']
  return options.areasAs === 'points' ? ['areas', 'points'] : ['points', 'areas', 'rows']
}

/** Also takes out of `places` what will not be used, and reports it. */
export function decideUses(
  table: Table,
  places: Places,
  options: ImportOptions,
  report: ImportReport,
): Uses {
  const hasPoints = places.points.row.length > 0
  report.hasPoints = hasPoints
  report.onlyLines = places.lines.length > 0 && !hasPoints && places.areas.length === 0
  const outlines = table.outlinesAreAreas || report.onlyLines ? places.lines.filter(isClosed) : []
  report.hasAreas = places.areas.length + outlines.length > 0
  if (outlines.length > 0 && (table.outlinesAreAreas || (options.areasAs ?? 'none') !== 'none')) {
    report.onlyLines = false
    report.notices.push('Closed lines are read as the outlines of areas.')
    places.areas = places.areas.concat(outlines.map(({ row, path }) => ({ row, polygon: [path] })))
    places.lines = places.lines.filter((line) => !isClosed(line))
  }

  const areasAs = options.areasAs ?? usualUseOfAreas(table, places, options)
  const pointsAs = options.pointsAs ?? (hasPoints || areasAs === 'points' ? 'demand' : 'none')
  Object.assign(report.settings, { pointsAs, areasAs })
  if (!options.areasAs && areasAs === 'allowed')
    report.notices.push('The polygons are read as allowed areas. They can also be demand or sites.')
  leaveOutUnused(places, { pointsAs, areasAs })
  return { pointsAs, areasAs }
}

function isClosed({ path }: Places['lines'][number]): boolean {
  const [first, last] = [path[0], path[path.length - 1]]
  // The two ends of a drawn circle differ by rounding.
  const slack = 1e-12 * Math.max(Math.abs(first[0]), Math.abs(first[1]), 1)
  const meets = Math.abs(first[0] - last[0]) <= slack && Math.abs(first[1] - last[1]) <= slack
  return path.length > 3 && meets
}

function usualUseOfAreas(
  { areasArePlaces }: Table,
  { points, areas }: Places,
  { pointsAs }: ImportOptions,
): Uses['areasAs'] {
  if (areas.length === 0) return 'none'
  if (pointsAs === 'none') return 'allowed'
  if (points.row.length > 0) return areasArePlaces ? 'points' : 'none'
  return pointsAs ? 'points' : 'allowed'
}

function leaveOutUnused(places: Places, uses: Uses): void {
  for (const { row } of places.lines) places.leaveOut(row, 'a line is neither a point nor an area')
  places.lines = []
  // An unreadable zone is not left out: it stops the import.
  for (const { row, cause, mayBeArea } of places.unreadable)
    if (!mayBeArea || !isZoneKind(uses.areasAs)) places.leaveOut(row, cause)
  if (uses.areasAs === 'none') {
    for (const { row } of places.areas)
      places.leaveOut(row, 'it is an area, and only points are being read')
    places.areas = []
  }
  if (uses.pointsAs === 'none') {
    for (const row of places.points.row)
      places.leaveOut(row, 'it is a point, and only areas are being read')
    places.points = { row: [], x: [], y: [] }
  }
}
