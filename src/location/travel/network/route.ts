import type { Point } from '../../geometry/point'
import type { Graph } from './graph'
import { costInTree, costOnEdge, endsOf, type Tree } from './shortest-paths'
import { pathAlong, type Spot } from './spot'

/** The line of the shortest route from a spot to the root of an inward tree; empty if there is none. */
export function routeTo(graph: Graph, tree: Tree, start: Spot): Point[] {
  const { root, cost } = tree
  const total = costInTree(graph, tree, start.edge, start.offset)
  if (total === Infinity) return []
  if (start.edge === root.edge && costOnEdge(graph, root.edge, start.offset, root.offset) === total)
    return pathAlong(graph, root.edge, start.offset, root.offset)

  const exit = endsOf(graph, start, true).find((end) => cost[end.node] + end.cost === total)!
  const entries = endsOf(graph, root, false).filter((end) => end.cost === cost[end.node])
  // Every arc that keeps to the tree's costs is on a shortest route. Free ones can form loops.
  const { starts, otherEnd, cost: arcCost, edge } = graph.leaving
  const cameBy = new Map<number, { arc: number; node: number } | undefined>([
    [exit.node, undefined],
  ])
  const waiting = [exit.node]
  let node = waiting.pop()!
  while (!entries.some((end) => end.node === node)) {
    for (let arc = starts[node]; arc < starts[node + 1]; arc++) {
      const next = otherEnd[arc]
      if (cameBy.has(next) || cost[next] + arcCost[arc] !== cost[node]) continue
      cameBy.set(next, { arc, node })
      waiting.push(next)
    }
    node = waiting.pop()!
  }

  const entry = entries.find((end) => end.node === node)!
  const legs = [pathAlong(graph, root.edge, entry.offset, root.offset)]
  for (let step = cameBy.get(node); step; step = cameBy.get(step.node)) {
    const whole = pathAlong(graph, edge[step.arc], 0, graph.extent[edge[step.arc]])
    legs.push(graph.from[edge[step.arc]] === step.node ? whole : whole.reverse())
  }
  legs.push(pathAlong(graph, start.edge, start.offset, exit.offset))
  return legs.reverse().flat()
}
