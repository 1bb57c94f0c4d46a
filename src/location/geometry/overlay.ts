import { arrange, type HalfEdge, type Vertex, type Windings } from './arrangement'
import {
  along,
  boundsMeet,
  boundsOf,
  cornersOf,
  distanceToSegment,
  magnitudeOf,
  padBounds,
  type Bounds,
  type Point,
} from './point'
import { clipRing, encloses, orient, signedArea, simplifyOutside, type Ring } from './ring'
import { NO_SHAPE, type Shape } from './shape'
import { PRECISION } from './tolerance'

const [WINDOW, ALLOWED, FORBIDDEN] = [0, 1, 2]

/** Oriented rings. With no allowed rings, everywhere is allowed. */
export interface Areas {
  readonly allowed: readonly Ring[]
  readonly forbidden: readonly Ring[]
}

/**
 * The part of a convex window that lies in an allowed area and not strictly inside the union of
 * the forbidden ones. Unlike a polygon clipper, it keeps the lines and points where areas touch.
 */
export function overlay(window: Ring, areas: Areas, dataTolerance: number): Shape {
  return overlayRings([window], areas, dataTolerance)
}

/** The same for a window of any shape, given as oriented rings. */
export function overlayRings(rings: readonly Ring[], areas: Areas, dataTolerance: number): Shape {
  const window = rings.flat()
  if (window.length === 0) return { polygons: [], lines: [], points: [] }
  const tolerance = Math.max(dataTolerance, (PRECISION / 8) * magnitudeOf(boundsOf(window)))
  const bounds = padBounds(boundsOf(window), 4 * tolerance)
  const nearby = (layer: readonly Ring[]): Ring[] =>
    layer.map((ring) => cutDown(simplifyOutside(ring, bounds), tolerance, bounds))
  const vertices = arrange([rings, nearby(areas.allowed), nearby(areas.forbidden)], tolerance)

  // Each condition is a bit. An edge or a vertex meets one if a face beside it does, or, for the
  // window and the allowed areas, which are closed, if it lies on their outline.
  const given = areas.allowed.length === 0 ? 1 << ALLOWED : 0
  const metBy = (face: Windings | undefined): number =>
    face
      ? (Number(face[WINDOW] > 0) << WINDOW) |
        (Number(face[ALLOWED] > 0) << ALLOWED) |
        (Number(face[FORBIDDEN] <= 0) << FORBIDDEN)
      : 0
  const permits = (met: number, outlines = 0): boolean =>
    (met | given | (outlines & ~(1 << FORBIDDEN))) === 0b111

  const isBorder = (edge: HalfEdge): boolean =>
    permits(metBy(edge.face)) && !permits(metBy(edge.twin.face))
  const border: HalfEdge[] = []
  const bare = new Set<HalfEdge>()
  const points: Point[] = []
  for (const { at, leaving, outlines, surroundings } of vertices) {
    let met = leaving.length === 0 ? metBy(surroundings) : 0
    let hasEdge = false
    for (const edge of leaving) {
      const [left, right] = [metBy(edge.face), metBy(edge.twin.face)]
      met |= left
      if (!permits(left | right, edge.outlines)) continue
      hasEdge = true
      if (permits(right)) continue
      if (permits(left)) border.push(edge)
      else bare.add(edge)
    }
    if (!hasEdge && permits(met, outlines)) points.push(at)
  }
  const trace = (ids: number[]): Point[] => straighten(ids, vertices, tolerance)
  const outlines = traceRings(border, isBorder, vertices.length).map((ids) =>
    closeUp(trace([...ids, ids[0]]), tolerance),
  )
  return { polygons: nestHoles(outlines), lines: traceLines(bare, vertices).map(trace), points }
}

/** The union of some rings, in which nothing is there twice. */
export function unionOf(rings: readonly Ring[], tolerance: number): Shape {
  if (rings.length === 0) return NO_SHAPE
  const bounds = boundsOf(rings.flat())
  const window = cornersOf(padBounds(bounds, magnitudeOf(bounds) || 1))
  return overlay(window, { allowed: rings, forbidden: [] }, tolerance)
}

