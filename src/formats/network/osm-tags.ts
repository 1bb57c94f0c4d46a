/** What OpenStreetMap's tags say about who may use a way, in which direction, and how fast. */
import { MODES, type Mode } from '../../location/model/scenario'
import { ROAD_CLASSES, type RoadClass } from '../../location/travel/network/road-classes'
import { openTo } from '../../location/travel/network/road-map'
import { ACCESS_KEYS, directionsFor, mayPass, type Tags } from './osm-access'
import { hoursIn, speedIn } from './osm-values'

export interface RoadTraits {
  readonly roadClass: number
  readonly open: number
  /** In km/h; NaN where none is given. */
  readonly limit: number
  /** A ferry's crossing; NaN where none is given. */
  readonly hours: number
}

/** Each kind of highway's class, and the modes that may use it unless a tag says otherwise. */
const HIGHWAYS = new Map<string, readonly [RoadClass, readonly Mode[]]>([
  ['motorway', ['motorway', ['car']]],
  ...(
    [
      'trunk',
      'primary',
      'secondary',
      'tertiary',
      'unclassified',
      'residential',
      'living_street',
      'service',
      'track',
    ] as const
  ).map((kind) => [kind, [kind, MODES]] as const),
  ['road', ['unclassified', MODES]],
  ['busway', ['service', []]],
  ['cycleway', ['cycleway', ['bike', 'foot']]],
  ['path', ['path', ['bike', 'foot']]],
  ['bridleway', ['path', ['foot']]],
  ['footway', ['path', ['foot']]],
  ['pedestrian', ['path', ['foot']]],
  ['corridor', ['path', ['foot']]],
  ['platform', ['path', ['foot']]],
  ['steps', ['steps', ['foot']]],
])

/** Every key that is looked at here. A reader may leave out the others. */
export const TAGS_READ: ReadonlySet<string> = new Set(
  [
    Object.values(ACCESS_KEYS).flat(),
    ['highway', 'route', 'barrier', 'junction', 'impassable', 'motorroad', 'tracktype', 'duration'],
    ['oneway', 'oneway:foot', 'oneway:bicycle', 'oneway:motorcar', 'oneway:motor_vehicle'],
    ['cycleway', 'cycleway:left', 'cycleway:right'],
    ['maxspeed', 'maxspeed:forward', 'maxspeed:backward'],
  ].flat(),
)

/** Undefined for a way that no mode may use. */
export function traitsOfWay(tags: Tags): RoadTraits | undefined {
  const isFerry = tags.route === 'ferry' || tags.route === 'shuttle_train'
  const kind = isFerry
    ? (['ferry', ferryModes(tags)] as const)
    : HIGHWAYS.get(tags.highway?.replace('_link', '') ?? '')
  if (!kind || tags.impassable === 'yes') return undefined
  const [roadClass, usual] = kind
  let open = 0
  for (const mode of MODES) {
    const isUsual =
      usual.includes(mode) &&
      !(mode !== 'car' && tags.motorroad === 'yes') &&
      !(mode === 'car' && isTooRough(tags))
    if (mayPass(tags, mode, isUsual) && !(mode === 'car' && roadClass === 'steps'))
      open |= openTo(mode, directionsFor(tags, mode))
  }
  if (open === 0) return undefined
  const limit = speedIn(tags.maxspeed ?? tags['maxspeed:forward'] ?? tags['maxspeed:backward'])
  return {
    roadClass: ROAD_CLASSES.indexOf(roadClass),
    open,
    limit: isFerry ? NaN : limit,
    hours: isFerry ? hoursIn(tags.duration) : NaN,
  }
}

/** A ferry that names walkers or cyclists, and not cars, is taken to carry no cars. */
function ferryModes({ foot, bicycle }: Tags): readonly Mode[] {
  return foot === undefined && bicycle === undefined ? MODES : ['bike', 'foot']
}

function isTooRough({ highway, tracktype }: Tags): boolean {
  return highway === 'track' && (tracktype === 'grade4' || tracktype === 'grade5')
}
