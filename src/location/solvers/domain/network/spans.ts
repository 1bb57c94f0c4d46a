/** Stretches of one edge, as offsets. A list of them is in order, and no two overlap. */
import type { Span } from '../../../geometry/point'
import type { Graph } from '../../../travel/network/graph'
import { BACKWARD, FORWARD } from '../../../travel/network/road-map'
import type { Tree } from '../../../travel/network/shortest-paths'
import type { Spot } from '../../../travel/network/spot'

/** The spans of each of some edges. */
export type Stretches = Map<number, readonly Span[]>

/** Spans that miss each other by at most `tolerance` share a point. */
export function commonSpans(
  first: readonly Span[],
  second: readonly Span[],
  tolerance = 0,
): Span[] {
  const common: Span[] = []
  for (const a of first) {
    for (const b of second) {
      const from = Math.max(a[0], b[0])
      const to = Math.min(a[1], b[1])
      const touch = from === a[0] ? from : to
      if (from <= to + tolerance) common.push(from <= to ? [from, to] : [touch, touch])
    }
  }
  return common
}

export function mergeSpans(spans: Span[]): Span[] {
  if (spans.length < 2) return spans
  const merged: Span[] = []
  for (const span of spans.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1)
    if (last && span[0] <= last[1])
      merged[merged.length - 1] = [last[0], Math.max(last[1], span[1])]
    else merged.push(span)
  }
  return merged
}

/**
 * Where on an edge a facility is within `reach` of a join, given the costs to it from the edge's
 * two ends: a stretch at each end, and one around the join if that is on this edge. Against a
 * one-way, each shrinks to its own point.
 */
export function spansWithin(
  graph: Graph,
  edge: number,
  fromCost: number,
  toCost: number,
  join: Spot,
  reach: number,
  tolerance = 0,
): Span[] {
  const whole = graph.extent[edge]
  const [forward, backward] = [graph.directions[edge] & FORWARD, graph.directions[edge] & BACKWARD]
  const spans: Span[] = []
  const around = (offset: number, cost: number): void => {
    if (cost === Infinity || cost > reach + tolerance) return
    const spare = graph.isCostless[edge] ? Infinity : Math.max(0, reach - cost)
    spans.push([
      forward ? Math.max(0, offset - spare) : offset,
      backward ? Math.min(whole, offset + spare) : offset,
    ])
  }
  around(0, fromCost)
  around(whole, toCost)
  if (join.edge === edge) around(join.offset, 0)
  return mergeSpans(spans)
}

/** The same, from the tree of the costs to that join. */
export function spansInTree(
  graph: Graph,
  edge: number,
  { cost, root }: Tree,
  reach: number,
  tolerance = 0,
): Span[] {
  return spansWithin(
    graph,
    edge,
    cost[graph.from[edge]],
    cost[graph.to[edge]],
    root,
    reach,
    tolerance,
  )
}
