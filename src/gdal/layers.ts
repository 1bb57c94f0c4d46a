/** The layers of a GIS file, and their features as GeoJSON in the file's own coordinates. */
import { InputError } from '../messages/input-error'
import { describe, SCRATCH, translate, withDataset, withScratch } from './dataset'
import type { DatasetSource } from './dataset'
import { withGdal, type Gdal } from './runtime'

export interface LayerInfo {
  readonly name: string
  /** Such as "MultiPolygon", or "Geometry" for a mix. A plain table has none. */
  readonly geometryType?: string
  /** Well-known text. */
  readonly crs?: string
  readonly fields: readonly string[]
  /** The column of feature numbers, in the formats that show one to their users. */
  readonly idColumn?: string
  /** That of the whole file. */
  readonly metadata: Readonly<Record<string, string>>
}

export interface Feature {
  readonly id?: unknown
  readonly properties: Readonly<Record<string, unknown>>
  readonly geometry: unknown
}

interface Description {
  readonly metadata?: { readonly ''?: Record<string, string> }
  readonly layers: readonly {
    readonly name: string
    readonly fidColumnName?: string
    readonly fields?: readonly { name: string }[]
    readonly geometryFields?: readonly { type: string; coordinateSystem?: { wkt: string } | null }[]
  }[]
}

/** Seventeen digits hold a double. Text that looks like JSON stays text. */
const AS_GEOJSON =
  '-f GeoJSON -nln layer -lco SIGNIFICANT_FIGURES=17 -lco AUTODETECT_JSON_STRINGS=NO'.split(' ')

/** What the GeoJSON driver says of a TIN, a triangle or a polyhedral surface. */
const UNWRITABLE = /unsupported as a GeoJSON geometry/

interface LayerContent {
  readonly layer: LayerInfo
  readonly features: Feature[]
  /** The layer has surfaces in three dimensions, whose faces are now the parts of multipolygons. */
  readonly hasSurfaces: boolean
}

/** Reads up to `most` features of the layer that `choose` picks. Curves become lines. */
export function readLayer(
  source: DatasetSource,
  choose: (layers: readonly LayerInfo[]) => LayerInfo,
  most: number,
): Promise<LayerContent> {
  return withGdal((gdal) =>
    withScratch(gdal, () =>
      withDataset(gdal, source, (dataset) => {
        const layers = layersOf(gdal, dataset)
        const layer = choose(layers)
        const which = layers.length > 1 ? [layer.name] : []
        const readAs = (type: string): Feature[] => {
          const shapes = layer.geometryType ? ['-nlt', type, '-dim', dimOf(layer)] : []
          const flags = ['-preserve_fid', '-limit', String(most), ...shapes, ...which]
          return featuresOf(gdal, dataset, flags)
        }
        try {
          return { layer, features: readAs('CONVERT_TO_LINEAR'), hasSurfaces: false }
        } catch (error) {
          // A layer's type need not tell of its surfaces, so they are found only by failing.
          if (!(error instanceof InputError && UNWRITABLE.test(error.message))) throw error
          return { layer, features: readAs('MULTIPOLYGON'), hasSurfaces: true }
        }
      }),
    ),
  )
}

/** Only lines have a use for heights, which tell a flyover from a junction. */
function dimOf({ geometryType = '' }: LayerInfo): string {
  return /Point|Polygon|Surface|Triangle|TIN/i.test(geometryType) ? 'XY' : 'XYZ'
}

function layersOf(gdal: Gdal, dataset: number): LayerInfo[] {
  const { layers, metadata } = describe(gdal, dataset, ['-nocount', '-noextent']) as Description
  return layers.map(({ name, fidColumnName, fields = [], geometryFields = [] }) => ({
    name,
    geometryType: geometryFields[0]?.type,
    crs: geometryFields[0]?.coordinateSystem?.wkt,
    fields: fields.map((field) => field.name),
    idColumn: fidColumnName,
    metadata: metadata?.[''] ?? {},
  }))
}

/** GDAL writes a feature on each line, so the text never has to fit in one string. */
export function featuresOf(gdal: Gdal, dataset: number, flags: readonly string[]): Feature[] {
  translate(gdal, dataset, 'features.json', [...AS_GEOJSON, ...flags])
  const bytes = gdal.wasm.FS.readFile(`${SCRATCH}/features.json`)
  const decoder = new TextDecoder()
  const features: Feature[] = []
  for (let start = 0, end; (end = bytes.indexOf(0x0a, start)) >= 0; start = end + 1) {
    const line = decoder.decode(bytes.subarray(start, end))
    if (!line.startsWith('{ "type": "Feature"')) continue
    // An identifier of sixteen digits or more would lose its last ones as a number.
    const exact = line.replace(/(?<!\\)": (-?\d{16,})(?=[, ])/g, '": "$1"')
    features.push(JSON.parse(exact.slice(0, exact.lastIndexOf('}') + 1)) as Feature)
  }
  return features
}
