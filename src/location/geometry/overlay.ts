import { arrange, type HalfEdge, type Vertex, type Windings } from './arrangement'
import { along, boundsOf, boundsMeet, distanceToSegment, magnitudeOf, padBounds } from './point'
import type { Point } from './point'
import { encloses, orient, signedArea, simplifyOutside, type Ring } from './ring'
import type { Shape } from './shape'
import { PRECISION } from '../tolerance'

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
  if (window.length === 0) return { polygons: [], lines: [], points: [] }
  const tolerance = Math.max(dataTolerance, (PRECISION / 8) * magnitudeOf(boundsOf(window)))
  const bounds = padBounds(boundsOf(window), 4 * tolerance)
  const nearby = (rings: readonly Ring[]): Ring[] =>
    rings.map((ring) => simplifyOutside(ring, bounds))
  const vertices = arrange([[window], nearby(areas.allowed), nearby(areas.forbidden)], tolerance)

  /** Whether a face, an edge or a vertex is permitted, from the faces around it. */
  const permits = (faces: readonly (Windings | undefined)[], outlines: number): boolean => {
    const inClosed = (layer: number): boolean =>
      (outlines & (1 << layer)) !== 0 || faces.some((face) => face && face[layer] > 0)
    return (
      inClosed(WINDOW) &&
      (areas.allowed.length === 0 || inClosed(ALLOWED)) &&
      faces.some((face) => face && face[FORBIDDEN] <= 0)
    )
  }

  const border = new Set<HalfEdge>()
  const bare = new Set<HalfEdge>()
  const points: Point[] = []
  for (const { at, leaving, outlines, surroundings } of vertices) {
    const faces = leaving.length > 0 ? leaving.map((edge) => edge.face) : [surroundings]
    if (outlines === 0 || !permits(faces, outlines)) continue
    const edges = leaving.filter((edge) => permits([edge.face, edge.twin.face], edge.outlines))
    if (edges.length === 0) points.push(at)
    for (const edge of edges) {
      if (!permits([edge.twin.face], 0)) (permits([edge.face], 0) ? border : bare).add(edge)
    }
  }
  const trace = (ids: number[]): Point[] => straighten(ids, vertices, tolerance)
  const rings = traceRings(border).map((ids) => closeUp(trace([...ids, ids[0]]), tolerance))
  return { polygons: nestHoles(rings), lines: traceLines(bare, vertices).map(trace), points }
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
function traceRings(border: ReadonlySet<HalfEdge>): number[][] {
  const rings: number[][] = []
  const unvisited = new Set(border)
  for (const first of unvisited) {
    const path: number[] = []
    const position = new Map<number, number>()
    for (let edge = first; unvisited.delete(edge); edge = nextOnBorder(edge, border)) {
      const repeat = position.get(edge.from)
      if (repeat !== undefined) {
        const loop = path.splice(repeat)
        for (const id of loop) position.delete(id)
        rings.push(loop)
      }
      position.set(edge.from, path.push(edge.from) - 1)
    }
    rings.push(path)
  }
  return rings
}

function nextOnBorder(edge: HalfEdge, border: ReadonlySet<HalfEdge>): HalfEdge {
  let next = edge.next
  while (!border.has(next) && next !== edge.twin) next = next.twin.next
  return next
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
