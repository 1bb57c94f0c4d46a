export const DEFAULT_TIME_LIMIT = 60

/** Thrown out of a search whose budget is spent. */
export class OutOfTime extends Error {}

/** How long a search may go on. */
export class Budget {
  private readonly deadline: number

  constructor(
    seconds: number,
    private readonly shouldStop: () => boolean = () => false,
  ) {
    this.deadline = Date.now() + 1000 * seconds
  }

  get secondsLeft(): number {
    return this.shouldStop() ? 0 : Math.max(0, (this.deadline - Date.now()) / 1000)
  }

  check(): void {
    if (this.secondsLeft === 0) throw new OutOfTime()
  }

  /** The same budget, which calls `watcher` whenever it is asked for the time. */
  watchedBy(watcher: () => void): Budget {
    return new Budget((this.deadline - Date.now()) / 1000, () => {
      watcher()
      return this.shouldStop()
    })
  }

  /** A budget that ends after `seconds`, or with this one. */
  part(seconds: number): Budget {
    return new Budget(Math.min(seconds, this.secondsLeft), this.shouldStop)
  }
}

/** The work's result, or undefined if time ran out. */
export async function unlessOutOfTime<T>(work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work()
  } catch (error) {
    if (error instanceof OutOfTime) return undefined
    throw error
  }
}

/** A budget that lasts for some seconds after another has ended, for work that an answer needs. */
export function withGrace(budget: Budget, seconds: number): Budget {
  const latest = Date.now() + 1000 * (budget.secondsLeft + seconds)
  let ended = Infinity
  return new Budget(Infinity, () => {
    if (ended === Infinity && budget.secondsLeft === 0) ended = Date.now()
    return Date.now() > Math.min(latest, ended + 1000 * seconds)
  })
}

/** The work's result, or undefined if time ran out. */
export function ifInTime<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch (error) {
    if (error instanceof OutOfTime) return undefined
    throw error
  }
}
