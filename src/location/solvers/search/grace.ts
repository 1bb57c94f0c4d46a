import { Budget, OutOfTime } from './budget'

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
