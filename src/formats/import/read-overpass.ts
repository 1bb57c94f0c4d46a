/** The JSON that the Overpass API gives for a query of OpenStreetMap. GDAL has no driver for it. */
import type { Point } from '../../location/geometry/point'
import { encloses } from '../../location/geometry/ring'
import { InputError } from '../../messages/input-error'
import { checkCount, MAX_POINTS } from '../limits'
import { isList, isObject, type JsonObject } from '../text/json'
import { parseNumber } from '../text/numbers'
import type { ImportReport } from './options'
import type { Request } from './sheets'
import { cellText, tableOfRecords, type Table } from './table'

/** A closed way with one of these keys is a loop of road or fence, unless it says area=yes. */
const LINEAR_KEYS = ['highway', 'railway', 'barrier']

type Lookup = (type: unknown, id: unknown) => JsonObject | undefined

const objectsIn = (list: unknown): JsonObject[] => (isList(list) ? list.filter(isObject) : [])
const keyOf = (type: unknown, id: unknown): string => `${cellText(type)} ${cellText(id)}`
const isSame = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1]
const isClosed = (path: readonly Point[]): boolean =>
  path.length > 3 && isSame(path[0], path.at(-1)!)

export function isOverpass({ elements, osm3s }: JsonObject): boolean {
  const [first] = objectsIn(elements)
  return (
    isList(elements) && (isObject(osm3s) || /^(node|way|relation)$/.test(cellText(first?.type)))
  )
}

/** A query that runs out of time or memory still gives a well-formed file, with a remark at its end. */
export function remarkNotice(remark: string): string {
  return `The result may be incomplete. Overpass says: ${remark.trim()}`
}

export function readOverpass(document: JsonObject, request: Request, report: ImportReport): Table {
  if (typeof document.remark === 'string') report.notices.push(remarkNotice(document.remark))
  const elements = objectsIn(document.elements).filter(({ type }) => type !== 'count')
  if (elements.length === 0 && typeof document.remark === 'string')
    throw new InputError(`The file has no features. ${remarkNotice(document.remark)}`)
  checkCount('features', elements.length, MAX_POINTS)
  // A query that recurses lists an element a second time, without its tags.
  const byKey = new Map<string, JsonObject>()
  for (const element of elements) {
    const key = keyOf(element.type, element.id)
    byKey.set(key, { ...byKey.get(key), ...element })
  }
  const parts = new Set(
    elements.flatMap(({ nodes, members }) => [
      ...(isList(nodes) ? nodes.map((id) => keyOf('node', id)) : []),
      ...objectsIn(members).map(({ type, ref }) => keyOf(type, ref)),
    ]),
  )
  const features = [...byKey].filter(([key, { tags }]) => tags || !parts.has(key))
  const find: Lookup = (type, id) => byKey.get(keyOf(type, id))
  const records = features.map(([, { type, id, tags }]) => ({
    type,
    id,
    ...(isObject(tags) && tags),
  }))
  return {
    ...tableOfRecords(records, 'Element'),
    placeOf: (row) => features[row][0].replace(/^./, (letter) => letter.toUpperCase()),
    geometries: features.map(([, element]) => geometryOf(element, find, request)),
    crs: 'EPSG:4326',
    areasArePlaces: true,
  }
}

function geometryOf(element: JsonObject, find: Lookup, { wanted }: Request): unknown {
  const centre = positionOf(element) ?? positionOf(element.center)
  if (centre && (element.type === 'node' || wanted[0] === 'points'))
    return { type: 'Point', coordinates: centre }
  const tags = isObject(element.tags) ? element.tags : {}
  if (element.type === 'relation') {
    const isArea = tags.type === 'multipolygon' || tags.type === 'boundary'
    return isArea ? { type: 'MultiPolygon', coordinates: polygonsOf(element, find) } : undefined
  }
  const pieces = wanted[0] === 'lines' ? piecesOf(element, find) : []
  if (pieces.length > 0) return { type: 'MultiLineString', coordinates: pieces }
  const path = pathOf(element, find)
  const isLoop =
    tags.area !== 'yes' && !tags.amenity && !tags.landuse && LINEAR_KEYS.some((key) => key in tags)
  // A way that came without its nodes may have been an area, and so must not pass as nothing.
  if (!path) return { type: 'Polygon' }
  return isClosed(path) && !isLoop && tags.area !== 'no'
    ? { type: 'Polygon', coordinates: [path] }
    : { type: 'LineString', coordinates: path }
}

function positionOf(value: unknown): Point | undefined {
  const { lon, lat } = isObject(value) ? value : ({} as JsonObject)
  const [x, y] = [parseNumber(lon), parseNumber(lat)]
  return Number.isNaN(x + y) ? undefined : [x, y]
}

/** Undefined for each one that the file lacks. */
function cornersOf({ geometry, nodes }: JsonObject, find: Lookup): (Point | undefined)[] {
  const corners = isList(geometry)
    ? geometry
    : isList(nodes)
      ? nodes.map((id) => find('node', id))
      : []
  return corners.map(positionOf)
}

/** The stretches of a way that have their nodes. A query can cut its ways at a box. */
function piecesOf(way: JsonObject, find: Lookup): Point[][] {
  const pieces: Point[][] = [[]]
  for (const at of cornersOf(way, find)) {
    if (at) pieces.at(-1)!.push(at)
    else pieces.push([])
  }
  return pieces.filter((piece) => piece.length > 1)
}

function pathOf(way: JsonObject, find: Lookup): Point[] | undefined {
  const path = cornersOf(way, find)
  return path.length > 1 && path.every((at) => at !== undefined) ? path : undefined
}

function polygonsOf(relation: JsonObject, find: Lookup): Point[][][] | undefined {
  const ways = objectsIn(relation.members).filter(({ type }) => type === 'way')
  const [outlines, holes] = [false, true].map((inner) =>
    joinRings(
      ways
        .filter(({ role }) => (role === 'inner') === inner)
        .map((member) => pathOf({ ...find('way', member.ref), ...member }, find)),
    ),
  )
  if (!outlines?.length || !holes) return undefined
  const isInside = (hole: Point[], outline: Point[]): boolean =>
    2 * hole.filter((at) => encloses([outline], at)).length > hole.length
  return outlines.map((outline) => [outline, ...holes.filter((hole) => isInside(hole, outline))])
}

/** Joins ways end to end. Undefined if one is missing, or a ring stays open. */
function joinRings(ways: readonly (Point[] | undefined)[]): Point[][] | undefined {
  if (!ways.every((way) => way !== undefined)) return undefined
  const left = [...ways]
  const rings: Point[][] = []
  for (let ring = left.pop(); ring; ring = left.pop()) {
    while (!isClosed(ring)) {
      const end: Point = ring.at(-1)!
      const next = left.findIndex((way) => isSame(way[0], end) || isSame(way.at(-1)!, end))
      if (next < 0) return undefined
      const [way] = left.splice(next, 1)
      ring = ring.concat((isSame(way[0], end) ? way : [...way].reverse()).slice(1))
    }
    rings.push(ring)
  }
  return rings
}
