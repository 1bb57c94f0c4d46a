import { emptyDemand, type Demand } from './demand'
import { cornersOf, type Point } from '../geometry/point'

export const MAP_UNITS = ['m', 'km', 'mi', 'ft'] as const
export type MapUnit = (typeof MAP_UNITS)[number]

export type Space =
  | { readonly kind: 'grid'; readonly unit?: string }
  | { readonly kind: 'map'; readonly unit: MapUnit; readonly projection?: string }

export interface PlaneMetric {
  readonly kind: 'chebyshev' | 'rectilinear' | 'euclidean'
  /** Degrees, counter-clockwise. */
  readonly rotation: number
  readonly speed: readonly [number, number]
  /** What a distance divided by a speed is called, such as "s". */
  readonly timeUnit?: string
}

export interface MatrixMetric {
  readonly kind: 'matrix'
  /** A row per demand point and a column per site, row after row. Infinity means no route. */
  readonly distances: Float64Array
  readonly timeUnit?: string
}

/** On a sphere of the Earth's mean radius. */
export interface GreatCircleMetric {
  readonly kind: 'great-circle'
  /** The same in every direction, so both are equal. */
  readonly speed: readonly [number, number]
  readonly timeUnit?: string
}

export const MODES = ['car', 'bike', 'foot'] as const
export type Mode = (typeof MODES)[number]

export interface NetworkMetric {
  readonly kind: 'network'
  /** For OpenStreetMap. */
  readonly mode: Mode
  readonly cost: 'distance' | 'time'
  /** Outbound is from the facility to the point. */
  readonly direction: 'outbound' | 'inbound'
  /** Whether the straight leg from a point or a site to the network counts. */
  readonly access: boolean
  /** In km/h, for each mode the road classes whose speed is not the usual one. */
  readonly speeds?: Readonly<Partial<Record<Mode, Readonly<Record<string, number>>>>>
  /** On a grid; a map's times are minutes. */
  readonly timeUnit?: string
}

/** Lines join where they share a vertex, and nowhere else. */
export interface Line {
  readonly name?: string
  readonly through: readonly Point[]
  readonly oneWay?: boolean
  readonly speed?: number
  /** In place of the measured length. */
  readonly length?: number
}

/** Has either `lines` or a `path`. The other fields say how that file is read. */
export interface Network {
  readonly lines?: readonly Line[]
  readonly path?: string
  /** Of the file's content when it was chosen, by which a change is noticed. */
  readonly fingerprint?: string
  readonly layer?: string
  readonly crs?: string
  readonly speedColumn?: string
  readonly oneWayColumn?: string
  /** Whether a layer's lines also join where they cross without a vertex. */
  readonly joinCrossings?: boolean
}

export type Metric = PlaneMetric | MatrixMetric | GreatCircleMetric | NetworkMetric

/** A kind of travel that was left for another, as it then was. */
export interface RememberedTravel {
  readonly metric: Metric
  /** On a map, the unit that its lengths are in. The map's own may have changed since. */
  readonly unit?: MapUnit
}

export type Box = readonly [xmin: number, ymin: number, xmax: number, ymax: number]
export type Properties = Readonly<Record<string, unknown>>

export interface Zone {
  readonly name?: string
  readonly kind: 'allowed' | 'forbidden'
  /** A zone has either a box or a polygon. */
  readonly box?: Box
  /** Closed rings: the outline, then any holes. */
  readonly polygon?: readonly (readonly Point[])[]
  readonly properties?: Properties
}

export interface Band {
  readonly name?: string
  readonly of: 'x-y' | 'x+y'
  readonly min?: number
  readonly max?: number
}

export interface Site {
  readonly name?: string
  readonly at: Point
  readonly role: 'existing' | 'candidate'
  /** Set on a new facility that the analyst has fixed: what it was before. */
  readonly pinned?: 'free' | 'candidate'
  /** The sum of loads that it may serve. */
  readonly capacity?: number
  /** Of opening a candidate, in the unit of the total: weight × distance. */
  readonly cost?: number
  readonly properties?: Properties
}

export const GOAL_KINDS = ['worst', 'total', 'cover', 'share'] as const
export type GoalKind = (typeof GOAL_KINDS)[number]

/** `within` is the reach. It decides the answer under `cover`; otherwise only the scorecard uses it. */
export type Goal =
  | { readonly kind: 'worst'; readonly within?: number }
  | {
      readonly kind: 'total'
      readonly within?: number
      /** No point that has a weight may be farther than this from its facility. */
      readonly farthest?: number
    }
  | { readonly kind: 'cover'; readonly within: number }
  | { readonly kind: 'share'; readonly within?: number; readonly share: number }

export type Backdrop =
  | { readonly kind: 'pmtiles'; readonly path: string }
  | { readonly kind: 'image'; readonly path: string; readonly box: Box }

/** Immutable. Its small parts carry along any fields that this version does not know. */
export interface Scenario {
  readonly name?: string
  readonly notes?: string
  readonly space: Space
  readonly metric: Metric
  /** At most one of each family. A table among them follows the points and sites that come or go. */
  readonly rememberedTravel?: readonly RememberedTravel[]
  readonly objective?: Goal
  readonly demand: Demand
  readonly zones: readonly Zone[]
  readonly bands: readonly Band[]
  readonly sites: readonly Site[]
  /** Holds one of the two. */
  readonly place: { readonly count?: number; readonly within?: number }
  /** Holds one of the two. */
  readonly nearOptimal: { readonly tolerance?: number; readonly target?: number }
  readonly backdrop?: Backdrop
  /** It stays, as a backdrop, while another kind of distance is tried. */
  readonly network?: Network
  readonly onLand?: boolean
  /** The file's own names for the points' fields, unchecked: read it with `headingsIn`. */
  readonly importedHeadings?: unknown
  readonly unknownFields?: Properties
}

export const DEFAULT_TOLERANCE = 0.05
export const DEFAULT_METRIC: PlaneMetric = { kind: 'chebyshev', rotation: 0, speed: [1, 1] }

export const NETWORK_METRIC: NetworkMetric = {
  kind: 'network',
  mode: 'car',
  cost: 'distance',
  direction: 'outbound',
  access: true,
}

export function emptyScenario(space: Space): Scenario {
  return {
    space,
    metric: DEFAULT_METRIC,
    demand: emptyDemand(0),
    zones: [],
    bands: [],
    sites: [],
    place: { count: 1 },
    nearOptimal: { tolerance: DEFAULT_TOLERANCE },
  }
}

/** A zone's rings, each without its closing point. */
export function zoneRings({ box, polygon = [] }: Zone): (readonly Point[])[] {
  return box ? [cornersOf(box)] : polygon.map((ring) => ring.slice(0, -1))
}

/** A file may give a site a height, which is no part of an answer. */
export function placeOfSite({ at }: Site): Point {
  return [at[0], at[1]]
}
