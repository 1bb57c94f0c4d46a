import { MOST_MOVED_NAMES } from '../location/describe/survey-warnings'
import { nameOf } from '../location/model/names'
import type { Scenario } from '../location/model/scenario'
import type { Survey } from '../location/model/solution'

/** What the terminal adds to a network's warnings, where the window has a button. */
export function networkHints(scenario: Scenario, { movedPoints, openCrossings }: Survey): string[] {
  const hints: string[] = []
  if (movedPoints.length > MOST_MOVED_NAMES) {
    const names = movedPoints.map(({ index }) => nameOf(scenario, { kind: 'demand', index }))
    hints.push(`All the points that were moved, the farthest first: ${names.join(', ')}.`)
  }
  if (openCrossings > 0) hints.push('If those crossings are junctions, add --join-crossings.')
  return hints
}
