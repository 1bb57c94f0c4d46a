import { reasonForTotal } from '../explain/plan-reason'
import { sumPrecision } from '../geometry/tolerance'
import { sumOf } from '../model/goal'
import type { Domain } from '../solvers/domain/domain'
import type { Objective } from '../solvers/objective'
import { medianCosts } from '../solvers/p-median/cost-function'
import { sumObjective } from './sum-objective'

/** The p-median problem, with opening costs: the least sum of the points' costs and the sites'. */
export const totalObjective: Objective = sumObjective({
  score({ scenario, demand: { weight, offset } }, positions, { distance }) {
    let sum = sumOf(offset)
    for (let row = 0; row < weight.length; row++)
      if (weight[row] > 0) sum += weight[row] * distance[row]
    const opened = positions.flatMap(({ site }) => (site === undefined ? [] : scenario.sites[site]))
    return opened.reduce(
      (paid, { role, cost = 0 }) => paid + (role === 'candidate' ? cost : 0),
      sum,
    )
  },
  search: (minimize, instance, incumbent, wantsBound) =>
    minimize(
      medianCosts(instance),
      incumbent,
      wantsBound || canProve(instance.domain) ? 'prove' : 'bound',
    ),
  valueOf: ({ problem }, searched) => searched + sumOf(problem.demand.offset),
  thresholdsOn(instance) {
    const costFunction = medianCosts(instance)
    const { weight, offset } = instance.problem.demand
    return (value) => {
      const most = value - sumOf(offset)
      return {
        costFunction,
        most,
        tolerance:
          sumPrecision(weight.length) * (Math.abs(most) + Math.abs(value)) +
          instance.slack * sumOf(weight),
      }
    }
  },
  reason: reasonForTotal,
})

function canProve(domain: Domain): boolean {
  return domain.kind === 'candidates' || domain.kind === 'network' || !domain.isCurved
}
