/** Which shift PROJ applies on the way from a system's datum to WGS 84, and how good it is. */
import type { Point } from '../location/geometry/point'
import { metresBetween } from '../location/space/ellipsoid'
import { newTransformation, transform, transformationFor, wktOf } from './projection'
import { accuraciesOf } from './registry'
import { withGdal, type Gdal } from './runtime'

/**
 * The accuracy in metres that the shift's publisher states; `unstated` if there is no such figure
 * for the place; `unshifted` if the datum needs a shift, and none is known there.
 */
export type ShiftError = number | 'unstated' | 'unshifted'

/** What the EPSG dataset has for an accuracy that is not known. */
const UNKNOWN_ACCURACY = 999

interface Conversion {
  readonly to: Point
  /** The steps of the operation. GDAL names them only in its log, and only where it has a choice. */
  readonly steps?: readonly string[]
}

/**
 * At the worst of some places, which are in the system's own coordinates.
 *
 * Where one operation serves a system's whole area, PROJ applies it everywhere, unnamed. The same
 * system with no area has a choice, between that operation and no shift, and so gives its name.
 */
export function shiftError(definition: string, places: readonly Point[]): Promise<ShiftError> {
  return withGdal((gdal) => {
    const wkt = wktOf(gdal, definition)
    if (/DATUM\["WGS_1984"/.test(wkt)) return 0
    const chosen = conversions(gdal, definition, places)
    const hasChoice = chosen.some(({ steps }) => steps)
    const named = hasChoice ? chosen : conversions(gdal, withoutArea(wkt), places)

    const [x, y] = [places.map((at) => at[0]), places.map((at) => at[1])]
    transform(gdal, transformationFor(gdal, definition), x, y)
    const errors = named.map(({ to, steps }, i): ShiftError => {
      // A place outside the system is left out of the import.
      if (Number.isNaN(x[i])) return 0
      if (Number.isNaN(to[0])) return 'unstated'
      // The operation that was named need not be the one that is applied.
      const gap = Math.round(metresBetween(...to, x[i], y[i]))
      if (steps && !isNoShift(steps)) return statedError(gdal, steps, gap)
      if (gap > 0) return 'unstated'
      if (isUntied(wkt)) return 'unshifted'
      return hasChoice ? 'unstated' : 0
    })
    if (errors.includes('unshifted')) return 'unshifted'
    const stated = errors.filter((error) => typeof error === 'number')
    return stated.length < errors.length ? 'unstated' : Math.max(0, ...stated)
  })
}

/** Without its name and its code too, by which PROJ would look the area up. */
function withoutArea(wkt: string): string {
  return wkt.replace(/\["[^"]*"/, '["unnamed"').replace(/,(AUTHORITY\[[^\]]*\]|USAGE\[.*)\]$/, ']')
}

function conversions(gdal: Gdal, definition: string, places: readonly Point[]): Conversion[] {
  return gdal.configured({ CPL_DEBUG: 'OGRCT', OGR_CT_OP_SELECTION: 'BEST_ACCURACY' }, () => {
    const transformation = newTransformation(gdal, definition)
    // An operation is logged only when it differs from that of the place before.
    let steps: string[] | undefined
    return places.map(([east, north]) => {
      const [x, y] = [[east], [north]]
      gdal.remarks.length = 0
      transform(gdal, transformation, x, y)
      for (const remark of gdal.remarks) steps = stepsIn(remark) ?? steps
      return { to: [x[0], y[0]], steps }
    })
  })
}

function stepsIn(remark: string): string[] | undefined {
  const name = /Selecting transformation .*? \((.*)\)$/.exec(remark)?.[1]
  return name?.split(' + ').map((step) => step.replace(/^Inverse of /, ''))
}

function isNoShift(steps: readonly string[]): boolean {
  return steps.some((step) => step.startsWith('Ballpark'))
}

function statedError(gdal: Gdal, steps: readonly string[], gap: number): ShiftError {
  const accuracies = accuraciesOf(gdal, steps)
  if (accuracies.includes(UNKNOWN_ACCURACY)) return 'unstated'
  const stated = accuracies.reduce((total, metres) => total + metres, 0)
  return Math.max(stated, gap)
}

/** An ellipsoid that is not the size of WGS 84's, with no shift of its own. */
function isUntied(wkt: string): boolean {
  const radius = Number(/(?:SPHEROID|ELLIPSOID)\["[^"]*",([\d.]+)/.exec(wkt)?.[1])
  return Math.abs(radius - 6378137) > 2 && !/TOWGS84|BOUNDCRS|@null/.test(wkt)
}
