import { sumOf } from '../../model/goal'
import type { MethodStep } from '../../model/method'
import { Budget } from '../search/budget'
import type { Meter } from '../p-median/discrete/table-dual'
import { ANY_CHARGE } from '../p-median/cost-function'
import { Race } from '../search/incumbent'
import type { Watcher } from './linear-model'
import { priceOf, type Loading } from './capacitated-instance'
import {
  leavesSomeOut,
  MOST_PROGRAM_PAIRS,
  packingProgram,
  pairCount,
  type Pairs,
} from './assignment-program'
import { SiteMoves } from './local-search'

/** What the parts of a search with capacities share. */
export interface Branch {
  /** For each site, the points that may still go to it. */
  readonly pairs: Pairs
  /** The candidates that are open in this branch. */
  readonly open: readonly number[]
}

export interface Packings {
  readonly loading: Loading
  readonly race: Race<Int32Array>
  readonly moves: SiteMoves
  readonly meter: Meter
  readonly steps: Set<MethodStep>
  readonly budget: Budget
}

/** True if HiGHS looked at every plan of interest among these pairs. `isAll` lets its bound count for the whole. */
export async function settleByProgram(
  { loading, race, steps, budget }: Packings,
  pairs: Pairs,
  isAll: boolean,
): Promise<boolean> {
  if (leavesSomeOut(pairs, loading.load.length)) return true
  if (pairCount(pairs) > MOST_PROGRAM_PAIRS) return false
  const { model, siteOf } = packingProgram(loading, pairs, wantsAnyPlan(race) ? 'nothing' : 'cost')
  steps.add('integer-program')
  let isSound = true
  const watcher: Watcher = {
    cutoff: race.cutoff,
    gap: race.gap,
    onSolution(values) {
      const sites = siteOf(values)
      const value = priceOf(loading, sites)
      // A packing that fits only within HiGHS's tolerance proves nothing.
      isSound = value < Infinity
      race.offer(sites, value)
    },
    onBound: (bound) => isAll && race.raise(bound),
    isDone: () => race.isSettled,
  }
  const typical = race.bound || Math.min(race.value, sumOf(loading.scale))
  const isComplete = await model.minimize(watcher, typical, budget)
  if (!isComplete) budget.check()
  return isComplete && isSound
}

/** Whether the question is only if the points can be packed at all. */
export function wantsAnyPlan({ enough }: Race<unknown>): boolean {
  return enough === ANY_CHARGE
}
