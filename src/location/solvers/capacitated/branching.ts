import { roundedDown, sumPrecision } from '../../geometry/tolerance'
import { gather } from '../../model/demand'
import { sumOf } from '../../model/goal'
import {
  boundIfClosed,
  boundIfOpened,
  type LagrangianBound,
} from '../p-median/discrete/lagrangian-bound'
import { ascendAtNode } from '../p-median/discrete/volume-algorithm'
import { branchAndBound, type TreeNode } from '../search/branch-and-bound'
import type { Pausing } from '../search/pausing'
import { leavesSomeOut, type Pairs } from './assignment-program'
import type { CapacitatedInstance } from './capacitated-instance'
import { knapsackDual } from './knapsack-dual'
import { solveByProgram, type Branch, type CapacitatedSearch } from './solve-program'

/** The site to branch on is the one that is nearest to this much open in the linear program. */
const BRANCHING_SHARE = 0.6

interface Node extends Branch, TreeNode {
  /** Its parent's, to start from. */
  readonly multipliers: Float64Array
  /** Whether branching has only closed sites on the way here. Such nodes are few, and can afford local search. */
  readonly hasOnlyClosed: boolean
}

/**
 * Branch and bound over which sites open. The knapsack bound is much tighter than HiGHS's own, so
 * HiGHS gets only the assignment for the few choices of sites that the bound cannot rule out.
 */
export function searchSites(
  search: CapacitatedSearch,
  start: Branch,
  multipliers: Float64Array,
): Pausing<void> {
  const { incumbent, methods } = search
  methods.add('branching')
  const root = { ...start, multipliers, bound: incumbent.bound, hasOnlyClosed: true }
  return branchAndBound<Node>(
    root,
    (node, raiseBound) => expand(search, node, raiseBound),
    incumbent,
  )
}

function* expand(
  search: CapacitatedSearch,
  node: Node,
  raiseBound: (bound: number) => void,
): Pausing<Node[] | undefined> {
  const { capacitated, incumbent, moves, work } = search
  if (leavesSomeOut(node.pairs, node.multipliers.length) || !mayHold(capacitated, node)) return []
  yield
  const { best, primal } = yield* ascendAtNode(
    knapsackDual(capacitated, node, work),
    node.multipliers,
    incumbent,
  )
  if (best.bound > incumbent.cutoff) return []
  raiseBound(best.bound)
  // Local search gets a quarter as much work as the bound.
  const owed = (): number => work.steps / 4 - moves.work.steps
  if (owed() > 0) yield* moves.tryFrom([...node.open, ...best.chosen])
  if (owed() > 0 && node.hasOnlyClosed) yield* moves.iterate(owed())

  const { pairs, open } = narrowed(capacitated, node, best, incumbent.cutoff)
  const undecided = [...primal.keys()].filter(
    (site) => pairs[site].length > 0 && !open.includes(site),
  )
  const without = (closed: readonly number[]): Pairs =>
    pairs.map((rows, site) => (closed.includes(site) ? [] : rows))
  if (undecided.length === 0 || open.length === capacitated.count)
    return (yield* solveByProgram(search, without(undecided), raiseBound)) ? [] : undefined

  const site = undecided.reduce((most, each) =>
    Math.abs(primal[each] - BRANCHING_SHARE) < Math.abs(primal[most] - BRANCHING_SHARE)
      ? each
      : most,
  )
  const inherited = { multipliers: best.multipliers, bound: Math.max(node.bound, best.bound) }
  return [
    { ...inherited, pairs, open: [...open, site], hasOnlyClosed: false },
    { ...inherited, pairs: without([site]), open, hasOnlyClosed: node.hasOnlyClosed },
  ]
}

/** Whether the sites that are left could take the load, were it divisible. */
function mayHold(
  { capacity, load, count, candidateCount }: CapacitatedInstance,
  { pairs, open }: Branch,
): boolean {
  const usable = capacity.map((each, site) => Math.min(each, sumOf(gather(load, pairs[site]))))
  const undecided = usable.slice(0, candidateCount).filter((_, site) => !open.includes(site))
  const largest = undecided
    .sort()
    .reverse()
    .subarray(0, count - open.length)
  const most = sumOf(largest) + sumOf(gather(usable, open)) + sumOf(usable.subarray(candidateCount))
  return most >= roundedDown(sumOf(load), sumPrecision(load.length))
}

/** Without the pairs that the bound rules out, and with the sites open that it rules in. */
export function narrowed(
  { cost, candidateCount }: CapacitatedInstance,
  { pairs, open }: Branch,
  lagrangian: LagrangianBound,
  cutoff: number,
): Branch {
  const { bound, multipliers, chosen } = lagrangian
  const left = pairs.map((rows, site) => {
    const ifOpen =
      site < candidateCount && !open.includes(site) ? boundIfOpened(lagrangian, site) : bound
    return rows.filter((i) => ifOpen + Math.max(0, cost[site][i] - multipliers[i]) <= cutoff)
  })
  return {
    pairs: left,
    open: [...open, ...chosen.filter((site) => boundIfClosed(lagrangian, site) > cutoff)],
  }
}
