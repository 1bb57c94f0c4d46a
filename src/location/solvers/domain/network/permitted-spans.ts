/** The stretches of each edge where a facility may stand. An edge is looked at when it is first asked about. */
import { unwrapLongitude } from '../../../geometry/longitude'
import {
  along,
  boundsMeet,
  boundsOf,
  distanceToSegment,
  nearestShare,
  padBounds,
  separation,
  turn,
  type Point,
  type Segment,
  type Span,
} from '../../../geometry/point'
import { segmentsOf } from '../../../geometry/shape'
import { BORDER_STRAY } from '../../../geometry/tolerance'
import { PermittedRegion } from '../../../problem/permitted-region'
import { RADIANS } from '../../../space/ellipsoid'
import type { Graph } from '../../../travel/network/graph'
import { NetworkRuler } from '../../../travel/network/network-ruler'
import { offsetOf, vertexAt } from '../../../travel/network/spot'
import { mergeSpans } from './spans'

export type PermittedSpans = (edge: number) => readonly Span[]

/** A piece of road that is no longer than this is straight in the plane, to within `BORDER_STRAY`. */
const STRAIGHT_DEGREES = Math.sqrt(BORDER_STRAY) / RADIANS

const known = new WeakMap<PermittedRegion, { graph: Graph; spans: Map<number, readonly Span[]> }>()

export function permittedSpansOf(ruler: NetworkRuler, permitted?: PermittedRegion): PermittedSpans {
  const { graph } = ruler.streets
  const { takesFacility } = ruler.streets.finder
  if (!permitted) return (edge) => (takesFacility[edge] ? [[0, graph.extent[edge]]] : [])
  if (known.get(permitted)?.graph !== graph) known.set(permitted, { graph, spans: new Map() })
  const { spans } = known.get(permitted)!
  return (edge) => {
    if (!takesFacility[edge]) return []
    if (!spans.has(edge)) spans.set(edge, clipEdge(ruler, permitted, edge))
    return spans.get(edge)!
  }
}

function clipEdge(ruler: NetworkRuler, permitted: PermittedRegion, edge: number): Span[] {
  const { graph } = ruler.streets
  const corners = cornersOfEdge(graph, edge)
  const path = corners.map(({ place }) => ruler.enter(place))
  const bounds = padBounds(boundsOf(path), permitted.tolerance)
  const borders = permitted
    .boundaryNear(path[0], Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]))
    .filter((border) => boundsMeet(boundsOf(border), bounds))
  if (borders.length === 0) return permitted.permits(path[0]) ? [[0, graph.extent[edge]]] : []

  const spans = segmentsOf(path).flatMap((segment, i) => {
    const [start, end] = [corners[i].offset, corners[i + 1].offset]
    const offsetAt = (share: number): number => (share === 1 ? end : start + share * (end - start))
    const cuts = [
      0,
      ...borders.flatMap((border) => cutsBy(border, segment, permitted.tolerance)),
      1,
    ].sort((a, b) => a - b)
    // Between two cuts the segment is on one side. A cut by itself can be a touch.
    const pieces = cuts.flatMap((cut, k): Span[] => [
      [cut, cut],
      [cut, cuts[k + 1] ?? cut],
    ])
    return pieces
      .filter(([from, to]) => permitted.permits(along(...segment, (from + to) / 2)))
      .map(([from, to]): Span => [offsetAt(from), offsetAt(to)])
  })
  return mergeSpans(spans)
}

/** An edge's vertices. On a map its segments bend in the plane, so long ones get corners in between. */
function cornersOfEdge(graph: Graph, edge: number): { offset: number; place: Point }[] {
  const corners = [{ offset: 0, place: vertexAt(graph, graph.first[edge]) }]
  for (let vertex = graph.first[edge] + 1; vertex <= graph.last[edge]; vertex++) {
    const from = corners[corners.length - 1]
    const to = { offset: offsetOf(graph, edge, vertex), place: vertexAt(graph, vertex) }
    const end: Point = [unwrapLongitude(to.place[0], from.place[0]), to.place[1]]
    const pieces = graph.isMap ? Math.ceil(separation(from.place, end) / STRAIGHT_DEGREES) : 1
    for (let piece = 1; piece < pieces; piece++) {
      const [longitude, latitude] = along(from.place, end, piece / pieces)
      const offset = from.offset + ((to.offset - from.offset) * piece) / pieces
      corners.push({ offset, place: [unwrapLongitude(longitude), latitude] })
    }
    corners.push(to)
  }
  return corners
}

/** The shares of the way along a segment at which a border crosses it, or ends on it. */
function cutsBy(border: Segment, [a, b]: Segment, tolerance: number): number[] {
  const touches = border.filter((end) => distanceToSegment(a, b, end) <= tolerance)
  const [sideA, sideB] = [turn(...border, a), turn(...border, b)]
  const crosses = sideA * sideB < 0 && turn(a, b, border[0]) * turn(a, b, border[1]) < 0
  return [
    ...touches.map((end) => nearestShare(a, b, end)),
    ...(crosses ? [sideA / (sideA - sideB)] : []),
  ]
}
