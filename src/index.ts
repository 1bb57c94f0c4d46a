/** `tropisite`: the location solver, on scenarios as their files hold them. */
import { withAbsolutePaths } from './disk/named-paths'
import { loadResources } from './disk/resources'
import type { ScenarioDocument } from './formats/scenario/document'
import { readScenario } from './formats/scenario/read'
import type { Solution } from './location/model/solution'
import { findSolution, withoutAssignment, type SolveOptions } from './location/solve'
import { asFailure } from './messages/input-error'

export type { ScenarioDocument, SolveOptions }
export type { Point } from './location/geometry/point'
export type { Geometry } from './location/geometry/shape'
export type {
  Facility,
  Figure,
  Infeasible,
  Route,
  RuleCost,
  Survey,
  Sentence,
  Solution,
  Solved,
  Subject,
} from './location/model/solution'
export type { Method, MethodStep } from './location/model/method'
export type { FacilityScore, RunnerUp, Scorecard, TradeOffPoint } from './location/model/scorecard'
export type { Goal } from './location/model/scenario'
export type { Failure } from './messages/input-error'

/**
 * Resolves to what `tropisite solve --json` prints. Bad input is a result with status "error".
 * A network's path is taken from the working directory.
 */
export async function solve(
  scenario: ScenarioDocument,
  options: SolveOptions = {},
): Promise<Solution> {
  try {
    const read = withAbsolutePaths(readScenario(scenario), '.')
    return withoutAssignment(await findSolution(read, options, await loadResources(read)))
  } catch (error) {
    return asFailure(error)
  }
}
