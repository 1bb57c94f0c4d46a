import type { Point } from '../geometry/point'

/** How well an answer serves, whatever its goal. Distances are plain: no weight multiplies them. */
export interface Scorecard {
  /** Among the points that have a weight and a route. The average is by weight. */
  readonly worst: number
  readonly average: number
  /** Of all the demand. */
  readonly weight: number
  /** How many points with a weight no facility has a route to. */
  readonly unreached?: number
  /** Where the goal has a reach. */
  readonly within?: { readonly reach: number; readonly weight: number; readonly share: number }
  /** The new facilities, then the existing ones. */
  readonly facilities: readonly FacilityScore[]
  /** Distances from zero to the worst in even steps, each with the share of the weight within it. */
  readonly shareByDistance: readonly Point[]
}

export interface FacilityScore {
  readonly points: number
  readonly weight: number
  readonly worst: number
  readonly average: number
  /** Under `cover` and `share`: the part of that weight which is within the reach. */
  readonly covered?: number
  /** Where any site has a capacity. */
  readonly load?: number
  readonly capacity?: number
}

/** A candidate that could take a new facility's place while the others stay. */
export interface RunnerUp {
  /** Indices into the answer's facilities and the scenario's sites. */
  readonly facility: number
  readonly candidate: number
  /** The goal's value after the swap. With capacities, the candidate takes over the very same points. */
  readonly value: number
}

/** A plan on the chart of fairness against efficiency: the least total that keeps to its worst distance. */
export interface TradeOffPoint {
  readonly worst: number
  readonly average: number
  /** Under `total`. */
  readonly value: number
  readonly proven: boolean
}
