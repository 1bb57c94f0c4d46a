/** What becomes of the table that a scenario has, in use or remembered, when another is imported. */
import { unitFactor } from '../../../location/describe/value-changes'
import { recall } from '../../../location/editing/switch-travel'
import type { MatrixMetric, Scenario } from '../../../location/model/scenario'
import { distanceUnit } from '../../../location/travel/quantities'
import { plural } from '../../../messages/numbers'
import type { ImportOptions, ImportReport } from '../options'
import type { Values } from './values'

export interface EarlierTable {
  readonly metric: MatrixMetric
  /** How many of its distances are for pairs that the file lacks. */
  readonly lacking: number
  /** Whether there are any, and they are meant to stay. */
  readonly isKept: boolean
}

export function earlierTableOf(
  scenario: Scenario,
  { isGiven }: Values,
  { missingPairs }: ImportOptions,
): EarlierTable | undefined {
  const metric = recall(scenario, 'matrix')
  if (!metric) return undefined
  const lacking = metric.distances.reduce(
    (count, distance, at) => count + Number(distance < Infinity && !isGiven[at]),
    0,
  )
  return { metric, lacking, isKept: lacking > 0 && missingPairs === 'keep' }
}

/** The earlier table with the file's pairs written into it, in its own unit; or else the file's table. */
export function mergeTables(
  scenario: Scenario,
  { metric: old, lacking, isKept }: EarlierTable,
  read: MatrixMetric,
  { isGiven }: Values,
  report: ImportReport,
): MatrixMetric {
  const [from, to] = [read, old].map((metric) => ({ ...scenario, metric }))
  const factor = unitFactor(from, to)
  const canMerge = !Number.isNaN(factor)
  if (lacking > 0 && canMerge) report.settings.missingPairs = isKept ? 'keep' : 'drop'
  if (isKept && canMerge) {
    const text = `The scenario’s table takes the file’s values, and keeps ${plural(lacking, 'other distance')}.`
    report.earlierTable = { kept: lacking, text }
    const distances = old.distances.map((distance, at) =>
      isGiven[at] ? read.distances[at] * factor : distance,
    )
    return { ...old, distances }
  }
  const [unit, oldUnit] = [from, to].map((each) => distanceUnit(each) || 'lengths')
  const why = isKept ? `, since ${unit} cannot be converted to ${oldUnit}` : ''
  const loss = lacking > 0 ? ` It loses ${plural(lacking, 'distance')} that the file lacks.` : ''
  report.earlierTable = { kept: 0, text: `The scenario’s table is replaced${why}.${loss}` }
  return read
}
