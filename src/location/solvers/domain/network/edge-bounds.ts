import { costAt } from '../../../model/cost'
import type { Graph } from '../../../travel/network/graph'
import type { Tree } from '../../../travel/network/shortest-paths'

/** For each edge, a cost that no spot on it gets below. Each step of a drag runs these loops many times. */
export class EdgeBounds {
  readonly values: Float64Array
  /** The edge with the lowest floor. */
  lowest = 0

  constructor(
    private readonly graph: Graph,
    private readonly takesFacility: Uint8Array,
  ) {
    this.values = new Float64Array(graph.from.length).fill(-Number.MAX_VALUE)
  }

  /** For a point that costs `base` where it joins the network, and may be up to `farthest` from there. */
  raise({ cost, root }: Tree, weight: number, base: number, farthest: number): void {
    const { values, takesFacility } = this
    const { from, to } = this.graph
    const most = Math.min(farthest, Number.MAX_VALUE)
    const atJoin = most >= 0 && takesFacility[root.edge] ? costAt(weight, base, 0) : Infinity
    const onOwnEdge = Math.max(values[root.edge], atJoin)
    let lowest = root.edge
    let least = onOwnEdge
    for (let edge = 0; edge < values.length; edge++) {
      const atFrom = cost[from[edge]]
      const atTo = cost[to[edge]]
      const distance = atFrom < atTo ? atFrom : atTo
      const own =
        distance <= most && takesFacility[edge] ? costAt(weight, base, distance) : Infinity
      const floor = own > values[edge] ? own : values[edge]
      values[edge] = floor
      if (floor >= least) continue
      least = floor
      lowest = edge
    }
    values[root.edge] = onOwnEdge
    this.lowest = lowest
  }

  /** The lowest first. */
  upTo(ceiling: number): number[] {
    const { values } = this
    const edges: number[] = []
    for (let edge = 0; edge < values.length; edge++) if (values[edge] <= ceiling) edges.push(edge)
    return edges.sort((a, b) => values[a] - values[b])
  }
}
