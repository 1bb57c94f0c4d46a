/** GDAL reads the shapes and the records. What it passes over in silence is checked here. */
import type { DatasetSource } from '../../gdal/dataset'
import { InputError } from '../../messages/input-error'
import { decodeRecords, layoutOf, viewOf } from './dbase'
import type { ImportReport, SourceFile } from './options'
import { readSource, sideFile, sideText } from './read-gis'
import type { Content, Request } from './sheets'
import type { Table } from './table'

const HEADER_BYTES = 100
const MULTIPATCH = 31

const SETTINGS = {
  driver: 'ESRI Shapefile',
  // Latin-1 hands every byte over as it is, for decoding here.
  openOptions: ['ENCODING=ISO-8859-1'],
  // A hole is told by where it lies, since many programs wind their rings the wrong way.
  configuration: { OGR_ORGANIZE_POLYGONS: 'DEFAULT' },
} satisfies Partial<DatasetSource>

/** By the last digit of the header's shape type, which is the same with heights and measures. */
export function shapefileContent(shp: Uint8Array): Content | undefined {
  const contents: Record<number, Content> = { 1: 'points', 8: 'points', 3: 'lines', 5: 'areas' }
  return shp[32] < 30 ? contents[shp[32] % 10] : 'areas'
}

export async function readShapefile(
  shp: SourceFile,
  files: readonly SourceFile[],
  request: Request,
  report: ImportReport,
): Promise<Table> {
  const dbf = sideFile(shp, files, 'dbf')
  // GDAL makes a new index in place of one that is missing or cut short.
  const index = sideFile(shp, files, 'shx')
  const shx = index && isWhole(index) ? index : undefined
  if (!isWhole(shp.bytes)) throw new InputError('The .shp file is damaged or cut short.')
  const prj = sideText(shp, files, 'prj')
  const count = shx ? Math.floor((shx.length - HEADER_BYTES) / 8) : countShapes(shp.bytes)
  const records = dbf && layoutOf(dbf).count
  if (!dbf)
    report.notices.push(
      'There is no .dbf file beside the shapes, so they have no names or weights.',
    )
  else if (records !== count)
    throw new InputError(`The .shp file has ${count} shapes, but the .dbf has ${records} records.`)

  const given = { shp: shp.bytes, dbf, shx, prj }
  const named = Object.entries(given).flatMap(([end, content]) =>
    content ? [[`layer.${end}`, content] as const] : [],
  )
  const configuration = { ...SETTINGS.configuration, SHAPE_RESTORE_SHX: shx ? 'NO' : 'YES' }
  const source = { ...SETTINGS, configuration, path: 'layer.shp', files: Object.fromEntries(named) }
  const table = await readRecords(source, count, request, report)
  // A .prj that GDAL cannot read is no reason to guess.
  const placed = { ...table, crs: table.crs ?? (prj?.startsWith('LOCAL_CS') ? undefined : prj) }
  return dbf ? decodeRecords(placed, dbf, sideText(shp, files, 'cpg'), request, report) : placed
}

/** A .dbf alone, as ArcGIS exports a table. */
export async function readDbaseTable(
  dbf: SourceFile,
  files: readonly SourceFile[],
  request: Request,
  report: ImportReport,
): Promise<Table> {
  const source = { ...SETTINGS, path: 'layer.dbf', files: { 'layer.dbf': dbf.bytes } }
  const table = await readRecords(source, layoutOf(dbf.bytes).count, request, report)
  return decodeRecords(table, dbf.bytes, sideText(dbf, files, 'cpg'), request, report)
}

async function readRecords(
  source: DatasetSource,
  count: number,
  request: Request,
  report: ImportReport,
): Promise<Table> {
  // A multipatch of rings alone reaches GDAL's users as if it were plain polygons.
  const isMultipatch = source.files['layer.shp']?.[32] === MULTIPATCH
  const whole = { ...request, sheet: undefined }
  const { table, features } = await readSource(source, whole, report, isMultipatch)
  const records = features.map(({ id }) => Number(id))
  for (let record = 0, row = 0; record < count; record++) {
    if (records[row] === record) row++
    else report.leftOut.push(`Record ${record + 1}: it is marked as deleted.`)
  }
  return { ...table, placeOf: (row) => `Record ${records[row] + 1}` }
}

/** Whether a .shp or a .shx is as long as its header says. */
function isWhole(bytes: Uint8Array): boolean {
  if (bytes.length < HEADER_BYTES) return false
  return viewOf(bytes).getInt32(0) === 9994 && 2 * viewOf(bytes).getUint32(24) <= bytes.length
}

function countShapes(shp: Uint8Array): number {
  const view = viewOf(shp)
  let count = 0
  for (let at = HEADER_BYTES; at + 8 <= shp.length; count++) at += 8 + 2 * view.getUint32(at + 4)
  return count
}
