import { gather } from '../../model/demand'
import { loadAt, sumOf, usableCapacity } from '../../model/goal'
import { assignToNearest } from '../../problem/assignment'
import type { Plan } from '../../problem/plan'
import type { Position } from '../../travel/travel'
import { candidatesOf } from '../domain/domain'
import type { Instance } from '../domain/instance'
import type { CostFunction } from '../p-median/cost-function'
import { indicesBelow } from '../search/order'
import type { Pausing } from '../search/pausing'

/** The choice of sites with capacities, where each point goes whole to one facility. */
export interface CapacitatedInstance {
  /** The permitted candidates, and after them the existing facilities. */
  readonly sites: readonly Position[]
  readonly candidateCount: number
  readonly count: number
  readonly capacity: Float64Array
  readonly opening: Float64Array
  /** The points that need a facility, with their loads and the size of their costs. */
  readonly rows: Int32Array
  readonly load: Float64Array
  readonly scale: Float64Array
  /** For each site, what each of those points pays there; Infinity where it cannot go. */
  readonly cost: readonly Float64Array[]
}

export const MOST_PAIRS = 50_000_000

export function* capacitatedInstanceOf({
  instance,
  costOf,
  openingOf,
}: CostFunction): Pausing<CapacitatedInstance> {
  const { problem, count } = instance
  const candidates = candidatesOf(instance.domain)
  const { scenario, demand, ruler, existing } = problem
  const sites = [...candidates, ...existing]
  const rows = indicesBelow(demand.u.length).filter(
    (row) =>
      demand.weight[row] > 0 || demand.limit[row] < Infinity || loadAt(scenario.demand, row) > 0,
  )
  const load = Float64Array.from(rows, (row) => loadAt(scenario.demand, row))
  const capacity = Float64Array.from(sites, ({ site }) => usableCapacity(scenario, site!))
  const cost: Float64Array[] = []
  for (const [j, position] of sites.entries()) {
    yield
    cost[j] = load.map((each, i) => {
      const distance = ruler.distance(rows[i], position)
      return each > capacity[j] || (distance === Infinity && each > 0)
        ? Infinity
        : costOf(rows[i], distance)
    })
  }
  const typical = sumOf(demand.weight) / rows.length
  return {
    sites,
    candidateCount: candidates.length,
    count: Math.min(count, candidates.length),
    capacity,
    opening: Float64Array.from(sites, (position, j) =>
      j < candidates.length ? openingOf(position) : 0,
    ),
    rows,
    load,
    scale: gather(demand.weight, rows).map((weight) => weight || typical),
    cost,
  }
}

export function existingIn({ sites, candidateCount }: CapacitatedInstance): number[] {
  return [...sites.keys()].slice(candidateCount)
}

/** The capacity of the existing facilities and of the largest candidates that may open. */
export function mostCapacity({ capacity, candidateCount, count }: CapacitatedInstance): number {
  const largest = capacity.slice(0, candidateCount).sort().reverse()
  return sumOf(largest.subarray(0, count)) + sumOf(capacity.subarray(candidateCount))
}

/** Infinity if a facility is overloaded. Candidates that serve nobody stay closed. */
export function costOfAssignment(
  { cost, load, capacity, opening }: CapacitatedInstance,
  siteOf: Int32Array,
): number {
  const carried = new Float64Array(capacity.length)
  let value = 0
  siteOf.forEach((site, i) => {
    carried[site] += load[i]
    value += cost[site][i]
  })
  for (const site of new Set(siteOf))
    value += carried[site] > capacity[site] ? Infinity : opening[site]
  return value
}

export function planOf(
  { problem }: Instance,
  capacitated: CapacitatedInstance,
  siteOf: Int32Array,
): Plan {
  const open = [...new Set(siteOf)]
    .filter((site) => site < capacitated.candidateCount)
    .sort((a, b) => a - b)
  const indexOf = new Map([...open, ...existingIn(capacitated)].map((site, index) => [site, index]))
  const positions = open.map((site) => capacitated.sites[site])
  // A point that asks nothing of a facility is shown with its nearest.
  const hasIdle = capacitated.rows.length < problem.demand.u.length
  const facility = hasIdle
    ? assignToNearest(problem, [...positions, ...problem.existing]).facility
    : new Int32Array(siteOf.length)
  siteOf.forEach((site, i) => (facility[capacitated.rows[i]] = indexOf.get(site)!))
  return { positions, facility }
}
