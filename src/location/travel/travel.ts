/** How far it is from a facility to a point. Code asks a `Travel` what it can do, never its kind. */
import type { Point } from '../geometry/point'
import type { Vector } from '../geometry/sphere'
import type { Metric, Network, PlaneMetric, Scenario } from '../model/scenario'
import type { Survey } from '../model/solution'
import type { TimeUnit } from '../model/time-units'
import type { Frame } from '../space/frame'
import type { Plane } from '../space/plane'
import type { RoadMap } from './network/road-map'

/** A place where a facility stands or could stand. */
export interface Position {
  /** In the frame. */
  readonly at: Point
  /** Its index in the scenario's sites, if it is one of them. */
  readonly site?: number
  /** Off the plane, a free position is known by these, and `at` only follows from them. */
  readonly place?: Point
  readonly spot?: { readonly edge: number; readonly offset: number }
  readonly vector?: Vector
}

export interface Travel {
  readonly name: string
  /** What follows a figure, to say how it was measured. */
  readonly manner: string
  /** Its settings in words, where they are not the plain ones. */
  readonly details: readonly string[]
  /** What it leaves out, where an analyst might not expect that. */
  readonly caveat?: string
  /** Follows "site" or "place", where a free facility cannot stand just anywhere. */
  readonly whereSitesLie?: string
  /** Where distance is that along one axis or the other: what follows "apart", for each. */
  readonly alongAxes?: readonly [string, string]
  /** What to tell someone who moves a point or a site, where that changes no distance. */
  readonly whenMoved?: string
  /** Whether its distances are times. */
  readonly isTimed: boolean
  readonly unit: string
  /** The lines that it runs along, and on which its free facilities stand. */
  readonly runsAlong?: Network
  /** Whether a facility can stand elsewhere than on the scenario's sites. */
  readonly hasFreeSites: boolean
  /** Whether a point can be out of reach altogether. */
  readonly mayLackRoutes: boolean
  /** Whether its distances are the frame's. A reach then has an outline, and a map a scale error. */
  readonly measuresInPlane: boolean
  /** Absent where it works in the solving plane as that is. */
  readonly frame?: () => Frame
  /** Where it has axes: the same travel with them turned so many degrees. */
  readonly turnedTo?: (rotation: number) => Metric
  /** Where one speed along each axis holds everywhere. */
  readonly pace?: Pace
  /** The fields that say the same once every length has been converted to another unit. */
  readonly inOtherUnit: (convert: (length: number) => number) => Partial<Scenario>
  /** The same travel with its times in another unit, where that can be chosen. */
  readonly inTimeUnit?: (from: TimeUnit, to: TimeUnit) => Metric
  readonly rulerFor: (setting: Setting) => Ruler
}

export interface Pace {
  /** In the scenario's lengths for each unit of time. */
  readonly speed: readonly [number, number]
  readonly changed: (timing: Pick<PlaneMetric, 'speed' | 'timeUnit'>) => Metric
}

/** What a ruler measures among. */
export interface Setting {
  readonly scenario: Scenario
  /** The scenario's network, where that is a file. */
  readonly roads?: RoadMap
  readonly plane: Plane
  readonly frame: Frame
  readonly demand: { readonly u: Float64Array; readonly v: Float64Array }
}

export interface Ruler {
  /** No coordinate of a free position, and no single leg of a route, is much larger. */
  readonly magnitude?: number
  /** About how long one distance takes, where that is much more than in the plane. */
  readonly secondsPerDistance?: number
  /** Set where the first distance from a place takes a search of a whole network. */
  readonly isSlowAtFirst?: boolean
  /** Infinity where there is no route. */
  distance(row: number, position: Position): number
  /** No facility's distances to two points add up to less. Absent where nothing says so. */
  separation?(first: number, second: number): number
  /** Where a facility stands that is put at a place, if there are distances from there. */
  positionAt(place: Point): Position | undefined
  /** Whether a free facility may stand there. Absent where the travel itself rules out no place. */
  mayStandAt?(position: Position): boolean
  /** The way from a facility to a point, in the scenario's coordinates, where it is no straight line. */
  route?(row: number, position: Position): Point[]
  survey?(): Survey
}
