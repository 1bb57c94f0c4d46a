/** The one gate through which a scenario is loaded. */
import type { Scenario } from '../../location/model/scenario'
import { placeFault, zoneFault } from '../../location/model/validity'
import { mapPlane } from '../../location/space/plane'
import { asSentence, InputError } from '../../messages/input-error'
import { MAX_ZONE_VERTICES, SAVED_ALLOWANCE } from '../limits'
import { isObject } from '../text/json'
import { readMetric, travelFault } from './metric'
import { readDemand } from './read-demand'
import { withRememberedRead } from './remembered-travel'
import { describeIssue, scenarioFields } from './schema'
import { inNewestVersion } from './versions'
import { checkZoneVertices, withClosedRings } from './zones'

function isScenarioDocument(document: unknown): boolean {
  return isObject(document) && document.format === 'tropisite'
}

export function readScenario(file: unknown): Scenario {
  if (!isObject(file) || !isScenarioDocument(file)) {
    throw new InputError('This is no Tropisite scenario: it lacks "format": "tropisite".')
  }
  const document = inNewestVersion(file)
  const metricGiven = isObject(document.metric) && {
    metric: { kind: 'chebyshev', ...document.metric },
  }
  const parsed = scenarioFields.safeParse({ ...document, ...metricGiven })
  if (!parsed.success) throw new InputError(describeIssue(parsed.error))

  const { space, metric, sites } = parsed.data
  if (space.kind === 'map' && space.projection !== undefined) mapPlane(space.projection, space.unit)
  const demand = readDemand(parsed.data.demand, space)
  const zones = parsed.data.zones.map(withClosedRings)
  checkZoneVertices(zones, SAVED_ALLOWANCE * MAX_ZONE_VERTICES)
  refuseFirst('zones', zones, (zone) => zoneFault(space, zone))
  refuseFirst('sites', sites, ({ at }) => placeFault(space, at))

  const known = ['format', 'version', ...Object.keys(scenarioFields.shape)]
  const scenario = {
    ...parsed.data,
    metric: readMetric(metric, demand.x.length, sites.length),
    demand,
    zones,
    unknownFields: Object.fromEntries(
      Object.entries(document).filter(([key]) => !known.includes(key)),
    ),
  }
  const fault = travelFault(scenario)
  if (fault) throw new InputError(asSentence(fault))
  return withRememberedRead(scenario)
}

function refuseFirst<T extends { name?: string }>(
  list: string,
  items: readonly T[],
  faultOf: (item: T) => string | undefined,
): void {
  items.forEach((item, index) => {
    const fault = faultOf(item)
    if (fault)
      throw new InputError(`${list}[${index}]${item.name ? ` ("${item.name}")` : ''}: ${fault}.`)
  })
}
