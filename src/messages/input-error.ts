/** A mistake in what a caller or a file supplied, as opposed to a bug. Its message is for people. */
export class InputError extends Error {
  override readonly name = 'InputError'
}

/** An answer that did not pass its check. It is our fault, but the analyst is told instead of being shown it. */
export class FailedCheck extends Error {
  override readonly name = 'FailedCheck'

  constructor(fault: string) {
    super(
      `The answer failed its own check and is not shown: ${fault}. This is a fault in Tropisite, not in the scenario.`,
    )
  }
}

export interface Failure {
  readonly status: 'error'
  readonly message: string
}

export function failure(message: string): Failure {
  return { status: 'error', message }
}

/** Turns an input error or a failed check into a value at a layer's boundary. Other bugs go on being thrown. */
export function asFailure(error: unknown): Failure {
  if (error instanceof InputError || error instanceof FailedCheck) return failure(error.message)
  throw error
}

/** A fault, as the checks word it for the middle of a sentence, standing by itself. */
export function asSentence(fault: string): string {
  return `${/^\w+[.[]/.test(fault) ? fault : fault[0].toUpperCase() + fault.slice(1)}.`
}
