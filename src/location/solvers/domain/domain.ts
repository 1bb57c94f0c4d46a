/** Where a new facility can stand. `domain-of.ts` chooses the module. */
import type { Geometry } from '../../geometry/shape'
import type { Position } from '../../travel/travel'
import type { Centre } from '../one-centre/row-generation'
import type { Pausing } from '../search/pausing'
import type { Covers } from './covers'
import type { DemandToServe } from './demand-to-serve'
import type { NetworkSpace } from './network/network-space'
import type { DominatingSet } from './places'
import type { Surface } from './surface'

export type Domain = CandidateDomain | SurfaceDomain | NetworkDomain

interface AnyDomain {
  /** About how many places are looked at, for each point, to say where a facility can move. */
  readonly size: number
  /** Whether the zones and bands leave any position at all. */
  readonly hasPlace: () => boolean
  /** The one-centre problem: the least worst cost for these rows from one facility. */
  readonly oneCentre: (rows: readonly number[]) => Centre
  /** Whatever rows one facility can serve together at `level`, one of these positions serves. */
  readonly covers: (rows: readonly number[], level: number) => Covers
  /** Every position that serves all these rows at `level`, in the scenario's coordinates. */
  readonly levelSet: (rows: readonly number[], level: number) => Geometry
  /** Positions for a quick first plan. Where sites are free, they are at or near about `most` of the rows. */
  readonly seeds: (rows: Int32Array, most: number) => readonly Position[]
}

export interface CandidateDomain extends AnyDomain {
  readonly kind: 'candidates'
  /** Those that the zones and bands permit. */
  readonly positions: readonly Position[]
}

interface FreeDomain extends AnyDomain {
  /** Finite dominating sets, for the least total and for the most weight within a reach. Undefined where there is none, or it is too large. */
  readonly placesForTotal: (demand: DemandToServe) => Pausing<DominatingSet | undefined>
  readonly placesForCover: (
    demand: DemandToServe,
    reach: number,
  ) => Pausing<DominatingSet | undefined>
}

export interface SurfaceDomain extends FreeDomain, Surface {
  readonly kind: 'plane' | 'sphere'
  /** Whether distance is curved, so that no finite set holds the least total. */
  readonly isCurved: boolean
}

export interface NetworkDomain extends FreeDomain {
  readonly kind: 'network'
  readonly space: NetworkSpace
}

export type AnyFreeDomain = SurfaceDomain | NetworkDomain

/** None where sites are free. */
export function candidatesOf(domain: Domain): readonly Position[] {
  return domain.kind === 'candidates' ? domain.positions : []
}
