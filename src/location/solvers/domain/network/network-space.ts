import type { SearchSpace } from '../../../problem/search-space'
import type { Graph } from '../../../travel/network/graph'
import { NetworkRuler } from '../../../travel/network/network-ruler'
import type { Tree } from '../../../travel/network/shortest-paths'
import type { Spot } from '../../../travel/network/spot'
import { permittedSpansOf, type PermittedSpans } from './permitted-spans'

/** What the solvers for free sites on a network all work from. */
export interface NetworkSpace {
  readonly ruler: NetworkRuler
  readonly graph: Graph
  readonly permittedSpans: PermittedSpans
  readonly tolerance: number
  readonly treeOf: (row: number) => Tree
  readonly hasTree: (row: number) => boolean
}

export function networkSpaceOf(
  ruler: NetworkRuler,
  { permitted, tolerance }: SearchSpace,
): NetworkSpace {
  const { streets, joins } = ruler
  return {
    ruler,
    graph: streets.graph,
    permittedSpans: permittedSpansOf(ruler, permitted),
    tolerance,
    treeOf: (row) => streets.treeTo(joins.each[row]),
    hasTree: (row) => streets.knownTree(joins.each[row]) !== undefined,
  }
}

export function isPermitted({ permittedSpans }: NetworkSpace, { edge, offset }: Spot): boolean {
  return permittedSpans(edge).some(([from, to]) => from <= offset && offset <= to)
}
