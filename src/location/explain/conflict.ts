/** Why a scenario has no answer. */
import { noChoiceOf } from '../describe/proof'
import { capitalized, everyOneOf, listOf, listOfPoints, mention, say } from '../describe/sentence'
import type { Infeasible, Sentence } from '../model/solution'
import type { LocationProblem } from '../problem/location-problem'
import { withLenientCosts } from '../problem/variants'
import { PlacementMoves } from '../solvers/p-centre/placement-moves'
import type { Obstacle } from '../solvers/p-centre/row-generation'
import { unlessOutOfTime, type Budget } from '../solvers/search/budget'
import { finish } from '../solvers/search/pausing'
import { formatCost, formatDistance } from '../travel/quantities'
import { minimalSubset } from './minimal-subset'
import { mentionRestriction, restrictionsOf, zoningFrom, type Restriction } from './restrictions'

export async function explainConflict(
  problem: LocationProblem,
  obstacle: Obstacle,
  budget: Budget,
): Promise<Infeasible> {
  const { scenario, existing, candidates } = problem
  const base = obstacle.level < Infinity ? withLenientCosts(problem, obstacle.level) : problem
  const movesWith = (kept: readonly Restriction[]): PlacementMoves =>
    new PlacementMoves({ ...base, zoning: zoningFrom(kept) })
  const narrow = async <T>(
    items: readonly T[],
    holds: (kept: readonly T[]) => Promise<boolean>,
  ): Promise<readonly T[]> => (await unlessOutOfTime(() => minimalSubset(items, holds))) ?? items
  const all = restrictionsOf(problem.zoning)
  const mentions = (kept: readonly Restriction[]): Sentence[] =>
    kept.map((restriction) => mentionRestriction(scenario, restriction))

  const leavesNoSite = (kept: readonly Restriction[]): boolean => !movesWith(kept).domain.hasPlace()
  if (existing.length === 0 && leavesNoSite(all)) {
    const rules = mentions(await narrow(all, (kept) => Promise.resolve(leavesNoSite(kept))))
    const verb = rules.length === 1 ? 'leaves' : 'together leave'
    const what =
      candidates.length > 0 ? 'no candidate site' : `no place${problem.travel.whereSitesLie ?? ''}`
    return infeasible(say`${capitalized(listOf(rules))} ${verb} ${what} for a facility.`)
  }

  const blocked = async (moves: PlacementMoves, rows: readonly number[]): Promise<boolean> => {
    budget.check()
    return !finish(moves.covering(rows, obstacle), budget)
  }
  const restrictions = await narrow(all, (kept) => blocked(movesWith(kept), obstacle.rows))
  const moves = movesWith(restrictions)
  const rows = await narrow(obstacle.rows, (kept) => blocked(moves, kept))
  return infeasible(
    phrase(problem, { ...obstacle, rows: [...rows].sort((a, b) => a - b) }, mentions(restrictions)),
  )
}

export function infeasible(conflict: Sentence): Infeasible {
  return { status: 'infeasible', message: conflict.text, conflict, warnings: [] }
}

function phrase(
  { scenario, demand }: LocationProblem,
  { rows, level, count }: Obstacle,
  rules: Sentence[],
): Sentence {
  const limited = rows.filter((row) => demand.limit[row] < Infinity)
  const limits = limited.map(
    (index) =>
      say`${mention(scenario, { kind: 'limit', index })} (${formatDistance(scenario, demand.limit[index])})`,
  )
  const sites = noChoiceOf(scenario, count)
  const names = listOfPoints(scenario, rows)
  const conditions = [...limits, ...rules]
  const given = conditions.length > 0 ? say`, given ${listOf(conditions)}` : ''
  if (level < Infinity)
    return say`${sites} brings ${names} within ${formatCost(scenario, level)}${given}.`
  if (limited.length < rows.length)
    return say`${sites} has a route to ${everyOneOf(scenario, rows)}${given}.`
  return say`${sites} meets ${listOf(conditions)}${conditions.length > 1 ? ' together' : ''}.`
}
