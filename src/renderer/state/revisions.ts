/** The scenarios that the solver may yet answer. An answer names only the revision of its own. */
import type { Scenario } from '../../location/model/scenario'
import { useDocument } from './document'

/** Each step of a drag has its own coordinates, so those that are kept come to at most 128 MB. */
const MOST_POINTS = 8_000_000
const MOST_REVISIONS = 500

const scenarios = new Map<number, Scenario>()

export function followRevisions(): void {
  useDocument.subscribe(({ id, scenario, revision, renumbered }, before) => {
    if (id !== before.id || renumbered !== before.renumbered) scenarios.clear()
    if (!scenario) return
    scenarios.set(revision, scenario)
    forgetBefore(revision - Math.min(MOST_REVISIONS, MOST_POINTS / scenario.demand.x.length))
  })
}

/** Undefined if that revision is too far behind to show. Answers come in order, so earlier ones are let go. */
export function takeScenario(revision: number): Scenario | undefined {
  forgetBefore(revision)
  return scenarios.get(revision)
}

function forgetBefore(revision: number): void {
  for (const kept of scenarios.keys()) if (kept < revision) scenarios.delete(kept)
}
