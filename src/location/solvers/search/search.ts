import { Budget, withGrace } from './budget'
import { Incumbent } from './incumbent'
import type { Pause, Pausing } from './pausing'

/** A first answer is worth waiting this long for, after the time is up. */
const FIRST_ANSWER_SECONDS = 0.3

/** A search that is never ended by its budget, only paused. The next `run` goes on as if it had not been. */
export abstract class Search<Plan> {
  abstract readonly incumbent: Incumbent<Plan>
  /** Whether it has run to its end. */
  isOver = false
  /** Whether it has been given up, and cannot be resumed. */
  isClosed = false
  private paused?: Pausing<void>

  protected abstract search(): Pausing<void>

  /** All that an answer shows of the search. When none of it has changed, there is nothing to report. */
  get state(): readonly unknown[] {
    return [this.incumbent.plan, this.incumbent.bound]
  }

  /** Runs until it is over, idle or out of time, and calls `onPause` whenever it looks at the clock. */
  run(budget: Budget, onPause?: () => void): void {
    if (this.isOver) return
    const watched = onPause ? budget.watchedBy(onPause) : budget
    const grace = withGrace(budget, this.paused ? 0 : FIRST_ANSWER_SECONDS)
    // A new search takes its first step even with no time.
    let goesOn = !this.paused || budget.secondsLeft > 0
    this.paused ??= this.search()
    while (goesOn && !this.isOver) {
      const { done = false, value: pause } = this.step(watched)
      this.isOver = done
      goesOn =
        !done &&
        pause !== 'idle' &&
        (watched.secondsLeft > 0 || (pause === 'urgent' && grace.secondsLeft > 0))
    }
  }

  /** Lets go of its tables and threads. The incumbent stays. */
  close(): void {
    this.isClosed = true
    this.paused = undefined
  }

  private step(budget: Budget): IteratorResult<Pause, void> {
    try {
      return this.paused!.next(budget)
    } catch (error) {
      // A generator that has thrown says that it is done, which must not pass for a proof.
      this.close()
      throw error
    }
  }
}
