import type { Span } from '../../../geometry/point'
import type { Tree } from '../../../travel/network/shortest-paths'
import type { Spot } from '../../../travel/network/spot'
import type { PointCosts } from '../../one-centre/row-generation'
import { shrunk, type Covers } from '../covers'
import type { NetworkSpace } from './network-space'
import { commonSpans, spansInTree } from './spans'

/**
 * Spots that between them serve every set of the rows that one facility can. Inside an edge a spot
 * serves only what one of its ends does, or a point that joins that edge; so most edges add nothing.
 */
export function coversOnNetwork(
  space: NetworkSpace,
  pointCosts: PointCosts,
  rows: readonly number[],
  level: number,
): Covers {
  const { ruler, graph, tolerance } = space
  const trees = rows.map(space.treeOf)
  const reaches = rows.map((row) => {
    const safe = shrunk(pointCosts.reachOf(row, level) - ruler.access[row], tolerance)
    return Math.min(safe, pointCosts.limit[row] - ruler.access[row], Number.MAX_VALUE / 2)
  })
  const served = new ServedSets(graph.nodeCount, trees, reaches, tolerance)
  const joined = new Map<number, number[]>()
  trees.forEach(({ root }, i) => joined.set(root.edge, [...(joined.get(root.edge) ?? []), i]))

  const offers = new Map<string, { spot: Spot; set: number[] }>()
  const offer = (spot: Spot, set: number[]): void => {
    const key = set.join()
    if (!offers.has(key)) offers.set(key, { spot, set })
  }
  const sweep = (edge: number, permitted: readonly Span[]): void => {
    const near = served.members(graph.from[edge], graph.to[edge])
    const members = joined.has(edge)
      ? [...new Set([...near, ...joined.get(edge)!])].sort((a, b) => a - b)
      : near
    const stretches = members.map((i) =>
      commonSpans(permitted, spansInTree(graph, edge, trees[i], reaches[i], tolerance), tolerance),
    )
    for (const offset of new Set(stretches.flat().map(([from]) => from))) {
      const holds = ([from, to]: Span): boolean => from <= offset && offset <= to + tolerance
      offer(
        { edge, offset },
        members.filter((_, k) => stretches[k].some(holds)),
      )
    }
  }

  /** For each node that may be needed, an edge at it. A node is beaten by a neighbour that serves as many. */
  const edgeAt = new Int32Array(graph.nodeCount).fill(-1)
  const isBeaten = new Uint8Array(graph.nodeCount)
  for (let edge = 0; edge < graph.from.length; edge++) {
    const [a, b] = [graph.from[edge], graph.to[edge]]
    if (!served.any[a] && !served.any[b] && !joined.has(edge)) continue
    const permitted = space.permittedSpans(edge)
    if (permitted.length === 0) continue
    const [aInB, bInA] = [served.isWithin(a, b), served.isWithin(b, a)]
    const isWhole = permitted[0][0] === 0 && permitted[0][1] === graph.extent[edge]
    if (!isWhole || joined.has(edge) || (!aInB && !bInA)) {
      sweep(edge, permitted)
      continue
    }
    edgeAt[a] = edgeAt[b] = edge
    if (a !== b) isBeaten[aInB && bInA ? Math.max(a, b) : aInB ? a : b] = 1
  }
  edgeAt.forEach((edge, node) => {
    if (edge < 0 || isBeaten[node]) return
    offer(
      { edge, offset: graph.from[edge] === node ? 0 : graph.extent[edge] },
      served.members(node, node),
    )
  })
  const all = [...offers.values()]
  return {
    positions: all.map(({ spot }) => ruler.positionOn(spot)),
    sets: all.map(({ set }) => set),
  }
}

/** For each node, the trees whose root is within its reach, as bits. */
class ServedSets {
  readonly any: Uint8Array
  private readonly bits: Int32Array
  private readonly words: number

  constructor(
    nodeCount: number,
    trees: readonly Tree[],
    reaches: readonly number[],
    tolerance: number,
  ) {
    const words = (this.words = (trees.length + 31) >> 5)
    const bits = (this.bits = new Int32Array(nodeCount * words))
    const any = (this.any = new Uint8Array(nodeCount))
    trees.forEach(({ cost }, i) => {
      const reach = reaches[i] + tolerance
      for (let node = 0; node < nodeCount; node++) {
        if (cost[node] > reach) continue
        bits[node * words + (i >> 5)] |= 1 << i
        any[node] = 1
      }
    })
  }

  isWithin(node: number, other: number): boolean {
    const { bits, words } = this
    for (let word = 0; word < words; word++)
      if (bits[node * words + word] & ~bits[other * words + word]) return false
    return true
  }

  /** Those of either node, in order. */
  members(node: number, other: number): number[] {
    const { bits, words } = this
    const members: number[] = []
    for (let word = 0; word < words; word++) {
      for (
        let left = bits[node * words + word] | bits[other * words + word];
        left !== 0;
        left &= left - 1
      )
        members.push(32 * word + 31 - Math.clz32(left & -left))
    }
    return members
  }
}
