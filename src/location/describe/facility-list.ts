/** An answer's facilities as rows, for the report, the workbook and comparisons. */
import type { Point } from '../geometry/point'
import { costAt, tidyCost } from '../model/cost'
import { facilityNames } from '../model/names'
import { placeOfSite, type Scenario, type Site } from '../model/scenario'
import type { FacilityScore } from '../model/scorecard'
import type { Answered, Solved } from '../model/solution'
import { scorecardOf } from './scorecard'

export interface OpenFacility {
  /** The number that a new facility has on the map. An existing one has none. */
  readonly number?: number
  readonly name: string
  readonly at: Point
  /** The given site that it stands on. */
  readonly site?: Site
}

export interface FacilityRow extends OpenFacility, FacilityScore {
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

export function facilityRows({ scenario, answer }: Answered): FacilityRow[] {
  const { weight, offset } = scenario.demand
  const scorecard = scorecardOf(scenario, answer)
  const costliest: FacilityRow['costliest'][] = []
  answer.served.facility.forEach((index, row) => {
    const distance = answer.served.distance[row]
    const cost = tidyCost(costAt(weight[row], offset[row], distance))
    if (index >= 0 && cost > (costliest[index]?.cost ?? -Infinity))
      costliest[index] = { row, cost, distance: tidyCost(distance) }
  })
  return openFacilities(scenario, answer).map((facility, i) => ({
    ...facility,
    ...scorecard.facilities[i],
    share: (scorecard.facilities[i].covered ?? scorecard.facilities[i].weight) / scorecard.weight,
    costliest: costliest[i],
  }))
}

/** Whether weights or offsets make a point's cost something other than its distance. */
export function costDiffersFromDistance({ demand: { weight, offset } }: Scenario): boolean {
  return weight.some((each, row) => each !== 0 && (each !== 1 || offset[row] !== 0))
}
