import { checkClaim } from '../check/check-claim'
import { goalOf, hasCapacities } from '../model/goal'
import type { Scenario } from '../model/scenario'
import type { Objective } from '../solvers/objective'
import { coverObjective } from './cover'
import { capacitatedWorstObjective } from './capacitated-worst'
import { shareObjective } from './share'
import { totalObjective } from './total'
import { worstObjective } from './worst'

/** Whatever it optimizes is checked, since rule costs and charts are answers too. */
export function objectiveOf(scenario: Scenario): Objective {
  const objective = uncheckedObjectiveOf(scenario)
  return {
    ...objective,
    async optimize(problem, budget) {
      const best = await objective.optimize(problem, budget)
      if (best) checkClaim(problem, best)
      return best
    },
  }
}

function uncheckedObjectiveOf(scenario: Scenario): Objective {
  const goal = goalOf(scenario)
  switch (goal.kind) {
    case 'worst':
      return hasCapacities(scenario) ? capacitatedWorstObjective : worstObjective
    case 'total':
      return totalObjective
    case 'cover':
      return coverObjective(goal.within)
    case 'share':
      return shareObjective(goal.share)
  }
}

/** Minimax under the scenario's rules, whatever its own goal. */
export function minimaxFor(scenario: Scenario): Objective {
  return objectiveOf({ ...scenario, objective: undefined })
}

/** The two ends of the chart of fairness against efficiency. */
export function tradeOffEnds(scenario: Scenario): { total: Objective; worst: Objective } {
  return {
    total: objectiveOf({ ...scenario, objective: { kind: 'total' } }),
    worst: minimaxFor(scenario),
  }
}
