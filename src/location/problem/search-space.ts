import { boundsOf, magnitudeOf } from '../geometry/point'
import { PRECISION, sizeClass } from '../geometry/tolerance'
import type { Frame, Norm } from '../space/frame'
import type { LocationProblem } from './location-problem'
import { PermittedRegion } from './permitted-region'
import { magnitudeOfDemand } from './projected-demand'
import { hasZoning, magnitudeOfZoning, type Zoning } from './zoning'

/** Where a facility is looked for: the norm of the frame, what is permitted, and how finely. */
export interface SearchSpace {
  readonly norm: Norm
  /** No coordinate of the demand, or of the nearest permitted site, is larger. */
  readonly size: number
  readonly tolerance: number
  /** Absent where there are no zones or bands. */
  readonly permitted?: PermittedRegion
}

/** A drag of demand leaves the rules alone, so their region is traced once for each size. */
const regions = new WeakMap<Zoning, Map<number, PermittedRegion>>()

/** Zones that reach much farther than the demand would coarsen the tolerance, if they set the size. */
const SIZE_STEP = 64

export function searchSpaceOf(frame: Frame, zoning: Zoning, demandMagnitude: number): SearchSpace {
  const at = (size: number, permitted?: PermittedRegion): SearchSpace => ({
    norm: frame.norm,
    size,
    tolerance: PRECISION * size,
    permitted,
  })
  let size = sizeClass(demandMagnitude)
  if (!hasZoning(zoning)) return at(size)

  const bySize = regions.get(zoning) ?? new Map<number, PermittedRegion>()
  regions.set(zoning, bySize)
  const regionAt = (key: number): PermittedRegion =>
    bySize.get(key) ?? bySize.set(key, new PermittedRegion(zoning, key)).get(key)!
  const whole = Math.max(size, sizeClass(magnitudeOfZoning(zoning, frame) || size))
  // A region that is smaller than the rounding of the zones' own corners could not be traced.
  size = Math.max(size, sizeClass(4 * PRECISION * whole))
  for (; whole > SIZE_STEP * size; size *= SIZE_STEP) {
    if (regionAt(size).hasSiteNearby()) return at(size, regionAt(size))
  }
  return at(whole, regionAt(whole))
}

/** For all the demand and the candidates. An existing site may be anywhere, and must not coarsen the tolerance. */
export function searchSpaceFor(problem: LocationProblem): SearchSpace {
  const { demand, frame, zoning, ruler, candidates } = problem
  const ofSites = magnitudeOf(boundsOf(candidates.map(({ at }) => at)))
  return searchSpaceOf(
    frame,
    zoning,
    Math.max(magnitudeOfDemand(demand), ofSites, ruler.magnitude ?? 0),
  )
}
