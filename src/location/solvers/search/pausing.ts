/** Every search is a generator that pauses now and then, so that it can be stopped and resumed with nothing lost. */
import { Budget, OutOfTime } from './budget'

/**
 * What a search says as it pauses: as a rule nothing. "urgent" is for work towards a first answer,
 * which gets a moment past the time limit. "idle" says that it can do nothing in the time that is left.
 */
export type Pause = void | 'urgent' | 'idle'

/** A pause gives back the budget under which the search goes on. */
export type Pausing<Result> = Generator<Pause, Result, Budget>

/** Runs it to its end. Throws `OutOfTime` at the first pause past the budget. */
export function finish<Result>(pausing: Pausing<Result>, budget?: Budget): Result {
  for (;;) {
    const step = pausing.next(budget ?? UNLIMITED)
    if (step.done) return step.value
    if (step.value === 'idle') throw new OutOfTime()
    budget?.check()
  }
}

const UNLIMITED = new Budget(Infinity)

/** The same work, with every pause marked as urgent. */
export function* urgently<Result>(pausing: Pausing<Result>): Pausing<Result> {
  let step = pausing.next()
  while (!step.done) step = pausing.next(yield step.value ?? 'urgent')
  return step.value
}
