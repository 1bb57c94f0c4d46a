/** The kinds of road, and the speed on each. */
import { MODES, type Mode } from '../../model/scenario'

/** OpenStreetMap's, from the largest down; then a layer's lines, and the leg to the nearest road. */
export const ROAD_CLASSES = [
  'motorway',
  'trunk',
  'primary',
  'secondary',
  'tertiary',
  'unclassified',
  'residential',
  'living_street',
  'service',
  'track',
  'cycleway',
  'path',
  'steps',
  'ferry',
  'line',
  'off-road',
] as const
export type RoadClass = (typeof ROAD_CLASSES)[number]

export const MOTORWAY = ROAD_CLASSES.indexOf('motorway')
/** The last class that is a public street. Driveways, tracks and paths follow. */
export const RESIDENTIAL = ROAD_CLASSES.indexOf('residential')
export const SERVICE = ROAD_CLASSES.indexOf('service')
export const FERRY = ROAD_CLASSES.indexOf('ferry')
export const LINE = ROAD_CLASSES.indexOf('line')

/** In km/h by car, bike and foot: on a clear road with no signed limit, between its junctions. */
const USUAL_SPEEDS: Readonly<Record<RoadClass, readonly [number, number, number]>> = {
  motorway: [110, 18, 5],
  trunk: [90, 18, 5],
  primary: [75, 18, 5],
  secondary: [60, 18, 5],
  tertiary: [50, 18, 5],
  unclassified: [40, 16, 5],
  residential: [30, 16, 5],
  living_street: [10, 10, 5],
  service: [15, 12, 5],
  track: [15, 12, 5],
  cycleway: [10, 18, 5],
  path: [10, 10, 5],
  steps: [5, 2, 3],
  ferry: [15, 15, 15],
  line: [50, 16, 5],
  'off-road': [15, 5, 5],
}

export function usualSpeed(roadClass: RoadClass, mode: Mode): number {
  return USUAL_SPEEDS[roadClass][MODES.indexOf(mode)]
}

export const MODE_NAMES: Readonly<Record<Mode, string>> = {
  car: 'by car',
  bike: 'by bike',
  foot: 'on foot',
}
