/** The question that a scenario asks, and the capacities that it is asked under. */
import { roundedUp, sumPrecision } from '../geometry/tolerance'
import type { Demand } from './demand'
import type { Goal, Scenario } from './scenario'

const WORST: Goal = { kind: 'worst' }

export function goalOf({ objective }: Scenario): Goal {
  return objective ?? WORST
}

export function hasCapacities({ sites }: Scenario): boolean {
  return sites.some(({ capacity }) => capacity !== undefined)
}

export function hasOpeningCosts({ sites }: Scenario): boolean {
  return sites.some(({ role, cost = 0 }) => role === 'candidate' && cost > 0)
}

/** How much of a capacity a point takes up. */
export function loadAt({ load, weight }: Demand, row: number): number {
  return load[row] === Infinity ? weight[row] : load[row]
}

export function sumOf(values: ArrayLike<number>): number {
  let sum = 0
  for (let i = 0; i < values.length; i++) sum += values[i]
  return sum
}

/** The most load that a capacity takes, as a sum over the demand: 0.1 + 0.2 must fit in 0.3. */
export function usableCapacity({ sites, demand }: Scenario, site: number): number {
  return roundedUp(sites[site].capacity ?? Infinity, sumPrecision(demand.x.length))
}
