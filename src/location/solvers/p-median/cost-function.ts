import { sumOf } from '../../model/goal'
import type { Assignment } from '../../model/solution'
import { assignToNearest } from '../../problem/assignment'
import type { Plan } from '../../problem/plan'
import type { Position } from '../../travel/travel'
import type { Instance } from '../domain/instance'
import type { Places } from '../domain/places'
import { Incumbent } from '../search/incumbent'
import type { DiscreteProblem } from './discrete/build-table'

/** What each point costs at a distance, and each site to open. Every goal here minimizes their sum, once or at a series of levels. */
export type CostFunction = CostShape & {
  readonly instance: Instance
  /** Never falls as the distance grows, and is Infinity where a rule is broken. */
  readonly costOf: (row: number, distance: number) => number
  readonly openingOf: (position: Position) => number
}

/** On candidates any cost function will do. The methods for free sites are exact for only two shapes. */
type CostShape =
  /** Weight × distance. */
  | { readonly shape: 'linear'; readonly reach?: undefined }
  /** Nothing within the reach, and the weight beyond. */
  | { readonly shape: 'step'; readonly reach: number }
  | { readonly shape: 'other'; readonly reach?: undefined }

/** Throws, so that a goal with another shape is never given a proof that does not hold for it. */
export function requireKnownShape({ shape }: CostFunction): void {
  if (shape === 'other') throw new Error('Free sites have no method for this cost function.')
}

/** A plan meets a threshold if its sum under the cost function is at most `most`, give or take `tolerance` for rounding. */
export interface Threshold {
  readonly costFunction: CostFunction
  readonly most: number
  readonly tolerance: number
}

/** A threshold that every plan meets which breaks no rule; and a reach that every route is within. */
export const ANY_COST = Number.MAX_VALUE / 4

/** The p-median: weight × distance, and the cost of each candidate that is opened. */
export function medianCosts(instance: Instance): CostFunction {
  const { problem, slack } = instance
  const { weight, limit } = problem.demand
  return {
    instance,
    shape: 'linear',
    costOf: (row, distance) =>
      distance > limit[row] + slack ? Infinity : weight[row] > 0 ? weight[row] * distance : 0,
    openingOf: ({ site }) => (site === undefined ? 0 : (problem.scenario.sites[site].cost ?? 0)),
  }
}

/** Maximal covering: the weight that is out of reach. */
export function coverCosts(instance: Instance, reach: number): CostFunction {
  const { problem, slack } = instance
  const { weight, limit } = problem.demand
  return {
    instance,
    shape: 'step',
    reach,
    costOf: (row, distance) =>
      distance > limit[row] + slack ? Infinity : distance > reach + slack ? weight[row] : 0,
    openingOf: () => 0,
  }
}

/** Who serves whom under a plan. */
export function servedUnder(
  { problem }: Pick<Instance, 'problem'>,
  { positions, facility }: Plan,
): Assignment {
  const all = [...positions, ...problem.existing]
  if (!facility) return assignToNearest(problem, all)
  const distance = Float64Array.from(facility, (index, row) =>
    index < 0 ? Infinity : problem.ruler.distance(row, all[index]),
  )
  // A point with no load may have been assigned to a facility that has no route to it.
  return {
    facility: facility.map((index, row) => (distance[row] < Infinity ? index : -1)),
    distance,
  }
}

export function costOfPlan({ instance, costOf, openingOf }: CostFunction, plan: Plan): number {
  const { problem, toExisting, rows } = instance
  const { distance } = plan.facility
    ? servedUnder(instance, plan)
    : assignToNearest(problem, plan.positions, { toBeat: toExisting })
  let sum = plan.positions.reduce((paid, position) => paid + openingOf(position), 0)
  for (const row of rows) sum += costOf(row, distance[row])
  return sum
}

export function offerPositions(
  incumbent: Incumbent<Plan>,
  costFunction: CostFunction,
  positions: readonly Position[],
): boolean {
  return incumbent.offer({ positions }, costOfPlan(costFunction, { positions }))
}

/** The choice among some places, in the terms that a table is built from. */
export function discreteProblemOf(
  { instance, costOf, openingOf }: CostFunction,
  places: Places,
  target = 0,
): DiscreteProblem {
  const { weight } = instance.problem.demand
  const typical = sumOf(weight) / instance.rows.length
  return {
    count: instance.count,
    target,
    openingOf: (place) => (places.candidates ? openingOf(places.candidates[place]) : 0),
    fallback: instance.toExisting.map((distance, row) => costOf(row, distance)),
    scale: weight.map((each) => each || typical),
    *costsOf(row, some, costs) {
      yield* places.distancesTo(row, some, costs)
      for (let i = 0; i < some.length; i++) costs[i] = costOf(row, costs[i])
    },
  }
}
