import { DisjointSets } from './disjoint-sets'
import { nodeRings, type Noded } from './noding'
import type { Point } from './point'
import type { Ring } from './ring'

/** A winding number for each layer. */
export type Windings = readonly number[]

const NO_STEP: Windings = []
const NO_EDGES: HalfEdge[] = []

/** One side of an edge: it leaves `from`, and its face lies on its left. */
export class HalfEdge {
  twin: HalfEdge = this
  /** The next half-edge around the same face. */
  next: HalfEdge = this
  /** What crossing the edge into this face adds to the winding numbers. */
  step = NO_STEP
  /** A bit for each layer whose rings run along the edge. */
  outlines = 0
  face?: Windings = undefined
  /** For whoever walks the graph. */
  visited = false

  constructor(readonly from: number) {}
}

export interface Vertex {
  readonly at: Point
  /** Counter-clockwise. */
  leaving: HalfEdge[]
  /** A bit for each layer whose rings pass through it. */
  outlines: number
  /** The windings just left of it; known for the leftmost vertex of each connected part. */
  surroundings?: Windings
}

/** The planar graph that layers of oriented rings cut the plane into, with every face labelled. */
export function arrange(layers: readonly (readonly Ring[])[], tolerance: number): Vertex[] {
  const noded = nodeRings(layers.flat(), tolerance)
  const layerOf: number[] = []
  layers.forEach((rings, layer) => rings.forEach((ring) => ring.forEach(() => layerOf.push(layer))))
  const vertices = noded.points.map((at): Vertex => ({ at, leaving: NO_EDGES, outlines: 0 }))
  const parts = new DisjointSets(vertices.length)

  // Nearly every edge is run along just once, and shares its step with all the others of its layer.
  const stepsOf = layers.map((_, layer) =>
    [1, -1].map((sign) => layers.map((__, other) => (other === layer ? sign : 0))),
  )
  noded.paths.forEach((path, segment) => {
    const layer = layerOf[segment]
    for (let k = 0; k < path.length; k++) {
      vertices[path[k]].outlines |= 1 << layer
      if (k === 0 || path[k - 1] === path[k]) continue
      const edge = connect(vertices, path[k - 1], path[k])
      edge.step = sum(edge.step, stepsOf[layer][0])
      edge.twin.step = sum(edge.twin.step, stepsOf[layer][1])
      edge.twin.outlines = edge.outlines |= 1 << layer
      parts.join(path[k - 1], path[k])
    }
  })
  for (const vertex of vertices) linkAround(vertex, vertices)

  for (const [part, vertex] of leftmostOfEach(parts, vertices)) {
    const isOwn = (segment: number): boolean => parts.leader(noded.paths[segment][0]) === part
    vertex.surroundings = windingsLeftOf(vertex.at, noded, layers.length, layerOf, isOwn)
    const outside = vertex.leaving.reduce<HalfEdge | undefined>(
      (top, edge) => (top && angleOf(top, vertices) > angleOf(edge, vertices) ? top : edge),
      undefined,
    )
    if (outside) labelFaces(outside, vertex.surroundings)
  }
  return vertices
}

function sum(first: Windings, second: Windings): Windings {
  return first === NO_STEP ? second : first.map((winding, layer) => winding + second[layer])
}

function connect(vertices: Vertex[], from: number, to: number): HalfEdge {
  for (const known of vertices[from].leaving) if (known.twin.from === to) return known
  const edge = new HalfEdge(from)
  const twin = new HalfEdge(to)
  edge.twin = edge.next = twin
  twin.twin = twin.next = edge
  attach(vertices[from], edge)
  attach(vertices[to], twin)
  return edge
}

/** Literals are sized exactly, where a push would reserve room for seventeen edges. */
function attach(vertex: Vertex, edge: HalfEdge): void {
  const { leaving } = vertex
  if (leaving.length > 1) leaving.push(edge)
  else vertex.leaving = leaving.length === 0 ? [edge] : [leaving[0], edge]
}

function angleOf(edge: HalfEdge, vertices: Vertex[]): number {
  const [from, to] = [vertices[edge.from].at, vertices[edge.twin.from].at]
  return Math.atan2(to[1] - from[1], to[0] - from[0])
}

function linkAround({ leaving }: Vertex, vertices: Vertex[]): void {
  if (leaving.length > 2) leaving.sort((a, b) => angleOf(a, vertices) - angleOf(b, vertices))
  leaving.forEach((edge, i) => (edge.twin.next = leaving[(i || leaving.length) - 1]))
}

function leftmostOfEach(parts: DisjointSets, vertices: Vertex[]): Map<number, Vertex> {
  const leftmost = new Map<number, Vertex>()
  vertices.forEach((vertex, i) => {
    if (vertex.outlines === 0) return // It was merged into another.
    const part = parts.leader(i)
    const known = leftmost.get(part)
    const order = known ? vertex.at[0] - known.at[0] || vertex.at[1] - known.at[1] : -1
    if (order < 0) leftmost.set(part, vertex)
  })
  return leftmost
}

function windingsLeftOf(
  point: Point,
  { index }: Noded,
  layers: number,
  layerOf: readonly number[],
  isOwn: (segment: number) => boolean,
): Windings {
  const windings = Array.from({ length: layers }, () => 0)
  index.castLeft(point, (segment, sign) => {
    if (!isOwn(segment)) windings[layerOf[segment]] += sign
  })
  return windings
}

/** Spreads windings from one face to the rest of its part by counting edges, with no geometry. */
function labelFaces(start: HalfEdge, windings: Windings): void {
  const labelled: HalfEdge[] = []
  const label = (first: HalfEdge, face: Windings): void => {
    for (let edge = first; !edge.face; edge = edge.next) {
      edge.face = face
      labelled.push(edge)
    }
  }
  label(start, windings)
  for (const { twin, face = [] } of labelled) {
    if (!twin.face) label(twin, sum(face, twin.step))
  }
}
