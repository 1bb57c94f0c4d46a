/** Who may pass along a way or through a node, and in which direction, by OpenStreetMap's tags. */
import { MODES, type Mode } from '../../location/model/scenario'
import { BACKWARD, BOTH_WAYS, FORWARD } from '../../location/travel/network/road-map'

export type Tags = Readonly<Record<string, string | undefined>>

/** From the most specific key to the most general. */
export const ACCESS_KEYS: Readonly<Record<Mode, readonly string[]>> = {
  car: ['motorcar', 'motor_vehicle', 'vehicle', 'access'],
  bike: ['bicycle', 'vehicle', 'access'],
  foot: ['foot', 'access'],
}

const OPEN = new Set([
  'yes',
  'designated',
  'official',
  'permissive',
  'destination',
  'customers',
  'dismount',
])
const CLOSED = new Set([
  'no',
  'private',
  'permit',
  'restricted',
  'military',
  'emergency',
  'agricultural',
  'forestry',
  'delivery',
  'psv',
  'bus',
  'use_sidepath',
])

/** The barriers that stop a mode unless a tag lets it through. Gates are taken to be open. */
const STOPS_CARS = new Set([
  'bollard',
  'block',
  'chain',
  'cycle_barrier',
  'motorcycle_barrier',
  'bus_trap',
  'jersey_barrier',
  'log',
  'planter',
])
const STOPS_VEHICLES = new Set(['stile', 'kissing_gate', 'turnstile', 'full-height_turnstile'])
const STOPS_ALL = new Set(['fence', 'wall', 'hedge'])

/** A bit for each mode that cannot pass a node. */
export function barrierOfNode(tags: Tags): number {
  const { barrier = '' } = tags
  const stops = (mode: Mode): boolean =>
    STOPS_ALL.has(barrier) ||
    (mode !== 'foot' && STOPS_VEHICLES.has(barrier)) ||
    (mode === 'car' && STOPS_CARS.has(barrier))
  return MODES.reduce(
    (bits, mode, i) => bits | (Number(!mayPass(tags, mode, !stops(mode))) << i),
    0,
  )
}

/** A general "access=yes" does not open a footway to cars, or a motorway to walkers. */
export function mayPass(tags: Tags, mode: Mode, isUsual: boolean): boolean {
  for (const key of ACCESS_KEYS[mode]) {
    const values = tags[key]?.split(';').map((value) => value.trim()) ?? []
    if (values.some((value) => OPEN.has(value))) return isUsual || key !== 'access'
    if (values.some((value) => CLOSED.has(value))) return false
  }
  return isUsual
}

export function directionsFor(tags: Tags, mode: Mode): number {
  if (mode === 'foot') return directionsIn(tags['oneway:foot']) ?? BOTH_WAYS
  const hasContraflow = ['cycleway', 'cycleway:left', 'cycleway:right'].some((key) =>
    tags[key]?.startsWith('opposite'),
  )
  const own =
    mode === 'bike'
      ? (tags['oneway:bicycle'] ?? (hasContraflow ? 'no' : undefined))
      : (tags['oneway:motorcar'] ?? tags['oneway:motor_vehicle'])
  const isImplied =
    tags.highway === 'motorway' || tags.junction === 'roundabout' || tags.junction === 'circular'
  return directionsIn(own) ?? directionsIn(tags.oneway) ?? (isImplied ? FORWARD : BOTH_WAYS)
}

/** A road that is turned round by the clock cannot be counted on either way. */
function directionsIn(oneWay = ''): number | undefined {
  if (['yes', 'true', '1'].includes(oneWay)) return FORWARD
  if (['-1', 'reverse'].includes(oneWay)) return BACKWARD
  if (['no', 'false', '0', 'alternating'].includes(oneWay)) return BOTH_WAYS
  return oneWay === 'reversible' ? 0 : undefined
}
