/** The edits that the canvas, the tables and the panel share, each with its label for Undo. */
import { addDemand, addSites, removeDemand, removeSites } from '../../location/editing/edits'
import type { Point } from '../../location/geometry/point'
import { emptyDemand, type NumericColumn } from '../../location/model/demand'
import type { Band, Site, Zone } from '../../location/model/scenario'
import type { Facility } from '../../location/model/solution'
import { demandFault, MOST_FACILITIES, zoneFault } from '../../location/model/validity'
import { currentAnswered } from './answer'
import { currentScenario, edit, editFields, type Gesture } from './document'
import { select, useEditor } from './editor'
import { notify } from './notices'

/** "Point 4", or the next number that is free. */
export function freshName(stem: string, names: readonly (string | undefined)[]): string {
  let number = names.length + 1
  while (names.includes(`${stem} ${number}`)) number++
  return `${stem} ${number}`
}

const namesOf = (items: readonly { name?: string }[]): (string | undefined)[] =>
  items.map(({ name }) => name)

function replaced<T>(items: readonly T[], index: number, item: T): T[] {
  return items.map((old, i) => (i === index ? item : old))
}

export function addPoint([x, y]: Point): void {
  const scenario = currentScenario()
  const name = [freshName('Point', scenario.demand.name)]
  edit(
    'Add Point',
    addDemand(scenario, { ...emptyDemand(1), x: Float64Array.of(x), y: Float64Array.of(y), name }),
  )
  select('demand', [scenario.demand.x.length])
}

/** Like the other setters, this gives the reason if it refuses. */
export function setDemand(
  rows: readonly number[],
  column: NumericColumn,
  value: number,
): string | undefined {
  const fault = demandFault(currentScenario().space, column, value)
  const label =
    column === 'x' || column === 'y' ? 'Move' : `Set ${column[0].toUpperCase()}${column.slice(1)}`
  if (!fault)
    edit(label, {
      demand: {
        kind: 'set',
        rows,
        values: { [column]: new Float64Array(rows.length).fill(value) },
      },
    })
  return fault
}

export function renamePoint(row: number, name: string): void {
  edit('Rename', { demand: { kind: 'set', rows: [row], values: { name: [name] } } })
}

export function addZone(zone: Zone): string | undefined {
  const { space, zones } = currentScenario()
  const fault = zoneFault(space, zone)
  if (fault) return fault
  editFields('Add Area', {
    zones: [...zones, { name: freshName('Area', namesOf(zones)), ...zone }],
  })
  select('zone', [zones.length])
  return undefined
}

export function setZone(index: number, zone: Zone, gesture?: Gesture): string | undefined {
  const { space, zones } = currentScenario()
  const fault = zoneFault(space, zone)
  if (!fault) editFields('Change Area', { zones: replaced(zones, index, zone) }, gesture)
  return fault
}

export function addBand(band: Band): void {
  const { bands } = currentScenario()
  editFields('Add Band', {
    bands: [...bands, { name: freshName('Band', namesOf(bands)), ...band }],
  })
  select('band', [bands.length])
}

export function setBand(index: number, band: Band, gesture?: Gesture): void {
  editFields('Change Band', { bands: replaced(currentScenario().bands, index, band) }, gesture)
}

export function addSite(at: Point, role: Site['role']): void {
  const scenario = currentScenario()
  edit(
    'Add Site',
    addSites(scenario, [{ name: freshName('Site', namesOf(scenario.sites)), at, role }]),
  )
  select('site', [scenario.sites.length])
}

export function setSite(index: number, site: Site): void {
  editFields('Change Site', { sites: replaced(currentScenario().sites, index, site) })
}

/** Makes a new facility an existing one, and places one fewer. */
export function pinFacility({ site: at, candidate }: Facility): void {
  if (!currentAnswered())
    return notify('info', 'Nothing was pinned: the answer is not up to date yet.')
  const scenario = currentScenario()
  const { sites, place } = scenario
  const name = freshName('Pinned', namesOf(sites.filter((site) => site.pinned)))
  const pinned =
    candidate === undefined
      ? addSites(scenario, [{ name, at, role: 'existing', pinned: 'free' }])
      : {
          fields: {
            sites: replaced(sites, candidate, {
              ...sites[candidate],
              role: 'existing',
              pinned: 'candidate',
            }),
          },
        }
  const count = (place.count ?? 1) - 1
  edit('Pin Facility', {
    ...pinned,
    fields: { ...pinned.fields, place: place.within === undefined ? { ...place, count } : place },
  })
}

export function unpinSite(index: number): void {
  const scenario = currentScenario()
  const { sites, place } = scenario
  const released =
    sites[index].pinned === 'free'
      ? removeSites(scenario, [index])
      : {
          fields: {
            sites: replaced(sites, index, {
              ...sites[index],
              role: 'candidate',
              pinned: undefined,
            }),
          },
        }
  const count = Math.min(MOST_FACILITIES, (place.count ?? 1) + 1)
  edit('Unpin Facility', {
    ...released,
    fields: { ...released.fields, place: place.within === undefined ? { ...place, count } : place },
  })
}

export function deleteSelection(): void {
  const { selection } = useEditor.getState()
  if (!selection) return
  const scenario = currentScenario()
  const indices = [...selection.indices].sort((a, b) => a - b)
  const others = <T>(items: readonly T[]): T[] =>
    items.filter((_, index) => !indices.includes(index))
  if (selection.kind === 'demand') edit('Delete', removeDemand(scenario, indices))
  if (selection.kind === 'site') edit('Delete', removeSites(scenario, indices))
  if (selection.kind === 'zone') editFields('Delete', { zones: others(scenario.zones) })
  if (selection.kind === 'line')
    editFields('Delete', {
      network: { ...scenario.network, lines: others(scenario.network?.lines ?? []) },
    })
  if (selection.kind === 'band') editFields('Delete', { bands: others(scenario.bands) })
}

export function selectAllPoints(): void {
  select('demand', [...currentScenario().demand.x.keys()])
}
