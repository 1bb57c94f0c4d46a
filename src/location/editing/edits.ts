/** Changes that keep a scenario whole: a table of distances follows its rows and columns. */
import type { Change } from '../model/change'
import { emptyDemand, gather, otherRows, type Demand } from '../model/demand'
import { tableOf } from '../model/remembered-travel'
import type { MapUnit, Scenario, Site } from '../model/scenario'
import type { TableChange } from '../model/table-change'
import { METRES_PER } from '../space/plane'
import { travelOf } from '../travel/travel-of'
import { costsConverted } from './costs-converted'
import { planeAfter } from './recentring'

/** Adds points and sites after those that there are. The new ones have no routes in a table yet. */
export function addPlaces(scenario: Scenario, points: Demand, sites: readonly Site[]): Change {
  const rows = Array.from(points.x, (_, i) => scenario.demand.x.length + i)
  const columns = sites.map((_, i) => scenario.sites.length + i)
  const joined = (axis: 'x' | 'y'): Float64Array => {
    const column = new Float64Array(scenario.demand.x.length + rows.length)
    column.set(scenario.demand[axis])
    column.set(points[axis], rows[0])
    return column
  }
  return {
    demand: rows.length > 0 ? { kind: 'insert', rows, demand: points } : undefined,
    table: tableChange(scenario, { kind: 'insert', rows, columns }),
    fields: {
      ...(sites.length > 0 && { sites: [...scenario.sites, ...sites] }),
      ...(rows.length > 0 && planeAfter(scenario, () => ({ x: joined('x'), y: joined('y') }))),
    },
  }
}

export function addDemand(scenario: Scenario, added: Demand): Change {
  return addPlaces(scenario, added, [])
}

export function addSites(scenario: Scenario, added: readonly Site[]): Change {
  return addPlaces(scenario, emptyDemand(0), added)
}

export function removeDemand(scenario: Scenario, rows: readonly number[]): Change {
  const { x, y } = scenario.demand
  const kept = otherRows(x.length, rows)
  return {
    fields: planeAfter(scenario, () => ({ x: gather(x, kept), y: gather(y, kept) })),
    demand: { kind: 'remove', rows },
    table: tableChange(scenario, { kind: 'remove', rows, columns: [] }),
  }
}

export function removeSites(scenario: Scenario, columns: readonly number[]): Change {
  const sites = otherRows(scenario.sites.length, columns).map((index) => scenario.sites[index])
  return { fields: { sites }, table: tableChange(scenario, { kind: 'remove', rows: [], columns }) }
}

function tableChange(scenario: Scenario, change: TableChange): TableChange | undefined {
  const isEmpty = change.rows.length + change.columns.length === 0
  return tableOf(scenario) && !isEmpty ? change : undefined
}

export function lengthConverter(from: MapUnit, to: MapUnit): (length: number) => number {
  return (length) => Number(((length * METRES_PER[from]) / METRES_PER[to]).toPrecision(14))
}

/** Converts whatever is measured in a map's unit, so that the scenario means the same. */
export function changeMapUnit(scenario: Scenario, unit: MapUnit): Change {
  const { space, bands, network } = scenario
  if (space.kind === 'grid') return {}
  const length = lengthConverter(space.unit, unit)
  const optional = (value: number | undefined): number | undefined => value && length(value)
  const travel = travelOf(scenario)
  const common = {
    ...travel.inOtherUnit(length),
    space: { ...space, unit },
    ...(network?.lines && {
      network: {
        ...network,
        lines: network.lines.map((line) => ({ ...line, length: optional(line.length) })),
      },
    }),
    bands: bands.map((band) => ({ ...band, min: optional(band.min), max: optional(band.max) })),
  }
  return { fields: travel.isTimed ? common : { ...common, ...costsConverted(scenario, length) } }
}
