import { resolve } from 'node:path'
import { travelFault } from '../formats/scenario/metric'
import { parseNumber } from '../formats/text/numbers'
import {
  DEFAULT_METRIC,
  MODES,
  NETWORK_METRIC,
  type Metric,
  type Network,
  type NetworkMetric,
  type Scenario,
} from '../location/model/scenario'
import { speedFault } from '../location/model/validity'
import { isOsmPath } from '../location/travel/network/network-travel'
import { ROAD_CLASSES } from '../location/travel/network/road-classes'
import { travelOf } from '../location/travel/travel-of'
import { asSentence, InputError } from '../messages/input-error'
import { Given, type Flags } from './command'

export const TRAVEL_FLAGS: Flags = {
  metric: ['KIND', 'chebyshev, rectilinear, euclidean, great-circle or network'],
  rotation: ['DEGREES', 'Turn the travel axes counter-clockwise'],
  speed: ['A,B', 'The speed along each travel axis; one speed on the globe'],
  network: ['FILE', 'Travel along an OpenStreetMap extract or a layer of lines'],
  mode: ['MODE', 'On OpenStreetMap, or a layer with its classes: car, bike or foot'],
  cost: ['KIND', 'On a network: distance or time'],
  direction: ['WAY', 'outbound, from the facility; or inbound, to it'],
  'no-access': ['', 'Leave out the straight legs to the network'],
  'road-speeds': ['CLASS=KMH,…', 'Such as residential=20,primary=45'],
  'network-layer': ['NAME', "The network's layer, where its file has several"],
  'network-crs': ['SYSTEM', "The network's coordinate system, where its file states none"],
  'speed-column': ['COLUMN', "The network's column of speeds"],
  'one-way-column': ['COLUMN', "The network's column that marks one-way lines"],
  'join-crossings': ['', "Join the network's lines where they cross without a vertex"],
  'on-land': ['', "Keep new facilities on the base map's land"],
}

const OF_NETWORK = ['mode', 'cost', 'direction', 'no-access', 'road-speeds']
const OF_NETWORK_FILE = {
  layer: 'network-layer',
  crs: 'network-crs',
  speedColumn: 'speed-column',
  oneWayColumn: 'one-way-column',
  joinCrossings: 'join-crossings',
}

export function withTravelFlags(scenario: Scenario, given: Given): Scenario {
  const changed = {
    ...scenario,
    metric: metricFrom(scenario, given),
    network: networkFrom(scenario.network, given),
    onLand: given.has('on-land') || scenario.onLand,
  }
  const fault = travelFault(changed)
  if (fault) throw new InputError(asSentence(fault))
  return changed
}

function networkFrom(saved: Network | undefined, given: Given): Network | undefined {
  const path = given.text('network')
  const network = path === undefined ? saved : { path: resolve(path) }
  const settings = Object.entries(OF_NETWORK_FILE).filter(([, flag]) => given.has(flag))
  if (settings.length === 0) return network
  if (!network?.path || isOsmPath(network.path))
    throw new InputError(`--${settings[0][1]} is for a network that is a layer of lines.`)
  return {
    ...network,
    ...Object.fromEntries(settings.map(([field, flag]) => [field, given.text(flag)])),
    ...(given.has('join-crossings') && { joinCrossings: true }),
  }
}

function metricFrom(scenario: Scenario, given: Given): Metric {
  const asked = given.choice('metric', [
    'chebyshev',
    'rectilinear',
    'euclidean',
    'great-circle',
    'network',
  ])
  const kind = asked ?? (given.has('network') ? 'network' : scenario.metric.kind)
  const [rotation, speed] = [given.number('rotation'), speedsFrom(given.text('speed'))]
  const saved = scenario.metric
  const refuse = (flags: readonly string[], why: string): void => {
    const flag = flags.find((each) => given.has(each))
    if (flag) throw new InputError(`--${flag} ${why}`)
  }

  if (kind === 'network') {
    refuse(['rotation', 'speed'], 'is not for a network. Use --cost time, with --road-speeds.')
    return networkMetricFrom(saved.kind === kind ? saved : NETWORK_METRIC, given)
  }
  refuse(['network'], `sets the distance, and so cannot go with --metric ${kind}.`)
  refuse(OF_NETWORK, 'is for travel on a network. Add --network.')
  // The plane and the globe lend each other their speed, and only the plane has a rotation.
  const base = { ...DEFAULT_METRIC, ...(travelOf(scenario).pace && saved) }
  switch (kind) {
    case 'great-circle': {
      refuse(['rotation'], 'turns axes, and the globe has none.')
      const both = speed ?? base.speed
      if (both[0] !== both[1])
        throw new InputError(
          'On the globe there is one speed, not one for each axis. Give it with --speed.',
        )
      return { timeUnit: base.timeUnit, ...(saved.kind === kind && saved), kind, speed: both }
    }
    case 'matrix':
      if (rotation === undefined && !speed) return saved
      throw new InputError('A table of distances has no axes to turn or speed up. Add --metric.')
    case 'chebyshev':
    case 'rectilinear':
    case 'euclidean':
      return { ...base, kind, rotation: rotation ?? base.rotation, speed: speed ?? base.speed }
  }
}

function networkMetricFrom(base: NetworkMetric, given: Given): NetworkMetric {
  const mode = given.choice('mode', MODES) ?? base.mode
  const speeds = given.text('road-speeds')?.split(',').map(roadSpeedFrom)
  return {
    ...base,
    mode,
    cost: given.choice('cost', ['distance', 'time']) ?? base.cost,
    direction: given.choice('direction', ['outbound', 'inbound']) ?? base.direction,
    access: base.access && !given.has('no-access'),
    ...(speeds && {
      speeds: { ...base.speeds, [mode]: { ...base.speeds?.[mode], ...Object.fromEntries(speeds) } },
    }),
  }
}

function roadSpeedFrom(text: string): [string, number] {
  const [roadClass, speed = ''] = text.split('=').map((part) => part.trim())
  const fault = ROAD_CLASSES.some((each) => each === roadClass)
    ? speedFault(parseNumber(speed))
    : `"${roadClass}" is none of ${ROAD_CLASSES.join(', ')}`
  if (fault) throw new InputError(`--road-speeds: ${fault}.`)
  return [roadClass, parseNumber(speed)]
}

function speedsFrom(text: string | undefined): [number, number] | undefined {
  if (text === undefined) return undefined
  const [first, second = first, ...rest] = text.split(',').map((part) => parseNumber(part))
  const unreadable = rest.length > 0 || Number.isNaN(first + second)
  const fault = unreadable
    ? 'give two numbers, such as 2,0.5'
    : (speedFault(first) ?? speedFault(second))
  if (fault) throw new InputError(`--speed: ${fault}.`)
  return [first, second]
}
