import type { Geometry } from '../../geometry/shape'
import type { Position } from '../../travel/travel'

/** Where new facilities may go: anywhere permitted, or only on candidate sites. */
export interface Domain {
  /** Whether the zones and bands leave any position at all. */
  readonly hasPlace: () => boolean
  /** The best position for one facility that serves these rows, if any meets their limits. */
  readonly centre: (rows: readonly number[]) => Position | undefined
  /**
   * Positions, each with the indices into `rows` that it serves at `level`. Whatever one facility
   * can serve together, one of them serves.
   */
  readonly covers: (rows: readonly number[], level: number) => Covers
  /** Every position that serves all these rows at `level`, in the scenario's coordinates. */
  readonly levelSet: (rows: readonly number[], level: number) => Geometry
  /** `centre` with its proof, where this is the only solver for one facility. */
  readonly locate?: (rows: readonly number[]) => Centre
}

export interface Centre {
  /** Absent where no position meets the limits. */
  readonly position?: Position
  /** Rows that alone have the same optimum, or the same conflict. */
  readonly support: readonly number[]
}

export interface Covers {
  readonly positions: Position[]
  readonly sets: number[][]
}
