/** Polygons that GEOS makes for us: valid ones, unions, and what lines enclose. */
import type { Point } from '../location/geometry/point'
import { withDataset, withScratch } from './dataset'
import { featuresOf } from './layers'
import { withGdal } from './runtime'

export type Polygon = Point[][]

export interface Geometry {
  readonly type: string
  readonly coordinates?: unknown
  readonly geometries?: readonly Geometry[]
}

/**
 * For each polygon, the valid ones that GEOS's MakeValid makes of it: it keeps every edge, and
 * takes what an odd number of rings enclose. Rings must be closed, with at least three corners.
 */
export function makeValid(polygons: readonly Polygon[]): Promise<Polygon[][]> {
  const geometries = polygons.map((coordinates) => ({ type: 'Polygon', coordinates }))
  return polygonsAfter(geometries, ['-makevalid'])
}

/** For each group of valid polygons, their union. It is empty where GEOS fails. */
export function unite(groups: readonly (readonly Polygon[])[]): Promise<Polygon[][]> {
  const geometries = groups.map((coordinates) => ({ type: 'MultiPolygon', coordinates }))
  return polygonsAfter(geometries, selecting('ST_UnaryUnion(geometry)'))
}

/** For each group of lines, the area that they enclose, if any. */
export function enclosedBy(groups: readonly (readonly Point[][])[]): Promise<Polygon[][]> {
  const geometries = groups.map((coordinates) => ({ type: 'MultiLineString', coordinates }))
  return polygonsAfter(geometries, selecting('ST_BuildArea(ST_UnaryUnion(geometry))'))
}

function selecting(expression: string): string[] {
  return ['-dialect', 'SQLite', '-sql', `SELECT "index", ${expression} FROM polygons`]
}

/** What ogr2ogr makes of each geometry under these flags. */
async function polygonsAfter(
  geometries: readonly Geometry[],
  flags: readonly string[],
): Promise<Polygon[][]> {
  if (geometries.length === 0) return []
  const features = geometries.map((geometry, index) => ({
    type: 'Feature',
    properties: { index },
    geometry,
  }))
  const source = {
    driver: 'GeoJSON',
    path: 'polygons.json',
    files: { 'polygons.json': JSON.stringify({ type: 'FeatureCollection', features }) },
    configuration: { OGR_GEOJSON_MAX_OBJ_SIZE: '0' },
  } as const
  return withGdal((gdal) =>
    withScratch(gdal, () =>
      withDataset(gdal, source, (dataset) => {
        const results = geometries.map((): Polygon[] => [])
        for (const { properties, geometry } of featuresOf(gdal, dataset, flags))
          results[properties.index as number] = polygonsIn(geometry as Geometry | null)
        return results
      }),
    ),
  )
}

/** The parts that have collapsed to lines or points are dropped. */
export function polygonsIn(geometry: Geometry | null): Polygon[] {
  if (geometry?.type === 'Polygon') return [geometry.coordinates as Polygon]
  if (geometry?.type === 'MultiPolygon') return geometry.coordinates as Polygon[]
  return geometry?.geometries?.flatMap(polygonsIn) ?? []
}
