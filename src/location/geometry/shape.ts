import { along, separation, type Point, type Segment } from './point'
import { edgesOf, type Ring } from './ring'

/** A closed set of the plane, in pieces of each dimension. */
export interface Shape {
  readonly polygons: readonly (readonly Ring[])[]
  readonly lines: readonly (readonly Point[])[]
  readonly points: readonly Point[]
}

type Path = readonly Point[]

/** GeoJSON. */
export type Geometry =
  | { readonly type: 'Point'; readonly coordinates: Point }
  | { readonly type: 'MultiPoint' | 'LineString'; readonly coordinates: Path }
  | { readonly type: 'MultiLineString' | 'Polygon'; readonly coordinates: readonly Path[] }
  | { readonly type: 'MultiPolygon'; readonly coordinates: readonly (readonly Path[])[] }
  | { readonly type: 'GeometryCollection'; readonly geometries: readonly Geometry[] }

export const NO_SHAPE: Shape = { polygons: [], lines: [], points: [] }

export function unite(shapes: readonly Shape[]): Shape {
  return {
    polygons: shapes.flatMap((shape) => shape.polygons),
    lines: shapes.flatMap((shape) => shape.lines),
    points: shapes.flatMap((shape) => shape.points),
  }
}

/** Each polygon, line and point as a shape of its own. */
export function partsOf({ polygons, lines, points }: Shape): Shape[] {
  return [
    ...polygons.map((polygon) => ({ ...NO_SHAPE, polygons: [polygon] })),
    ...lines.map((line) => ({ ...NO_SHAPE, lines: [line] })),
    ...points.map((point) => ({ ...NO_SHAPE, points: [point] })),
  ]
}

/** The shape as rings for an overlay. A line goes there and back, and a point is a ring by itself. */
export function ringsOfShape({ polygons, lines, points }: Shape): Ring[] {
  const flat = lines.map((line) => [...line, ...line.slice(1, -1).reverse()])
  return [...polygons.flat(), ...flat, ...points.map((point) => [point])]
}

export function cornersOfShape({ polygons, lines, points }: Shape): Point[] {
  return [...polygons.flat(2), ...lines.flat(), ...points]
}

export function segmentsOf(line: Path): Segment[] {
  return line.slice(1).map((point, i) => [line[i], point])
}

/** All of a shape's boundary, with the polygons' edges first. A point is a segment of no length. */
export function boundaryOf({ polygons, lines, points }: Shape): Segment[] {
  const dots = points.map((point): Segment => [point, point])
  return [...polygons.flat().flatMap(edgesOf), ...lines.flatMap(segmentsOf), ...dots]
}

/** The middle of the longest straight piece, or else the first point. */
export function middleOf(shape: Shape): Point | undefined {
  const longest = boundaryOf(shape).reduce<Segment | undefined>(
    (best, segment) => (best && separation(...best) >= separation(...segment) ? best : segment),
    undefined,
  )
  return longest && along(...longest, 0.5)
}

/** The simplest GeoJSON geometry that holds every piece. */
export function toGeometry({ polygons, lines, points }: Shape): Geometry {
  const closed = polygons.map((rings) => rings.map((ring) => [...ring, ring[0]]))
  const geometries: Geometry[] = []
  if (closed.length === 1) geometries.push({ type: 'Polygon', coordinates: closed[0] })
  if (closed.length > 1) geometries.push({ type: 'MultiPolygon', coordinates: closed })
  if (lines.length === 1) geometries.push({ type: 'LineString', coordinates: lines[0] })
  if (lines.length > 1) geometries.push({ type: 'MultiLineString', coordinates: lines })
  if (points.length === 1) geometries.push({ type: 'Point', coordinates: points[0] })
  if (points.length > 1) geometries.push({ type: 'MultiPoint', coordinates: points })
  return geometries.length === 1 ? geometries[0] : { type: 'GeometryCollection', geometries }
}

export function toShape(geometry: Geometry): Shape {
  const open = (rings: readonly Path[]): Ring[] => rings.map((ring) => ring.slice(0, -1))
  switch (geometry.type) {
    case 'Point':
      return { ...NO_SHAPE, points: [geometry.coordinates] }
    case 'MultiPoint':
      return { ...NO_SHAPE, points: geometry.coordinates }
    case 'LineString':
      return { ...NO_SHAPE, lines: [geometry.coordinates] }
    case 'MultiLineString':
      return { ...NO_SHAPE, lines: geometry.coordinates }
    case 'Polygon':
      return { ...NO_SHAPE, polygons: [open(geometry.coordinates)] }
    case 'MultiPolygon':
      return { ...NO_SHAPE, polygons: geometry.coordinates.map(open) }
    case 'GeometryCollection':
      return unite(geometry.geometries.map(toShape))
  }
}
