/**
 * Settles a set cover by branching. Each node is bounded by the linear relaxation, whose multipliers
 * also rule out every set whose reduced cost is too high for a small enough cover.
 */
import { OPTIMALITY_GAP } from '../../geometry/tolerance'
import { gather } from '../../model/demand'
import { branchAndBound, type TreeNode } from '../search/branch-and-bound'
import { Incumbent } from '../search/incumbent'
import type { Pausing } from '../search/pausing'
import type { Work } from '../search/work'
import { fractionalCover, isOver } from './linear-relaxation'
import { entriesOf, reduceCover, transpose, unheldElement, type Family } from './reduction'

const ROUNDS = 6
const FIRST_ROUNDS = 60
/** So many of the elements with the highest multipliers are tried as the one to branch on. */
const MOST_TRIED = 20
/** A node that has lost more than this share of its sets is bounded again instead of being split. */
const WORTH_REPEATING = 0.3
/** In sets. A relaxation that is this near its optimum, and still below the count, is not solved further. */
const HOPELESS_GAP = 0.02

interface Node extends TreeNode {
  readonly sets: Family
  /** The original index of each set. */
  readonly origin: readonly number[]
  readonly chosen: readonly number[]
  readonly multipliers: Float64Array
  readonly shares: Float64Array
}

export function* branchOnCover(
  all: Family,
  size: number,
  count: number,
  work: Work,
): Pausing<number[] | undefined> {
  const multipliers = new Float64Array(size).fill(count / size)
  const root: Node = {
    bound: 0,
    sets: all,
    origin: [...all.keys()],
    chosen: [],
    multipliers,
    shares: new Float64Array(all.length),
  }
  const incumbent = new Incumbent<readonly number[]>({ target: count })

  function* expand(whole: Node): Pausing<Node[]> {
    yield
    const node = reduced(whole, work)
    if (!node || node.chosen.length > count) return []
    if (node.multipliers.length === 0) {
      incumbent.offer(node.chosen, node.chosen.length)
      return []
    }
    const aim = {
      count: count - node.chosen.length,
      rounds: whole === root ? FIRST_ROUNDS : ROUNDS,
      within: HOPELESS_GAP,
      start: node,
    }
    const { bound, proof } = yield* fractionalCover(node.sets, node.multipliers.length, aim, work)
    if (isOver(bound, aim.count)) return []
    // A cover that uses a set has at least as many sets as the bound, plus that set's reduced cost.
    const reducedCost = (set: number): number =>
      node.sets[set].reduce((left, element) => left - proof[element], 1)
    const kept = [...node.sets.keys()].filter((set) => !isOver(bound + reducedCost(set), aim.count))
    const rest = {
      ...node,
      sets: kept.map((set) => node.sets[set]),
      origin: kept.map((set) => node.origin[set]),
      shares: gather(node.shares, kept),
    }
    return kept.length < (1 - WORTH_REPEATING) * node.sets.length ? [rest] : branchesOf(rest)
  }

  yield* branchAndBound(root, expand, incumbent)
  return incumbent.plan && [...incumbent.plan]
}

/** Undefined where an element can no longer be covered. */
function reduced(
  { sets, origin, chosen, multipliers, shares }: Node,
  work: Work,
): Node | undefined {
  work.steps += 30 * entriesOf(sets) + 1000
  if (unheldElement(sets, multipliers.length) >= 0) return undefined
  const smaller = reduceCover(sets, multipliers.length)
  return {
    bound: chosen.length,
    sets: smaller.sets,
    origin: smaller.origin.map((set) => origin[set]),
    chosen: [...chosen, ...smaller.forced.map((set) => origin[set])],
    multipliers: gather(multipliers, smaller.elements),
    shares: gather(shares, smaller.origin),
  }
}

interface Pair {
  readonly first: number
  readonly second: number
  readonly isLikelyTogether: boolean
}

/**
 * Ryan–Foster branching: the set that covers one element either holds a second one too, or it does not. Where sets are
 * many and alike, this divides them far more evenly than taking or leaving one of them would.
 */
function branchesOf(node: Node): Node[] {
  const pair = mostDivided(node) ?? anyPair(node)
  if (!pair) return [node]
  const { first, second, isLikelyTogether } = pair
  const branch = (together: boolean): Node => ({
    ...node,
    sets: node.sets.map((set) =>
      set.includes(first) && set.includes(second) !== together
        ? set.filter((element) => element !== first)
        : set,
    ),
  })
  return [branch(isLikelyTogether), branch(!isLikelyTogether)]
}

/** Two elements with high multipliers that the relaxation has together about half of the time. */
function mostDivided({ sets, shares, multipliers }: Node): Pair | undefined {
  const used = [...sets.keys()].filter((set) => shares[set] > 0.01)
  const holders = transpose(
    used.map((set) => sets[set]),
    multipliers.length,
  )
  const dearest = [...multipliers.keys()]
    .sort((a, b) => multipliers[b] - multipliers[a])
    .slice(0, MOST_TRIED)
  const together = new Float64Array(multipliers.length)
  let [best, most]: [Pair | undefined, number] = [undefined, OPTIMALITY_GAP]
  for (const first of dearest) {
    together.fill(0)
    for (const k of holders[first])
      for (const element of sets[used[k]]) together[element] += shares[used[k]]
    together.forEach((share, second) => {
      const merit =
        Math.min(share, together[first] - share) * multipliers[first] * (multipliers[second] + 0.05)
      if (merit > most) [best, most] = [{ first, second, isLikelyTogether: share > 0.5 }, merit]
    })
  }
  return best
}

/** Undefined where there is something to reduce first. */
function anyPair({ sets, multipliers }: Node): Pair | undefined {
  const holders = transpose(sets, multipliers.length)
  if (holders.some((list) => list.length < 2)) return undefined
  const first = multipliers.indexOf(
    multipliers.reduce((most, multiplier) => Math.max(most, multiplier)),
  )
  const [a, b] = holders[first].map((set) => sets[set])
  const second =
    a.find((element) => !b.includes(element)) ?? b.find((element) => !a.includes(element))
  return second === undefined ? undefined : { first, second, isLikelyTogether: true }
}
