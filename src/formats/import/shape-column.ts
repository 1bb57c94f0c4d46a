/** Open data often has both a position and a shape for each row: coordinates, and a column of WKT. */
import { parseWkt } from '../text/wkt'
import { mostly } from './columns'
import { findRole } from './headings'
import type { ImportOptions, ImportReport } from './options'
import type { Table } from './table'

type Shape = 'Polygon' | 'LineString'

/** The options, with the column of such shapes as the position, unless the analyst has chosen one. */
export function preferring(shape: Shape, table: Table, options: ImportOptions): ImportOptions {
  const position = shapeColumn(shape, table, options)
  return position ? { ...options, columns: { ...options.columns, position } } : options
}

/** For a table that has given points. */
export function offerPolygons(table: Table, options: ImportOptions, report: ImportReport): void {
  const heading = shapeColumn('Polygon', table, options)
  if (!heading) return
  report.offers.push({
    notice: `The rows are read as points, but the column "${heading}" holds polygons.`,
    action: 'Read them as zones',
    options: { pointsAs: 'none', areasAs: 'allowed' },
  })
}

function shapeColumn(shape: Shape, table: Table, { columns }: ImportOptions): string | undefined {
  if (table.geometries || columns?.x || columns?.y || columns?.position) return undefined
  const column = [...findRole(table.header, 'position'), ...table.header.keys()].find((each) =>
    mostly(table, each, (cell) => parseWkt(cell)?.type.endsWith(shape)),
  )
  return table.header[column ?? -1]
}
