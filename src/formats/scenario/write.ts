import type { Demand } from '../../location/model/demand'
import type { Scenario } from '../../location/model/scenario'
import { isList } from '../text/json'
import { lineEach } from './line-each'
import { metricText, networkText } from './metric'
import { objectiveToWrite } from './objective'
import { rememberedToWrite } from './remembered-travel'
import { inVersion, networkInVersion, pointInVersion, versionNeeded } from './versions'

/** The file's text, with a line for each point, zone and site. */
export function writeScenario(scenario: Scenario): string {
  const { numbered, member: remembered } = rememberedToWrite(scenario)
  const { name, notes, space, demand, zones, bands, sites, place, nearOptimal, backdrop } = numbered
  const version = versionNeeded(scenario)
  const versioned = (item: object): object => inVersion(version, item)
  const objective = objectiveToWrite(scenario)
  const plain = (fields: object): string[] =>
    Object.entries(fields).flatMap(([key, value]) =>
      value === undefined ? [] : `${JSON.stringify(key)}: ${JSON.stringify(value)}`,
    )
  const members = [
    ...plain({ format: 'tropisite', version, name, notes, space }),
    `"metric": ${metricText(scenario)}`,
    ...(scenario.network
      ? [`"network": ${networkText(networkInVersion(version, scenario.network))}`]
      : []),
    ...plain({ objective: objective && versioned(objective) }),
    `"demand": ${lineEach(Array.from(demand.x, (_, row) => pointInVersion(version, pointEntry(demand, row))))}`,
    ...Object.entries({ zones, bands, sites: sites.map(versioned) }).map(
      ([key, items]) => `"${key}": ${lineEach(items)}`,
    ),
    ...plain({
      place: versioned(place),
      nearOptimal,
      backdrop,
      onLand: scenario.onLand || undefined,
    }),
    ...plain({ importedHeadings: scenario.importedHeadings }),
    ...(remembered ? [remembered] : []),
    ...plain(versioned(scenario.unknownFields ?? {})),
  ]
  return `{\n  ${members.join(',\n  ')}\n}\n`
}

function pointEntry(demand: Demand, row: number): object {
  const { name, x, y, weight, offset, limit, load } = demand
  const entry = {
    name: name[row] || undefined,
    at: [x[row], y[row]],
    weight: weight[row] === 1 ? undefined : weight[row],
    offset: offset[row] === 0 ? undefined : offset[row],
    limit: limit[row] === Infinity ? undefined : limit[row],
    load: load[row] === Infinity ? undefined : load[row],
  }
  if (demand.attributes.length === 0) return entry
  const columns = attributesAt(demand, row, 'column')
  const { at: beyond, ...fields } = Object.fromEntries(attributesAt(demand, row, 'field'))
  return {
    ...entry,
    at: isList(beyond) ? [...entry.at, ...beyond] : entry.at,
    properties: columns.length > 0 ? Object.fromEntries(columns) : undefined,
    ...fields,
  }
}

function attributesAt({ attributes }: Demand, row: number, from: string): [string, unknown][] {
  return attributes
    .filter(({ origin, values }) => origin === from && values[row] !== undefined)
    .map(({ name, values }) => [name, values[row]])
}
