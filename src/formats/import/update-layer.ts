/** Imports a file again: places that the scenario has are brought up to date, and the rest added. */
import { planeAfter } from '../../location/editing/recentring'
import { applyChange, type Change } from '../../location/model/change'
import { pickRows, type Attribute, type Demand } from '../../location/model/demand'
import { matchPlaces, NO_MATCH, type NamedPlaces } from '../../location/model/matching'
import type { Scenario, Site, Zone } from '../../location/model/scenario'
import { addLayer } from './merge-layer'
import type { ImportReport, Layer } from './options'

/** The file's headings, and which of them were read as the weight and the like. */
type Source = Pick<ImportReport, 'header' | 'settings'>

/** Counts of points or of sites: a file brings only one of the two. */
export interface Overlap {
  readonly noun: 'point' | 'site'
  readonly matched: number
  /** Of the matched ones, those that the file puts elsewhere. */
  readonly moved: number
  readonly added: number
  /** Those of the scenario that the file lacks. They stay. */
  readonly absent: number
}

export interface Update {
  readonly change: Change
  readonly overlap: Overlap
}

/** Nothing, if the layer has no place in common with the scenario. */
export function updateLayer(scenario: Scenario, layer: Layer, source: Source): Update | undefined {
  const ofSites = layer.sites.length > 0
  const peers = ofSites ? sitesLike(scenario.sites, layer.sites[0], source) : []
  const known = ofSites ? placesOf(peers.map((index) => scenario.sites[index])) : scenario.demand
  const incoming = ofSites ? placesOf(layer.sites) : layer.demand
  const matches = matchPlaces(known, incoming)
  const fresh = [...matches.keys()].filter((row) => matches[row] === NO_MATCH)
  const matched = matches.length - fresh.length
  if (matched === 0) return undefined

  const addition = addLayer(scenario, {
    ...layer,
    demand: ofSites ? layer.demand : pickRows(layer.demand, fresh),
    sites: ofSites ? fresh.map((row) => layer.sites[row]) : [],
    zones: withoutKnown(layer.zones, scenario.zones),
  })
  const grown = applyChange(scenario, { ...addition, table: undefined })
  const fields = { ...addition.fields }
  if (ofSites) {
    const sites = [...grown.sites]
    matches.forEach((match, row) => {
      if (match !== NO_MATCH)
        sites[peers[match]] = updatedSite(sites[peers[match]], layer.sites[row], source)
    })
    fields.sites = sites
  } else {
    const demand = updatedDemand(grown.demand, layer.demand, matches, source)
    Object.assign(
      fields,
      { demand },
      planeAfter(grown, () => demand),
    )
  }

  const moves = (match: number, row: number): boolean =>
    match !== NO_MATCH && (known.x[match] !== incoming.x[row] || known.y[match] !== incoming.y[row])
  return {
    change: { fields, table: addition.table },
    overlap: {
      noun: ofSites ? 'site' : 'point',
      matched,
      moved: matches.filter(moves).length,
      added: fresh.length,
      absent: known.name.length - matched,
    },
  }
}

/** What the file has no column for stays as it is, such as weights that were typed in. */
function updatedDemand(
  old: Demand,
  read: Demand,
  matches: readonly number[],
  source: Source,
): Demand {
  const overwrite = <T, List extends Record<number, T>>(list: List, from: ArrayLike<T>): List => {
    matches.forEach((match, row) => {
      if (match !== NO_MATCH) list[match] = from[row]
    })
    return list
  }
  const amounts = (['weight', 'offset', 'limit', 'load'] as const).filter(
    (role) => source.settings.columns?.[role],
  )
  const demand = { ...old }
  for (const key of ['x', 'y', ...amounts] as const)
    demand[key] = overwrite(old[key].slice(), read[key])
  const names = read.name.map((name, row) => name || old.name[matches[row]])
  demand.name = overwrite([...old.name], names)

  // A kept column that the file now has as its weight, say, must not linger with the old values.
  const attributes = old.attributes.map((attribute) => {
    const { name, origin, values } = attribute
    if (origin !== 'column' || !source.header.includes(name)) return attribute
    const fresh = read.attributes.find((other) => other.name === name)?.values ?? []
    return { name, origin, values: overwrite([...values], fresh) }
  })
  for (const { name, origin, values } of read.attributes) {
    if (attributes.some((other) => other.name === name && other.origin === origin)) continue
    const none = Array.from(old.name, (): unknown => undefined)
    attributes.push({ name, origin, values: overwrite(none, values) })
  }
  const isFilled = ({ values }: Attribute): boolean => values.some((value) => value !== undefined)
  return { ...demand, attributes: attributes.filter(isFilled) }
}

function updatedSite({ properties = {}, ...old }: Site, read: Site, source: Source): Site {
  const {
    header,
    settings: { columns = {} },
  } = source
  const others = Object.entries(properties).filter(([name]) => !header.includes(name))
  const kept = { ...Object.fromEntries(others), ...read.properties }
  return {
    ...old,
    at: read.at,
    ...(columns.role && !old.pinned && { role: read.role }),
    ...(read.name && { name: read.name }),
    ...(columns.capacity && { capacity: read.capacity }),
    ...(columns['opening-cost'] && { cost: read.cost }),
    ...(Object.keys(kept).length > 0 && { properties: kept }),
  }
}

/**
 * The indices of the sites in the same role, or of all if the file gives each its own. A pinned
 * candidate is still one of the candidates.
 */
function sitesLike(sites: readonly Site[], { role }: Site, { settings }: Source): number[] {
  const all = [...sites.keys()]
  if (settings.columns?.role) return all
  return all.filter((index) => (sites[index].pinned ?? sites[index].role) === role)
}

function placesOf(sites: readonly Site[]): NamedPlaces {
  return {
    name: sites.map(({ name = '' }) => name),
    x: sites.map(({ at }) => at[0]),
    y: sites.map(({ at }) => at[1]),
  }
}

function withoutKnown(zones: readonly Zone[], known: readonly Zone[]): readonly Zone[] {
  if (zones.length === 0) return zones
  const shapeOf = ({ kind, polygon }: Zone): string => JSON.stringify([kind, polygon])
  const shapes = new Set(known.map(shapeOf))
  return zones.filter((zone) => !shapes.has(shapeOf(zone)))
}
