/** How an answer was found, as its solver reports it. The Methods sections of the docs describe each. */
import type { ChebyshevOptimum } from '../../tropical/chebyshev'
import type { AlgebraProblem } from '../../tropical/problems'

/** A part of a search. */
export type MethodStep =
  | 'rectangles'
  | 'circles'
  | 'caps'
  | 'streets'
  | 'farthest-first'
  | 'set-cover'
  | 'linear-relaxation'
  | 'swap-search'
  | 'bisection'
  | 'enumeration'
  | 'exchange'
  | 'lagrangian'
  | 'branching'
  | 'junctions'
  | 'crossings'
  | 'grid'
  | 'median'
  | 'location-allocation'
  | 'patches'
  | 'packing'
  | 'integer-program'

export type Method =
  | {
      readonly kind: 'closed-form'
      readonly problem: AlgebraProblem
      readonly terms: ChebyshevOptimum['terms']
    }
  | {
      /** The most telling of the steps; "none" where there was nothing to choose. */
      readonly kind: MethodStep | 'none'
      /** Those that ran, in the order in which they first did. */
      readonly steps: readonly MethodStep[]
      /** How many demand points it took to prove the lower bound. */
      readonly proofPoints: number
      /** Which those are, where several facilities were proven on a part of the demand. */
      readonly proofRows?: readonly number[]
    }

/** The steps that name a whole search, the most telling first. */
const NAMING: readonly MethodStep[] = [
  'packing',
  'junctions',
  'crossings',
  'grid',
  'patches',
  'median',
  'exchange',
  'set-cover',
]

export function methodOf(
  ran: Iterable<MethodStep>,
  proofPoints: number,
): Exclude<Method, { kind: 'closed-form' }> {
  const steps = [...ran]
  return {
    kind: NAMING.find((step) => steps.includes(step)) ?? steps.at(0) ?? 'none',
    steps,
    proofPoints,
  }
}
