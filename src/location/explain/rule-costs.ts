/** What each binding rule costs: the same problem solved again without it. */
import { OPTIMALITY_GAP } from '../geometry/tolerance'
import { tidyCost } from '../model/cost'
import type { RuleCost, Solved } from '../model/solution'
import { positionsOf } from '../problem/assignment'
import type { LocationProblem } from '../problem/location-problem'
import { withCount } from '../problem/variants'
import { unlessOutOfTime, type Budget } from '../solvers/search/budget'
import { servedUnder } from '../solvers/p-median/cost-function'
import type { Objective } from '../solvers/objective'
import { liftedRules } from './lifted-rules'

const SECONDS_PER_RULE = 3

export async function priceRules(
  objective: Objective,
  full: LocationProblem,
  answer: Solved,
  budget: Budget,
): Promise<RuleCost[]> {
  if (!objective.mayRulesBind(full, answer)) return []
  const problem = withCount(full, full.scenario.place.count ?? answer.facilities.length)
  const positions = positionsOf(problem, answer.facilities)
  const served = servedUnder(
    { problem },
    {
      positions: positions.slice(0, answer.facilities.length),
      facility: answer.assignment && Int32Array.from(answer.assignment),
    },
  )
  const costs: RuleCost[] = []
  for (const { rule, problem: relaxed, isBrokenBy } of liftedRules(problem, positions, served)) {
    if (budget.secondsLeft === 0) break
    const best = await unlessOutOfTime(() =>
      objective.optimize(relaxed, budget.part(SECONDS_PER_RULE)),
    )
    // An unproven answer can be beaten by luck, which is no price of the rule.
    if (!best || (answer.status !== 'optimal' && !isBrokenBy(best))) continue
    const saving = tidyCost((answer.figure.isMaximized ? -1 : 1) * (answer.value - best.value))
    if (saving > 10 * OPTIMALITY_GAP * Math.abs(answer.value))
      costs.push({ rule, saving, proven: best.proven && answer.status === 'optimal' })
  }
  return costs.sort((a, b) => b.saving - a.saving)
}

/** A search that was cut short leaves no time to price rules; one that has no proof to give does. */
export function isWorthPricing({ status, method }: Solved): boolean {
  return status === 'optimal' || method.kind === 'patches'
}
