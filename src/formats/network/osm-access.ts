/** Who may pass along a way or through a node, and in which direction, by OpenStreetMap's tags. */
import { MODES, type Mode } from '../../location/model/scenario'
import { BACKWARD, BOTH_WAYS, FORWARD } from '../../location/travel/network/road-map'
import { metresIn, tonnesIn } from './osm-values'

export type Tags = Readonly<Record<string, string | undefined>>

/** From the most specific key to the most general. */
const ACCESS_KEYS: Readonly<Record<Mode, readonly string[]>> = {
  car: ['motorcar', 'motor_vehicle', 'vehicle', 'access'],
  bike: ['bicycle', 'vehicle', 'access'],
  foot: ['foot', 'access'],
}

/** Each access key can be given for one direction, as in "vehicle:backward=no". */
const SENSES = [
  [FORWARD, ':forward'],
  [BACKWARD, ':backward'],
] as const

const CYCLE_LANES = ['cycleway', 'cycleway:left', 'cycleway:right']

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
  'service',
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
  'sump_buster',
  'jersey_barrier',
  'guard_rail',
  'debris',
  'log',
  'planter',
])
const STOPS_VEHICLES = new Set(['stile', 'kissing_gate', 'turnstile', 'full-height_turnstile'])
const STOPS_ALL = new Set(['fence', 'wall', 'hedge'])

/** A family car needs so much height and width, and a way that bears so much. */
const CAR_METRES = 1.9
const CAR_TONNES = 2

/** Every key that is looked at here. */
export const ACCESS_TAGS: readonly string[] = [
  ...Object.values(ACCESS_KEYS)
    .flat()
    .flatMap((key) => [key, `${key}:forward`, `${key}:backward`, `oneway:${key}`]),
  ...CYCLE_LANES.flatMap((key) => [key, `${key}:oneway`]),
  'cycleway:both',
  'oneway',
  'junction',
  'barrier',
  'locked',
  'maxheight',
  'maxwidth',
  'maxweight',
]

/** Whether an access value lets one pass. Undefined where it is missing or unknown, and so says nothing. */
export function isOpenBy(value: string | undefined): boolean | undefined {
  if (value === undefined) return undefined
  const values = value.split(';').map((each) => each.trim())
  if (values.some((each) => OPEN.has(each))) return true
  return values.some((each) => CLOSED.has(each)) ? false : undefined
}

/** A bit for each mode that cannot pass a node. */
export function barrierOfNode(tags: Tags): number {
  const { barrier = '' } = tags
  const stops = (mode: Mode): boolean =>
    tags.locked === 'yes' ||
    STOPS_ALL.has(barrier) ||
    (mode !== 'foot' && STOPS_VEHICLES.has(barrier)) ||
    (mode === 'car' && STOPS_CARS.has(barrier))
  const passes = (mode: Mode): boolean => {
    if (mode === 'car' && isTooTightForCars(tags)) return false
    const verdicts = ACCESS_KEYS[mode].map((key) => isOpenBy(tags[key]))
    return verdicts.find((verdict) => verdict !== undefined) ?? !stops(mode)
  }
  return MODES.reduce((bits, mode, i) => bits | (Number(!passes(mode)) << i), 0)
}

/** The directions in which a mode may use a way. `isUsual` is whether it may with no access tags. */
export function openDirections(tags: Tags, mode: Mode, isUsual: boolean): number {
  if (mode === 'car' && isTooTightForCars(tags)) return 0
  const flow = flowFor(tags, mode)
  let directions = 0
  for (const [sense, suffix] of SENSES) {
    // "bicycle:backward=yes" lifts a one-way, and the like for walkers.
    const isExempt = mode !== 'car' && isOpenBy(tags[ACCESS_KEYS[mode][0] + suffix])
    if ((flow & sense || isExempt) && mayPass(tags, mode, suffix, isUsual)) directions |= sense
  }
  return directions
}

/** A general "access=yes" does not open a footway to cars, or a motorway to walkers. */
function mayPass(tags: Tags, mode: Mode, suffix: string, isUsual: boolean): boolean {
  for (const key of ACCESS_KEYS[mode]) {
    const isOpen = isOpenBy(tags[key + suffix]) ?? isOpenBy(tags[key])
    if (isOpen !== undefined) return isOpen && (isUsual || key !== 'access')
  }
  return isUsual
}

function isTooTightForCars({ maxheight, maxwidth, maxweight }: Tags): boolean {
  return (
    metresIn(maxheight) < CAR_METRES ||
    metresIn(maxwidth) < CAR_METRES ||
    tonnesIn(maxweight) < CAR_TONNES
  )
}

export function isRoundabout({ junction }: Tags): boolean {
  return junction === 'roundabout' || junction === 'circular'
}

/** The directions that one-way rules leave to a mode. */
function flowFor(tags: Tags, mode: Mode): number {
  for (const key of ACCESS_KEYS[mode]) {
    const own = directionsIn(tags[`oneway:${key}`])
    if (own !== undefined) return own
  }
  if (mode === 'foot') {
    // On an escalator or a ferry, "oneway" can mean nobody else.
    const bindsWalkers = tags.highway === 'steps' || tags.route === 'ferry'
    return (bindsWalkers && directionsIn(tags.oneway)) || BOTH_WAYS
  }
  const isImplied = tags.highway === 'motorway' || isRoundabout(tags)
  const general = directionsIn(tags.oneway) ?? (isImplied ? FORWARD : BOTH_WAYS)
  return mode === 'bike' ? general | cycleLaneDirections(tags) : general
}

/** The directions that cycle lanes are said to run in, whichever way the cars do. */
function cycleLaneDirections(tags: Tags): number {
  const isOnBothSides = tags['cycleway:both'] === 'lane' || tags['cycleway:both'] === 'track'
  if (isOnBothSides || CYCLE_LANES.some((key) => tags[key]?.startsWith('opposite')))
    return BOTH_WAYS
  return CYCLE_LANES.reduce((all, key) => all | (directionsIn(tags[`${key}:oneway`]) ?? 0), 0)
}

/** A road that is turned round by the clock cannot be counted on either way. */
export function directionsIn(oneWay: string | undefined): number | undefined {
  if (oneWay === undefined) return undefined
  if (['yes', 'true', '1'].includes(oneWay)) return FORWARD
  if (['-1', 'reverse'].includes(oneWay)) return BACKWARD
  if (['no', 'false', '0', 'alternating'].includes(oneWay)) return BOTH_WAYS
  return oneWay === 'reversible' ? 0 : undefined
}
