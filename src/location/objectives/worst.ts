/** Minimax, the p-centre problem: the least worst cost among the demand points. */
import { failure } from '../../messages/input-error'
import { explainConflict } from '../explain/conflict'
import { describeLone } from '../explain/lone-answer'
import { describeSearch } from '../explain/several-answer'
import { describeSingle } from '../explain/single-answer'
import { worstFigure } from '../goals/worst'
import { judge } from '../problem/assignment'
import { aidsFor, type LocationProblem } from '../problem/location-problem'
import { hasZoning } from '../problem/zoning'
import { Budget } from '../solvers/budget'
import type { Finding, Objective, Progress } from '../solvers/objective'
import { PlacementMoves } from '../solvers/several/placement-moves'
import { searchFor } from '../solvers/several/search'
import { spendSlack } from '../solvers/several/slack'
import { findDecidingDemand } from '../solvers/single/deciding-demand'
import { isAlone, isSingle, meetLimits, minimizeWorstCost } from '../solvers/worst-cost'

export const worstObjective: Objective = {
  figure: worstFigure,
  score: (problem, _, { distance }) => judge(problem, distance, 0).worst,
  optimize: minimizeWorstCost,
  async satisfy(problem, budget) {
    const positions = await meetLimits(problem, budget)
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
  const { position, support } = moves.siting.locate!(moves.rows)
  if (position) return describeLone(moves, position, support)
  return explainConflict(problem, { rows: support, level: Infinity, count: 1 }, budget)
}

async function solveSeveral(
  problem: LocationProblem,
  budget: Budget,
  progress?: Progress,
): Promise<Finding> {
  const search = searchFor(problem)
  // Not the proof's own moves, whose work must not count the describing.
  let moves = new PlacementMoves(problem)
  let shown: readonly unknown[] = []
  search.run(budget, () => {
    const edited = aidsFor(problem).followEdits?.()
    if (edited) moves = new PlacementMoves(edited)
    const { best, proof } = search
    const state = [moves, best, proof.lowerBound, proof.countLowerBound]
    if (!best || state.every((part, i) => part === shown[i])) return
    progress?.(() => {
      shown = state
      return describeSearch(moves, search, best)
    })
  })
  const { best, proof } = search
  if (best) return describeSearch(moves, search, spendSlack(moves, best))
  if (proof.obstacle) return explainConflict(problem, proof.obstacle, budget)
  return failure(
    'The search stopped before it found sites that meet every rule. Give it more time.',
  )
}
