/** Dijkstra's method, from or to a spot in the middle of an edge. */
import type { Graph } from './graph'
import { NodeHeap } from './node-heap'
import { BACKWARD, FORWARD } from './road-map'
import type { Spot } from './spot'

export interface Tree {
  readonly root: Spot
  /** Whether its costs are those from the root, or those to it. */
  readonly isOutward: boolean
  /** For each node; Infinity where there is no route. */
  readonly cost: Float64Array
}

let heap = new NodeHeap(0)

export function growTree(graph: Graph, root: Spot, isOutward: boolean): Tree {
  const { starts, otherEnd, cost: arcCost } = isOutward ? graph.leaving : graph.entering
  const cost = new Float64Array(graph.nodeCount).fill(Infinity)
  if (heap.capacity < otherEnd.length + 2) heap = new NodeHeap(otherEnd.length + 2)
  const queue = heap
  for (const { node, cost: start } of endsOf(graph, root, isOutward)) {
    if (start < cost[node]) queue.push(node, (cost[node] = start))
  }
  while (queue.size > 0) {
    const reached = queue.leastCost
    const node = queue.pop()
    if (reached > cost[node]) continue
    for (let arc = starts[node], end = starts[node + 1]; arc < end; arc++) {
      const next = otherEnd[arc]
      const through = reached + arcCost[arc]
      if (through >= cost[next]) continue
      cost[next] = through
      // A dead end leads nowhere but back, and need not wait its turn.
      if (starts[next + 1] - starts[next] !== 1 || otherEnd[starts[next]] !== node)
        queue.push(next, through)
    }
  }
  return { root, isOutward, cost }
}

/** The cost along one edge from an offset to another; Infinity against a one-way. */
export function costOnEdge(graph: Graph, edge: number, from: number, to: number): number {
  const apart = Math.abs(to - from)
  if (graph.directions[edge] & (from < to ? FORWARD : BACKWARD))
    return graph.isCostless[edge] ? 0 : apart
  // Two places that face each other across a one-way join it at offsets that rounding sets apart.
  return apart <= graph.offsetTolerance[graph.road[edge]] ? 0 : Infinity
}

/** The two ends of a spot's edge, with the cost of going to each, or of coming from it. */
export function endsOf(
  graph: Graph,
  { edge, offset }: Spot,
  isLeaving: boolean,
): { node: number; offset: number; cost: number }[] {
  const end = (node: number, at: number): { node: number; offset: number; cost: number } => ({
    node,
    offset: at,
    cost: isLeaving ? costOnEdge(graph, edge, offset, at) : costOnEdge(graph, edge, at, offset),
  })
  return [end(graph.from[edge], 0), end(graph.to[edge], graph.extent[edge])]
}

/** The cost between a tree's root and any spot, in the tree's direction. */
export function costInTree(
  graph: Graph,
  { root, isOutward, cost }: Tree,
  edge: number,
  offset: number,
): number {
  const sense = isOutward ? 1 : -1
  const viaFrom = cost[graph.from[edge]] + costOnEdge(graph, edge, 0, sense * offset)
  const viaTo =
    cost[graph.to[edge]] + costOnEdge(graph, edge, sense * graph.extent[edge], sense * offset)
  const direct =
    edge === root.edge ? costOnEdge(graph, edge, sense * root.offset, sense * offset) : Infinity
  return Math.min(viaFrom, viaTo, direct)
}
