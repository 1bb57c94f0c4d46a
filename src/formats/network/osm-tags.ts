/** What OpenStreetMap's tags say about who may use a way, in which direction, and how fast. */
import { MODES, type Mode } from '../../location/model/scenario'
import { ROAD_CLASSES, type RoadClass } from '../../location/travel/network/road-classes'
import { FORM, openTo } from '../../location/travel/network/road-map'
import { ACCESS_TAGS, isOpenBy, isRoundabout, openDirections, type Tags } from './osm-access'
import { hoursIn, speedIn } from './osm-values'

export interface RoadTraits {
  readonly roadClass: number
  readonly open: number
  readonly form: number
  /** In km/h; NaN where none is given. */
  readonly speedLimit: number
  /** A ferry's crossing; NaN where none is given. */
  readonly hours: number
}

/** A way's class, and the modes that may use it unless a tag says otherwise. */
type Kind = readonly [RoadClass, readonly Mode[]]

/** A pier or a platform. A bike is taken along, or it could board no ferry. */
const QUAY: Kind = ['path', ['bike', 'foot']]

const HIGHWAYS = new Map<string, Kind>([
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
  ['platform', QUAY],
  ['steps', ['steps', ['foot']]],
])

const UNPAVED = new Set([
  'unpaved',
  'compacted',
  'gravel',
  'fine_gravel',
  'pebblestone',
  'ground',
  'dirt',
  'earth',
  'grass',
  'sand',
  'mud',
])

/** Ways with no "highway" tag that people walk along, as to a ferry or a train. */
const QUAYS = [
  ['man_made', 'pier'],
  ['railway', 'platform'],
  ['public_transport', 'platform'],
] as const

/** A way that has none of these keys is no road. */
export const ROAD_KEYS: readonly string[] = ['highway', 'route', ...QUAYS.map(([key]) => key)]

/** Every key that is looked at. A reader may leave out the others. */
export const TAGS_READ: ReadonlySet<string> = new Set(
  [
    ROAD_KEYS,
    ACCESS_TAGS,
    ['motorroad', 'sidewalk', 'service', 'hgv', 'duration', 'bridge', 'tunnel'],
    ['impassable', 'status', 'smoothness', 'tracktype', 'surface'],
    ['maxspeed', 'maxspeed:forward', 'maxspeed:backward'],
  ].flat(),
)

/** Undefined for a way that no mode may use. */
export function traitsOfWay(tags: Tags): RoadTraits | undefined {
  const kind = kindOfWay(tags)
  if (!kind || tags.impassable === 'yes' || tags.status === 'impassable') return undefined
  const [roadClass, usual] = kind
  let open = 0
  for (const mode of MODES) {
    if (mode !== 'foot' && tags.smoothness === 'impassable') continue
    if (mode === 'car' && roadClass === 'steps') continue
    open |= openTo(mode, openDirections(tags, mode, isUsualFor(tags, mode, usual)))
  }
  if (open === 0) return undefined
  const isFerry = roadClass === 'ferry'
  const speedLimit = speedIn(tags.maxspeed ?? tags['maxspeed:forward'] ?? tags['maxspeed:backward'])
  return {
    roadClass: ROAD_CLASSES.indexOf(roadClass),
    open,
    form: formOf(tags, kind),
    speedLimit: isFerry ? NaN : speedLimit,
    hours: isFerry ? hoursIn(tags.duration) : NaN,
  }
}

export function isKnownHighway(highway: string): boolean {
  return kindOfWay({ highway }) !== undefined
}

function kindOfWay(tags: Tags): Kind | undefined {
  if (tags.route === 'ferry' || tags.route === 'shuttle_train') return ['ferry', ferryModes(tags)]
  if (tags.highway !== undefined) return HIGHWAYS.get(tags.highway.replace('_link', ''))
  return QUAYS.some(([key, value]) => tags[key] === value) ? QUAY : undefined
}

function formOf(tags: Tags, kind: Kind): number {
  let form = 0
  if (tags.highway?.endsWith('_link')) form |= FORM.ramp
  if (isRoundabout(tags)) form |= FORM.roundabout
  if (UNPAVED.has(tags.surface ?? '')) form |= FORM.unpaved
  if (tags.bicycle === 'dismount' || (kind === QUAY && !isOpenBy(tags.bicycle)))
    form |= FORM.dismount
  if (tags.motorroad === 'yes') form |= FORM.motorroad
  if (tags.bridge !== undefined && tags.bridge !== 'no') form |= FORM.bridge
  if (tags.tunnel !== undefined && tags.tunnel !== 'no') form |= FORM.tunnel
  return form
}

/** A ferry that names walkers or cyclists, and neither cars nor lorries, is taken to carry no cars. */
function ferryModes({ foot, bicycle, hgv }: Tags): readonly Mode[] {
  const namesOthers = foot !== undefined || bicycle !== undefined
  return namesOthers && !isOpenBy(hgv) ? ['bike', 'foot'] : MODES
}

/** Whether a mode may use a way that has no access tags. `usual` are the modes of its kind. */
function isUsualFor(tags: Tags, mode: Mode, usual: readonly Mode[]): boolean {
  if (mode === 'car')
    return usual.includes(mode) && !isTooRough(tags) && tags.service !== 'emergency_access'
  if (mode === 'foot' && /^(yes|both|left|right)$/.test(tags.sidewalk ?? '')) return true
  return usual.includes(mode) && tags.motorroad !== 'yes'
}

function isTooRough({ highway, tracktype }: Tags): boolean {
  return highway === 'track' && (tracktype === 'grade4' || tracktype === 'grade5')
}
