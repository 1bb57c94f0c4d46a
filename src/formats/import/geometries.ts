/** Sorts GeoJSON geometries, which nobody has checked, into points, polygons and lines. */
import type { Point } from '../../location/geometry/point'
import { isList, isObject } from '../text/json'
import { parseNumber } from '../text/numbers'
import type { Axes } from './headings'
import { quoted } from './table'

export interface Area {
  readonly row: number
  polygon: Point[][]
}

export interface Places {
  /** A row can have several points. */
  points: { row: number[]; x: number[]; y: number[] }
  areas: Area[]
  lines: { row: number; path: Point[]; heights?: number[] }[]
  /** Rows that draw something, or should, which could not be read; and why. */
  readonly unreadable: { row: number; cause: string; mayBeArea: boolean }[]
  /** Unknown for bare geometries. */
  axes?: Axes
  crs?: string
  readonly impliedCrs?: string
  readonly leaveOut: (row: number, cause: string) => void
}

export function addPoint({ points }: Places, row: number, x: number, y: number): void {
  points.row.push(row)
  points.x.push(x)
  points.y.push(y)
}

export function addGeometry(places: Places, row: number, geometry: unknown): void {
  if (!isObject(geometry)) return places.leaveOut(row, 'it has no geometry')
  const { coordinates, geometries } = geometry
  const content = geometries ?? coordinates
  if (isList(content) && content.flat(2).length === 0)
    return places.leaveOut(row, 'its geometry is empty')
  if (isList(geometries)) {
    for (const member of geometries) addGeometry(places, row, member)
    return
  }
  const type = typeof geometry.type === 'string' ? geometry.type.trim().toLowerCase() : ''
  const [, multi, kind] = /^(multi)?(point|polygon|linestring)$/.exec(type) ?? []
  const refuse = (cause: string): void =>
    void places.unreadable.push({ row, cause, mayBeArea: !kind || kind === 'polygon' })
  if (!kind) return refuse(`${quoted(geometry.type)} is no geometry type`)

  for (const part of multi && isList(coordinates) ? coordinates : [coordinates]) {
    const point = kind === 'point' && positionOf(part)
    const path = kind === 'linestring' && pathOf(part)
    const polygon = kind === 'polygon' && listOf(part, pathOf)
    if (point) addPoint(places, row, ...point)
    else if (path) places.lines.push({ row, path, heights: heightsOf(part) })
    else if (polygon) places.areas.push({ row, polygon })
    else refuse('its coordinates are missing or are not numbers')
  }
}

function pathOf(value: unknown): Point[] | undefined {
  return listOf(value, positionOf)
}

/** Undefined for a flat line. Values such as −9999 stand for "no data", and are NaN. */
function heightsOf(path: unknown): number[] | undefined {
  if (!isList(path) || !path.some((at) => isList(at) && at.length > 2)) return undefined
  const heights = path.map((at) => (isList(at) ? parseNumber(at[2]) : NaN))
  return heights.map((height) => (height > -999 ? height : NaN))
}

function positionOf(value: unknown): Point | undefined {
  const [x, y] = isList(value) ? [parseNumber(value[0]), parseNumber(value[1])] : [NaN, NaN]
  return Number.isNaN(x + y) ? undefined : [x, y]
}

/** A list with at least one item, all of which can be read. */
function listOf<T>(value: unknown, read: (item: unknown) => T | undefined): T[] | undefined {
  const items = isList(value) ? value.map(read) : []
  return items.length > 0 && items.every((item) => item !== undefined) ? items : undefined
}
