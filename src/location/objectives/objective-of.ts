import { goalOf, hasCapacities } from '../model/goal'
import type { Scenario } from '../model/scenario'
import type { Objective } from '../solvers/objective'
import { capacitatedWorstObjective } from './capacitated-worst'
import { coverObjective } from './cover'
import { shareObjective } from './share'
import { totalObjective } from './total'
import { worstObjective } from './worst'

export function objectiveOf(scenario: Scenario): Objective {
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
    total: totalObjective,
    worst: minimaxFor(scenario),
  }
}
