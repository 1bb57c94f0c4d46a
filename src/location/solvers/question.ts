import type { Scenario } from '../model/scenario'
import type { Answer, Assignment, Figure, Sentence } from '../model/solution'
import type { Plan } from '../problem/plan'
import { Budget } from './search/budget'
import type { Standard } from './p-median/cost-function'
import type { Ground } from './domain/instance'
import type { Objective } from './objective'
import { Race } from './search/incumbent'

/** A goal whose answer is a plan that is judged by charges. `objectives/planned.ts` makes an `Objective` of it. */
export interface Question {
  readonly figure: (scenario: Scenario) => Figure
  readonly score: Objective['score']
  /** Ends with the race settled, or when no more can be done. Throws `OutOfTime`. */
  readonly search: (
    ground: Ground,
    race: Race<Plan>,
    budget: Budget,
    wantsBound: boolean,
  ) => Promise<void>
  /** A value of that race, which is never negative and is minimized, as a value of the goal. */
  readonly valueOf: (ground: Ground, raced: number) => number
  /** The plans that reach a value of the goal, or beat it. */
  readonly standardsOn: (ground: Ground) => (value: number) => Standard
  /** What a plan has to meet to have a value at all. Absent where that is only to keep the rules. */
  readonly leastStandard?: (ground: Ground) => Standard
  /** The points whose cost is the value. */
  readonly critical?: (ground: Ground, served: Assignment, value: number) => number[]
  readonly reason: (ground: Ground, answer: Omit<Answer, 'reason'>) => Sentence
}
