/**
 * Work that has been done, in steps of an inner loop. Searches pace themselves by it and never by
 * the clock, so that they take the same path on every run and every machine.
 */
export interface Work {
  steps: number
}

/** About as many steps as a second holds. */
export const SECOND = 3e8
