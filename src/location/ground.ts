import { Region } from './region'
import { hasRules, magnitudeOfRules, type Rules } from './rules'
import type { Frame, Norm } from './space/frame'
import { PRECISION, sizeClass } from './tolerance'

/** What a facility is placed on: how distance is measured, what is permitted, and how finely. */
export interface Ground {
  readonly norm: Norm
  /** No coordinate of the data is larger. */
  readonly size: number
  readonly tolerance: number
  /** Absent where there are no zones or bands. */
  readonly region?: Region
}

/** A drag of demand leaves the rules alone, so their region is traced once for each size. */
const regions = new WeakMap<Rules, Map<number, Region>>()

export function groundOf(frame: Frame, rules: Rules, demandMagnitude: number): Ground {
  const size = sizeClass(Math.max(demandMagnitude, magnitudeOfRules(rules, frame)))
  const ground = { norm: frame.norm, size, tolerance: PRECISION * size }
  if (!hasRules(rules)) return ground
  const bySize = regions.get(rules) ?? new Map<number, Region>()
  const region = bySize.get(size) ?? new Region(rules, size)
  regions.set(rules, bySize.set(size, region))
  return { ...ground, region }
}
