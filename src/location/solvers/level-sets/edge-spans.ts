/** The stretches of one edge where a facility keeps a plan to a threshold. A cost is linear between bends. */
import type { Span } from '../../geometry/point'
import { costInTree, type Tree } from '../../travel/network/shortest-paths'
import type { NetworkSpace } from '../domain/network/network-space'
import { mergeSpans, spansInTree } from '../domain/network/spans'
import type { Threshold } from '../p-median/cost-function'

export function nearestOnEdge({ graph }: NetworkSpace, { cost, root }: Tree, edge: number): number {
  return edge === root.edge ? 0 : Math.min(cost[graph.from[edge]], cost[graph.to[edge]])
}

interface Dependants {
  readonly rows: readonly number[]
  readonly trees: readonly Tree[]
  readonly rivals: Float64Array
}

export function spansMeeting(
  space: NetworkSpace,
  { costFunction, most, tolerance }: Threshold,
  edge: number,
  { rows, trees, rivals }: Dependants,
): Span[] {
  const { instance, costOf, reach } = costFunction
  const { graph, ruler } = space
  const whole = graph.extent[edge]
  const open: number[] = []
  let fixed = 0
  rows.forEach((row, i) => {
    const without = costOf(row, rivals[row])
    if (costOf(row, ruler.access[row] + nearestOnEdge(space, trees[i], edge)) < without)
      open.push(i)
    else fixed += without
  })
  const sumAt = (offset: number): number =>
    open.reduce((sum, i) => {
      const distance = ruler.access[rows[i]] + costInTree(graph, trees[i], edge, offset)
      return sum + costOf(rows[i], Math.min(rivals[rows[i]], distance))
    }, fixed)

  const bends = new Set([0, whole, ...space.permittedSpans(edge).flat()])
  for (const i of open) {
    const [row, { cost, root }] = [rows[i], trees[i]]
    const [viaFrom, viaTo] = [cost[graph.from[edge]], cost[graph.to[edge]] + whole]
    const turns = [(viaTo - viaFrom) / 2]
    if (root.edge === edge)
      turns.push(root.offset, (root.offset - viaFrom) / 2, (viaTo + root.offset) / 2)
    for (const radius of [reach ?? rivals[row], instance.problem.demand.limit[row]])
      if (radius < Infinity)
        turns.push(...spansInTree(graph, edge, trees[i], radius - ruler.access[row]).flat())
    for (const offset of turns) if (offset > 0 && offset < whole) bends.add(offset)
  }

  const offsets = [...bends].sort((a, b) => a - b)
  return mergeSpans(
    offsets.flatMap((from, k): Span[] => {
      const dot: Span[] = sumAt(from) <= most + tolerance ? [[from, from]] : []
      const to = offsets[k + 1]
      if (to === undefined) return dot
      // A cost can jump at a bend, so the straight part is measured from inside.
      const [early, late] = [1 / 3, 2 / 3].map((share) => sumAt(from + share * (to - from)) - most)
      const [atFrom, atTo] = [2 * early - late, 2 * late - early]
      if (Math.max(atFrom, atTo) <= tolerance) return [[from, to]]
      if (!(Math.min(atFrom, atTo) < -tolerance)) return dot
      const crossing = from + ((to - from) * atFrom) / (atFrom - atTo)
      return [...dot, atFrom < atTo ? [from, crossing] : [crossing, to]]
    }),
  )
}
