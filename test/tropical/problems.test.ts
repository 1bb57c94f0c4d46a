import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { operandsOf, solveProblem } from '../../src/tropical'
import { minimize, type Row } from '../support/linear-program'
import {
  applied,
  conjugateTimes,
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
  vector,
  withZeros,
  ZERO,
} from '../support/max-plus'
import { lattice, near } from '../support/model'

const semifield = fc.constantFrom(...Object.keys(SEMIFIELDS))

/** Solves a max-plus problem in another semifield, and brings the result back. */
function solveIn(name, problem, all) {
  const [there, back] = SEMIFIELDS[name]
  const data = Object.fromEntries(operandsOf(problem).map((key) => [key, all[key]]))
  const operands = Object.entries(data).map(([key, value]) => [
    key,
    deep(value, (v) => (v === ZERO ? null : there(v))),
  ])
  const result = solveProblem({ problem, semifield: name, ...Object.fromEntries(operands) })
  const read = (value, absent = ZERO) => deep(value, (v) => (v === null ? absent : back(v)))
  return { data, result, read }
}

const operands = (n, m = n) =>
  fc.record({
    A: matrix(m, n, sparse()),
    B: matrix(n, n, sparse(fc.integer({ min: -9, max: 1 }))),
    C: matrix(m, n),
    p: vector(m),
    q: vector(m),
    r: sparse(),
    g: vector(n, sparse(fc.integer({ min: -9, max: 1 }))),
    h: vector(n, fc.integer({ min: 0, max: 12 })),
  })
const anyOrder = fc.integer({ min: 1, max: 5 }).chain((n) => operands(n))

/** Variables x and then θ. */
function rowsOf({ A = [], B = [], C, p = [], q = [], r = ZERO, g = [], h = [] }, n): Row[] {
  const each = (M, row) => M.flatMap((entries, i) => entries.map((value, j) => row(i, j, value)))
  return [
    ...each(A, (i, j, a) => [
      [
        [n, 1],
        [i, 1],
        [j, -1],
      ],
      a,
    ]),
    ...each(B, (i, j, b) => [
      [
        [i, 1],
        [j, -1],
      ],
      b,
    ]),
    ...each(C ?? unit(h.length), (i, j, c) => [[[j, -1]], c - h[i]]),
    ...p.map((value, i) => [
      [
        [n, 1],
        [i, 1],
      ],
      value,
    ]),
    ...q.map((value, i) => [
      [
        [n, 1],
        [i, -1],
      ],
      -value,
    ]),
    ...g.map((value, i) => [[[i, 1]], value]),
    [[[n, 1]], r],
  ].filter(([, bound]) => bound > ZERO)
}

describe('against linear programs', () => {
  test.each(['6', '7', '9', '10', '16', '17', '18', '19', '20', '21'])(
    'problem %s has the value and the range of each coordinate',
    (problem) =>
      fc.assert(
        fc.property(anyOrder, semifield, (all, name) => {
          const { data, result, read } = solveIn(name, problem, all)
          fc.pre(!data.A || radius(data.A) > ZERO)
          const n = all.g.length
          const rows = rowsOf(data, n)
          const value = minimize(n + 1, rows, n)
          expect(result.status).toBe(value === Infinity ? 'infeasible' : 'optimal')
          if (value === Infinity) return
          expect(read(result.value)).toBeCloseTo(value, 7)
          const optimal: Row[] = [...rows, [[[n, -1]], -value - 1e-9]]
          expect(read(result.least)).toEqual(
            near(
              range(0, n - 1).map((i) => minimize(n + 1, optimal, i)),
              5,
            ),
          )
          expect(read(result.greatest, Infinity)).toEqual(
            near(
              range(0, n - 1).map((i) => -minimize(n + 1, optimal, i, -1)),
              5,
            ),
          )
          const lower = read(result.lower).map((low, i) =>
            low > ZERO ? low : Math.min(-50, read(result.upper, Infinity)[i]),
          )
          for (const x of [read(result.x), applied(read(result.generator), lower)]) {
            const point = [...x, value]
            expect(
              rows.every(
                ([terms, bound]) =>
                  terms.reduce((sum, [i, c]) => sum + c * point[i], 0) >= bound - 1e-7,
              ),
            ).toBe(true)
          }
        }),
        { numRuns: 60 },
      ),
  )
})

