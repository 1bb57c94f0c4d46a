/** Minimax, the p-centre problem: the least worst cost among the demand points. */
import { checked } from '../check/check-claim'
import { explainConflict } from '../explain/conflict'
import { describeLone } from '../explain/lone-answer'
import { describeSearch } from '../explain/several-answer'
import { describeSingle } from '../explain/single-answer'
import { judge } from '../problem/assignment'
import type { LocationProblem } from '../problem/location-problem'
import { hasZoning } from '../problem/zoning'
import type { Finding, Found, Objective, Progress } from '../solvers/objective'
import { findDecidingDemand } from '../solvers/one-centre/deciding-demand'
import { centreFacilities } from '../solvers/p-centre/centring'
import {
  isAlone,
  isSingle,
  meetLimits,
  minimizeWorstCost,
} from '../solvers/p-centre/minimize-worst'
import { PCentreSearch } from '../solvers/p-centre/p-centre-search'
import { PlacementMoves } from '../solvers/p-centre/placement-moves'
import { Budget } from '../solvers/search/budget'
import { searchFor } from '../solvers/search/kept-search'
import { finish } from '../solvers/search/pausing'
import { runReporting, stoppedEarly } from './reporting'

export const worstObjective: Objective = {
  score: (problem, _, { distance }) => judge(problem, distance, 0).worst,
  optimize: async (problem, budget) => checked(problem, minimizeWorstCost(problem, budget)),
  async satisfy(problem, budget) {
    const positions = finish(meetLimits(problem), budget)
    return positions && { positions }
  },
  solve(problem, budget, progress) {
    if (isSingle(problem)) return solveSingle(problem, budget)
    return isAlone(problem) ? solveLone(problem, budget) : solveSeveral(problem, budget, progress)
  },
  // One facility's reason names every rule that it takes; with none, lifting a rule gains nothing.
  mayRulesBind: (problem, { reason }) =>
    isAlone(problem)
      ? reason.subjects.some(({ kind }) => kind !== 'demand')
      : hasZoning(problem.zoning) || problem.demand.limit.some(Number.isFinite),
}

async function solveSingle(problem: LocationProblem, budget: Budget): Promise<Finding> {
  const deciding = findDecidingDemand(problem)
  if (deciding.best) return describeSingle(problem, deciding, deciding.best)
  const rows = deciding.support.map(({ row }) => deciding.rowOf(row))
  return explainConflict(problem, { rows, level: Infinity, count: 1 }, budget)
}

async function solveLone(problem: LocationProblem, budget: Budget): Promise<Finding> {
  const moves = new PlacementMoves(problem)
  const { position, support } = moves.domain.oneCentre(moves.rows)
  if (position) return describeLone(moves, position, support)
  return explainConflict(problem, { rows: support, level: Infinity, count: 1 }, budget)
}

async function solveSeveral(
  problem: LocationProblem,
  budget: Budget,
  progress?: Progress,
): Promise<Finding> {
  const search = searchFor(
    problem,
    PCentreSearch,
    (previous) => new PCentreSearch(problem, previous?.nextWarmStart),
  )
  // Not the proof's own moves, whose work must not count the describing.
  const moves = new PlacementMoves(problem)
  const describerFor = (current: LocationProblem): (() => Found) => {
    const own = current === problem ? moves : new PlacementMoves(current)
    return () => describeSearch(own, search, search.best!)
  }
  runReporting(search, problem, budget, describerFor, progress)
  const { best, proof } = search
  if (best) return describeSearch(moves, search, centreFacilities(moves, best))
  return proof.obstacle ? explainConflict(problem, proof.obstacle, budget) : stoppedEarly()
}
