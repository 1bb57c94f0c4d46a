/** Sections 4.2.2 and 5.2: the span seminorm, q⁻Bx (Ax)⁻p, at its least and at its greatest. */
import { columnRegular, nonzero, regular, regularMatrix, rowRegular } from './conditions'
import { withRegularColumns } from './conditions'
import { constraintClosure } from './feasibility'
import { apply, applyLeft, column, excess, filled, invert, largest } from './max-plus'
import { multiply, residual, scale } from './max-plus'
import type { Operands } from './operands'
import { optimum, solveIn, type Optimum, type Result } from './results'
import { maxPlus, type Matrix, type Semifield, type Vector } from './semifield'

/** B defaults to A, and p and q to vectors of ones. */
export interface SpanInput {
  A: Matrix
  B?: Matrix
  p?: Vector
  q?: Vector
}

export interface SpanMaximum extends Optimum {
  /**
   * Every solution is αu, or `generator ⊗ αu` under constraints, where in one of these families
   * u ≤ `bound`, with equality at one of the indices in `tight`.
   */
  readonly families: readonly { readonly bound: Vector; readonly tight: readonly number[] }[]
  readonly generator?: Matrix
}

/** Problems 5 and 11: the minimum is (A(q⁻B)⁻)⁻p, at α(q⁻B)⁻ (Theorem 7, Corollary 8). */
export function minimizeSpan(input: SpanInput, semifield: Semifield = maxPlus): Result<Optimum> {
  return solveIn(semifield, (operands) => {
    const { A, B, p, q } = readSpan(operands, input)
    const x = residual(B, q)
    return optimum(operands, excess(apply(rowRegular('A', A), x), nonzero('p', p)), x)
  })
}

/** Problem 12: the least span of y = Cx over Dx ≤ x, by substituting x = D*u (Theorem 9). */
export function minimizeSpanUnderPrecedence(
  input: { C: Matrix; D: Matrix },
  semifield: Semifield = maxPlus,
): Result<Optimum> {
  return solveIn(semifield, (operands) => {
    const C = regularMatrix('C', operands.matrix('C', input.C))
    const star = constraintClosure(operands, 'D', operands.square('D', input.D, C[0].length))
    const ones = filled(C.length, 0)
    const x = apply(star, residual(star, residual(C, ones)))
    return optimum(operands, excess(apply(C, x), ones), x)
  })
}

/**
 * Problems 5, 13 and 14: the maximum is q⁻BA⁻p (Theorem 10 and Corollary 11, which print
 * "minimum"). Problem 15 adds Cx ≤ x, and is the same problem in u after x = C*u.
 */
export function maximizeSpan(
  input: SpanInput & { C?: Matrix },
  semifield: Semifield = maxPlus,
): Result<SpanMaximum> {
  return solveIn(semifield, (operands) => {
    const span = readSpan(operands, input)
    const p = regular('p', span.p)
    const C = input.C && operands.square('C', input.C, span.A[0].length)
    const star = C && constraintClosure(operands, 'C', C)
    const A = withRegularColumns(star ? 'AC*' : 'A', star ? multiply(span.A, star) : span.A)
    const qB = applyLeft(invert(span.q), span.B)
    const gain = star ? applyLeft(qB, star) : qB

    const value = largest(gain.map((entry, k) => entry + excess(column(A, k), p)))
    const attains = (bound: number[], k: number): boolean =>
      gain[k] + bound[k] >= value - operands.toleranceAt(value)
    const families = A.map((row, s) => scale(p[s], invert(row)))
      .map((bound) => ({ bound, tight: [...bound.keys()].filter((k) => attains(bound, k)) }))
      .filter(({ tight }) => tight.length > 0)
    const u = families[0].bound
    return {
      ...optimum(operands, value, star ? apply(star, u) : u),
      families: families.map(({ bound, tight }) => ({ bound: operands.toVector(bound), tight })),
      ...(star && { generator: operands.toMatrix(star) }),
    }
  })
}

function readSpan(
  operands: Operands,
  input: SpanInput,
): { A: number[][]; B: number[][]; p: number[]; q: number[] } {
  const A = operands.matrix('A', input.A)
  const B = input.B ? operands.matrix('B', input.B, { columns: A[0].length }) : A
  const p = input.p ? operands.vector('p', input.p, A.length) : filled(A.length, 0)
  const q = input.q ? operands.vector('q', input.q, B.length) : filled(B.length, 0)
  return { A, B: columnRegular(input.B ? 'B' : 'A', B), p, q: regular('q', q) }
}
