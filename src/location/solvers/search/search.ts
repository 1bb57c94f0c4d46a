import { Budget, withGrace } from './budget'
import { Incumbent } from './incumbent'
import type { Pausing } from './pausing'

/** A first answer is worth waiting this long for, after the time is up. */
const FIRST_ANSWER_SECONDS = 0.3

/** A search that is never ended by its budget, only paused. The next `run` goes on as if it had not been. */
export abstract class Search<Plan> {
  abstract readonly incumbent: Incumbent<Plan>
  isOver = false
  private course?: Pausing<void>

  protected abstract search(): Pausing<void>

  /** All that an answer shows of the search. When none of it has changed, there is nothing to report. */
  get state(): readonly unknown[] {
    return [this.incumbent.plan, this.incumbent.bound]
  }

  /** Runs until it is over, idle or out of time, and calls `onPause` whenever it looks at the clock. */
  run(budget: Budget, onPause?: () => void): void {
    const watched = onPause ? budget.watchedBy(onPause) : budget
    const grace = withGrace(budget, this.course ? 0 : FIRST_ANSWER_SECONDS)
    // A new search takes its first step even with no time.
    let goesOn = !this.course || budget.secondsLeft > 0
    this.course ??= this.search()
    while (goesOn && !this.isOver) {
      const { done = false, value: pause } = this.course.next(watched)
      this.isOver = done
      goesOn =
        !done &&
        pause !== 'idle' &&
        (watched.secondsLeft > 0 || (pause === 'urgent' && grace.secondsLeft > 0))
    }
  }

  /** Gives up whatever it holds outside this thread. */
  close(): void {}
}
