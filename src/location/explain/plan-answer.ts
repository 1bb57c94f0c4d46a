/** The answer that a plan makes, under any goal that is judged by charges. */
import { NO_SHAPE, toGeometry, type Geometry } from '../geometry/shape'
import { OPTIMALITY_GAP, roundedDown } from '../geometry/tolerance'
import { nearLevel } from '../goals/goal-effects'
import { tidyCost } from '../model/cost'
import { loadAt } from '../model/goal'
import { methodOf, type MethodStep } from '../model/method'
import { missesLevel, type Assignment, type Facility, type Solved } from '../model/solution'
import { assignToNearest } from '../problem/assignment'
import type { Plan } from '../problem/plan'
import { Budget } from '../solvers/budget'
import { ifInTime } from '../solvers/grace'
import { servedUnder } from '../solvers/ground/charges'
import type { Ground } from '../solvers/ground/ground'
import type { Found } from '../solvers/objective'
import type { Question } from '../solvers/question'
import { roomsOf } from '../solvers/rooms/rooms'
import { centralPlan, tidyPlan } from '../solvers/sum/tidy-plan'
import type { Position } from '../travel/travel'
import { placeOfPosition, routesTo } from './placement-answer'

export interface Standing {
  readonly plan: Plan
  /** In the terms of the search's race. */
  readonly raced: number
  readonly bound: number
  readonly steps: readonly MethodStep[]
  readonly isProven: boolean
  /** Whether the search has ended. */
  readonly isFinal: boolean
}

/** The sets get what `budget` has left; without time for them, each is the site alone. */
export function describePlan(
  question: Question,
  ground: Ground,
  standing: Standing,
  budget: Budget,
): Found {
  const { problem } = ground
  const { scenario } = problem
  const { isProven, isFinal } = standing
  const standardAt = question.standardsOn(ground)
  const { charges } = standardAt(question.valueOf(ground, standing.raced))
  const lean = tidyPlan(charges, standing.plan)
  const central = isFinal && ifInTime(() => centralPlan(charges, lean, budget))
  const plan = central && central !== lean ? tidyPlan(charges, central) : lean

  const all = [...plan.positions, ...problem.existing]
  const served = servedUnder(ground, plan)
  const exact = question.score(problem, all, served)
  const figure = question.figure(scenario)
  const value = tidyCost(exact)
  const claim = {
    ...plan,
    value,
    bound: question.valueOf(ground, standing.bound),
    proven: isProven,
  }
  const bound = isProven ? value : claim.bound
  const level = nearLevel(scenario, value)
  const near = missesLevel({ figure, value, level })
    ? undefined
    : standardAt(level === value ? exact : level)
  const rooms = ifInTime(() => roomsOf(plan, standardAt(exact), near, isProven, budget))
  const facilities = plan.positions.map((position, i): Facility => {
    const site = placeOfPosition(problem, position)
    const itself: Geometry = { type: 'Point', coordinates: site }
    const nearOptimalSet = near ? (rooms?.near?.[i] ?? itself) : toGeometry(NO_SHAPE)
    return { site, candidate: position.site, optimalSet: rooms?.best[i] ?? itself, nearOptimalSet }
  })

  const critical = question.critical?.(ground, served, exact) ?? []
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
    ...(charges.reach !== undefined && {
      leftOut: rowsBeyond(ground, served, standardAt(exact).charges.reach!),
    }),
    ...(plan.facility && crowding(ground, all, served)),
    ...(routes && { routes }),
    method: methodOf(standing.steps, ground.rows.length),
    warnings:
      rooms || !isFinal
        ? []
        : [
            'Time ran out before it was known where each facility can move, so only the sites are given.',
          ],
  } as const
  return {
    ...answer,
    reason: question.reason(ground, { ...answer, served }),
    claim,
    assign: () => served,
  }
}

function rowsBeyond(
  { problem, rows, slack }: Ground,
  { distance }: Assignment,
  reach: number,
): number[] {
  return [...rows].filter((row) => problem.demand.weight[row] > 0 && distance[row] > reach + slack)
}

function crowding(
  { problem, slack }: Ground,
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
