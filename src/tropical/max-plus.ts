/**
 * Unchecked max-plus arithmetic, which every solver works in. The zero is −∞. Upper bounds may
 * hold +∞; a sum of opposite infinities is NaN, loses every comparison, and so acts as the zero.
 */

export const ZERO = -Infinity

export function filled(length: number, value: number): number[] {
  const vector: number[] = []
  for (let i = 0; i < length; i++) vector.push(value)
  return vector
}

export function identity(order: number): number[][] {
  return Array.from({ length: order }, (_, i) => {
    const row = filled(order, ZERO)
    row[i] = 0
    return row
  })
}

/** uᵀv */
export function dot(u: number[], v: number[]): number {
  let sum = ZERO
  for (let i = 0; i < u.length; i++) {
    const term = u[i] + v[i]
    if (term > sum) sum = term
  }
  return sum
}

/** Ax */
export function apply(A: number[][], x: number[]): number[] {
  return A.map((row) => dot(row, x))
}

/** Replaces the first `count` entries of `sum` with those of sum ⊕ factor ⊗ row. */
export function accumulate(sum: number[], factor: number, row: number[], count = sum.length): void {
  if (factor === ZERO) return
  for (let j = 0; j < count; j++) {
    const term = factor + row[j]
    if (term > sum[j]) sum[j] = term
  }
}

/** uᵀA */
export function applyLeft(u: number[], A: number[][]): number[] {
  const sum = filled(A[0].length, ZERO)
  A.forEach((row, i) => accumulate(sum, u[i], row))
  return sum
}

/** AB */
export function multiply(A: number[][], B: number[][]): number[][] {
  return A.map((row) => applyLeft(row, B))
}

/** u ⊕ v */
export function join(u: number[], v: number[]): number[] {
  return u.map((entry, i) => Math.max(entry, v[i]))
}

/** The greatest vector below both u and v. */
export function meet(u: number[], v: number[]): number[] {
  return u.map((entry, i) => Math.min(entry, v[i]))
}

/** factor ⊗ v */
export function scale(factor: number, v: number[]): number[] {
  const scaled = v.slice()
  for (let i = 0; i < v.length; i++) scaled[i] += factor
  return scaled
}

/** v⁻ for a regular vector; a missing upper bound and the zero change places. */
export function invert(v: number[]): number[] {
  return v.map((entry) => -entry)
}

/** u⁻v: the most by which v exceeds u. */
export function excess(u: number[], v: number[]): number {
  return dot(invert(u), v)
}

/** (d⁻A)⁻: the greatest x with Ax ≤ d (Lemma 1). */
export function residual(A: number[][], d: number[]): number[] {
  return invert(applyLeft(invert(d), A))
}

export function column(A: number[][], j: number): number[] {
  return A.map((row) => row[j])
}

/** ‖v‖ */
export function largest(v: number[]): number {
  let most = ZERO
  for (let i = 0; i < v.length; i++) if (v[i] > most) most = v[i]
  return most
}
