/** The answer that a plan makes, under any goal that has a `Formulation`. */
import { NO_SHAPE, toGeometry, type Geometry } from '../geometry/shape'
import { OPTIMALITY_GAP, roundedDown } from '../geometry/tolerance'
import { nearLevel } from '../goals/goal-effects'
import { goalProfile } from '../goals/profile-of'
import { tidyCost } from '../model/cost'
import { loadAt } from '../model/goal'
import { methodOf } from '../model/method'
import { missesLevel, type Assignment, type Facility, type Solved } from '../model/solution'
import { assignToNearest } from '../problem/assignment'
import type { Instance } from '../solvers/domain/instance'
import type { Formulation } from '../solvers/formulation'
import { levelSetsOf } from '../solvers/level-sets/level-sets'
import type { Found } from '../solvers/objective'
import { servedUnder } from '../solvers/p-median/cost-function'
import { centralPlan, tidyPlan } from '../solvers/p-median/tidy-plan'
import { Budget, ifInTime } from '../solvers/search/budget'
import { finish } from '../solvers/search/pausing'
import { SumSearch } from '../solvers/sum-search'
import type { Position } from '../travel/travel'
import { placeOfPosition, routesTo } from './placement-answer'

/** The search must have a plan. The sets get what `budget` has left; without time for them, each is the site alone. */
export function describePlan(
  formulation: Formulation,
  instance: Instance,
  search: SumSearch,
  isFinal: boolean,
  budget: Budget,
): Found {
  const { problem } = instance
  const { scenario } = problem
  const { incumbent } = search
  const isProven = isFinal && incumbent.isSettled
  const thresholdAt = formulation.thresholdsOn(instance)
  const { costFunction } = thresholdAt(formulation.valueOf(instance, incumbent.value))
  const lean = tidyPlan(costFunction, incumbent.plan!)
  const central = isFinal && ifInTime(() => finish(centralPlan(costFunction, lean), budget))
  const plan = central && central !== lean ? tidyPlan(costFunction, central) : lean

  const all = [...plan.positions, ...problem.existing]
  const served = servedUnder(instance, plan)
  const exact = formulation.score(problem, all, served)
  const figure = goalProfile(scenario).figure()
  const value = tidyCost(exact)
  const claim = {
    ...plan,
    value,
    bound: formulation.valueOf(instance, incumbent.bound),
    proven: isProven,
  }
  const bound = isProven ? value : claim.bound
  const level = nearLevel(scenario, value)
  const near = missesLevel({ figure, value, level })
    ? undefined
    : thresholdAt(level === value ? exact : level)
  const sets = ifInTime(() => levelSetsOf(plan, thresholdAt(exact), near, isProven, budget))
  const facilities = plan.positions.map((position, i): Facility => {
    const site = placeOfPosition(problem, position)
    const itself: Geometry = { type: 'Point', coordinates: site }
    const nearOptimalSet = near ? (sets?.near?.[i] ?? itself) : toGeometry(NO_SHAPE)
    return { site, candidate: position.site, optimalSet: sets?.best[i] ?? itself, nearOptimalSet }
  })

  const critical = formulation.critical?.(instance, served, exact) ?? []
  const routes = critical.length > 0 && routesTo(problem, all, served, critical)
  const answer = {
    status: isProven ? 'optimal' : 'feasible',
    figure,
    value,
    ...(figure.isMaximized
      ? { lowerBound: value, upperBound: Math.max(value, bound) }
      : { lowerBound: Math.min(value, bound) }),
    level,
    facilities,
    critical,
    ...(costFunction.reach !== undefined && {
      leftOut: rowsBeyond(instance, served, thresholdAt(exact).costFunction.reach!),
    }),
    ...(plan.facility && crowding(instance, all, served)),
    ...(routes && { routes }),
    method: methodOf(search.instance.methods, instance.rows.length),
    warnings:
      sets || !isFinal
        ? []
        : [
            'Time ran out before it was known where each facility can move, so only the sites are given.',
          ],
  } as const
  return {
    ...answer,
    reason: formulation.reason(instance, { ...answer, served }),
    claim,
    assign: () => served,
  }
}

function rowsBeyond(
  { problem, rows, slack }: Instance,
  { distance }: Assignment,
  reach: number,
): number[] {
  return [...rows].filter((row) => problem.demand.weight[row] > 0 && distance[row] > reach + slack)
}

function crowding(
  { problem, slack }: Instance,
  all: readonly Position[],
  { facility, distance }: Assignment,
): Pick<Solved, 'assignment' | 'displaced' | 'full'> {
  const { sites, demand } = problem.scenario
  const nearest = assignToNearest(problem, all)
  const displaced = [...distance.keys()].filter(
    (row) => distance[row] > nearest.distance[row] + slack,
  )
  const turnsAway = new Set(displaced.map((row) => nearest.facility[row]))
  const loads = new Float64Array(all.length)
  facility.forEach((index, row) => (loads[index] += loadAt(demand, row)))
  const isFull = (index: number): boolean =>
    turnsAway.has(index) ||
    loads[index] >= roundedDown(sites[all[index].site!].capacity ?? Infinity, OPTIMALITY_GAP)
  return { assignment: [...facility], displaced, full: [...all.keys()].filter(isFull) }
}
