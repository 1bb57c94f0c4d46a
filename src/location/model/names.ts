import type { Scenario } from './scenario'
import type { Subject } from './solution'

export const BAND_MEASURES = { 'x-y': 'x − y', 'x+y': 'x + y' } as const

/** What the analyst calls something, or its kind and number where it has no name. */
export function nameOf(
  { demand, zones, bands, sites }: Scenario,
  { kind, index }: Subject,
): string {
  switch (kind) {
    case 'demand':
    case 'limit':
      return demand.name[index] || `Point ${index + 1}`
    case 'zone':
      return zones[index].name || `Area ${index + 1}`
    case 'band':
      return bands[index].name || `Band ${index + 1} (${BAND_MEASURES[bands[index].of]})`
    case 'land':
      return 'the rule to stay on land'
    case 'farthest':
      return 'the worst distance allowed'
    case 'site':
    case 'capacity':
      return sites[index].name || `Site ${index + 1}`
  }
}

/** The name of one of an answer's new facilities, or of an existing one after them. */
export function facilityNames(
  scenario: Scenario,
  placed: readonly { candidate?: number }[],
): string[] {
  const siteName = (index: number): string => nameOf(scenario, { kind: 'site', index })
  return [
    ...placed.map(({ candidate }, i) =>
      candidate === undefined ? `Facility ${i + 1}` : siteName(candidate),
    ),
    ...scenario.sites.flatMap(({ role }, index) => (role === 'existing' ? [siteName(index)] : [])),
  ]
}
