/** The one tree search. A solver says only how a node is bounded and divided. */
import { Incumbent } from './incumbent'
import type { Pausing } from './pausing'

export interface TreeNode {
  /** Nothing in this part of the tree costs less. */
  readonly bound: number
}

/**
 * Gives a node's children, the most promising first; none if it is pruned or solved; or undefined if
 * it could not be settled. It may report bounds for the node on the way.
 */
export type Expand<Node> = (
  node: Node,
  raiseBound: (bound: number) => void,
) => Pausing<readonly Node[] | undefined>

export type Pruning = Pick<Incumbent<unknown>, 'cutoff' | 'isSettled' | 'raiseBound' | 'close'>

/** Ends with the incumbent settled, unless a node of interest could not be. */
export function* branchAndBound<Node extends TreeNode>(
  root: Node,
  expand: Expand<Node>,
  incumbent: Pruning,
  order: 'depth-first' | 'best-first' = 'depth-first',
): Pausing<void> {
  /** The next one is last. Depth first, bounds only rise on the way down, so the least is first. */
  const open = [root]
  let unsettled = Infinity
  const raiseBound = (bound: number): void => {
    const others = open.at(order === 'depth-first' ? 0 : -1)?.bound ?? Infinity
    // What was pruned is known only to be above the cutoff.
    incumbent.raiseBound(Math.min(bound, others, unsettled, incumbent.cutoff))
  }
  for (let node = open.pop(); node && !incumbent.isSettled; node = open.pop()) {
    if (node.bound > incumbent.cutoff) continue
    raiseBound(node.bound)
    const children = yield* expand(node, raiseBound)
    if (!children) unsettled = Math.min(unsettled, node.bound)
    else if (order === 'depth-first') open.push(...[...children].reverse())
    else for (const child of children) open.splice(placeByBound(open, child.bound), 0, child)
  }
  if (!incumbent.isSettled && unsettled > incumbent.cutoff) incumbent.close()
}

/** In a list that runs from the highest bound to the lowest. */
function placeByBound(nodes: readonly TreeNode[], bound: number): number {
  let [low, high] = [0, nodes.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (nodes[middle].bound >= bound) low = middle + 1
    else high = middle
  }
  return low
}
