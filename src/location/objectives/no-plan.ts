import { formatNumber, formatShare } from '../../messages/numbers'
import { mention, say } from '../describe/sentence'
import { infeasible } from '../explain/conflict'
import { explainShortfall } from '../explain/shortfall'
import { leastWorstDistance } from '../explain/trade-off'
import { levelOfStandard } from '../model/cost'
import { goalOf, hasCapacities, sumOf } from '../model/goal'
import { FARTHEST, isSolved } from '../model/solution'
import type { LocationProblem } from '../problem/location-problem'
import type { Plan } from '../problem/plan'
import { withGoal } from '../problem/variants'
import { Budget, unlessOutOfTime } from '../solvers/budget'
import { ANY_CHARGE, type Charges } from '../solvers/ground/charges'
import { groundOf, type Ground } from '../solvers/ground/ground'
import type { Finding } from '../solvers/objective'
import type { Question } from '../solvers/question'
import { Race } from '../solvers/race'
import { minimizeSum, withOnlyDuties } from '../solvers/sum/minimize-sum'
import { meetLimits } from '../solvers/worst-cost'
import { formatDistance, measureOf } from '../travel/quantities'
import { worstObjective } from './worst'

/** Which rules leave no plan: the limits and routes by themselves, the worst distance allowed, or the capacities. */
export async function explainNoPlan(
  question: Question,
  ground: Ground,
  budget: Budget,
): Promise<Finding> {
  const { problem, count } = ground
  const { scenario } = problem
  const goal = goalOf(scenario)
  const { within } = scenario.place
  const chargesOn = (on: Ground): Charges =>
    question.standardsOn(on)(levelOfStandard(within ?? ANY_CHARGE)).charges
  const isBlocked = async (duties: LocationProblem): Promise<boolean> =>
    duties.demand.weight.includes(1) &&
    (await unlessOutOfTime(async () => !(await meetLimits(duties, budget)))) === true

  const farthest = goal.kind === 'total' ? goal.farthest : undefined
  const uncapped = farthest === undefined ? ground : groundOf(withGoal(problem, { kind: 'total' }))
  // A copy is a variant, which is lent no threads and follows no edits.
  const duties = within === undefined ? withOnlyDuties(chargesOn(uncapped)) : { ...problem }
  if (within !== undefined || (await isBlocked(duties))) {
    const finding = await worstObjective.solve(duties, budget)
    if (!isSolved(finding)) return finding
  }
  if (farthest !== undefined && (await isBlocked(withOnlyDuties(chargesOn(ground))))) {
    const least = await leastWorstDistance(worstObjective, problem, budget)
    const advice = least?.proven
      ? ` The least worst ${measureOf(scenario)} is ${formatDistance(scenario, least.value)}.`
      : ''
    return infeasible(
      say`No choice of sites keeps every point within ${mention(scenario, FARTHEST)}, ${formatDistance(scenario, farthest)}.${advice}`,
    )
  }

  const all = within === undefined ? ground : { ...ground, count: ground.candidates!.length }
  const lacksShare = goal.kind === 'share' && !hasCapacities(scenario)
  if (!lacksShare) return explainShortfall(chargesOn(all), budget)
  const race = new Race<Plan>()
  await unlessOutOfTime(() => minimizeSum(chargesOn(ground), race, 'prove', budget))
  const most = race.isSettled
    ? ` The most is ${formatShare(1 - race.value / sumOf(problem.demand.weight))}.`
    : ''
  const sites =
    count === 0
      ? 'The existing facilities have no'
      : count === 1
        ? 'No site has'
        : `No choice of ${formatNumber(count)} sites has`
  return infeasible(say`${sites} routes to ${formatShare(goal.share)} of the demand.${most}`)
}
