/** GIS formats that GDAL reads. It gets the bytes of the one file, for the one driver. */
import type { DatasetSource } from '../../gdal/dataset'
import { readLayer, type Feature, type LayerInfo } from '../../gdal/layers'
import { InputError } from '../../messages/input-error'
import { checkCount, MAX_DISTANCES, MAX_POINTS } from '../limits'
import { decodeText } from '../text/decode'
import { footprintsOf } from './areas/footprints'
import { isSideFile } from './extensions'
import type { ImportReport, SourceFile } from './options'
import { chooseSheet, fittingLayers, type Content, type Request } from './sheets'
import { listed, type Table } from './table'

const FILE_NAMES = {
  GPKG: 'layer.gpkg',
  FlatGeobuf: 'layer.fgb',
  ESRIJSON: 'layer.json',
  TopoJSON: 'layer.topojson',
}

/** Tables in which QGIS and ArcGIS keep their own affairs. */
const HOUSEKEEPING = /^(layer_styles|qgis_projects)$|__ATTACH$/

export function sideFile(
  { name }: SourceFile,
  files: readonly SourceFile[],
  extension: string,
): Uint8Array | undefined {
  return files.find((other) => isSideFile(other.name, name, extension))?.bytes
}

export function sideText(
  file: SourceFile,
  files: readonly SourceFile[],
  extension: string,
): string | undefined {
  const bytes = sideFile(file, files, extension)
  return (bytes && decodeText(bytes).text.trim()) || undefined
}

export async function readWithGdal(
  driver: keyof typeof FILE_NAMES,
  content: Uint8Array | string,
  request: Request,
  report: ImportReport,
): Promise<Table> {
  const path = FILE_NAMES[driver]
  // SQLite would otherwise look for shared memory, which WebAssembly's file system lacks.
  const openOptions = driver === 'GPKG' ? ['IMMUTABLE=YES'] : []
  const source = { driver, path, files: { [path]: content }, openOptions }
  return (await readSource(source, request, report)).table
}

export function readGeoPackage(
  file: SourceFile,
  files: readonly SourceFile[],
  request: Request,
  report: ImportReport,
): Promise<Table> {
  if (sideFile(file, files, 'gpkg-wal')?.length) {
    throw new InputError(
      'Another program has this GeoPackage open, and its latest changes are still in the -wal file beside it. Close it there first.',
    )
  }
  return readWithGdal('GPKG', file.bytes, request, report)
}

export async function readGeodatabase(
  folder: SourceFile,
  files: readonly SourceFile[],
  request: Request,
  report: ImportReport,
): Promise<Table> {
  const prefix = folder.name === '.gdb' ? '' : `${folder.name}/`
  const tables = files.flatMap(({ name, bytes }) => {
    const own = name.startsWith(prefix) ? name.slice(prefix.length).toLowerCase() : ''
    return /^a[\da-f]{8}\.gdbtabl[ex]$/.test(own) ? [[`layer.gdb/${own}`, bytes] as const] : []
  })
  const source: DatasetSource = {
    driver: 'OpenFileGDB',
    path: 'layer.gdb',
    files: Object.fromEntries(tables),
  }
  return (await readSource(source, request, report)).table
}

export async function readSource(
  source: DatasetSource,
  request: Request,
  report: ImportReport,
  isMultipatch = false,
): Promise<{ table: Table; features: readonly Feature[] }> {
  const most = request.pointsAs === 'distances' ? MAX_DISTANCES : MAX_POINTS
  const choose = (layers: readonly LayerInfo[]): LayerInfo => chooseLayer(layers, request, report)
  const { layer, features, hasSurfaces } = await readLayer(source, choose, most + 1)
  checkCount('features', features.length, most)
  const { fields, idColumn = '', crs = '', geometryType } = layer
  const hasIds = idColumn !== '' && !fields.includes(idColumn)
  const isExport = layer.metadata.generator === 'tropisite'
  const drawn = geometryType ? features.map(({ geometry }) => geometry) : undefined
  const table: Table = {
    header: hasIds ? [idColumn, ...fields] : fields,
    columns: [
      ...(hasIds ? [features.map(({ id }) => id)] : []),
      ...fields.map((field) =>
        features.map(({ properties }) =>
          Object.hasOwn(properties, field) ? properties[field] : undefined,
        ),
      ),
    ],
    length: features.length,
    placeOf: (row) => `Feature ${row + 1}`,
    geometries: drawn && (hasSurfaces || isMultipatch) ? await footprintsOf(drawn, report) : drawn,
    // A GeoPackage has stand-ins for a system that nobody set.
    crs: /^(ENGCRS|\w+\["Undefined)/.test(crs) || !crs ? (isExport ? 'grid' : undefined) : crs,
  }
  return { table, features }
}

function chooseLayer(all: readonly LayerInfo[], request: Request, report: ImportReport): LayerInfo {
  const layers = all.filter(({ name }) => !HOUSEKEEPING.test(name))
  if (layers.length === 0) throw new InputError('The file is damaged, or has no layer of features.')
  if (layers.length === 1 && !request.sheet) return layers[0]
  // An export of this app also holds its answer, which is no input.
  const role = request.pointsAs === 'none' ? request.areasAs : (request.pointsAs ?? 'demand')
  const own = layers.filter(
    ({ name, metadata }) => metadata.generator === 'tropisite' && name === role,
  )
  const fitting = own.length > 0 ? own : fittingLayers(layers, contentOf, request)
  if (fitting.length !== 1 && !request.sheet) {
    report.sheets = layers.map(({ name }) => name)
    throw report.ask(
      ['sheet'],
      `The file has several layers; choose one of ${listed(report.sheets, 50)}.`,
    )
  }
  const others = layers.filter((layer) => own.length === 0 && !fitting.includes(layer))
  return chooseSheet(layers, [...fitting, ...others], 'layer', request, report)
}

function contentOf({ geometryType }: LayerInfo): Content | undefined {
  if (!geometryType) return 'rows'
  if (/Point/.test(geometryType)) return 'points'
  if (/Polygon|Surface|Triangle|TIN/i.test(geometryType)) return 'areas'
  return /Line|Curve|Circular/.test(geometryType) ? 'lines' : undefined
}
