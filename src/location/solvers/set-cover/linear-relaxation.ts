/**
 * The linear relaxation of set cover. Elements get multipliers; scaled so that no set is worth more
 * than 1, their sum bounds every cover from below. Those and the sets' shares are found together by the
 * primal-dual hybrid gradient method, on a core of the sets that is renewed as the multipliers move.
 */
import { OPTIMALITY_GAP, roundedUp } from '../../geometry/tolerance'
import type { Pausing } from '../search/pausing'
import type { Work } from '../search/work'
import type { Family } from './reduction'

const STEPS_PER_ROUND = 60
/** How much faster shares move than multipliers. */
const BALANCE = 5
/** A set stays in the core while it is worth nearly 1, which is a reduced cost near zero. */
const CORE_WORTH = 0.97

export interface Fractional {
  /** No cover, whole or fractional, has fewer sets. */
  readonly bound: number
  /** The multipliers that give the bound: no set is worth more than 1 at them. */
  readonly proof: Float64Array
  /** How much of each set is used. Together they about cover every element, with about `total` sets. */
  readonly shares: Float64Array
  readonly total: number
  readonly multipliers: Float64Array
}

export interface Aim {
  /** It ends once the bound is above this. */
  readonly count: number
  readonly rounds: number
  /** It also ends once the total is below the count, and the bound within this of the total. */
  readonly within?: number
  readonly start?: { readonly multipliers: Float64Array; readonly shares?: Float64Array }
}

/** Every element must be in some set. */
export function* fractionalCover(
  sets: Family,
  size: number,
  { count, rounds, within = Infinity, start }: Aim,
  work: Work,
): Pausing<Fractional> {
  const multipliers = start?.multipliers ?? new Float64Array(size).fill(count / size)
  const shares = start?.shares ?? new Float64Array(sets.length)
  let [bound, total, proof] = [0, Infinity, multipliers.map(() => 0)]
  let core = [...sets.keys()].filter((set) => shares[set] > 0)
  for (let round = 0; ; round++) {
    const { dearest, worth } = priceSets(sets, multipliers, work)
    const scaled = multipliers.map(
      (multiplier, element) => multiplier && multiplier / worth[dearest[element]],
    )
    const sum = scaled.reduce((a, b) => a + b, 0)
    if (sum > bound) [bound, proof] = [sum, scaled]
    const isHopeless = round > 1 && total < count && total - bound < within
    if (isOver(bound, count) || round === rounds || isHopeless)
      return { bound, proof, shares, total, multipliers }
    yield
    core = [
      ...new Set([...core.filter((set) => shares[set] > 0 || worth[set] > CORE_WORTH), ...dearest]),
    ]
    total = improve(
      core.map((set) => sets[set]),
      core,
      shares,
      multipliers,
      work,
    )
  }
}

/** Whether a bound rules out a cover by `count` sets, rounding or not. */
export function isOver(bound: number, count: number): boolean {
  return bound > roundedUp(count + 1, OPTIMALITY_GAP) - 1
}

/** Each set's worth, and for each element the set of greatest worth that holds it. */
function priceSets(
  sets: Family,
  multipliers: Float64Array,
  work: Work,
): { dearest: Int32Array; worth: Float64Array } {
  const worth = new Float64Array(sets.length)
  const dearest = new Int32Array(multipliers.length)
  const most = new Float64Array(multipliers.length).fill(-1)
  sets.forEach((set, index) => {
    let sum = 0
    for (let k = 0; k < set.length; k++) sum += multipliers[set[k]]
    worth[index] = sum
    for (let k = 0; k < set.length; k++) {
      if (sum <= most[set[k]]) continue
      most[set[k]] = sum
      dearest[set[k]] = index
    }
    work.steps += 2 * set.length
  })
  return { dearest, worth }
}

/** One round on the core, which leaves the average of its steps. Gives about the size of that cover. */
function improve(
  sets: Family,
  origin: readonly number[],
  allShares: Float64Array,
  multipliers: Float64Array,
  work: Work,
): number {
  const size = multipliers.length
  const shares = Float64Array.from(origin, (set) => allShares[set])
  const [shareSums, multiplierSums] = [new Float64Array(sets.length), new Float64Array(size)]
  const [holders, covered] = [new Float64Array(size), new Float64Array(size)]
  let entries = 0
  for (const set of sets) {
    for (const element of set) holders[element]++
    entries += set.length
  }
  for (let step = 0; step < STEPS_PER_ROUND; step++) {
    covered.fill(0)
    for (let j = 0; j < sets.length; j++) {
      const set = sets[j]
      let worth = 0
      for (let k = 0; k < set.length; k++) worth += multipliers[set[k]]
      const share = Math.max(0, shares[j] + (BALANCE * (worth - 1)) / set.length)
      const ahead = 2 * share - shares[j]
      shareSums[j] += shares[j] = share
      if (ahead !== 0) for (let k = 0; k < set.length; k++) covered[set[k]] += ahead
    }
    for (let element = 0; element < size; element++) {
      multipliers[element] = Math.max(
        0,
        multipliers[element] + (1 - covered[element]) / (BALANCE * holders[element]),
      )
      multiplierSums[element] += multipliers[element]
    }
  }
  work.steps += STEPS_PER_ROUND * (entries + 4 * size)

  let total = 0
  covered.fill(0)
  sets.forEach((set, j) => {
    const share = shares[j] > 0 ? shareSums[j] / STEPS_PER_ROUND : 0
    total += allShares[origin[j]] = share
    for (const element of set) covered[element] += share
  })
  for (let element = 0; element < size; element++) {
    multipliers[element] = multiplierSums[element] / STEPS_PER_ROUND
    // What is still short counts at twice its multiplier.
    total +=
      2 * Math.max(0, 1 - covered[element]) * Math.max(multipliers[element], sets.length / entries)
  }
  return total
}
