/** The `Objective` for a goal whose answer is a plan that is judged by charges. */
import { failure, InputError } from '../../messages/input-error'
import { explainConflict } from '../explain/conflict'
import { describePlan, type Standing } from '../explain/plan-answer'
import { refusalOf } from '../explain/refusal'
import { hasCapacities } from '../model/goal'
import type { LocationProblem } from '../problem/location-problem'
import type { Plan } from '../problem/plan'
import { hasZoning } from '../problem/zoning'
import { worstThreshold } from '../solvers/capacitated/capacitated-centre'
import { domainOf } from '../solvers/domain/domain-of'
import { instanceOf, type Instance } from '../solvers/domain/instance'
import type { Finding, Objective, Progress } from '../solvers/objective'
import { tryLevel } from '../solvers/p-median/bisection'
import { ANY_COST } from '../solvers/p-median/cost-function'
import { withOnlyDuties } from '../solvers/p-median/minimize-sum'
import type { Question } from '../solvers/question'
import { Budget, OutOfTime, unlessOutOfTime, withGrace } from '../solvers/search/budget'
import { Incumbent } from '../solvers/search/incumbent'
import { betterOf, keepPlan, keptPlan } from './kept-plan'
import { explainNoPlan } from './no-plan'
import { worstObjective } from './worst'

/** The sets of a last answer may take this long past the time limit, and those of an early one this long. */
const SECONDS_FOR_SETS = { last: 0.4, early: 0.03 }
/** A search that ends sooner than this reports no progress. */
const QUIET_MILLISECONDS = 80

export function plannedObjective(question: Question): Objective {
  return {
    figure: question.figure,
    score: question.score,
    swapCosts: (instance, value) => question.thresholdsOn(instance)(value).costFunction,
    mayRulesBind: ({ zoning, demand, scenario }) =>
      hasZoning(zoning) || demand.limit.some(Number.isFinite) || hasCapacities(scenario),
    async optimize(problem, budget) {
      const instance = instanceOf(problem)
      const incumbent = new Incumbent<Plan>(question.goalposts?.(instance))
      if (isPlaceless(instance)) return undefined
      await unlessOutOfTime(() => question.search(instance, incumbent, budget, false))
      if (!incumbent.plan && !incumbent.isSettled) throw new OutOfTime()
      return (
        incumbent.plan && {
          ...incumbent.plan,
          value: question.valueOf(instance, incumbent.value),
          bound: question.valueOf(instance, incumbent.bound),
          proven: incumbent.isSettled,
        }
      )
    },
    satisfy: (problem, budget) => satisfy(question, instanceOf(problem), budget),
    solve: (problem, budget, progress) => solvePlan(question, problem, budget, progress),
  }
}

async function satisfy(
  question: Question,
  instance: Instance,
  budget: Budget,
): Promise<Plan | undefined> {
  const duties = withOnlyDuties(question.thresholdsOn(instance)(ANY_COST).costFunction)
  const threshold =
    question.leastThreshold?.(instance) ??
    (hasCapacities(duties.scenario) && worstThreshold(instanceOf(duties), Infinity))
  if (!threshold) return worstObjective.satisfy(duties, budget)
  const { plan, meetsTarget, isSettled } = await tryLevel(threshold, undefined, 'prove', budget)
  if (!isSettled) throw new OutOfTime()
  return meetsTarget ? plan : undefined
}

async function solvePlan(
  question: Question,
  problem: LocationProblem,
  budget: Budget,
  progress?: Progress,
): Promise<Finding> {
  const refusal = refusalOf(problem)
  if (refusal) throw new InputError(refusal)
  const instance = instanceOf(problem)
  if (isPlaceless(instance))
    return explainConflict(problem, { rows: [], level: Infinity, count: instance.count }, budget)
  const [before, seconds] = [keptPlan(problem), budget.secondsLeft]
  if (before && seconds <= before.goodFor)
    return describePlan(
      question,
      instance,
      before.standing,
      withGrace(budget, SECONDS_FOR_SETS.last),
    )
  const incumbent = new Incumbent<Plan>(question.goalposts?.(instance))
  let shown: Partial<Standing> = {}
  const standing = (isFinal: boolean): Standing => {
    const { plan, value, bound, isSettled } = incumbent
    shown = { plan, bound }
    // With a standard to meet, a plan with fewer facilities is better whatever its value.
    const earlier = problem.scenario.place.within === undefined ? before?.standing : undefined
    return betterOf(
      {
        plan: plan!,
        searched: value,
        bound,
        methods: [...instance.methods],
        isProven: isFinal && isSettled,
        isFinal,
      },
      earlier,
    )
  }

  // News is passed on whenever the search looks at the clock, so that none waits for the next.
  const quietUntil = Date.now() + QUIET_MILLISECONDS
  const watched = new Budget(budget.secondsLeft - secondsToDescribe(instance, budget), () => {
    const hasNews = shown.plan !== incumbent.plan || shown.bound !== incumbent.bound
    if (progress && hasNews && incumbent.plan && Date.now() > quietUntil)
      progress(() =>
        describePlan(question, instance, standing(false), new Budget(SECONDS_FOR_SETS.early)),
      )
    return budget.secondsLeft === 0
  })
  await unlessOutOfTime(() => question.search(instance, incumbent, watched, true))
  if (incumbent.plan) {
    const last = standing(true)
    const goodFor = last.isProven ? Infinity : watched.secondsLeft > 0 ? 2 * seconds : -1
    keepPlan(problem, { standing: last, goodFor })
    return describePlan(question, instance, last, withGrace(budget, SECONDS_FOR_SETS.last))
  }
  if (incumbent.isSettled) return explainNoPlan(question, instance, budget)
  return failure(
    'The search stopped before it found sites that meet every rule. Give it more time.',
  )
}

/** The sets take a pass over all points and candidates, or outlines. This leaves room for a slow machine. */
function secondsToDescribe(
  { rows, candidates, streets, problem }: Instance,
  budget: Budget,
): number {
  const places = candidates?.length ?? 2 * (streets?.graph.from.length ?? 2500)
  const perDistance = problem.travel.globe ? 2e-7 : 5e-8
  return Math.min(budget.secondsLeft / 4, rows.length * places * perDistance)
}

function isPlaceless({ problem, searchSpace }: Instance): boolean {
  return problem.existing.length === 0 && !domainOf(problem, searchSpace).hasPlace()
}
