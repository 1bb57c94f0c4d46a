import type { Assignment } from '../../model/solution'
import { assignToNearest } from '../../problem/assignment'
import type { Plan } from '../../problem/plan'
import type { Position } from '../../travel/travel'
import { Race } from '../search/incumbent'
import type { Ground } from '../domain/instance'

/** What a plan is charged for each point. Every goal here is a least sum of such charges, or a series of them. */
export interface Charges {
  readonly ground: Ground
  /** Never falls as the distance grows, and is Infinity where a rule is broken. */
  readonly costOf: (row: number, distance: number) => number
  readonly openingOf: (position: Position) => number
  /** Set where a point costs nothing within this distance, and its weight beyond. */
  readonly reach?: number
}

/** The plans that are charged at most `most`; `give` more may be rounding. */
export interface Standard {
  readonly charges: Charges
  readonly most: number
  readonly give: number
}

/** A standard that every plan meets which breaks no rule; and a reach that every route is within. */
export const ANY_CHARGE = Number.MAX_VALUE / 4

/** Weight × distance, and the cost of each candidate that is opened. */
export function distanceCharges(ground: Ground): Charges {
  const { problem, slack } = ground
  const { weight, limit } = problem.demand
  return {
    ground,
    costOf: (row, distance) =>
      distance > limit[row] + slack ? Infinity : weight[row] > 0 ? weight[row] * distance : 0,
    openingOf: ({ site }) => (site === undefined ? 0 : (problem.scenario.sites[site].cost ?? 0)),
  }
}

/** The weight that is out of reach. */
export function reachCharges(ground: Ground, reach: number): Charges {
  const { problem, slack } = ground
  const { weight, limit } = problem.demand
  return {
    ground,
    reach,
    costOf: (row, distance) =>
      distance > limit[row] + slack ? Infinity : distance > reach + slack ? weight[row] : 0,
    openingOf: () => 0,
  }
}

/** Who serves whom under a plan. */
export function servedUnder(
  { problem }: Pick<Ground, 'problem'>,
  { positions, facility }: Plan,
): Assignment {
  const all = [...positions, ...problem.existing]
  if (!facility) return assignToNearest(problem, all)
  const distance = Float64Array.from(facility, (index, row) =>
    index < 0 ? Infinity : problem.ruler.distance(row, all[index]),
  )
  // A point with no load may have been packed with a facility that has no route to it.
  return {
    facility: facility.map((index, row) => (distance[row] < Infinity ? index : -1)),
    distance,
  }
}

export function chargeFor({ ground, costOf, openingOf }: Charges, plan: Plan): number {
  const { problem, toExisting, rows } = ground
  const { distance } = plan.facility
    ? servedUnder(ground, plan)
    : assignToNearest(problem, plan.positions, { toBeat: toExisting })
  let sum = plan.positions.reduce((paid, position) => paid + openingOf(position), 0)
  for (const row of rows) sum += costOf(row, distance[row])
  return sum
}

export function offerPositions(
  race: Race<Plan>,
  charges: Charges,
  positions: readonly Position[],
): boolean {
  return race.offer({ positions }, chargeFor(charges, { positions }))
}
