import { formatNumber, formatPercent, plural } from '../../messages/numbers'
import { isAutomatic } from '../editing/recentring'
import { goalProfile } from '../goals/profile-of'
import { DEFAULT_TOLERANCE, type Network, type Scenario } from '../model/scenario'
import { isOsmPath } from '../travel/network/network-travel'
import { formatCost, formatValue, isWeighted } from '../travel/quantities'
import { travelOf } from '../travel/travel-of'

export const TRAVEL_TOPIC = 'Distance'

/** The model in words, a line for each part, for reports and comparisons. */
export function assumptionsOf(scenario: Scenario): [topic: string, text: string][] {
  const { space, demand, zones, bands, sites, place, nearOptimal } = scenario
  const counted = (count: number, noun: string): string[] =>
    count > 0 ? [plural(count, noun)] : []
  const having = (
    column: Float64Array,
    holds: (value: number) => boolean,
    what: string,
  ): string[] => {
    const count = column.reduce((sum, value) => sum + Number(holds(value)), 0)
    return count > 0 ? [`${formatNumber(count)} with ${what}`] : []
  }
  const ofKind = (kind: string): number => zones.filter((zone) => zone.kind === kind).length
  const inRole = (role: string): number => sites.filter((site) => site.role === role).length
  const travel = travelOf(scenario)
  const plane =
    (travel.measuresInPlane || !travel.hasFreeSites) &&
    space.kind === 'map' &&
    (isAutomatic(scenario) ? 'an azimuthal equidistant plane' : space.projection)
  const withAmount = (field: 'capacity' | 'cost', what: string): string[] => {
    const count = sites.filter((site) => site[field] !== undefined).length
    return count > 0 ? [`${formatNumber(count)} with ${what}`] : []
  }
  const lines: [string, string[]][] = [
    ['Goal', [goalProfile(scenario).text()]],
    [
      'Space',
      [
        plane ? `Map, solved in ${plane}` : space.kind === 'map' ? 'Map' : 'Grid',
        ...(space.unit ? [`in ${space.unit}`] : []),
      ],
    ],
    [TRAVEL_TOPIC, [travel.name, ...travel.details]],
    ...(travel.runsAlong
      ? [
          [
            'Network',
            [
              networkName(travel.runsAlong),
              ...(isOsmPath(travel.runsAlong.path ?? '') ? ['© OpenStreetMap contributors'] : []),
            ],
          ] satisfies [string, string[]],
        ]
      : []),
    ...(travel.caveat ? [['Not modelled', [travel.caveat]] satisfies [string, string[]]] : []),
    [
      'Demand',
      [
        plural(demand.x.length, 'point'),
        ...(isWeighted(scenario) ? having(demand.weight, (weight) => weight > 0, 'a weight') : []),
        ...having(demand.weight, (weight) => weight === 0, 'weight 0'),
        ...having(demand.offset, (offset) => offset !== 0, 'an offset'),
        ...having(demand.limit, Number.isFinite, 'a limit'),
        ...having(demand.load, Number.isFinite, 'a load'),
      ],
    ],
    [
      'Rules',
      [
        ...counted(ofKind('allowed'), 'allowed area'),
        ...counted(ofKind('forbidden'), 'forbidden area'),
        ...counted(bands.length, 'band'),
        ...(scenario.onLand ? ['on land only'] : []),
      ],
    ],
    [
      'Sites',
      [
        ...counted(inRole('existing'), 'existing site'),
        ...counted(inRole('candidate'), 'candidate site'),
        ...withAmount('capacity', 'a capacity'),
        ...withAmount('cost', 'an opening cost'),
      ],
    ],
    [
      'New facilities',
      [
        place.within === undefined
          ? formatNumber(place.count ?? 1)
          : `The fewest within ${formatCost(scenario, place.within)}`,
      ],
    ],
    [
      'Shaded',
      [`${shadingText(scenario)}${nearOptimal.target === undefined ? ' of the best' : ''}`],
    ],
  ]
  return lines.map(([topic, parts]) => [topic, parts.join(', ') || 'None'])
}

export function networkName({ lines, path = '' }: Network): string {
  return lines ? plural(lines.length, 'line') : path.split(/[\\/]/).at(-1)!
}

/** "Within 5%", or "Up to 46 km". */
export function shadingText(scenario: Scenario): string {
  const { target, tolerance = DEFAULT_TOLERANCE } = scenario.nearOptimal
  if (target === undefined) return `Within ${formatPercent(tolerance)}`
  const figure = goalProfile(scenario).figure()
  return `${figure.isMaximized ? 'Down' : 'Up'} to ${formatValue(figure, target)}`
}
