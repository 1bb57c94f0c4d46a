import type { Standing } from '../explain/plan-answer'
import { asksTheSame } from '../goals/same-question'
import { goalOf } from '../model/goal'
import type { Scenario } from '../model/scenario'
import { aidsFor, type LocationProblem } from '../problem/location-problem'

/** The last search's result, for a caller that asks the same again, as the window does after a change of shading. */
export interface Kept {
  readonly standing: Standing
  /** A search with no more time than this would find nothing new. */
  readonly goodFor: number
}

const kept = new WeakMap<object, Kept & { readonly problem: LocationProblem }>()

export function keepPlan(problem: LocationProblem, result: Kept): void {
  const aids = aidsFor(problem)
  if (aids.keepsSearch) kept.set(aids, { ...result, problem })
}

export function keptPlan(problem: LocationProblem): Kept | undefined {
  const last = kept.get(aidsFor(problem))
  const isSame =
    last &&
    last.problem.roads === problem.roads &&
    asksTheSame(asked(last.problem.scenario), asked(problem.scenario))
  return isSame ? last : undefined
}

/** Except under `cover`, the reach is only the scorecard's. */
function asked(scenario: Scenario): Scenario {
  const goal = goalOf(scenario)
  return { ...scenario, objective: goal.kind === 'cover' ? goal : { ...goal, within: undefined } }
}

/**
 * A new search starts afresh, so that its proof is the same on every run. Until it has one, the
 * better of the two plans is shown, with the higher of the two bounds.
 */
export function betterOf(now: Standing, before: Standing | undefined): Standing {
  if (!before || now.isProven) return now
  const { plan, raced } = before.raced < now.raced ? before : now
  const steps = [...new Set([...before.steps, ...now.steps])]
  return { ...now, plan, raced, steps, bound: Math.max(now.bound, before.bound) }
}
