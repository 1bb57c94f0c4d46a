/** The ground under shapes in three dimensions, such as the buildings of a multipatch layer. */
import {
  enclosedBy,
  makeValid,
  polygonsIn,
  unite,
  type Geometry,
  type Polygon,
} from '../../../gdal/polygons'
import { boundsOf } from '../../../location/geometry/point'
import { signedArea, type Ring } from '../../../location/geometry/ring'
import type { ImportReport } from '../options'

/** A ring with less than this share of its shape's largest is a wall from above, or a crack between faces. */
const SLIVER = 1e-6
/** Unless it is an outline that fills this share of the square around it: that is a small part. */
const STOUT = 0.01

/** Takes GDAL's geometries, with a polygon for each face. One that covers no ground stays as it is. */
export async function footprintsOf(
  geometries: readonly unknown[],
  report: ImportReport,
): Promise<unknown[]> {
  const faces = geometries.map((geometry) => polygonsIn(geometry as Geometry | null))
  const lying = faces.map(withoutSlivers)
  // From above, a face that is not flat can cross itself.
  const valid = await makeValid(lying.flat())
  let next = 0
  const ground = await unite(lying.map((own) => own.flatMap(() => valid[next++])))

  // Walls with neither floor nor roof stand round their ground.
  const open = [...faces.keys()].filter((row) => faces[row].length > 0 && ground[row].length === 0)
  const enclosed = await enclosedBy(open.map((row) => faces[row].flat()))
  open.forEach((row, i) => (ground[row] = enclosed[i]))

  report.notices.push('Shapes in three dimensions are read as the ground that they cover.')
  return ground.map((parts, row) =>
    parts.length > 0
      ? { type: 'MultiPolygon', coordinates: withoutSlivers(parts) }
      : geometries[row],
  )
}

function withoutSlivers(polygons: readonly Polygon[]): Polygon[] {
  const areaOf = (ring: Ring = []): number => (ring.length > 3 ? Math.abs(signedArea(ring)) : 0)
  const largest = polygons.reduce((most, [outline]) => Math.max(most, areaOf(outline)), 0)
  const isWide = (ring: Ring): boolean => areaOf(ring) > SLIVER * largest
  const isStout = (ring: Ring = []): boolean => {
    const [left, bottom, right, top] = boundsOf(ring)
    return areaOf(ring) > STOUT * Math.max(right - left, top - bottom) ** 2
  }
  return polygons
    .filter(([outline]) => isWide(outline) || isStout(outline))
    .map(([outline, ...holes]) => [outline, ...holes.filter(isWide)])
}
