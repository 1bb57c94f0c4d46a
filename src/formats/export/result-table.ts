/** Each demand point with how it is served, as both the tables and the GeoJSON give it. */
import { facilitySummaries } from '../../location/describe/facility-list'
import { costAt, tidyCost } from '../../location/model/cost'
import { loadAt } from '../../location/model/goal'
import { facilityNames, nameOf } from '../../location/model/names'
import type { Properties, Scenario } from '../../location/model/scenario'
import type { Answer, Answered } from '../../location/model/solution'
import { columnRenamer } from './column-names'

export interface ResultTable {
  /** The name, the two coordinates, then the rest. */
  readonly header: readonly string[]
  readonly rowAt: (row: number) => unknown[]
}

export function resultTable({ scenario, answer }: Answered): ResultTable {
  const { demand, space } = scenario
  const { facility, distance } = answer.served
  const names = facilityNames(scenario, answer.facilities)
  const critical = new Set(answer.critical)
  const kept = demand.attributes.filter(({ origin }) => origin === 'column')
  const axes = space.kind === 'map' ? ['longitude', 'latitude'] : ['x', 'y']
  const extras = goalColumns(scenario, answer)
  const own = [
    'name',
    ...axes,
    'weight',
    'offset',
    'limit',
    'facility',
    'distance',
    'cost',
    'critical',
    ...extras.map(([name]) => name),
  ]
  return {
    header: withoutClashes(
      own,
      kept.map(({ name }) => name),
    ),
    rowAt: (row) => [
      nameOf(scenario, { kind: 'demand', index: row }),
      demand.x[row],
      demand.y[row],
      demand.weight[row],
      demand.offset[row],
      finite(demand.limit[row]),
      names[facility[row]],
      finite(tidyCost(distance[row])),
      finite(tidyCost(costAt(demand.weight[row], demand.offset[row], distance[row]))),
      critical.has(row),
      ...extras.map(([, valueAt]) => valueAt(row)),
      ...kept.map(({ values }) => values[row]),
    ],
  }
}

/** Columns that only some goals have, so that other scenarios' tables stay as they were. */
function goalColumns(
  { demand }: Scenario,
  { leftOut, displaced }: Answer,
): [name: string, valueAt: (row: number) => unknown][] {
  const [left, sent] = [new Set(leftOut), new Set(displaced)]
  const columns: [string, (row: number) => unknown][] = []
  if (leftOut) columns.push(['left_out', (row) => left.has(row)])
  if (displaced)
    columns.push(['load', (row) => loadAt(demand, row)], ['not_nearest', (row) => sent.has(row)])
  return columns
}

/** For each facility, new and then existing, how many points it serves, their worst cost, and its scorecard. */
export function facilityResults({ scenario, answer }: Answered): Properties[] {
  return facilitySummaries({ scenario, answer }).map((facility) => ({
    points: facility.points,
    cost: finite(facility.costliest?.cost),
    served_weight: facility.weight,
    ...(answer.leftOut && { covered_weight: facility.covered }),
    worst_distance: finite(facility.worst),
    average_distance: finite(facility.average),
    ...(answer.assignment && { served_load: facility.load, capacity: facility.capacity }),
  }))
}

/** Properties of a site, with its results first and its imported ones renamed where they clash. */
export function withImported(own: Properties, imported: Properties = {}): Properties {
  const names = withoutClashes(Object.keys(own), Object.keys(imported))
  const values = [...Object.values(own), ...Object.values(imported)]
  return Object.fromEntries(names.map((name, i) => [name, values[i]]))
}

function finite(value: number | undefined): number | undefined {
  return Number.isFinite(value) ? value : undefined
}

/** The GeoJSON export adds "feature" to every row. */
function withoutClashes(own: readonly string[], imported: readonly string[]): string[] {
  return [...own, ...imported.map(columnRenamer([...own, 'feature'], { ignoresCase: true }))]
}
