import type { Span } from '../../../geometry/point'
import { costInTree } from '../../../travel/network/shortest-paths'
import type { Spot } from '../../../travel/network/spot'
import type { Pausing } from '../../search/pausing'
import { openCircles, type DemandToServe } from '../demand-to-serve'
import type { DominatingSet } from '../places'
import { isPermitted, type NetworkSpace } from './network-space'
import { commonSpans, spansInTree } from './spans'

/**
 * Places on a network that hold an optimum. Between the nodes, the joins and the ends of what is
 * permitted or within a limit, a total of distances is concave; and what a place covers stays
 * covered as it slides back to the start of some point's reach.
 */
export function* dominatingSpots(
  space: NetworkSpace,
  demand: DemandToServe,
  reach?: number,
): Pausing<DominatingSet> {
  const { ruler, graph } = space
  const spots = new Map<string, Spot & { node: number }>()
  const add = (edge: number, offset: number): void => {
    const node = offset <= 0 ? graph.from[edge] : offset >= graph.extent[edge] ? graph.to[edge] : -1
    const key = node < 0 ? `${edge} ${offset}` : String(node)
    if (!spots.has(key)) spots.set(key, { edge, offset, node })
  }
  for (let edge = 0; edge < graph.from.length; edge++) {
    if (edge % 256 === 0) yield
    for (const span of space.permittedSpans(edge)) for (const offset of span) add(edge, offset)
  }
  if (reach === undefined) {
    for (const row of demand.rows) {
      const join = ruler.joins.each[row]
      if (isPermitted(space, join)) add(join.edge, join.offset)
    }
  }
  for (const [edge, spans] of yield* partialSpans(space, demand, reach)) {
    // A start that lies past every end covers no more than the node ahead of it.
    const lastEnd = spans.reduce(
      (most, [, to]) => (to < graph.extent[edge] ? Math.max(most, to) : most),
      -Infinity,
    )
    for (const [from, to] of spans) {
      if (reach === undefined || from <= lastEnd + demand.slack) add(edge, from)
      if (reach === undefined) add(edge, to)
    }
  }

  const all = [...spots.values()]
  const nodes = Int32Array.from(all, ({ node }) => node)
  return {
    method: 'junctions',
    size: all.length,
    *distancesTo(row, places, distances) {
      yield
      const [tree, access] = [space.treeOf(row), ruler.access[row]]
      for (let i = 0; i < places.length; i++) {
        const place = places[i]
        const onNetwork =
          nodes[place] < 0
            ? costInTree(graph, tree, all[place].edge, all[place].offset)
            : tree.cost[nodes[place]]
        distances[i] = onNetwork + access
      }
    },
    positionOf: (place) => ruler.positionOn({ edge: all[place].edge, offset: all[place].offset }),
  }
}

/** For each edge, the permitted stretches within a point's reach or limit that are not all of it. */
function* partialSpans(
  { ruler, graph, tolerance, treeOf, permittedSpans }: NetworkSpace,
  demand: DemandToServe,
  reach: number | undefined,
): Pausing<Map<number, Span[]>> {
  const found = new Map<number, Span[]>()
  for (const { row, radius } of openCircles(demand, reach)) {
    yield
    const [tree, left] = [treeOf(row), radius - ruler.access[row]]
    for (let edge = 0; edge < graph.from.length; edge++) {
      const isNear =
        Math.min(tree.cost[graph.from[edge]], tree.cost[graph.to[edge]]) <= left + tolerance
      if (!isNear && edge !== tree.root.edge) continue
      for (const span of commonSpans(
        permittedSpans(edge),
        spansInTree(graph, edge, tree, left, tolerance),
        tolerance,
      )) {
        if (span[0] <= 0 && span[1] >= graph.extent[edge]) continue
        if (found.has(edge)) found.get(edge)!.push(span)
        else found.set(edge, [span])
      }
    }
  }
  return found
}