describe('against the sums as the paper prints them', () => {
  const exponents = (count, total) =>
    count === 0
      ? [[]]
      : range(0, total).flatMap((first) =>
          exponents(count - 1, total - first).map((rest) => [first, ...rest]),
        )
  const chain = (A, B, powers) =>
    powers.reduce((product, power) => times(times(product, A), raised(B, power)), unit(A.length))
  const printed = {
    '16': ({ A, p, q, r }) =>
      most([
        radius(A),
        r,
        ...range(1, A.length).map((m) => conjugateTimes(q, applied(raised(A, m - 1), p)) / (m + 1)),
      ]),
    '17': ({ A, B, C, g, h }) => {
      const [n, hC] = [A.length, times([h.map((v) => -v)], C)]
      const last = plus(
        unit(n),
        times(
          g.map((v) => [v]),
          hC,
        ),
      )
      return most(
        range(1, n).flatMap((k) =>
          exponents(k + 1, n - k).map(
            ([first, ...rest]) => tr(times(times(raised(B, first), chain(A, B, rest)), last)) / k,
          ),
        ),
      )
    },
    '18': ({ A, B }) =>
      most([
        radius(A),
        ...range(1, A.length - 1).flatMap((k) =>
          exponents(k, A.length - k).map((powers) => tr(chain(A, B, powers)) / k),
        ),
      ]),
    '19': ({ A, g, h }) =>
      most([
        radius(A),
        ...range(1, A.length).map((k) => conjugateTimes(h, applied(raised(A, k), g)) / k),
      ]),
    '20': (data) => printed['18'](data),
    '21': ({ A, p, q, r, g, h }) => {
      const term = (u, m, v) => conjugateTimes(u, applied(raised(A, m), v))
      const sums = range(0, A.length - 1).flatMap((m) => [
        term(q, m, p) / (m + 2),
        Math.max(term(q, m, g), term(h, m, p)) / (m + 1),
        m > 0 ? term(h, m, g) / m : ZERO,
      ])
      return most([radius(A), r, ...sums])
    },
  }
  test.each(Object.keys(printed))('problem %s has the same value', (problem) =>
    fc.assert(
      fc.property(anyOrder, (all) => {
        const { data, result } = solveIn('max-plus', problem, all)
        fc.pre(result.status === 'optimal')
        expect(result.value).toBeCloseTo(printed[problem](data), 9)
      }),
    ),
  )
})

describe('against every half-step point of the plane', () => {
  const below = (u, v) => u.every((each, i) => each <= v[i] + 1e-9)
  const inBox = ({ g = [], h }, x) => below(g, x) && (!h || below(x, h))
  const twoSided = ({ A, p, q = p, ...box }, x) =>
    inBox(box, x)
      ? Math.max(conjugateTimes(applied(A, x), p), conjugateTimes(q, applied(A, x)))
      : Infinity
  const span = ({ A, B = A, p = A.map(() => 0), q = B.map(() => 0) }, x) =>
    conjugateTimes(q, applied(B, x)) + conjugateTimes(applied(A, x), p)
  const cost = {
    linear: (d, x) =>
      inBox(d, x) && below(applied(d.A, x), d.d) && below(d.b, applied(d.C, x))
        ? applied([d.p], x)[0]
        : Infinity,
    under: ({ A, p }, x) => (below(applied(A, x), p) ? conjugateTimes(applied(A, x), p) : Infinity),
    over: ({ A, p }, x) => (below(p, applied(A, x)) ? conjugateTimes(p, applied(A, x)) : Infinity),
    '3': twoSided,
    '4': twoSided,
    '8': twoSided,
    '5-min': span,
    '11': span,
    '12': ({ C, D }, x) => (below(applied(D, x), x) ? span({ A: C }, x) : Infinity),
    '5-max': (d, x) => -span(d, x),
    '13': (d, x) => -span(d, x),
    '14': (d, x) => -span(d, x),
    '15': (d, x) => (below(applied(d.C, x), x) ? -span(d, x) : Infinity),
  }
  const small = fc.integer({ min: -3, max: 3 })
  const lags = matrix(2, 2, sparse(fc.integer({ min: -4, max: 1 })))
  const plane = lattice(-16, 16, 0.5)
  const dataFor = (problem) =>
    fc.record({
      A: matrix(3, 2, /max|13|14/.test(problem) ? small : sparse(small)),
      B: matrix(3, 2, sparse(small)),
      C: problem === '15' ? lags : matrix(3, 2, sparse(small)),
      D: lags,
      p: vector(problem === 'linear' ? 2 : 3, small),
      q: vector(3, small),
      b: vector(3, small),
      d: vector(3, fc.integer({ min: 0, max: 8 })),
      g: vector(2, sparse(small)),
      h: vector(2, fc.integer({ min: 0, max: 5 })),
    })

  test.each(Object.keys(cost))(
    'problem %s has the best value, and a set that holds just the best points',
    (problem) =>
      fc.assert(
        fc.property(dataFor(problem), semifield, (all, name) => {
          const { data, result, read } = solveIn(name, problem, all)
          fc.pre(result.status !== 'error')
          const costs = plane.map((x) => cost[problem](data, x))
          const best = Math.min(...costs)
          expect(result.status).toBe(best === Infinity ? 'infeasible' : 'optimal')
          if (best === Infinity) return
          expect([
            (result.families ? -1 : 1) * read(result.value),
            cost[problem](data, read(result.x)),
          ]).toEqual(near([best, best]))

          const { staircase, families, generator } = result
          if (!staircase && (!families || generator)) return
          const [from, to, thresholds] = staircase
            ? [
                read(staircase.from),
                read(staircase.to, Infinity),
                read(staircase.thresholds, Infinity),
              ]
            : []
          const inSet = (x) =>
            staircase
              ? below(from, x) &&
                below(x, to) &&
                thresholds.every((row) => row.some((least, j) => x[j] >= least - 1e-9))
              : families.some(({ bound, tight }) =>
                  tight.some((k) =>
                    below(
                      x,
                      read(bound).map((b) => b + x[k] - read(bound[k])),
                    ),
                  ),
                )
          expect(plane.filter((x, i) => inSet(x) !== costs[i] < best + 1e-9)).toEqual([])
        }),
        { numRuns: 40 },
      ),
  )
})

