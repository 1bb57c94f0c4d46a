import { noChoiceOf } from '../describe/proof'
import { mention, say } from '../describe/sentence'
import { infeasible } from '../explain/conflict'
import { explainShortfall } from '../explain/shortfall'
import { leastWorstDistance } from '../explain/trade-off'
import { goalProfile } from '../goals/profile-of'
import { levelOfStandard } from '../model/cost'
import { hasCapacities } from '../model/goal'
import { FARTHEST, isSolved } from '../model/solution'
import type { LocationProblem } from '../problem/location-problem'
import { withAnyDistance, withoutCapacities } from '../problem/variants'
import { candidatesOf } from '../solvers/domain/domain'
import { instanceOf, type Instance } from '../solvers/domain/instance'
import type { Formulation } from '../solvers/formulation'
import type { Finding } from '../solvers/objective'
import { meetLimits } from '../solvers/p-centre/minimize-worst'
import { ANY_COST, type CostFunction } from '../solvers/p-median/cost-function'
import { feasibilityProblem } from '../solvers/p-median/minimize-sum'
import { Budget, ifInTime } from '../solvers/search/budget'
import { finish } from '../solvers/search/pausing'
import { formatDistance, measureOf } from '../travel/quantities'
import { worstObjective } from './worst'

/** Which rules leave no plan: the limits and routes by themselves, the worst distance allowed, or the capacities. */
export async function explainNoPlan(
  formulation: Formulation,
  instance: Instance,
  budget: Budget,
): Promise<Finding> {
  const { problem, count } = instance
  const { scenario } = problem
  const { within } = scenario.place
  const costFunctionOn = (on: Instance): CostFunction =>
    formulation.thresholdsOn(on)(levelOfStandard(within ?? ANY_COST)).costFunction
  const isBlocked = (feasibility: LocationProblem): boolean =>
    feasibility.demand.weight.includes(1) &&
    ifInTime(() => !finish(meetLimits(feasibility), budget)) === true

  const { farthest } = goalProfile(scenario)
  const uncapped = farthest === undefined ? instance : instanceOf(withAnyDistance(problem))
  // A copy is a variant, which is lent no threads and follows no edits.
  const feasibility =
    within === undefined ? feasibilityProblem(costFunctionOn(uncapped)) : { ...problem }
  if (within !== undefined || isBlocked(feasibility)) {
    const finding = await worstObjective.solve(feasibility, budget)
    if (!isSolved(finding)) return finding
  }
  if (farthest !== undefined && isBlocked(feasibilityProblem(costFunctionOn(instance)))) {
    const least = await leastWorstDistance(worstObjective, withoutCapacities(problem), budget)
    const lead = hasCapacities(scenario) ? 'Even without the capacities, the' : 'The'
    const sites =
      count === 0 ? 'The existing facilities do not keep' : `${noChoiceOf(scenario, count)} keeps`
    const advice = least?.proven
      ? ` ${lead} least worst ${measureOf(scenario)} is ${formatDistance(scenario, least.value)}.`
      : ''
    return infeasible(
      say`${sites} every point within ${mention(scenario, FARTHEST)}, ${formatDistance(scenario, farthest)}.${advice}`,
    )
  }

  const all =
    within === undefined ? instance : { ...instance, count: candidatesOf(instance.domain).length }
  return formulation.explainMiss && !hasCapacities(scenario)
    ? formulation.explainMiss(instance, budget)
    : explainShortfall(costFunctionOn(all), budget)
}
