/** Places on the network, and their coordinates. */
import { unwrapLongitude } from '../../geometry/longitude'
import { along, type Point } from '../../geometry/point'
import { tidyPoint } from '../../space/publish'
import type { Graph } from './graph'

export interface Spot {
  readonly edge: number
  /** From the edge's `from` end: see `RoadCosts.along`. */
  readonly offset: number
}

export function vertexAt({ roads }: Graph, place: number): Point {
  const vertex = roads.course[place]
  return [roads.x[vertex], roads.y[vertex]]
}

/** The offset of one of an edge's vertices, given as a place in `course`. */
export function offsetOf(graph: Graph, edge: number, place: number): number {
  return graph.along[place] - graph.along[graph.first[edge]]
}

export function placeOf(graph: Graph, { edge, offset }: Spot): Point {
  if (offset <= 0) return vertexAt(graph, graph.first[edge])
  let next = graph.first[edge] + 1
  while (next < graph.last[edge] && offsetOf(graph, edge, next) < offset) next++
  const [start, end] = [offsetOf(graph, edge, next - 1), offsetOf(graph, edge, next)]
  const [a, b] = [vertexAt(graph, next - 1), vertexAt(graph, next)]
  if (offset >= end) return b
  const share = (offset - start) / (end - start)
  const [x, y] = along(a, graph.isMap ? [unwrapLongitude(b[0], a[0]), b[1]] : b, share)
  return tidyPoint([graph.isMap ? unwrapLongitude(x) : x, y])
}

/** The line along an edge from one offset to another, in that order. */
export function pathAlong(graph: Graph, edge: number, from: number, to: number): Point[] {
  if (from > to) return pathAlong(graph, edge, to, from).reverse()
  const path = [placeOf(graph, { edge, offset: from })]
  for (let place = graph.first[edge] + 1; place < graph.last[edge]; place++) {
    const offset = offsetOf(graph, edge, place)
    if (offset > from && offset < to) path.push(vertexAt(graph, place))
  }
  return [...path, placeOf(graph, { edge, offset: to })]
}
