import { sumOf } from '../../model/goal'
import type { MethodStep } from '../../model/method'
import { ANY_COST } from '../p-median/cost-function'
import { Budget } from '../search/budget'
import { Incumbent } from '../search/incumbent'
import type { Work } from '../search/work'
import {
  assignmentProgram,
  leavesSomeOut,
  MOST_PROGRAM_PAIRS,
  pairCount,
  type Pairs,
} from './assignment-program'
import { costOfAssignment, type CapacitatedInstance } from './capacitated-instance'
import type { Watcher } from './linear-model'
import { LocalSearch } from './local-search'

/** What the parts of a search with capacities share. */
export interface Branch {
  /** For each site, the points that may still go to it. */
  readonly pairs: Pairs
  /** The candidates that are open in this branch. */
  readonly open: readonly number[]
}

export interface CapacitatedSearch {
  readonly capacitated: CapacitatedInstance
  readonly incumbent: Incumbent<Int32Array>
  readonly moves: LocalSearch
  readonly work: Work
  readonly methods: Set<MethodStep>
  readonly budget: Budget
}

/** True if HiGHS looked at every plan of interest among these pairs. `isAll` lets its bound count for the whole. */
export async function solveByProgram(
  { capacitated, incumbent, methods, budget }: CapacitatedSearch,
  pairs: Pairs,
  isAll: boolean,
): Promise<boolean> {
  if (leavesSomeOut(pairs, capacitated.load.length)) return true
  if (pairCount(pairs) > MOST_PROGRAM_PAIRS) return false
  const { model, siteOf } = assignmentProgram(
    capacitated,
    pairs,
    wantsAnyPlan(incumbent) ? 'nothing' : 'cost',
  )
  methods.add('integer-program')
  let isSound = true
  const watcher: Watcher = {
    cutoff: incumbent.cutoff,
    gap: incumbent.gapTolerance,
    onSolution(values) {
      const sites = siteOf(values)
      const value = costOfAssignment(capacitated, sites)
      // A packing that fits only within HiGHS's tolerance proves nothing.
      isSound = value < Infinity
      incumbent.offer(sites, value)
    },
    onBound: (bound) => isAll && incumbent.raiseBound(bound),
    isDone: () => incumbent.isSettled,
  }
  const typical = incumbent.bound || Math.min(incumbent.value, sumOf(capacitated.scale))
  const isComplete = await model.minimize(watcher, typical, budget)
  if (!isComplete) budget.check()
  return isComplete && isSound
}

/** Whether the question is only if the points can be packed at all. */
export function wantsAnyPlan({ goalposts }: Incumbent<unknown>): boolean {
  return goalposts.target === ANY_COST
}
