import { roundedDown, sumPrecision } from '../../geometry/tolerance'
import { gather } from '../../model/demand'
import { sumOf } from '../../model/goal'
import { VolumeAlgorithm } from '../p-median/discrete/volume-algorithm'
import {
  boundIfClosed,
  boundIfOpened,
  type LagrangianBound,
} from '../p-median/discrete/lagrangian-bound'
import { targetOf } from '../p-median/discrete/table-dual'
import { knapsackDual } from './knapsack-dual'
import type { CapacitatedInstance } from './capacitated-instance'
import { leavesSomeOut } from './assignment-program'
import { solveByProgram, type Branch, type CapacitatedSearch } from './solve-program'

/**
 * Branch and bound over which sites open. The knapsack bound is much tighter than HiGHS's own, so
 * HiGHS gets only the packing of the few choices of sites that the bound cannot rule out.
 */
const STEPS_PER_BRANCH = 60

/** True if every plan of interest in the branch was looked at. `isRoot` lets its bound count for the whole. */
export async function searchBranch(
  search: CapacitatedSearch,
  start: Branch,
  startMultipliers: Float64Array,
  isRoot: boolean,
): Promise<boolean> {
  const { capacitated, incumbent, moves, work, budget } = search
  search.methods.add('branching')
  let [branch, multipliers, isComplete] = [start, startMultipliers, true]
  while (!incumbent.isSettled) {
    if (leavesSomeOut(branch.pairs, multipliers.length) || !mayHold(capacitated, branch))
      return isComplete
    const ascent = new VolumeAlgorithm(
      knapsackDual(capacitated, branch, work, budget),
      multipliers,
      0.5,
      5,
    )
    for (let step = 0; step < STEPS_PER_BRANCH && ascent.best.bound <= incumbent.cutoff; step++)
      ascent.step(targetOf(incumbent, ascent.best.bound))
    const { best, share } = ascent
    if (best.bound > incumbent.cutoff) return isComplete
    if (isRoot && isComplete) incumbent.raiseBound(best.bound)
    if (moves.work.steps < work.steps / 4) moves.tryFrom([...branch.open, ...best.chosen], budget)
    if (isRoot && moves.work.steps < work.steps / 4)
      moves.iteratedLocalSearch(work.steps / 4 - moves.work.steps, budget)

    multipliers = best.multipliers
    branch = narrowed(capacitated, branch, best, incumbent.cutoff)
    const { pairs, open } = branch
    const undecided = [...share.keys()].filter(
      (site) => pairs[site].length > 0 && !open.includes(site),
    )
    if (undecided.length === 0 || open.length === capacitated.count) {
      const only = pairs.map((rows, site) => (undecided.includes(site) ? [] : rows))
      return (await solveByProgram(search, only, isRoot && isComplete)) && isComplete
    }
    const site = undecided.reduce((most, each) =>
      Math.abs(share[each] - 0.6) < Math.abs(share[most] - 0.6) ? each : most,
    )
    isComplete =
      (await searchBranch(search, { pairs, open: [...open, site] }, multipliers, false)) &&
      isComplete
    branch = { open, pairs: pairs.map((rows, each) => (each === site ? [] : rows)) }
  }
  return isComplete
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
