import { reasonForCover } from '../explain/plan-reason'
import { sumPrecision } from '../geometry/tolerance'
import { coverFigure } from '../goals/cover'
import { sumOf } from '../model/goal'
import { searchSpaceFor } from '../problem/search-space'
import { reachCharges } from '../solvers/ground/charges'
import type { Objective } from '../solvers/objective'
import { minimizeSum } from '../solvers/sum/minimize-sum'
import { plannedObjective } from './planned'

/** Maximal covering: the greatest weight within a reach. The search minimizes the weight that is left out. */
export function coverObjective(reach: number): Objective {
  return plannedObjective({
    figure: (scenario) => coverFigure(scenario, reach),
    score(problem, _, { distance }) {
      const farthest = reach + 2 * searchSpaceFor(problem).tolerance
      return problem.demand.weight.reduce(
        (sum, weight, row) => (distance[row] <= farthest ? sum + weight : sum),
        0,
      )
    },
    search(ground, race, budget) {
      race.outOf = sumOf(ground.problem.demand.weight)
      return minimizeSum(reachCharges(ground, reach), race, 'prove', budget)
    },
    valueOf: ({ problem }, raced) => sumOf(problem.demand.weight) - raced,
    standardsOn(ground) {
      const [charges, whole] = [reachCharges(ground, reach), sumOf(ground.problem.demand.weight)]
      return (value) => ({
        charges,
        most: whole - value,
        give: 2 * sumPrecision(ground.rows.length) * whole,
      })
    },
    reason: reasonForCover,
  })
}
