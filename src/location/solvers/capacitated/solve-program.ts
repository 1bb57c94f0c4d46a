import type { Highs } from 'highs'
import { sumOf } from '../../model/goal'
import type { MethodStep } from '../../model/method'
import { ANY_COST } from '../p-median/cost-function'
import { Incumbent } from '../search/incumbent'
import type { Pausing } from '../search/pausing'
import type { Work } from '../search/work'
import {
  assignmentProgram,
  leavesSomeOut,
  MOST_PROGRAM_PAIRS,
  pairCount,
  type Pairs,
} from './assignment-program'
import { costOfAssignment, type CapacitatedInstance } from './capacitated-instance'
import { LocalSearch } from './local-search'

/** A node of the search: what is still open. */
export interface Branch {
  /** For each site, the points that may still go to it. */
  readonly pairs: Pairs
  /** The candidates that are open in this branch. */
  readonly open: readonly number[]
}

/** What the parts of a search with capacities share. */
export interface CapacitatedSearch {
  readonly highs: Highs
  readonly capacitated: CapacitatedInstance
  readonly incumbent: Incumbent<Int32Array>
  readonly moves: LocalSearch
  readonly work: Work
  readonly methods: Set<MethodStep>
}

/** True if HiGHS looked at every plan of interest among these pairs. */
export function* solveByProgram(
  { highs, capacitated, incumbent, methods }: CapacitatedSearch,
  pairs: Pairs,
  onBound: (bound: number) => void,
): Pausing<boolean> {
  if (leavesSomeOut(pairs, capacitated.load.length)) return true
  if (pairCount(pairs) > MOST_PROGRAM_PAIRS) return false
  const { model, siteOf } = assignmentProgram(
    capacitated,
    pairs,
    wantsAnyPlan(incumbent) ? 'nothing' : 'cost',
  )
  let isSound = true
  const onSolution = (values: Float64Array): void => {
    const sites = siteOf(values)
    const value = costOfAssignment(capacitated, sites)
    // An assignment that fits only within HiGHS's tolerance proves nothing.
    isSound = value < Infinity
    incumbent.offer(sites, value)
  }
  // HiGHS cannot pause. Where the time runs out, it starts again on resuming, from the better cutoff.
  for (;;) {
    const budget = yield
    methods.add('integer-program')
    const { cutoff, gapTolerance: gap } = incumbent
    const watcher = { cutoff, gap, onSolution, onBound, isDone: () => incumbent.isSettled }
    const typical = incumbent.bound || Math.min(incumbent.value, sumOf(capacitated.scale))
    if (model.minimize(highs, watcher, typical, budget)) return isSound
    if (incumbent.isSettled || budget.secondsLeft > 0) return false
  }
}

/** Whether the question is only if the points can be assigned at all. */
export function wantsAnyPlan({ criteria }: Incumbent<unknown>): boolean {
  return criteria.target === ANY_COST
}
