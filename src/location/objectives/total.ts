import { reasonForTotal } from '../explain/plan-reason'
import { sumPrecision } from '../geometry/tolerance'
import { totalFigure } from '../goals/total'
import { sumOf } from '../model/goal'
import { distanceCharges } from '../solvers/ground/charges'
import type { Ground } from '../solvers/ground/ground'
import type { Objective } from '../solvers/objective'
import { minimizeSum } from '../solvers/sum/minimize-sum'
import { plannedObjective } from './planned'

/** The p-median problem, with opening costs: the least sum of the points' costs and the sites'. */
export const totalObjective: Objective = plannedObjective({
  figure: totalFigure,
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
  search: (ground, race, budget, wantsBound) =>
    minimizeSum(
      distanceCharges(ground),
      race,
      wantsBound || canProve(ground) ? 'prove' : 'bound',
      budget,
    ),
  valueOf: ({ problem }, raced) => raced + sumOf(problem.demand.offset),
  standardsOn(ground) {
    const charges = distanceCharges(ground)
    const { weight, offset } = ground.problem.demand
    return (value) => {
      const most = value - sumOf(offset)
      return {
        charges,
        most,
        give:
          sumPrecision(weight.length) * (Math.abs(most) + Math.abs(value)) +
          ground.slack * sumOf(weight),
      }
    }
  },
  reason: reasonForTotal,
})

function canProve({ surface, searchSpace, problem }: Ground): boolean {
  return !surface || (problem.travel.axes !== undefined && searchSpace.norm === 'square')
}
