import { goalProfile } from '../goals/profile-of'
import type { Scenario } from '../model/scenario'
import { goalInOtherUnit } from './goals'

/** Every field that is a distance or a cost, in another unit. */
export function costsConverted(
  scenario: Scenario,
  convert: (cost: number) => number,
): Partial<Scenario> {
  const { demand, place, nearOptimal, sites, objective } = scenario
  const isOfDemand = goalProfile(scenario).valueIn === 'demand'
  const optional = (value: number | undefined): number | undefined => value && convert(value)
  return {
    demand: { ...demand, offset: demand.offset.map(convert), limit: demand.limit.map(convert) },
    place: { ...place, within: optional(place.within) },
    nearOptimal: {
      ...nearOptimal,
      target: isOfDemand ? nearOptimal.target : optional(nearOptimal.target),
    },
    ...(objective && { objective: goalInOtherUnit(scenario, convert) }),
    // An opening cost is added to weight × distance, and so is in its unit.
    ...(sites.some(({ cost }) => cost) && {
      sites: sites.map((site) => ({ ...site, cost: optional(site.cost) })),
    }),
  }
}