describe('inequalities', () => {
  test('Ax ≤ d holds at the upper bound and fails just above it in each coordinate', () =>
    fc.assert(
      fc.property(matrix(3, 4), vector(3), (A, d) => {
        const { greatest } = solveProblem({ problem: '1', A, d })
        const fits = (x) => applied(A, x).every((value, i) => value <= d[i])
        expect([
          fits(greatest),
          ...greatest.map((_, j) => fits(greatest.with(j, greatest[j] + 0.1))),
        ]).toEqual([true, false, false, false, false])
      }),
    ))

  test('Ax ⊕ b ≤ x has the least solution A*b exactly when Tr(A) ≤ 0', () =>
    fc.assert(
      fc.property(matrix(4, 4, sparse(entry.map((v) => v - 4))), vector(4), (A, b) => {
        const { result } = solveIn('max-plus', '2', { A, b })
        expect(result.status).toBe(radius(A) > 0 ? 'infeasible' : 'optimal')
        if (result.least)
          expect(withZeros(result.least)).toEqual(near(applied(raised(plus(unit(4), A), 3), b)))
      }),
    ))
})

describe('a refusal names its cause', () => {
  const square = [
    [0, 1],
    [1, 0],
  ]
  test.each([
    [
      {
        problem: '10',
        p: [0, 0],
        q: [0, 0],
        B: [
          [null, 2],
          [-1, null],
        ],
      },
      'infeasible',
      /cycle x1 → x2 → x1 of weight 1/,
    ],
    [
      { problem: '7', p: [0], q: [0], g: [3], h: [2] },
      'infeasible',
      /g needs x1 ≥ 3, but h needs x1 ≤ 2/,
    ],
    [{ problem: 'linear', p: [0], C: [[0]], b: [5], h: [4] }, 'infeasible', /Row 1 of Cx ≥ b/],
    [{ problem: '6', A: [[0, 1], [1]] }, 'error', /Row 2 of A needs 2 entries, but has 1/],
    [
      {
        problem: '6',
        A: [
          [0, NaN],
          [1, 0],
        ],
      },
      'error',
      /Entry 2 of row 1 of A is NaN/,
    ],
    [
      {
        problem: '6',
        A: [
          [null, 1],
          [null, null],
        ],
      },
      'error',
      /nonzero spectral radius/,
    ],
    [{ problem: '6', A: [[-1]], semifield: 'max-times' }, 'error', /no element of max-times/],
    [{ problem: '6', A: Array.from({ length: 1001 }, () => [0]) }, 'error', /limit is 1000/],
    [{ problem: '3', A: square, p: [0, 0, 0] }, 'error', /p needs 2 entries, but has 3/],
    [
      { problem: '8', A: square, p: [0, null], q: [0, 0] },
      'error',
      /p must be regular, but entry 2/,
    ],
    [
      {
        problem: '14',
        A: [
          [0, null],
          [1, 1],
        ],
        B: square,
      },
      'error',
      /regular columns, but row 1, column 2/,
    ],
    [{ problem: '9', p: [0], q: [0] }, 'error', /B is missing/],
    [{ problem: '10', p: [0], q: [0], B: [[0]], h: [1] }, 'error', /h has no place/],
    [{ problem: '22' }, 'error', /no problem "22"/],
  ])('%#', (input, status, message) => {
    expect(solveProblem(input)).toEqual({ status, message: expect.stringMatching(message) })
  })

  test('even beside a bound so large that it stands for none', () => {
    expect(
      solveProblem({ problem: '7', p: [0, 0], q: [0, 0], g: [3, -1e30], h: [2.9, 1e30] }).status,
    ).toBe('infeasible')
    const A = [
      [1, 0, -1e30],
      [2.5, 0, 0],
      [0, 0, 1.1],
    ]
    expect(
      solveProblem({ problem: '19', A, g: [-1e30, -1e30, -1e30], h: [1e30, 1e30, 1e30] }).value,
    ).toBe(1.25)
  })

  test('but not for a cycle that only rounding makes positive', () => {
    const B = [
      [null, 0.1, null],
      [null, null, 0.2],
      [-0.3, null, null],
    ]
    expect(solveProblem({ problem: '10', p: [0, 0, 0], q: [0, 0, 0], B }).value).toBeCloseTo(
      0.15,
      12,
    )
  })
})
