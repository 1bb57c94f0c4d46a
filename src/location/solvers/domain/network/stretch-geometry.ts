import type { Point } from '../../../geometry/point'
import { NO_SHAPE, toGeometry, type Geometry } from '../../../geometry/shape'
import { geometryOnMap } from '../../../space/publish'
import { pathAlong, placeOf, vertexAt } from '../../../travel/network/spot'
import type { Stretches } from './spans'
import type { NetworkSpace } from './network-space'

/** Each stretch once. One that only rounding gives a length is a point, and a node is one point. */
export function geometryOfStretches(
  { graph, tolerance }: NetworkSpace,
  stretches: Stretches,
): Geometry {
  const lines: Point[][] = []
  const dots = [] as Point[]
  const drawnNodes = new Set<number>()
  const nodeDots = new Map<number, Point>()
  const least = 64 * tolerance
  for (const [edge, spans] of stretches) {
    for (const [from, to] of spans) {
      const [atStart, atEnd] = [from <= least, to >= graph.extent[edge] - least]
      const nodes = [...(atStart ? [graph.from[edge]] : []), ...(atEnd ? [graph.to[edge]] : [])]
      if (to - from > least) {
        lines.push(pathAlong(graph, edge, from, to))
        for (const node of nodes) drawnNodes.add(node)
      } else if (nodes.length > 0)
        nodeDots.set(nodes[0], vertexAt(graph, atStart ? graph.first[edge] : graph.last[edge]))
      else dots.push(placeOf(graph, { edge, offset: (from + to) / 2 }))
    }
  }
  const points = [
    ...[...nodeDots].flatMap(([node, at]) => (drawnNodes.has(node) ? [] : [at])),
    ...dots,
  ]
  const shape = { ...NO_SHAPE, lines, points }
  return graph.isMap ? geometryOnMap(shape) : toGeometry(shape)
}
