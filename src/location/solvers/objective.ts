/** The question that a scenario asks. `objectives/` has a module for each. */
import type { Failure } from '../../messages/input-error'
import type { Claim } from '../check/check-claim'
import type { Assignment, Infeasible, Solved } from '../model/solution'
import type { LocationProblem } from '../problem/location-problem'
import type { Plan } from '../problem/plan'
import type { Position } from '../travel/travel'
import type { Instance } from './domain/instance'
import type { CostFunction } from './p-median/cost-function'
import { Budget } from './search/budget'

/** A solution whose assignment, a pass over all the demand, is made only for those who ask. */
export interface Found extends Solved {
  /** What the answer was made from, for its check. */
  readonly claim: Claim
  /** The columns are the caller's to keep. */
  readonly assign: () => Assignment
}

export type Finding = Found | Infeasible | Failure

export interface Objective {
  /** The value of given facilities: the new ones, then the existing ones. */
  readonly score: (
    problem: LocationProblem,
    positions: readonly Position[],
    served: Assignment,
  ) => number
  /**
   * The value and sites alone, checked, for the questions that explanations ask. Undefined if the rules
   * permit none. Throws `OutOfTime` if it ends with neither.
   */
  readonly optimize: (problem: LocationProblem, budget: Budget) => Promise<Claim | undefined>
  /** The same for any plan that keeps every rule, whatever its value. */
  readonly satisfy: (problem: LocationProblem, budget: Budget) => Promise<Plan | undefined>
  /** The answer with its sets and its reason, or the rules in conflict. */
  readonly solve: (
    problem: LocationProblem,
    budget: Budget,
    progress?: Progress,
  ) => Promise<Finding>
  /** A sum that ranks swaps of sites much as the value does. Absent for the worst cost. */
  readonly swapCosts?: (instance: Instance, value: number) => CostFunction
  /** False where lifting a rule is sure to gain nothing. */
  readonly mayRulesBind: (problem: LocationProblem, answer: Solved) => boolean
}

/** Told of each better answer or bound. It calls `describe` only when it wants a report. */
export type Progress = (describe: () => Found) => void
