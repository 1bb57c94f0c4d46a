/** A network as it was read, for every mode, in flat columns. */
import type { Point } from '../../geometry/point'
import { MODES, type Line, type Mode } from '../../model/scenario'
import { LINE } from './road-classes'

export const FORWARD = 1
export const BACKWARD = 2
export const BOTH_WAYS = FORWARD | BACKWARD

/** What a road is besides its class, as bits. */
export const FORM = {
  /** A slip road. */
  ramp: 1,
  roundabout: 2,
  unpaved: 4,
  /** Cyclists get off and push. */
  dismount: 8,
  /** Not a motorway by class, but closed at the sides as one is. */
  motorroad: 16,
  bridge: 32,
  tunnel: 64,
  /** Its own speed comes from a column of limits, which say nothing of a bike's or a walker's. */
  speedOfCars: 128,
} as const

/** Where a layer's lines were given a junction, and where they still cross without one. */
export interface Mends {
  readonly joins: readonly Point[]
  readonly openCrossings: readonly Point[]
}

export interface RoadMap {
  /** A classed layer is one that carries OpenStreetMap's classes. */
  readonly source: 'OpenStreetMap' | 'classed layer' | 'layer' | 'drawn'
  /** The vertices, in the scenario's coordinates. Roads join where they share one. */
  readonly x: Float64Array
  readonly y: Float64Array
  /** For each vertex, a bit for each mode that cannot pass it. */
  readonly barriers: Uint8Array
  /** Road i runs through `course[starts[i]]` up to `course[starts[i + 1] - 1]`. */
  readonly starts: Int32Array
  readonly course: Int32Array
  /** An index into `ROAD_CLASSES`. */
  readonly roadClass: Uint8Array
  /** Two bits for each mode: the directions that it may go in. */
  readonly open: Uint8Array
  /** Bits of `FORM`. */
  readonly form: Uint8Array
  /** The signed limit, in km/h; NaN where there is none. */
  readonly speedLimit: Float64Array
  /** A speed of its own, as a line or a ferry may have; otherwise NaN. */
  readonly speed: Float64Array
  /** NaN where it is to be measured. */
  readonly length: Float64Array
  /** Set for a layer. */
  readonly mends?: Mends
  /** What the analyst should know about the file. */
  readonly notices: readonly string[]
  readonly fingerprint?: string
  /** A layer's columns, any of which could hold speeds or one-ways. */
  readonly columns?: readonly string[]
}

export function openTo(mode: Mode, directions: number): number {
  return directions << (2 * MODES.indexOf(mode))
}

export function openToAll(directions: number): number {
  return MODES.reduce((open, mode) => open | openTo(mode, directions), 0)
}

/** Whether its roads have OpenStreetMap's classes, and so differ by mode. */
export function hasClasses({ source }: RoadMap): boolean {
  return source === 'OpenStreetMap' || source === 'classed layer'
}

export function directionsOf(mode: Mode, open: number): number {
  return (open >> (2 * MODES.indexOf(mode))) & BOTH_WAYS
}

/** Lines are open to every mode. */
export function roadMapOfLines(lines: readonly Line[], source: RoadMap['source']): RoadMap {
  const [x, y, course, starts]: number[][] = [[], [], [], [0]]
  const known = new Map<number, Map<number, number>>()
  for (const { through } of lines) {
    for (const at of through) {
      const alongY = known.get(at[0]) ?? new Map<number, number>()
      known.set(at[0], alongY)
      if (!alongY.has(at[1])) {
        alongY.set(at[1], x.length)
        x.push(at[0])
        y.push(at[1])
      }
      course.push(alongY.get(at[1])!)
    }
    starts.push(course.length)
  }
  return {
    source,
    x: Float64Array.from(x),
    y: Float64Array.from(y),
    barriers: new Uint8Array(x.length),
    starts: Int32Array.from(starts),
    course: Int32Array.from(course),
    roadClass: new Uint8Array(lines.length).fill(LINE),
    open: Uint8Array.from(lines, ({ oneWay }) => openToAll(oneWay ? FORWARD : BOTH_WAYS)),
    form: new Uint8Array(lines.length),
    speedLimit: new Float64Array(lines.length).fill(NaN),
    speed: Float64Array.from(lines, ({ speed }) => speed ?? NaN),
    length: Float64Array.from(lines, ({ length }) => length ?? NaN),
    notices: [],
  }
}
