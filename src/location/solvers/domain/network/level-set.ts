/** Every stretch of the network from which one facility serves some points at a level. */
import type { Span } from '../../../geometry/point'
import type { Graph } from '../../../travel/network/graph'
import { costInTree, type Tree } from '../../../travel/network/shortest-paths'
import type { Centre, PointCosts } from '../../one-centre/row-generation'
import type { NetworkSpace } from './network-space'
import { commonSpans, spansInTree, spansWithin, type Stretches } from './spans'

/** So many of the most pressing points cut the stretches before the cheaper way on is chosen. */
const FIRST_CUTS = 8

/** `centre` is the best position for these rows, and `support` the few that it takes to find it. */
export function levelSetOnNetwork(
  space: NetworkSpace,
  pointCosts: PointCosts,
  rows: readonly number[],
  level: number,
  { position, support }: Centre,
): Stretches {
  const { ruler, graph, tolerance } = space
  const reachOf = (row: number): number =>
    Math.min(pointCosts.reachOf(row, level), pointCosts.limit[row]) - ruler.access[row]
  const stretches: Stretches = new Map()
  /** Whether it changed anything. */
  const cutEdge = (edge: number, spans: readonly Span[], within: readonly Span[]): boolean => {
    const left = commonSpans(spans, within, tolerance)
    if (left.length > 0) stretches.set(edge, left)
    else stretches.delete(edge)
    return (
      left.length !== spans.length ||
      left.some((span, i) => span[0] > spans[i][0] || span[1] < spans[i][1])
    )
  }
  const cut = (row: number): boolean => {
    const [tree, reach] = [space.treeOf(row), reachOf(row)]
    let changed = false
    stretches.forEach((spans, edge) => {
      const farthest =
        Math.max(tree.cost[graph.from[edge]], tree.cost[graph.to[edge]]) + graph.extent[edge]
      if (
        farthest >= reach &&
        cutEdge(edge, spans, spansInTree(graph, edge, tree, reach, tolerance))
      )
        changed = true
    })
    return changed
  }
  if (!position?.spot) return stretches

  const near = support.reduce<number[] | undefined>(
    (edges, row) => edgesWithin(graph, space.treeOf(row), reachOf(row) + tolerance, edges),
    undefined,
  )
  for (const edge of near ?? [])
    if (space.permittedSpans(edge).length > 0) stretches.set(edge, space.permittedSpans(edge))
  for (const row of support) cut(row)

  // A point cuts nothing if the detour by the centre keeps it within reach from every stretch.
  const [fromCentre, toCentre] = [
    ruler.costsFrom(position.spot),
    ruler.streets.treeTo(position.spot),
  ]
  const spareOf = (row: number): number => reachOf(row) - fromCentre[row]
  let radius = radiusAround(graph, toCentre, stretches)
  const pressing = rows.filter((row) => !(spareOf(row) >= radius) && !support.includes(row))
  pressing.sort((a, b) => spareOf(a) - spareOf(b) || 0)
  for (const [done, row] of pressing.entries()) {
    if (spareOf(row) >= radius) break
    const waiting =
      done === FIRST_CUTS ? pressing.slice(done).filter((each) => !(spareOf(each) >= radius)) : []
    if (waiting.filter((each) => !space.hasTree(each)).length > 2 * stretches.size) {
      stretches.forEach((spans, edge) =>
        cutEdge(edge, spans, spansByEnds(space, edge, waiting, reachOf)),
      )
      break
    }
    if (cut(row)) radius = radiusAround(graph, toCentre, stretches)
  }
  return stretches
}

/** No spot of the stretches is farther from the tree's root. */
function radiusAround(graph: Graph, tree: Tree, stretches: Stretches): number {
  let radius = 0
  stretches.forEach((spans, edge) => {
    for (const span of spans) {
      const ends = Math.max(
        costInTree(graph, tree, edge, span[0]),
        costInTree(graph, tree, edge, span[1]),
      )
      radius = Math.max(radius, ends + span[1] - span[0])
    }
  })
  return radius
}

/** Those of some edges, or of all, that come within reach of the tree's root. */
function edgesWithin(
  { from, to }: Graph,
  { cost, root }: Tree,
  reach: number,
  among?: readonly number[],
): number[] {
  const within: number[] = []
  for (let i = 0, count = (among ?? from).length; i < count; i++) {
    const edge = among ? among[i] : i
    if (cost[from[edge]] <= reach || cost[to[edge]] <= reach || edge === root.edge)
      within.push(edge)
  }
  return within
}

/** Takes a tree from each end of the edge, in place of one to each point. */
function spansByEnds(
  { ruler, graph, tolerance }: NetworkSpace,
  edge: number,
  rows: readonly number[],
  reachOf: (row: number) => number,
): Span[] {
  const [fromCosts, toCosts] = [0, graph.extent[edge]].map((offset) =>
    ruler.costsFrom({ edge, offset }),
  )
  return rows.reduce<Span[]>(
    (spans, row) =>
      commonSpans(
        spans,
        spansWithin(
          graph,
          edge,
          fromCosts[row],
          toCosts[row],
          ruler.joins.each[row],
          reachOf(row),
          tolerance,
        ),
        tolerance,
      ),
    [[0, graph.extent[edge]]],
  )
}
