/** Section 4.2.1 and Theorem 4: Chebyshev approximation of a vector by Ax. */
import { regular, regularMatrix } from './conditions'
import { checkBounds } from './feasibility'
import { apply, excess, filled, largest, meet, residual, scale, ZERO } from './max-plus'
import type { Operands } from './operands'
import { optimum, solveIn, staircase, type Optimum, type Result, type Staircase } from './results'
import { maxPlus, type Matrix, type Semifield, type Vector } from './semifield'

type Approximation = Result<Optimum & Staircase>

/** Minimizes (Ax)⁻p subject to Ax ≤ p. The greatest feasible x, (p⁻A)⁻, is optimal. */
export function approximateFromBelow(
  input: { A: Matrix; p: Vector },
  semifield: Semifield = maxPlus,
): Approximation {
  return solveIn(semifield, (operands) => approximateFromOneSide(operands, input, 'below'))
}

/** Minimizes p⁻Ax subject to Ax ≥ p: the approximation from below, raised by its own error. */
export function approximateFromAbove(
  input: { A: Matrix; p: Vector },
  semifield: Semifield = maxPlus,
): Approximation {
  return solveIn(semifield, (operands) => approximateFromOneSide(operands, input, 'above'))
}

/** Problems 3 and 4: minimizes (Ax)⁻p ⊕ p⁻Ax, subject to g ≤ x ≤ h where those are given. */
export function approximate(
  { A, p, g, h }: { A: Matrix; p: Vector; g?: Vector; h?: Vector },
  semifield: Semifield = maxPlus,
): Approximation {
  return solveIn(semifield, (operands) => approximateBetween(operands, { A, p, q: p, g, h }))
}

/** Problem 8: min q⁻Ax ⊕ (Ax)⁻p over x ≥ g is ((A(q⁻A)⁻)⁻p)^½ ⊕ q⁻Ag (Theorem 4). */
export function minimizeChebyshevOfImage(
  { A, p, q, g }: { A: Matrix; p: Vector; q: Vector; g?: Vector },
  semifield: Semifield = maxPlus,
): Approximation {
  return solveIn(semifield, (operands) => approximateBetween(operands, { A, p, q, g }))
}

function approximateFromOneSide(
  operands: Operands,
  input: { A: Matrix; p: Vector },
  side: 'below' | 'above',
): Optimum & Staircase {
  const A = regularMatrix('A', operands.matrix('A', input.A))
  const p = regular('p', operands.vector('p', input.p, A.length))
  const below = residual(A, p)
  const error = excess(apply(A, below), p)
  const lift = side === 'above' ? error : 0
  const to = scale(lift, below)
  const set = { from: filled(to.length, ZERO), to, A, b: scale(lift - error, p) }
  return { ...optimum(operands, error, to), ...staircase(operands, set) }
}

/**
 * At level μ the greatest candidate is μ(q⁻A)⁻, capped by h. Every row needs one coordinate that
 * lifts it to μ⁻¹p, which takes half the row's shortfall, or all of it where h holds x back.
 */
function approximateBetween(
  operands: Operands,
  input: { A: Matrix; p: Vector; q: Vector; g?: Vector; h?: Vector },
): Optimum & Staircase {
  const A = regularMatrix('A', operands.matrix('A', input.A))
  const p = regular('p', operands.vector('p', input.p, A.length))
  const q = regular('q', operands.vector('q', input.q, A.length))
  const g = operands.lowerBound('g', input.g, A[0].length)
  const h = operands.upperBound('h', input.h, A[0].length)
  checkBounds(operands, { by: 'g', to: g }, { by: 'h', to: h })

  const below = residual(A, q)
  const levelOf = (shortfall: number, j: number): number =>
    shortfall === Infinity ? Infinity : Math.max((shortfall - below[j]) / 2, shortfall - h[j])
  const levels = A.map((row, i) => Math.min(...row.map((a, j) => levelOf(p[i] - a, j))))
  const mu = Math.max(largest(levels), excess(below, g))
  const to = meet(scale(mu, below), h)
  const set = { from: g, to, A, b: scale(-mu, p) }
  return { ...optimum(operands, mu, to), ...staircase(operands, set) }
}
