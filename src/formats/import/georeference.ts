/** Decides between grid and map, and how a map's places become WGS 84 longitude and latitude. */
import { shiftError } from '../../gdal/datum-shift'
import { toLonLat } from '../../gdal/projection'
import { unwrapLongitude } from '../../location/geometry/longitude'
import type { Point } from '../../location/geometry/point'
import type { Space } from '../../location/model/scenario'
import { formatNumber } from '../../messages/numbers'
import { checkDegrees, isLonLat, shareInDegrees } from './degrees'
import type { Places } from './geometries'
import { isCodedPosition } from './no-data'
import type { ImportOptions, ImportReport } from './options'
import { findSystem, WGS84, type System } from './systems'

export interface Georeference {
  readonly space: Space
  /** Whether the file's own coordinates are degrees. */
  readonly geographic: boolean
  /** From the file's coordinates to the scenario's, in place. NaN is outside the system. */
  readonly convert: (x: number[], y: number[]) => Promise<void>
}

const GRID: Georeference = { space: { kind: 'grid' }, geographic: false, convert: async () => {} }

/** In metres. WGS 84 is itself defined no better, so a shift this good is not worth a notice. */
const EXACT_SHIFT = 1
const SAMPLES = 12

const isGrid = (name: string): boolean => name.toLowerCase() === 'grid'

function kindOf(crs: string | undefined): Space['kind'] | undefined {
  if (crs === undefined) return undefined
  return isGrid(crs) ? 'grid' : 'map'
}

/** `into` is the kind of scenario that the places are meant for, if that is known. */
export async function georeference(
  places: Places,
  into: Space['kind'] | undefined,
  options: ImportOptions,
  report: ImportReport,
): Promise<Georeference> {
  const name =
    options.crs ||
    places.crs ||
    (await fallbackCrs(places, into, options, report)) ||
    guessCrs(places, into ?? kindOf(options.fallback?.crs), report)
  report.settings.crs = name
  if (into && isGrid(name) !== (into === 'grid')) {
    throw report.ask(
      ['crs'],
      into === 'map'
        ? 'The scenario is a map, so these coordinates need their coordinate system, as an EPSG code.'
        : 'This file is a map, and cannot be added to a grid. If its coordinates are the grid’s own, give "grid" as their system.',
    )
  }
  if (isGrid(name)) return GRID

  const system = await findSystem(name, report)
  report.crsName = system.name
  if (system.geographic) checkDegrees(places, options, report)
  else if (places.axes === 'degrees' && shareInDegrees(places) === 1) {
    throw report.ask(
      ['crs'],
      'The coordinates are degrees, but the chosen coordinate system is a projected one.',
    )
  }
  if (system.geographic && places.points.x.some((x) => x > 180 && x <= 360))
    report.notices.push('Longitudes from 180 to 360 are read as west of Greenwich.')
  const caveat = system.caveat ?? (await shiftCaveat(system, places))
  if (caveat) report.notices.push(caveat)
  const convert = (x: number[], y: number[]): Promise<void> => toWgs84(system, x, y)
  return { space: { kind: 'map', unit: 'km' }, geographic: system.geographic, convert }
}

export async function convertPaths(
  { convert }: Georeference,
  paths: readonly (readonly Point[])[],
): Promise<Point[][]> {
  const [x, y] = [0, 1].map((axis) => paths.flatMap((path) => path.map((at) => at[axis])))
  await convert(x, y)
  let next = 0
  return paths.map((path) => path.map(() => [x[next], y[next++]]))
}

async function toWgs84(
  { definition, geographic }: System,
  x: number[],
  y: number[],
): Promise<void> {
  // PROJ would take a longitude of 400 for 40.
  if (definition && geographic) x.forEach((each, i) => isLonLat(each, y[i]) || (x[i] = NaN))
  if (definition) await toLonLat(definition, x, y)
  for (let i = 0; i < x.length; i++) if (x[i] > 180 && x[i] <= 360) x[i] = unwrapLongitude(x[i])
}

/** Another file's system serves a file that states none, if its coordinates are of that kind. */
async function fallbackCrs(
  places: Places,
  into: Space['kind'] | undefined,
  { fallback: { crs } = {} }: ImportOptions,
  report: ImportReport,
): Promise<string | undefined> {
  if (!crs || isGrid(crs) !== (into === 'grid')) return undefined
  if (isGrid(crs)) return crs
  if ((await findSystem(crs, report)).geographic) return places.impliedCrs ? undefined : crs
  report.neededFallback = shareInDegrees(places) < 0.5
  return report.neededFallback ? crs : undefined
}

function guessCrs(places: Places, into: Space['kind'] | undefined, report: ImportReport): string {
  if (places.axes === 'degrees') return WGS84
  const fitsDegrees = shareInDegrees(places) === 1
  if (into === 'grid' && !(places.impliedCrs && fitsDegrees)) return 'grid'
  if (places.impliedCrs) return places.impliedCrs
  if (fitsDegrees && (into === 'map' || places.axes === undefined)) {
    report.notices.push(
      'The file names no coordinate system, and is read as longitude and latitude.',
    )
    return WGS84
  }
  const { x, y } = places.points
  const isFine = (value: number): boolean => /\.\d{4}/.test(String(value))
  if (
    places.axes === undefined ||
    (fitsDegrees && [...x.slice(0, 9), ...y.slice(0, 9)].every(isFine))
  ) {
    report.notices.push(
      'The coordinates are read as a plain grid. If they belong on a map, give their coordinate system (EPSG:4326 for longitude and latitude).',
    )
  }
  return 'grid'
}

async function shiftCaveat(
  { definition, name }: System,
  places: Places,
): Promise<string | undefined> {
  const error = definition ? await shiftError(definition, samplesOf(places)) : 0
  const shift = `datum shift from ${name === 'unknown' ? 'this system' : name} to WGS 84`
  if (error === 'unshifted')
    return `No ${shift} is known for this place, and none was applied. Positions may be off by hundreds of metres.`
  if (error === 'unstated')
    return `The ${shift} has no stated accuracy for this place. Check the positions on the map.`
  return error > EXACT_SHIFT
    ? `The ${shift} is approximate: positions may be off by about ${formatNumber(error)} m.`
    : undefined
}

/** A datum's shift differs by region, so it is asked about at places from all through the file. */
function samplesOf({ points: { x, y }, areas, lines }: Places): Point[] {
  const spread = <T>(list: readonly T[]): number[] => {
    const count = Math.min(SAMPLES, list.length)
    return Array.from({ length: count }, (_, i) => Math.floor((i * list.length) / count))
  }
  // A missing position lies far from its system's area, where no shift has a stated accuracy.
  const real = [...x.keys()].filter((i) => !isCodedPosition(x[i], y[i], 'map'))
  return [
    ...spread(real).map((i): Point => [x[real[i]], y[real[i]]]),
    ...spread(areas).map((i) => areas[i].polygon[0][0]),
    ...spread(lines).map((i) => lines[i].path[0]),
  ]
}
