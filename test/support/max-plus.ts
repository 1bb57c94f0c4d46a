/** Max-plus arithmetic as the paper defines it, for expected values. */
import fc from 'fast-check'

export const ZERO = -Infinity
export const most = (values) => Math.max(ZERO, ...values)
export const times = (A, B) =>
  A.map((row) => B[0].map((_, j) => most(row.map((a, k) => a + B[k][j]))))
export const plus = (A, B) => A.map((row, i) => row.map((a, j) => Math.max(a, B[i][j])))
export const unit = (n) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (__, j) => (i === j ? 0 : ZERO)))
export const raised = (A, k) => (k === 0 ? unit(A.length) : times(raised(A, k - 1), A))
export const tr = (A) => most(A.map((row, i) => row[i]))
export const applied = (A, x) => A.map((row) => most(row.map((a, j) => a + x[j])))
export const conjugateTimes = (u, v) => most(u.map((each, i) => v[i] - each))
export const range = (from, to) =>
  Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => from + i)
export const radius = (A) => most(range(1, A.length).map((k) => tr(raised(A, k)) / k))

export const deep = (value, convert) =>
  Array.isArray(value) ? value.map((part) => deep(part, convert)) : convert(value)
export const withZeros = (value) => deep(value, (entry) => entry ?? ZERO)

export const entry = fc.integer({ min: -6, max: 6 })
export const sparse = (values = entry) => fc.oneof(values, values, fc.constant(ZERO))
export const vector = (n, of = entry) => fc.array(of, { minLength: n, maxLength: n })
export const matrix = (m, n, of = entry) => vector(m, vector(n, of))

export const SEMIFIELDS = {
  'max-plus': [(v) => v, (v) => v],
  'min-plus': [(v) => -v, (v) => -v],
  'max-times': [Math.exp, Math.log],
  'min-times': [(v) => Math.exp(-v), (v) => -Math.log(v)],
}
