import { Budget } from './budget'

/** Work that pauses now and then, and so can be stopped and taken up again with nothing lost. */
export type Pausing<Result> = Generator<void, Result, void>

/** Runs it to its end. Throws `OutOfTime` at the first pause past the budget. */
export function finish<Result>(pausing: Pausing<Result>, budget?: Budget): Result {
  for (;;) {
    const step = pausing.next()
    if (step.done) return step.value
    budget?.check()
  }
}
