/** From any coordinate system that PROJ knows to WGS 84 longitude and latitude. */
import { withGdal, type Gdal } from './runtime'

export interface SystemInfo {
  readonly name: string
  readonly geographic: boolean
}

/** OAMS_TRADITIONAL_GIS_ORDER: east comes before north, whatever order the registry gives. */
const EAST_FIRST = 0

const CHUNK = 2 ** 16

/** Undefined if PROJ does not know the definition, or it is not one of places on the Earth. */
export function describeSystem(definition: string): Promise<SystemInfo | undefined> {
  return withGdal((gdal) => {
    const [, keyword, name] = /\b(PROJ|GEOG)CR?S\["([^"]*)"/.exec(wktOf(gdal, definition)) ?? []
    return keyword ? { name, geographic: keyword === 'GEOG' } : undefined
  })
}

/** Converts in place. A position outside the system's domain becomes NaN. */
export function toLonLat(definition: string, x: number[], y: number[]): Promise<void> {
  return withGdal((gdal) => transform(gdal, transformationFor(gdal, definition), x, y))
}

function withSystem<T>(gdal: Gdal, definition: string, work: (system: number) => T): T | undefined {
  const system = gdal.call('OSRNewSpatialReference', 0)
  const isKnown = gdal.call('OSRSetFromUserInput', system, definition) === 0
  gdal.call('OSRSetAxisMappingStrategy', system, EAST_FIRST)
  const result = isKnown ? work(system) : undefined
  gdal.call('OSRDestroySpatialReference', system)
  return result
}

export function wktOf(gdal: Gdal, definition: string): string {
  const exported = withSystem(gdal, definition, (system) => {
    const slot = gdal.allocate(4)
    gdal.call('OSRExportToWkt', system, slot)
    const text = gdal.takeText(gdal.wasm.HEAPU32[slot / 4])
    gdal.wasm._free(slot)
    return text
  })
  return exported ?? ''
}

/**
 * Null where there is no way, as from another planet. None is ever destroyed: GDAL would hand it out
 * again with the options that it was made under, and mix up those that convert and those that log.
 */
export function newTransformation(gdal: Gdal, definition: string): number {
  const made = withSystem(gdal, definition, (from) =>
    withSystem(gdal, 'EPSG:4326', (to) => gdal.call('OCTNewCoordinateTransformation', from, to)),
  )
  return made ?? 0
}

const known = new WeakMap<Gdal, Map<string, number>>()

/** Finding one takes a tenth of a second, and an import converts several times. */
export function transformationFor(gdal: Gdal, definition: string): number {
  const own = known.get(gdal) ?? new Map<string, number>()
  known.set(gdal, own)
  if (!own.has(definition)) own.set(definition, newTransformation(gdal, definition))
  return own.get(definition)!
}

export function transform(gdal: Gdal, transformation: number, x: number[], y: number[]): void {
  if (!transformation) {
    x.fill(NaN)
    y.fill(NaN)
    return
  }
  const { wasm } = gdal
  const xAt = gdal.allocate(16 * CHUNK)
  const yAt = xAt + 8 * CHUNK
  for (let start = 0; start < x.length; start += CHUNK) {
    const count = Math.min(CHUNK, x.length - start)
    wasm.HEAPF64.set(x.slice(start, start + count), xAt / 8)
    wasm.HEAPF64.set(y.slice(start, start + count), yAt / 8)
    gdal.call('OCTTransform', transformation, count, xAt, yAt, 0)
    for (let i = 0; i < count; i++) {
      const [longitude, latitude] = [wasm.HEAPF64[xAt / 8 + i], wasm.HEAPF64[yAt / 8 + i]]
      const isPlace = Number.isFinite(longitude + latitude)
      x[start + i] = isPlace ? longitude : NaN
      y[start + i] = isPlace ? latitude : NaN
    }
  }
  wasm._free(xAt)
}
