/** A network as the window draws it. */
import { unwrapLongitude } from '../../geometry/longitude'
import type { Bounds, Point } from '../../geometry/point'
import type { Graph } from './graph'
import { ROAD_CLASSES } from './road-classes'
import type { Mends } from './road-map'
import { vertexAt } from './spot'

/** Beyond this, the smallest kinds of road are left out of the picture, though not out of routes. */
const MOST_VERTICES = 3_000_000

export interface StreetPicture {
  /** Line i has the vertices from `starts[i]` up to `starts[i + 1]`. Larger roads come first. */
  readonly starts: Int32Array
  /** From `origin`, which leaves single precision enough digits for a kerb. */
  readonly x: Float32Array
  readonly y: Float32Array
  readonly origin: Point
  readonly roadClass: Uint8Array
  readonly isPassedOver: Uint8Array
  readonly mends?: Mends
  /** Around what is used. */
  readonly extent: Bounds
}

export function pictureOf(graph: Graph): StreetPicture {
  const { roads, first, last } = graph
  const byClass = ROAD_CLASSES.map((): number[] => [])
  graph.road.forEach((road, edge) => byClass[roads.roadClass[road]].push(edge))
  let vertices = 0
  const edges = byClass.flatMap((group) => {
    const more = group.reduce((sum, edge) => sum + last[edge] - first[edge] + 1, 0)
    if (vertices > 0 && vertices + more > MOST_VERTICES) return []
    vertices += more
    return group
  })

  const origin: Point = edges.length > 0 ? vertexAt(graph, first[edges[0]]) : [0, 0]
  const [starts, x, y] = [
    new Int32Array(edges.length + 1),
    new Float32Array(vertices),
    new Float32Array(vertices),
  ]
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity]
  edges.forEach((edge, line) => {
    let next = starts[line]
    for (let place = first[edge]; place <= last[edge]; place++, next++) {
      const east = roads.x[roads.course[place]] - origin[0]
      x[next] = graph.isMap ? unwrapLongitude(east) : east
      y[next] = roads.y[roads.course[place]] - origin[1]
      if (!graph.isUsable[edge]) continue
      left = Math.min(left, x[next])
      right = Math.max(right, x[next])
      bottom = Math.min(bottom, y[next])
      top = Math.max(top, y[next])
    }
    starts[line + 1] = next
  })
  return {
    starts,
    x,
    y,
    origin,
    roadClass: Uint8Array.from(edges, (edge) => roads.roadClass[graph.road[edge]]),
    isPassedOver: Uint8Array.from(edges, (edge) => graph.fragments.holds[edge]),
    mends: roads.mends,
    extent: [origin[0] + left, origin[1] + bottom, origin[0] + right, origin[1] + top],
  }
}
