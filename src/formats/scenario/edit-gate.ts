/** The one gate for edits: whatever passes it can be saved, recovered and opened again. */
import { applyChange, type Change, type RowValues } from '../../location/model/change'
import { NUMERIC_COLUMNS } from '../../location/model/demand'
import { tableOf } from '../../location/model/remembered-travel'
import type { Scenario, Space, Zone } from '../../location/model/scenario'
import { demandFault, distanceFault, placeFault, zoneFault } from '../../location/model/validity'
import { mapPlane } from '../../location/space/plane'
import { asSentence, InputError } from '../../messages/input-error'
import { checkCount, checkSize, MAX_DISTANCES, MAX_POINTS, MAX_SCENARIO_BYTES } from '../limits'
import { misfit } from './change-fit'
import { checkShape } from './change-schema'
import { travelFault } from './metric'
import { savedSize } from './saved-size'
import { checkZoneVertices, zoneVertices } from './zones'

/** The scenario after the change. Throws an `InputError` with the cause if the change is refused. */
export function applyChecked(scenario: Scenario, change: Change): Scenario {
  checkShape(change)
  refuse(misfit(scenario, change))
  checkCounts(scenario, change)
  const changed = applyChange(scenario, change)
  refuse(valueFault(scenario, changed, change) ?? travelFault(changed))
  checkFitsFile(changed, scenario)
  return changed
}

function refuse(fault: string | undefined): void {
  if (fault) throw new InputError(asSentence(fault))
}

/** A scenario that is too large already, as `before` may be, can still shrink. */
export function checkFitsFile(scenario: Scenario, before?: Scenario): void {
  if (savedSize(scenario, 'rough') <= MAX_SCENARIO_BYTES) return
  const bytes = savedSize(scenario, 'exact')
  if (!before || bytes > savedSize(before, 'exact'))
    checkSize('As a file, the scenario', bytes, MAX_SCENARIO_BYTES)
}

/** Before the change is applied, as a table far past its limit would not fit in memory. */
export function checkCounts(scenario: Scenario, { fields = {}, demand, table }: Change): void {
  const [points, sites] = [scenario.demand.x.length, scenario.sites.length]
  const added = demand?.kind === 'insert' ? demand.rows.length : 0
  if (added > 0) checkCount('demand points', points + added, MAX_POINTS)
  // Cells that come back are an undone deletion, and may be those of a file past the limit.
  if (table?.kind === 'insert' && !table.cells) {
    const cells = (points + table.rows.length) * (sites + table.columns.length)
    checkCount('distances in the table (points × sites)', cells, MAX_DISTANCES)
  }
  if (fields.zones && zoneVertices(fields.zones) > zoneVertices(scenario.zones))
    checkZoneVertices(fields.zones)
}

function valueFault(
  before: Scenario,
  changed: Scenario,
  { fields = {}, demand, table }: Change,
): string | undefined {
  const { space } = changed
  const moved = demand?.kind === 'set' ? demand.values : demand?.kind === 'insert' && demand.demand
  if (fields.space?.kind === 'map' && fields.space.projection !== undefined)
    mapPlane(fields.space.projection, fields.space.unit)
  // What is a place on a grid may be none on a map.
  const isOtherSpace = space.kind !== before.space.kind
  const { demand: points = {}, sites = [], zones = [] } = isOtherSpace ? changed : fields
  return (
    columnFault(space, moved || {}) ??
    columnFault(space, points) ??
    firstFault(sites, ({ at }) => placeFault(space, at)) ??
    firstFault(isOtherSpace ? zones : reshaped(zones, before), (zone) => zoneFault(space, zone)) ??
    tableFault(
      changed,
      (fields.metric ?? fields.rememberedTravel) ? tableOf(changed) : table?.cells,
    )
  )
}

/** Finding where an outline crosses itself takes too long to do for every zone at each step of a drag. */
function reshaped(zones: readonly Zone[], before: Scenario): readonly Zone[] {
  if (zones.length === 0) return zones
  const outlineOf = ({ box, polygon }: Zone): string => JSON.stringify(box ?? polygon)
  const known = new Set(before.zones.map(outlineOf))
  return zones.filter((zone) => !known.has(outlineOf(zone)))
}

function columnFault(space: Space, columns: RowValues): string | undefined {
  return firstFault(NUMERIC_COLUMNS, (column) =>
    firstFault(columns[column] ?? [], (value) => demandFault(space, column, value)),
  )
}

function tableFault(scenario: Scenario, newCells: Iterable<number> = []): string | undefined {
  const table = tableOf(scenario)
  if (table && table.length !== scenario.demand.x.length * scenario.sites.length)
    return 'the table of distances no longer fits the points and the sites'
  return firstFault(newCells, distanceFault)
}

function firstFault<T>(
  items: Iterable<T>,
  faultOf: (item: T) => string | undefined,
): string | undefined {
  for (const item of items) {
    const fault = faultOf(item)
    if (fault) return fault
  }
  return undefined
}
