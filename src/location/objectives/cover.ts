import { reasonForCover } from '../explain/plan-reason'
import { sumPrecision } from '../geometry/tolerance'
import { sumOf } from '../model/goal'
import { searchSpaceFor } from '../problem/search-space'
import type { Objective } from '../solvers/objective'
import { coverCosts } from '../solvers/p-median/cost-function'
import { sumObjective } from './sum-objective'

/** Maximal covering: the greatest weight within a reach. The search minimizes the weight that is left out. */
export function coverObjective(reach: number): Objective {
  return sumObjective({
    score(problem, _, { distance }) {
      const farthest = reach + 2 * searchSpaceFor(problem).tolerance
      return problem.demand.weight.reduce(
        (sum, weight, row) => (distance[row] <= farthest ? sum + weight : sum),
        0,
      )
    },
    criteria: ({ problem }) => ({ outOf: sumOf(problem.demand.weight) }),
    search: (minimize, instance, incumbent) =>
      minimize(coverCosts(instance, reach), incumbent, 'prove'),
    valueOf: ({ problem }, searched) => sumOf(problem.demand.weight) - searched,
    thresholdsOn(instance) {
      const [costFunction, whole] = [
        coverCosts(instance, reach),
        sumOf(instance.problem.demand.weight),
      ]
      return (value) => ({
        costFunction,
        most: whole - value,
        tolerance: 2 * sumPrecision(instance.rows.length) * whole,
      })
    },
    reason: reasonForCover,
  })
}
