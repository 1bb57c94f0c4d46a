/** An answer's facilities, and what each of them serves. */
import { formatNumber, plural } from '../../messages/numbers'
import type { Point } from '../geometry/point'
import { goalProfile } from '../goals/profile-of'
import { costAt, tidyCost } from '../model/cost'
import { hasCapacities, loadAt } from '../model/goal'
import { facilityNames } from '../model/names'
import { placeOfSite, type Scenario, type Site } from '../model/scenario'
import type { FacilityScore } from '../model/scorecard'
import type { Answered, Solved } from '../model/solution'
import { formatDistance, isWeighted } from '../travel/quantities'

export interface OpenFacility {
  /** The number that a new facility has on the map. An existing one has none. */
  readonly number?: number
  readonly name: string
  readonly at: Point
  /** The given site that it stands on. */
  readonly site?: Site
}

export interface FacilitySummary extends OpenFacility, FacilityScore {
  /** The points that it serves: where the goal has a reach, only those that it covers. */
  readonly rows: readonly number[]
  /** The distance to the farthest of those that has a weight, if any has. */
  readonly farthest?: number
  /** Of all the demand's weight, what it serves: where the goal has a reach, only what is within it. */
  readonly share: number
  /** The point that costs most, where any counts. */
  readonly costliest?: { readonly row: number; readonly cost: number; readonly distance: number }
}

/** The new facilities, then the existing ones. */
export function openFacilities(scenario: Scenario, { facilities }: Solved): OpenFacility[] {
  const names = facilityNames(scenario, facilities)
  const placed = facilities.map(({ site, candidate }, i) => ({
    number: i + 1,
    at: site,
    site: candidate === undefined ? undefined : scenario.sites[candidate],
  }))
  const existing = scenario.sites
    .filter(({ role }) => role === 'existing')
    .map((site) => ({ at: placeOfSite(site), site }))
  return [...placed, ...existing].map((facility, i) => ({ ...facility, name: names[i] }))
}

/** In the same order, from one pass over the assignment. */
export function facilitySummaries({ scenario, answer }: Answered): FacilitySummary[] {
  const { demand } = scenario
  const { weight, offset } = demand
  const { facility, distance } = answer.served
  const open = openFacilities(scenario, answer)
  const sums = open.map(() => ({
    rows: [] as number[],
    farthest: undefined as number | undefined,
    points: 0,
    weight: 0,
    covered: 0,
    load: 0,
    travel: 0,
    worst: 0,
    costliest: undefined as FacilitySummary['costliest'],
  }))
  const isLeftOut = new Set(answer.leftOut)
  let whole = 0
  for (let row = 0; row < facility.length; row++) {
    whole += weight[row]
    if (facility[row] < 0) continue
    const sum = sums[facility[row]]
    const isServed = !answer.leftOut || (weight[row] > 0 && !isLeftOut.has(row))
    if (isServed) sum.rows.push(row)
    sum.points++
    sum.load += loadAt(demand, row)
    if (weight[row] === 0) continue
    sum.weight += weight[row]
    if (isServed) {
      sum.covered += weight[row]
      sum.farthest = Math.max(sum.farthest ?? 0, distance[row])
    }
    sum.travel += weight[row] * distance[row]
    sum.worst = Math.max(sum.worst, distance[row])
    // Of the points that tie but for rounding, the first is named.
    const cost = costAt(weight[row], offset[row], distance[row])
    const highest = sum.costliest?.cost ?? -Infinity
    if (cost > highest && tidyCost(cost) > highest)
      sum.costliest = { row, cost: tidyCost(cost), distance: tidyCost(distance[row]) }
  }
  const isLoaded = hasCapacities(scenario)
  return sums.map((sum, i) => ({
    ...open[i],
    rows: sum.rows,
    farthest: sum.farthest && tidyCost(sum.farthest),
    points: sum.points,
    weight: tidyCost(sum.weight),
    share: tidyCost(sum.covered) / tidyCost(whole),
    worst: tidyCost(sum.worst),
    average: tidyCost(sum.travel / sum.weight || 0),
    costliest: sum.costliest,
    ...(answer.leftOut && { covered: tidyCost(sum.covered) }),
    ...(isLoaded && { load: tidyCost(sum.load), capacity: open[i].site?.capacity }),
  }))
}

/** "21 points"; where it covers them and they have weights, "114,175 at 21 points". */
export function servedText(scenario: Scenario, { rows, covered }: FacilitySummary): string {
  const points = plural(rows.length, 'point')
  return covered && isWeighted(scenario) ? `${formatNumber(covered)} at ${points}` : points
}

/** "within 4 km", where the goal leaves out the points that are farther off. */
export function coverReachText({ scenario, answer }: Answered): string | undefined {
  const reach = goalProfile(scenario).reachAt?.(answer.value)
  return reach === undefined ? undefined : `within ${formatDistance(scenario, reach)}`
}

/** The name of the facility that serves a point, if one does. */
export function servedBy({ scenario, answer }: Answered): (row: number) => string | undefined {
  const names = facilityNames(scenario, answer.facilities)
  return (row) => names[answer.served.facility[row]]
}

/** Whether weights or offsets make a point's cost something other than its distance. */
export function costDiffersFromDistance({ demand: { weight, offset } }: Scenario): boolean {
  return weight.some((each, row) => each !== 0 && (each !== 1 || offset[row] !== 0))
}
