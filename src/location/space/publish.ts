/** Takes points and shapes from the frame back to the scenario's own coordinates. */
import { unwrapLongitude } from '../geometry/longitude'
import { overlay } from '../geometry/overlay'
import { along, boundsOf, cornersOf, separation, type Point } from '../geometry/point'
import { orient, windingNumber, type Ring } from '../geometry/ring'
import {
  NO_SHAPE,
  ringsOfShape,
  toGeometry,
  unite,
  type Geometry,
  type Shape,
} from '../geometry/shape'
import { DEGREES_TOLERANCE, tidy } from '../geometry/tolerance'
import type { Frame } from './frame'
import type { Plane } from './plane'

interface Coordinates {
  readonly plane: Plane
  readonly frame: Frame
}

/** A straight edge of the plane bends on the globe, so it is cut into pieces of about this length. */
const PIECE_METRES = 5000
const MOST_PIECES = 64
const WHOLE_MAP = cornersOf([-180, -90, 180, 90])

export function publishPoint({ plane, frame }: Coordinates, point: Point): Point {
  return tidyPoint(plane.unproject(frame.leave(point)))
}

export function tidyPoint(at: Point): Point {
  const size = 4 * (Math.max(Math.abs(at[0]), Math.abs(at[1])) || 1)
  return [tidy(at[0], size), tidy(at[1], size)]
}

/** An open path; on a map it follows the plane's straight lines and leaves out what is off the globe. */
export function publishPath(coordinates: Coordinates, path: readonly Point[]): Point[] {
  const { plane, frame } = coordinates
  const published: Point[] = []
  path.forEach((to, i) => {
    const from = path[Math.max(0, i - 1)]
    const metres = plane.metresPerUnit
      ? plane.metresPerUnit * separation(frame.leave(from), frame.leave(to))
      : 0
    const pieces = Math.max(1, Math.min(MOST_PIECES, Math.ceil(metres / PIECE_METRES)))
    for (let piece = 1; piece <= pieces; piece++) {
      const at = publishPoint(coordinates, along(from, to, piece / pieces))
      if (Number.isFinite(at[0] + at[1])) published.push(at)
    }
  })
  return published
}

export function publishShape(coordinates: Coordinates, shape: Shape): Geometry {
  const ringOf = (ring: Ring): Ring => publishPath(coordinates, [...ring, ring[0]]).slice(0, -1)
  const published: Shape = {
    polygons: shape.polygons.map((polygon) => polygon.map(ringOf)),
    lines: shape.lines.map((line) => publishPath(coordinates, line)),
    points: shape.points.map((point) => publishPoint(coordinates, point)),
  }
  return coordinates.plane.metresPerUnit ? geometryOnMap(published) : toGeometry(published)
}

/** A shape in longitude and latitude, cut where it crosses the antimeridian. */
export function geometryOnMap(shape: Shape): Geometry {
  const jumps = (path: readonly Point[]): boolean =>
    path.some((at, i) => Math.abs(at[0] - path[(i + 1) % path.length][0]) > 180)
  const crosses = [...shape.polygons.flat(), ...shape.lines].some(jumps)
  return toGeometry(crosses ? cutAtAntimeridian(shape) : shape)
}

/** GeoJSON wants a geometry that crosses longitude 180 in two parts (RFC 7946, section 3.1.9). */
function cutAtAntimeridian({ polygons, lines, points }: Shape): Shape {
  const rings = polygons.flatMap((polygon) => orient(polygon.map(unrollRing)))
  const flatRings = ringsOfShape({ ...NO_SHAPE, lines: lines.map(unroll) })
  const allowed = inEachCopy([...rings, ...flatRings])
  const cut = overlay(WHOLE_MAP, { allowed, forbidden: [] }, DEGREES_TOLERANCE)
  return unite([cut, { polygons: [], lines: [], points }])
}

function unroll(path: readonly Point[]): Point[] {
  let last = path[0][0]
  return path.map(([lon, lat]) => [(last = unwrapLongitude(lon, last)), lat])
}

/** A ring around a pole does not close when it is unrolled, so it is closed along that pole. */
export function unrollRing(ring: Ring): Ring {
  const path = unroll([...ring, ring[0]])
  const [first, last] = [path[0], path[path.length - 1]]
  if (Math.abs(first[0] - last[0]) < 180) return path.slice(0, -1)
  const [, south, , north] = boundsOf(ring)
  const pole = south + north > 0 ? 90 : -90
  return [...path, [last[0], pole], [first[0], pole]]
}

/** A place in the Pacific with no round coordinate, which an outline does not pass through as it may through a pole. */
const PROBE: Point = [-123.4567, -48.7654]

/** An area of the globe that lies to the left of its rings, however large it is. `holds` is asked about one place. */
export function areaOnMap(rings: readonly Ring[], holds: (place: Point) => boolean): Shape {
  const closed = rings.map((ring): Ring => {
    const path = unroll([...ring, ring[0]])
    const [first, last] = [path[0], path[path.length - 1]]
    return Math.abs(first[0] - last[0]) < 180
      ? path.slice(0, -1)
      : [...path, [last[0], 90], [first[0], 90]]
  })
  // The rings give each place's winding number only up to a constant, which one place settles.
  const allowed = inEachCopy(closed)
  const lacking = Number(holds(PROBE)) - windingNumber(allowed, PROBE)
  if (lacking !== 0) allowed.push(lacking > 0 ? WHOLE_MAP : [...WHOLE_MAP].reverse())
  return allowed.length === 0
    ? NO_SHAPE
    : overlay(WHOLE_MAP, { allowed, forbidden: [] }, DEGREES_TOLERANCE)
}

function inEachCopy(rings: readonly Ring[]): Ring[] {
  return [-360, 0, 360].flatMap((shift) =>
    rings.map((ring) => ring.map(([lon, lat]): Point => [lon + shift, lat])),
  )
}
