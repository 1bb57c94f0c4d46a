import type { Pausing } from '../search/pausing'
import { SECOND, type Work } from '../search/work'
import { bitsetOf, has } from './bitset'
import { branchOnCover } from './branching'
import { fractionalCover, isOver } from './linear-relaxation'
import { entriesOf, maximalSets, reduceCover, unheldElement, type Family } from './reduction'
import { SwapSearch } from './swap-search'

const QUICK_ROUNDS = 6
/** The most work that swaps get: before anything else, in a quick try, and before branching. */
const SWAP_WORK = { first: 0.0005 * SECOND, quick: 0.02 * SECOND, full: 0.2 * SECOND }
/** Up to so many elements, even branching is quick. */
const FEW_ELEMENTS = 60
const SLICE = 0.02 * SECOND

export interface CoverOptions {
  /** Sets like those of a likely cover. */
  readonly hints?: Family
  readonly work?: Work
  /** Gives up where only branching would tell. */
  readonly isQuick?: boolean
}

/** Thrown out of a quick try that cannot tell. */
export class Unsettled extends Error {}

/** At most `count` of the sets that together hold every element below `size`, or undefined when there are none. */
export function* findCover(
  all: Family,
  size: number,
  count: number,
  { hints = [], work = { steps: 0 }, isQuick = false }: CoverOptions = {},
): Pausing<number[] | undefined> {
  if (size === 0) return []
  const maximal = maximalSets(all, size)
  const sets = maximal.map((index) => all[index])
  work.steps += 8 * entriesOf(all) + 30 * all.length + hints.length * entriesOf(sets)
  if (count === 0 || unheldElement(sets, size) >= 0) return undefined

  const start = hints.map((hint) => mostAlike(sets, hint, size))
  const steps = Math.min(SWAP_WORK.first, 40 * entriesOf(sets))
  const chosen =
    (yield* bySwaps(sets, size, count, start, steps, work)) ??
    (yield* solveExactly(sets, size, count, work, isQuick))
  return chosen?.map((set) => maximal[set])
}

function* solveExactly(
  all: Family,
  total: number,
  count: number,
  work: Work,
  isQuick: boolean,
): Pausing<number[] | undefined> {
  const { forced, sets, size, origin } = reduceCover(all, total)
  work.steps += 30 * entriesOf(all)
  const left = count - forced.length
  if (size === 0 && left >= 0) return forced
  if (left <= 0) return undefined
  const { bound } = yield* fractionalCover(sets, size, { count: left, rounds: QUICK_ROUNDS }, work)
  if (isOver(bound, left)) return undefined
  // Branching takes far longer to find a cover than swaps do, so they get a good try first.
  const steps = Math.min(10 * size * entriesOf(sets), isQuick ? SWAP_WORK.quick : SWAP_WORK.full)
  let chosen = yield* bySwaps(sets, size, left, [], steps, work)
  if (!chosen && isQuick && size > FEW_ELEMENTS) throw new Unsettled()
  chosen ??= yield* branchOnCover(sets, size, left, work)
  return chosen && [...forced, ...chosen.map((set) => origin[set])]
}

function* bySwaps(
  sets: Family,
  size: number,
  count: number,
  start: readonly number[],
  steps: number,
  work: Work,
): Pausing<number[] | undefined> {
  const slots = Array.from({ length: Math.min(count, size) }, (_, slot) => start[slot] ?? 0)
  const search = new SwapSearch(sets, new Array<number>(size).fill(1), slots, work)
  const end = work.steps + steps + 2000
  while (!search.run(Math.min(end, work.steps + SLICE))) {
    if (work.steps >= end) return undefined
    yield
  }
  return [...new Set(search.chosen)]
}

function mostAlike(sets: Family, hint: readonly number[], size: number): number {
  const wanted = bitsetOf(hint, size)
  let [best, most] = [0, 0]
  sets.forEach((set, index) => {
    if (set.length <= most) return
    let shared = 0
    for (const element of set) if (has(wanted, element)) shared++
    if (shared > most) [best, most] = [index, shared]
  })
  return best
}
