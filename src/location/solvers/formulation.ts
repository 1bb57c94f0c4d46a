import type { Answer, Assignment, Infeasible, Sentence } from '../model/solution'
import type { Plan } from '../problem/plan'
import type { Instance } from './domain/instance'
import type { Objective } from './objective'
import type { Threshold } from './p-median/cost-function'
import type { SumSolver } from './p-median/minimize-sum'
import { Budget } from './search/budget'
import { Incumbent, type Criteria } from './search/incumbent'
import type { Pausing } from './search/pausing'

/** A goal in terms of sums under a cost function. `objectives/sum-objective.ts` makes an `Objective` of it. */
export interface Formulation {
  readonly score: Objective['score']
  readonly criteria?: (instance: Instance) => Criteria
  /** Ends with the incumbent settled, or when no more can be done. */
  readonly search: (
    minimize: SumSolver,
    instance: Instance,
    incumbent: Incumbent<Plan>,
    wantsBound: boolean,
  ) => Pausing<void>
  /** The incumbent's value, which is minimized, as a value of the goal. */
  readonly valueOf: (instance: Instance, searched: number) => number
  /** The plans that reach a value of the goal, or beat it. */
  readonly thresholdsOn: (instance: Instance) => (value: number) => Threshold
  /** What a plan has to meet to have a value at all. Absent where that is only to keep the rules. */
  readonly leastThreshold?: (instance: Instance) => Threshold
  /** Why no plan meets that. */
  readonly explainMiss?: (instance: Instance, budget: Budget) => Infeasible
  /** The points whose cost is the value. */
  readonly critical?: (instance: Instance, served: Assignment, value: number) => number[]
  readonly reason: (instance: Instance, answer: Omit<Answer, 'reason'>) => Sentence
}
