import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as tropical from '../../src/tropical'
import { cycleMeanByKarp } from '../../src/tropical/cycles'
import {
  applied,
  deep,
  entry,
  matrix,
  most,
  plus,
  radius,
  raised,
  range,
  SEMIFIELDS,
  sparse,
  times,
  tr,
  unit,
  withZeros,
  ZERO,
} from '../support/max-plus'

const close = (value) => deep(value, (v) => expect.closeTo(v, 9))

test.each(Object.keys(SEMIFIELDS))('matrix operations follow their definitions in %s', (name) =>
  fc.assert(
    fc.property(matrix(4, 4, sparse(entry.map((v) => v - 3))), matrix(4, 4, sparse()), (A, B) => {
      const [there, back] = SEMIFIELDS[name]
      const field = tropical.semifields[name]
      const [a, b] = [A, B].map((M) => deep(M, (v) => (v === ZERO ? null : there(v))))
      const read = (value) => deep(value, (v) => (v === null ? ZERO : back(v)))
      expect(read(tropical.sum(a, b, field))).toEqual(close(plus(A, B)))
      expect(read(tropical.product(a, b, field))).toEqual(close(times(A, B)))
      expect(read(tropical.power(a, 5, field))).toEqual(close(raised(A, 5)))
      expect(read(tropical.conjugateTranspose(a, field))).toEqual(
        close(A.map((_, j) => A.map((row) => (row[j] === ZERO ? ZERO : -row[j])))),
      )
      const scalars = [
        tropical.trace,
        tropical.totalTrace,
        tropical.matrixNorm,
        tropical.spectralRadius,
      ].map((f) => f(a, field))
      expect(read([...scalars, tropical.vectorNorm(a[0], field)])).toEqual(
        close([
          tr(A),
          most(range(1, 4).map((k) => tr(raised(A, k)))),
          most(A.flat()),
          radius(A),
          most(A[0]),
        ]),
      )
      if (radius(A) <= 0)
        expect(read(tropical.kleeneStar(a, field))).toEqual(close(raised(plus(unit(4), A), 3)))
      else expect(() => tropical.kleeneStar(a, field)).toThrow(/cycle/)
    }),
  ),
)

test('eigenvectors satisfy Ax = λx', () =>
  fc.assert(
    fc.property(matrix(5, 5, fc.oneof(entry, fc.constant(ZERO))), (A) => {
      const vectors = withZeros(tropical.eigenvectors(A))
      expect(vectors.length).toBeGreaterThan(0)
      for (const x of vectors) expect(applied(A, x)).toEqual(close(x.map((v) => v + radius(A))))
    }),
  ))

test('there is one eigenvector for each critical class', () => {
  expect(
    tropical.eigenvectors([
      [1, -5, null],
      [-5, null, 1],
      [null, 1, null],
    ]),
  ).toEqual([
    [0, -6, -6],
    [-6, 0, 0],
  ])
})

test('a large matrix whose every cycle is critical keeps its closure exact', () => {
  const potential = range(1, 150).map((i) => Math.sin(i) * 100)
  const A = potential.map((a) => potential.map((b) => a - b + 0.1))
  const { value, generator } = tropical.minimizeSpectral({ A })
  expect(value).toBeCloseTo(0.1, 9)
  expect(generator[3][140]).toBeCloseTo(potential[3] - potential[140], 8)
})

test('at order 25, the closure is the printed sum, and both ways to the spectral radius agree with it', () =>
  fc.assert(
    fc.property(
      matrix(25, 25, fc.oneof(fc.integer({ min: -40, max: 40 }), fc.constant(ZERO))),
      (A) => {
        const lambda = radius(A)
        fc.pre(lambda > ZERO)
        expect([tropical.spectralRadius(A), cycleMeanByKarp(A)]).toEqual(close([lambda, lambda]))
        const normalized = deep(A, (v) => v - lambda)
        expect(withZeros(tropical.kleeneStar(normalized))).toEqual(
          close(raised(plus(unit(25), normalized), 24)),
        )
      },
    ),
    { numRuns: 8 },
  ))
