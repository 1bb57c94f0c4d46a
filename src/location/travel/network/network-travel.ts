import { InputError } from '../../../messages/input-error'
import type { Line, NetworkMetric, Scenario } from '../../model/scenario'
import type { Travel } from '../travel'
import { NetworkRuler } from './network-ruler'
import { MODE_NAMES } from './road-classes'
import { roadMapOfLines, type RoadMap } from './road-map'

/** Along roads or aisles: a file's, or lines that the scenario holds. */
export function networkTravel({ space, network }: Scenario, metric: NetworkMetric): Travel {
  const isTimed = metric.cost === 'time'
  // A layer may have OpenStreetMap's classes too, which only its reading shows.
  const namesMode = isOsmPath(network?.path ?? '') || (!!network?.path && metric.mode !== 'car')
  const changed = Object.keys(metric.speeds?.[metric.mode] ?? {}).length > 0
  return {
    name: space.kind === 'map' ? 'Along roads' : 'Along aisles',
    manner:
      space.kind === 'grid'
        ? 'along the aisles'
        : namesMode
          ? `${MODE_NAMES[metric.mode]}, along roads`
          : 'along roads',
    details: [
      ...(namesMode ? [MODE_NAMES[metric.mode]] : []),
      isTimed ? 'the quickest route' : 'the shortest route',
      metric.direction === 'outbound' ? 'from the facility' : 'to the facility',
      ...(metric.access ? [] : ['without the legs to the network']),
      ...(isTimed && changed ? ['at changed speeds'] : []),
    ],
    caveat:
      space.kind === 'map'
        ? 'Turn bans, traffic, hills, opening hours and the wait for a ferry'
        : undefined,
    // A file may have motorways, bridges and tunnels, where no site is sought.
    whereSitesLie: network?.path ? ' on an ordinary road' : ' on the network',
    isTimed,
    unit: (isTimed ? (space.kind === 'map' ? 'min' : metric.timeUnit) : space.unit) ?? '',
    runsAlong: network,
    hasFreeSites: true,
    mayLackRoutes: true,
    measuresInPlane: false,
    inOtherUnit: () => ({}),
    rulerFor(setting) {
      const roads = network?.lines ? drawnRoads(network.lines) : setting.roads
      if (!roads) throw new InputError('The network’s file has not been read.')
      return new NetworkRuler(setting, metric, roads)
    },
  }
}

export function isOsmPath(path: string): boolean {
  return /\.(pbf|osm|osm\.gz|osm\.bz2)$/i.test(path)
}

const drawn = new WeakMap<readonly Line[], RoadMap>()

function drawnRoads(lines: readonly Line[]): RoadMap {
  if (!drawn.has(lines)) drawn.set(lines, roadMapOfLines(lines, 'drawn'))
  return drawn.get(lines)!
}
