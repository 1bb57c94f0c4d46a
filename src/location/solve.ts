import { asFailure, InputError } from '../messages/input-error'
import { checkClaim } from './check/check-claim'
import { decidedByMoved, surveyWarnings } from './describe/survey-warnings'
import { withMend } from './explain/mend'
import { isWorthPricing, priceRules } from './explain/rule-costs'
import { traceTradeOff } from './explain/trade-off'
import { facilitiesInWater, tableWarnings, warningsFor } from './explain/warnings'
import type { Scenario } from './model/scenario'
import { isSolved, type Answer, type Solution, type Solved } from './model/solution'
import { detailsOf } from './objectives/details'
import { minimaxFor, objectiveOf, tradeOffEnds } from './objectives/objective-of'
import { withoutNoise } from './problem/assignment'
import { problemOf, type LocationProblem, type Resources } from './problem/location-problem'
import type { Finding, Found, Progress } from './solvers/objective'
import { Budget, DEFAULT_TIME_LIMIT } from './solvers/search/budget'
import { closeOtherSearches } from './solvers/search/kept-search'
import { scaleError } from './space/scale-error'

export interface SolveOptions {
  /** Seconds that a search may take; 60 by default. */
  readonly timeLimit?: number
  /** Called with the best answer so far, from time to time, while such a search goes on. */
  readonly onProgress?: (answer: Solved) => void
  /** Polled during the search; true ends it with the best answer so far. */
  readonly shouldStop?: () => boolean
  /** Whether to add the chart of fairness against efficiency, which takes a dozen solves. */
  readonly tradeOff?: boolean
}

/** Milliseconds between reports of progress, at least. */
const PROGRESS_INTERVAL = 150

/** The solution with its rules' costs, and without what takes a pass over all the demand. */
export async function solveScenario(
  scenario: Scenario,
  options: SolveOptions = {},
  resources: Resources = {},
): Promise<Solution> {
  return withoutAssignment(await solveAndExplain(scenario, options, resources, false))
}

/** The same with its scorecard and runners-up, as the library and the command line give it. */
export function findSolution(
  scenario: Scenario,
  options: SolveOptions = {},
  resources: Resources = {},
): Promise<Finding> {
  return solveAndExplain(scenario, options, resources, true)
}

async function solveAndExplain(
  scenario: Scenario,
  { timeLimit = DEFAULT_TIME_LIMIT, onProgress, shouldStop, tradeOff }: SolveOptions,
  resources: Resources,
  isInFull: boolean,
): Promise<Finding> {
  try {
    const budget = new Budget(timeLimit, shouldStop)
    const problem = problemOf(scenario, undefined, resources)
    const report = onProgress && ((found: Found) => onProgress(withoutAssignment(found) as Solved))
    const found = await solveLocation(problem, budget, report)
    if (!isSolved(found)) return found
    const objective = objectiveOf(scenario)
    const details = isInFull && detailsOf(problem, found, budget)
    const ruleCosts = isWorthPricing(found) && (await priceRules(objective, problem, found, budget))
    const answer = { ...found, ...details, ...(ruleCosts && { ruleCosts }) }
    if (!tradeOff) return answer
    const count = scenario.place.count ?? found.facilities.length
    // The search may have used up the time limit, so the chart has one of its own.
    return {
      ...answer,
      tradeOff: await traceTradeOff(
        tradeOffEnds(scenario),
        problem,
        count,
        new Budget(timeLimit, shouldStop),
      ),
    }
  } catch (error) {
    return asFailure(error)
  }
}

export function withoutAssignment(finding: Finding): Solution {
  if (!isSolved(finding)) return finding
  const { assign: _, claim: __, ...solved } = finding
  return solved
}

export function withAssignment(found: Found): Answer {
  const { assign, claim: _, ...solved } = found
  return { ...solved, served: assign() }
}

/** The answer without the rules' costs, which take a solve each. Throws an `InputError`. */
export async function solveLocation(
  problem: LocationProblem,
  budget: Budget,
  onProgress?: (answer: Found) => void,
): Promise<Finding> {
  closeOtherSearches(problem)
  checkSolvable(problem)
  const { plane, scenario, travel, ruler } = problem
  const measured = plane.metresPerUnit !== undefined && travel.measuresInPlane
  const error = measured ? scaleError(plane, scenario.demand) : undefined
  const network = ruler.survey?.()
  const ofTravel = network ? surveyWarnings(scenario, network) : tableWarnings(scenario)
  const annotate = (answer: Found): Found => {
    checkClaim(problem, answer.claim)
    const inWater = facilitiesInWater(problem, answer)
    const located = {
      ...answer,
      assign: () => withoutNoise(problem, answer.facilities, answer.assign()),
      scaleError: error,
      ...(network && { network }),
      ...(inWater.length > 0 && { inWater }),
    }
    const caveat = decidedByMoved(scenario, located)
    return {
      ...located,
      warnings: [
        ...(caveat ? [caveat] : []),
        ...ofTravel,
        ...answer.warnings,
        ...warningsFor(scenario, located),
      ],
    }
  }
  const progress = onProgress && paced((answer) => onProgress(annotate(answer)))
  const own = objectiveOf(scenario)
  const finding = await own.solve(problem, budget, progress)
  if (finding.status !== 'infeasible') return isSolved(finding) ? annotate(finding) : finding
  const mended = await withMend({ own, worst: minimaxFor(scenario) }, problem, finding, budget)
  return { ...mended, ...(network && { network }), warnings: ofTravel }
}

/** Describing a large answer takes time, which must stay a small part of the search. */
function paced(report: (answer: Found) => void): Progress {
  let due = 0
  return (describe) => {
    const started = Date.now()
    if (started < due) return
    report(describe())
    due = Date.now() + Math.max(PROGRESS_INTERVAL, 5 * (Date.now() - started))
  }
}

function checkSolvable({ scenario, travel, demand, candidates }: LocationProblem): void {
  if (demand.u.length === 0) throw new InputError('There are no demand points to serve.')
  if (!demand.weight.some((weight) => weight > 0)) {
    throw new InputError('Every demand point has weight 0, so there is no cost to minimize.')
  }
  const { place, sites } = scenario
  if (place.count === 0 && candidates.length === sites.length) {
    throw new InputError('With no new facility and no existing one, nothing serves the demand.')
  }
  if (!travel.hasFreeSites && sites.length === 0) {
    throw new InputError('A table of distances needs sites, one for each of its columns.')
  }
}
