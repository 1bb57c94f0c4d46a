import { formatNumber } from '../../messages/numbers'
import type { Scenario } from '../model/scenario'
import { boundOf, type Solved } from '../model/solution'
import { holdsOnlyInPlane } from '../space/scale-error'
import { formatValue } from '../travel/quantities'
import { sitesWithoutDistances } from '../travel/table'

/** Whether nothing was chosen, so that the value only describes the existing facilities. */
export function isTodaysService({ method }: Solved): boolean {
  return method.kind === 'none'
}

/** How sure an answer is, in words. */
export function proofText(answer: Solved): string {
  if (answer.status === 'feasible') return `not proven; ${boundText(answer)}`
  const verdict = isTodaysService(answer) ? 'today’s service' : 'proven optimal'
  return `${verdict}${holdsOnlyInPlane(answer) ? ' in the solving plane only' : ''}`
}

/** "at least 4 km". */
export function boundText(answer: Solved): string {
  return `at ${answer.figure.isMaximized ? 'most' : 'least'} ${formatValue(answer.figure, boundOf(answer))}`
}

export function whyTitle(answer: Solved): string {
  const { status, figure } = answer
  if (isTodaysService(answer)) return 'What sets it'
  return status === 'optimal'
    ? `Why it cannot be ${figure.isMaximized ? 'higher' : 'lower'}`
    : 'What is known'
}

/** Follows "site" or "sites" in a claim that none does better, where some candidates could not be judged. */
export function ifMeasured(scenario: Scenario): string {
  const isCandidate = (site: number): boolean => scenario.sites[site].role === 'candidate'
  return sitesWithoutDistances(scenario).some(isCandidate) ? ' with distances' : ''
}

/** The subject of a sentence about what cannot be done with so many new facilities. */
export function noChoiceOf(scenario: Scenario, count: number): string {
  if (count === 0) return 'No existing facility'
  return `${count === 1 ? 'No site' : `No choice of ${formatNumber(count)} sites`}${ifMeasured(scenario)}`
}