/** An edge from far away has too few digits left to tell a touch near the window, so it is shortened. */
function cutDown(ring: Ring, tolerance: number, window: Bounds): Ring {
  const reach = 2 * Math.max(magnitudeOf(window), tolerance / PRECISION)
  if (magnitudeOf(boundsOf(ring)) <= 16 * reach) return ring
  const normals: Point[] = [
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ]
  return normals.reduce((cut, normal) => clipRing(cut, { normal, limit: reach }, 0), ring)
}

/** A point of a polygon's outline where it crosses itself or a hole strays, if there is one. */
export function outlineFault(polygon: readonly Ring[]): Point | undefined {
  const tolerance = PRECISION * magnitudeOf(boundsOf(polygon.flat()))
  const faulty = arrange([orient(polygon)], tolerance).filter(({ leaving }) =>
    leaving.some(({ face = [0] }) => face[0] < 0 || face[0] > 1),
  )
  return (faulty.find(({ leaving }) => leaving.length > 2) ?? faulty[0])?.at
}

/** Follows the border with the permitted side on the left, closing a ring at each repeated vertex. */
function traceRings(
  border: readonly HalfEdge[],
  isBorder: (edge: HalfEdge) => boolean,
  vertexCount: number,
): number[][] {
  const nextOnBorder = (edge: HalfEdge): HalfEdge => {
    let next = edge.next
    while (!isBorder(next) && next !== edge.twin) next = next.twin.next
    return next
  }
  const rings: number[][] = []
  /** Where a vertex was last put in a path. */
  const position = new Int32Array(vertexCount)
  for (const first of border) {
    if (first.visited) continue
    const path: number[] = []
    for (let edge = first; !edge.visited; edge = nextOnBorder(edge)) {
      edge.visited = true
      if (path[position[edge.from]] === edge.from) rings.push(path.splice(position[edge.from]))
      position[edge.from] = path.push(edge.from) - 1
    }
    rings.push(path)
  }
  return rings
}

/** Joins edges with no permitted area on either side into lines as long as they run unbranched. */
function traceLines(bare: ReadonlySet<HalfEdge>, vertices: Vertex[]): number[][] {
  const onwardFrom = (id: number): HalfEdge[] => vertices[id].leaving.filter((e) => bare.has(e))
  const atEnds = [...bare].filter((edge) => onwardFrom(edge.from).length !== 2)
  const unvisited = new Set(bare)
  const lines: number[][] = []
  for (const first of [...atEnds, ...bare]) {
    const line = [first.from]
    let edge: HalfEdge | undefined = first
    while (edge && unvisited.delete(edge)) {
      unvisited.delete(edge.twin)
      line.push(edge.twin.from)
      const onward = onwardFrom(edge.twin.from)
      edge = onward.length === 2 ? onward.find((next) => unvisited.has(next)) : undefined
    }
    if (line.length > 1) lines.push(line)
  }
  return lines
}

/** A path's points, without those that lie straight between their neighbours. */
function straighten(ids: number[], vertices: Vertex[], tolerance: number): Point[] {
  const path: Point[] = []
  for (const id of ids) {
    const { at } = vertices[id]
    const last = path.length - 1
    if (last > 0 && distanceToSegment(path[last - 1], at, path[last]) <= tolerance) path.pop()
    path.push(at)
  }
  return path
}

function closeUp(path: Point[], tolerance: number): Ring {
  const ring = path.slice(0, -1)
  const startsMidEdge =
    ring.length > 3 && distanceToSegment(ring[ring.length - 1], ring[1], ring[0]) <= tolerance
  return startsMidEdge ? ring.slice(1) : ring
}

function nestHoles(rings: Ring[]): Ring[][] {
  const measured = rings
    .filter((ring) => ring.length > 2)
    .map((ring) => ({ area: signedArea(ring), bounds: boundsOf(ring), polygon: [ring] }))
  const outlines = measured.filter(({ area }) => area > 0).sort((a, b) => a.area - b.area)
  for (const hole of measured.filter(({ area }) => area < 0)) {
    const [ring] = hole.polygon
    const probe = along(ring[0], ring[1], 0.5)
    const around = outlines.find(
      ({ bounds, polygon }) => boundsMeet(bounds, hole.bounds) && encloses([polygon[0]], probe),
    )
    around?.polygon.push(ring)
  }
  return outlines.map(({ polygon }) => polygon).reverse()
}
