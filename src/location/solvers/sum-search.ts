import type { Plan } from '../problem/plan'
import type { Instance } from './domain/instance'
import type { SumSolver } from './p-median/minimize-sum'
import type { Formulation } from './formulation'
import { Incumbent } from './search/incumbent'
import type { Pausing } from './search/pausing'
import { Search } from './search/search'

/** The search for any goal that has a `Formulation`. */
export class SumSearch extends Search<Plan> {
  readonly incumbent: Incumbent<Plan>

  /** Without `wantsBound`, no work goes into a bound that can never become a proof. */
  constructor(
    private readonly formulation: Formulation,
    private readonly minimize: SumSolver,
    readonly instance: Instance,
    private readonly wantsBound: boolean,
  ) {
    super()
    this.incumbent = new Incumbent(formulation.criteria?.(instance))
  }

  /** Some methods end without a proof, and do more with more time. They start again once there is twice as much. */
  protected *search(): Pausing<void> {
    for (let budget = yield 'urgent'; ;) {
      const seconds = budget.secondsLeft
      yield* this.formulation.search(this.minimize, this.instance, this.incumbent, this.wantsBound)
      if (this.incumbent.isSettled) return
      budget = yield
      while (budget.secondsLeft <= 2 * seconds) budget = yield 'idle'
    }
  }
}
