import { DisjointSets } from './disjoint-sets'
import { nodeRings, type Noded } from './noding'
import type { Point } from './point'
import type { Ring } from './ring'

/** A winding number for each layer. */
export type Windings = readonly number[]

/** One side of an edge: it leaves `from`, and its face lies on its left. */
export interface HalfEdge {
  readonly from: number
  twin: HalfEdge
  /** The next half-edge around the same face. */
  next: HalfEdge
  /** What crossing the edge into this face adds to the winding numbers. */
  readonly step: number[]
  /** A bit for each layer whose rings run along the edge. */
  outlines: number
  face?: Windings
}

export interface Vertex {
  readonly at: Point
  /** Counter-clockwise. */
  readonly leaving: HalfEdge[]
  /** A bit for each layer whose rings pass through it. */
  outlines: number
  /** The windings just left of it; known for the leftmost vertex of each connected part. */
  surroundings?: Windings
}

/** The planar graph that layers of oriented rings cut the plane into, with every face labelled. */
export function arrange(layers: readonly (readonly Ring[])[], tolerance: number): Vertex[] {
  const noded = nodeRings(layers.flat(), tolerance)
  const layerOf = layers.flatMap((rings, layer) => rings.flatMap((ring) => ring.map(() => layer)))
  const vertices = noded.points.map((at): Vertex => ({ at, leaving: [], outlines: 0 }))
  const parts = new DisjointSets(vertices.length)

  noded.paths.forEach((path, segment) => {
    const layer = layerOf[segment]
    path.forEach((to, k) => {
      vertices[to].outlines |= 1 << layer
      if (k === 0 || path[k - 1] === to) return
      const edge = connect(vertices, path[k - 1], to, layers.length)
      edge.step[layer]++
      edge.twin.step[layer]--
      edge.twin.outlines = edge.outlines |= 1 << layer
      parts.join(path[k - 1], to)
    })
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

function connect(vertices: Vertex[], from: number, to: number, layers: number): HalfEdge {
  const known = vertices[from].leaving.find((edge) => edge.twin.from === to)
  if (known) return known
  const [edge, twin] = [halfEdge(from, layers), halfEdge(to, layers)]
  edge.twin = edge.next = twin
  twin.twin = twin.next = edge
  vertices[from].leaving.push(edge)
  vertices[to].leaving.push(twin)
  return edge
}

/** Its `twin` and `next` are for the caller to set. */
function halfEdge(from: number, layers: number): HalfEdge {
  const step: number[] = []
  while (step.length < layers) step.push(0)
  const edge: Partial<HalfEdge> = { from, twin: undefined, next: undefined, step, outlines: 0 }
  edge.face = undefined
  return edge as HalfEdge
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
    if (twin.face) continue
    label(
      twin,
      face.map((winding, layer) => winding + twin.step[layer]),
    )
  }
}
