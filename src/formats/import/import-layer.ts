import { emptyDemand } from '../../location/model/demand'
import type { Scenario } from '../../location/model/scenario'
import { InputError } from '../../messages/input-error'
import { MAX_ZONE_VERTICES } from '../limits'
import { zoneVertices } from '../scenario/zones'
import { buildLayer } from './build-layer'
import { assignRoles } from './columns'
import { checkOneCurrency } from './currencies'
import { decimalMarks } from './decimal-marks'
import { extensionOf } from './extensions'
import { georeference } from './georeference'
import type { ImportOptions, ImportReport, Layer, SourceFile } from './options'
import { readPlaces } from './places'
import { readTable } from './read-table'
import { offerPolygons, preferring } from './shape-column'
import { blankCodedCostsOfExisting } from './site-roles'
import { decideUses, wantedFor, wantsZones } from './uses'

/** Reads a file of any supported kind. `into` is the scenario that it is to be added to. */
export async function importLayer(
  files: readonly SourceFile[],
  options: ImportOptions,
  report: ImportReport,
  into?: Scenario,
): Promise<Layer> {
  // A .dbf has no places, so beside sites it can only be meant as their distances.
  if (extensionOf(files[0].name) === 'dbf' && into?.sites.length && !options.pointsAs)
    return importLayer(files, { ...options, pointsAs: 'distances' }, report, into)
  const table = await readTable(files, { ...options, wanted: wantedFor(options) }, report)
  if (options.pointsAs === 'distances') {
    if (!into) throw new InputError('A table of distances can only be added to a scenario.')
    report.settings.pointsAs = 'distances'
    const { readDistances } = await import('./distances/read-distances')
    const metric = readDistances(table, into, options, report)
    return { space: into.space, demand: emptyDemand(0), zones: [], sites: [], metric }
  }

  const chosen = wantsZones(options) ? preferring('Polygon', table, options) : options
  const roles = assignRoles(table, chosen, report)
  const hasPlaces = table.geometries || roles.position !== undefined || roles.x !== undefined
  const mayBeDistances = async (): Promise<boolean> => {
    if (options.pointsAs || options.areasAs || !into) return false
    return (await import('./distances/read-distances')).looksLikeDistances(table, into)
  }
  const asDistances = (): Promise<Layer> => {
    report.notices.length = report.offers.length = report.leftOut.length = 0
    report.onlyLines = false
    return importLayer(files, { ...options, pointsAs: 'distances' }, report, into)
  }
  if (!hasPlaces && (await mayBeDistances())) return asDistances()

  const { x, y, weight, offset, limit, load, capacity, 'opening-cost': cost } = roles
  const amounts = [weight, offset, limit, load, capacity, cost]
  for (const column of amounts) if (column !== undefined) checkOneCurrency(table, column)
  const columns = [x, y, ...amounts].filter((column) => column !== undefined)
  const small = roles.axes === 'degrees' && !options.crs ? [x, y] : []
  const markOf = decimalMarks(table, { columns, small }, options, report)
  const places = readPlaces(table, roles, markOf, report)
  const uses = decideUses(table, places, options, report)
  // QGIS and ArcGIS write a table of distances as a layer with a line for each pair.
  if (report.onlyLines && (await mayBeDistances())) return asDistances()
  if (report.onlyLines) {
    report.leftOut.length = 0
    throw new InputError(
      'The file has nothing that can be used: it holds only lines, which are neither points nor areas.',
    )
  }
  if (!options.pointsAs && !report.hasAreas) offerPolygons(table, options, report)
  const reference = await georeference(places, into?.space.kind, options, report)
  const room = MAX_ZONE_VERTICES - zoneVertices(into?.zones ?? [])
  const layer = await buildLayer(
    {
      table: blankCodedCostsOfExisting(table, roles, uses),
      roles,
      markOf,
      places,
      reference,
      room,
    },
    uses,
    options,
    report,
  )
  if (layer.demand.x.length + layer.zones.length + layer.sites.length === 0) {
    throw new InputError(
      `The file has nothing that can be used. ${report.leftOut[0] ?? ''}`.trimEnd(),
    )
  }
  return layer
}
