/** Section 5.1: the closed forms behind minimax location with Chebyshev distance. */
import { nonzero, regular } from './conditions'
import { checkBounds, constraintClosure } from './feasibility'
import { apply, excess, identity, join, meet, residual, scale } from './max-plus'
import type { Operands } from './operands'
import { generatedSet, solveIn, type GeneratedSet, type Optimum, type Result } from './results'
import { maxPlus, type Matrix, type Scalar, type Semifield, type Vector } from './semifield'

export interface ChebyshevOptimum extends Optimum, GeneratedSet {
  /** The value is the sum of (q⁻B*p)^½, h⁻B*p and q⁻B*g. */
  readonly terms: { readonly spread: Scalar; readonly upper: Scalar; readonly lower: Scalar }
}

/** Problem 7: min q⁻x ⊕ x⁻p over g ≤ x ≤ h is (q⁻p)^½ ⊕ q⁻g ⊕ h⁻p (Theorem 3). */
export function minimizeChebyshevInBox(
  { p, q, g, h }: { p: Vector; q: Vector; g?: Vector; h?: Vector },
  semifield: Semifield = maxPlus,
): Result<ChebyshevOptimum> {
  return solveIn(semifield, (operands) => {
    regular('p', operands.vector('p', p))
    return closedForm(operands, { p, q, g, h })
  })
}

/** Problem 9: the same over Bx ⊕ g ≤ x ≤ h, where it is (q⁻B*p)^½ ⊕ h⁻B*p ⊕ q⁻B*g (Theorem 5). */
export function minimizeChebyshevInBoxAndBands(
  input: { p: Vector; q: Vector; B: Matrix; g?: Vector; h?: Vector },
  semifield: Semifield = maxPlus,
): Result<ChebyshevOptimum> {
  return solveIn(semifield, (operands) => closedForm(operands, input))
}

/** Problem 10: the same over Bx ≤ x, where it is (q⁻B*p)^½ (Corollary 6). */
export function minimizeChebyshevInBands(
  { p, q, B }: { p: Vector; q: Vector; B: Matrix },
  semifield: Semifield = maxPlus,
): Result<ChebyshevOptimum> {
  return solveIn(semifield, (operands) => closedForm(operands, { p, q, B }))
}

function closedForm(
  operands: Operands,
  input: { p: Vector; q: Vector; B?: Matrix; g?: Vector; h?: Vector },
): ChebyshevOptimum {
  const p = nonzero('p', operands.vector('p', input.p))
  const q = regular('q', operands.vector('q', input.q, p.length))
  const g = operands.lowerBound('g', input.g, p.length)
  const h = operands.upperBound('h', input.h, p.length)
  const B = input.B && operands.square('B', input.B, p.length)

  const star = B ? constraintClosure(operands, 'B', B) : identity(p.length)
  const [starP, starG] = [apply(star, p), apply(star, g)]
  checkBounds(operands, { by: B ? 'Bx ⊕ g ≤ x' : 'g', to: starG }, { by: 'h', to: h })

  const [spread, upper, lower] = [excess(q, starP) / 2, excess(h, starP), excess(q, starG)]
  const theta = Math.max(spread, upper, lower)
  const from = join(g, scale(-theta, p))
  const to = residual(star, meet(h, scale(theta, q)))
  return {
    ...generatedSet(operands, star, from, to),
    value: operands.toNumber(theta),
    terms: {
      spread: operands.toScalar(spread),
      upper: operands.toScalar(upper),
      lower: operands.toScalar(lower),
    },
  }
}
