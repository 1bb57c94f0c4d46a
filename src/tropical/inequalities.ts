/** Section 3: linear inequalities. */
import { columnRegular, regular } from './conditions'
import { constraintClosure } from './feasibility'
import { filled, identity, residual, ZERO } from './max-plus'
import { generatedSet, solveIn, type GeneratedSet, type Result, type Solved } from './results'
import { maxPlus, type Matrix, type Semifield, type Vector } from './semifield'

/** Problem 1: all regular x with Ax ≤ d are x ≤ (d⁻A)⁻ (Lemma 1). */
export function solveUpperInequality(
  input: { A: Matrix; d: Vector },
  semifield: Semifield = maxPlus,
): Result<Solved & GeneratedSet> {
  return solveIn(semifield, (operands) => {
    const A = columnRegular('A', operands.matrix('A', input.A))
    const upper = residual(A, regular('d', operands.vector('d', input.d, A.length)))
    return generatedSet(operands, identity(upper.length), filled(upper.length, ZERO), upper)
  })
}

/** Problem 2: all regular x with Ax ⊕ b ≤ x are A*u for u ≥ b (Theorem 2). */
export function solveFixedPointInequality(
  input: { A: Matrix; b?: Vector },
  semifield: Semifield = maxPlus,
): Result<Solved & GeneratedSet> {
  return solveIn(semifield, (operands) => {
    const A = operands.square('A', input.A)
    const b = operands.lowerBound('b', input.b, A.length)
    const star = constraintClosure(operands, 'A', A)
    return generatedSet(operands, star, b, filled(A.length, Infinity))
  })
}
