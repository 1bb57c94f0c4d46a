/** The `Objective` for any goal that has a `Formulation`. */
import { InputError } from '../../messages/input-error'
import { checked } from '../check/check-claim'
import { explainConflict } from '../explain/conflict'
import { describePlan } from '../explain/plan-answer'
import { refusalOf } from '../explain/refusal'
import { hasCapacities } from '../model/goal'
import type { LocationProblem } from '../problem/location-problem'
import type { Plan } from '../problem/plan'
import { hasZoning } from '../problem/zoning'
import { worstThreshold } from '../solvers/capacitated/capacitated-centre'
import { sumSolverFor } from '../solvers/capacitated/minimize-capacitated'
import { instanceOf, type Instance } from '../solvers/domain/instance'
import type { Finding, Found, Objective, Progress } from '../solvers/objective'
import { tryLevel } from '../solvers/p-median/bisection'
import { ANY_COST, servedUnder } from '../solvers/p-median/cost-function'
import { feasibilityProblem } from '../solvers/p-median/minimize-sum'
import type { Formulation } from '../solvers/formulation'
import { Budget, OutOfTime, withGrace } from '../solvers/search/budget'
import { searchFor } from '../solvers/search/kept-search'
import { finish } from '../solvers/search/pausing'
import { SumSearch } from '../solvers/sum-search'
import { explainNoPlan } from './no-plan'
import { runReporting, stoppedEarly } from './reporting'
import { worstObjective } from './worst'

/** The sets of a last answer may take this long past the time limit, and those of an early one this long. */
const SECONDS_FOR_SETS = { last: 0.4, early: 0.03 }
const SECONDS_PER_DISTANCE = 5e-8
/** A search that ends sooner than this reports no progress. */
const QUIET_MILLISECONDS = 80

export function sumObjective(formulation: Formulation): Objective {
  return {
    score: formulation.score,
    swapCosts: (instance, value) => formulation.thresholdsOn(instance)(value).costFunction,
    mayRulesBind: ({ zoning, demand, scenario }) =>
      hasZoning(zoning) || demand.limit.some(Number.isFinite) || hasCapacities(scenario),
    async optimize(problem, budget) {
      const instance = instanceOf(problem)
      if (isPlaceless(instance)) return undefined
      const search = new SumSearch(
        formulation,
        await sumSolverFor(problem.scenario),
        instance,
        false,
      )
      search.run(budget)
      const { plan, bound, isSettled } = search.incumbent
      if (!plan && !isSettled) throw new OutOfTime()
      if (!plan) return undefined
      const value = formulation.score(
        problem,
        [...plan.positions, ...problem.existing],
        servedUnder(instance, plan),
      )
      return checked(problem, {
        ...plan,
        value,
        bound: formulation.valueOf(instance, bound),
        proven: isSettled,
      })
    },
    satisfy: (problem, budget) => anyPlan(formulation, instanceOf(problem), budget),
    solve: (problem, budget, progress) => solvePlan(formulation, problem, budget, progress),
  }
}

/** Any plan that keeps the rules, whatever its value. */
async function anyPlan(
  formulation: Formulation,
  instance: Instance,
  budget: Budget,
): Promise<Plan | undefined> {
  const feasibility = feasibilityProblem(formulation.thresholdsOn(instance)(ANY_COST).costFunction)
  const threshold =
    formulation.leastThreshold?.(instance) ??
    (hasCapacities(feasibility.scenario) && worstThreshold(instanceOf(feasibility), Infinity))
  if (!threshold) return worstObjective.satisfy(feasibility, budget)
  const minimize = await sumSolverFor(feasibility.scenario)
  const { plan, meetsTarget, isSettled } = finish(
    tryLevel(minimize, threshold, undefined, 'prove'),
    budget,
  )
  if (!isSettled) throw new OutOfTime()
  return meetsTarget ? plan : undefined
}

async function solvePlan(
  formulation: Formulation,
  problem: LocationProblem,
  budget: Budget,
  progress?: Progress,
): Promise<Finding> {
  const refusal = refusalOf(problem)
  if (refusal) throw new InputError(refusal)
  const instance = instanceOf(problem)
  if (isPlaceless(instance))
    return explainConflict(problem, { rows: [], level: Infinity, count: instance.count }, budget)
  const minimize = await sumSolverFor(problem.scenario)
  const search = searchFor(
    problem,
    SumSearch,
    () => new SumSearch(formulation, minimize, instance, true),
  )
  const describerFor = (current: LocationProblem): (() => Found) => {
    const own = current === problem ? instance : instanceOf(current)
    return () => describePlan(formulation, own, search, false, new Budget(SECONDS_FOR_SETS.early))
  }
  const quietUntil = Date.now() + QUIET_MILLISECONDS
  const afterAWhile: Progress = (describe) => Date.now() > quietUntil && progress?.(describe)
  const time = budget.part(budget.secondsLeft - secondsToDescribe(instance, budget))
  runReporting(search, problem, time, describerFor, afterAWhile)

  const { plan, isSettled } = search.incumbent
  if (plan)
    return describePlan(
      formulation,
      instance,
      search,
      true,
      withGrace(budget, SECONDS_FOR_SETS.last),
    )
  return isSettled ? explainNoPlan(formulation, instance, budget) : stoppedEarly()
}

/** The sets take a pass over all points and candidates, or outlines. This leaves room for a slow machine. */
function secondsToDescribe({ rows, domain, problem }: Instance, budget: Budget): number {
  const { secondsPerDistance = SECONDS_PER_DISTANCE } = problem.ruler
  return Math.min(budget.secondsLeft / 4, rows.length * domain.size * secondsPerDistance)
}

function isPlaceless({ problem, domain }: Instance): boolean {
  return problem.existing.length === 0 && !domain.hasPlace()
}
