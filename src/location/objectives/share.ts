import { formatShare } from '../../messages/numbers'
import { noChoiceOf } from '../describe/proof'
import { say } from '../describe/sentence'
import { infeasible } from '../explain/conflict'
import { reasonForShare } from '../explain/plan-reason'
import { PRECISION } from '../geometry/tolerance'
import { sumOf } from '../model/goal'
import type { Infeasible } from '../model/solution'
import type { Plan } from '../problem/plan'
import type { Instance } from '../solvers/domain/instance'
import type { Objective } from '../solvers/objective'
import { ANY_COST, coverCosts } from '../solvers/p-median/cost-function'
import { minimizeSum } from '../solvers/p-median/minimize-sum'
import { distanceForShare, minimizeShare, shareThreshold } from '../solvers/p-median/partial-centre'
import { Budget, ifInTime } from '../solvers/search/budget'
import { Incumbent } from '../solvers/search/incumbent'
import { finish } from '../solvers/search/pausing'
import { sumObjective } from './sum-objective'

/** The partial p-centre problem: the least distance within which a share of the weight is served. */
export function shareObjective(share: number): Objective {
  return sumObjective({
    score: ({ demand }, _, { distance }) => distanceForShare(demand.weight, distance, share),
    search: (minimize, instance, incumbent) => minimizeShare(minimize, instance, share, incumbent),
    valueOf: (_, searched) => searched,
    thresholdsOn: (instance) => (value) => shareThreshold(instance, share, value),
    leastThreshold: (instance) => shareThreshold(instance, share, ANY_COST),
    explainMiss: (instance, budget) => explainLackOfRoutes(instance, share, budget),
    critical: ({ problem, rows, slack }, { distance }, value) =>
      [...rows].filter(
        (row) =>
          problem.demand.weight[row] > 0 &&
          Math.abs(distance[row] - value) <= 2 * slack + PRECISION * value,
      ),
    reason: (instance, answer) => reasonForShare(share, instance, answer),
  })
}

function explainLackOfRoutes(instance: Instance, share: number, budget: Budget): Infeasible {
  const { problem, count } = instance
  const incumbent = new Incumbent<Plan>()
  ifInTime(() => finish(minimizeSum(coverCosts(instance, ANY_COST), incumbent, 'prove'), budget))
  const most = incumbent.isSettled
    ? ` The most is ${formatShare(1 - incumbent.value / sumOf(problem.demand.weight))}.`
    : ''
  const sites =
    count === 0 ? 'The existing facilities have no' : `${noChoiceOf(problem.scenario, count)} has`
  return infeasible(say`${sites} routes to ${formatShare(share)} of the demand.${most}`)
}
