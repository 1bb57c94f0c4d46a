import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { solve } from '../../src'
import {
  anyMetric,
  band,
  box,
  boxZone,
  limitedPoint,
  metricOf,
  plainPoint,
  several,
  weightedPoint,
  zone,
} from '../support/arbitraries'
import { minimize, type Row } from '../support/linear-program'
import {
  distance,
  extentOf,
  grid,
  holds,
  lattice,
  leastOf,
  near,
  permitted,
  points,
  ringsOf,
  solved,
  valueOrInfinity,
  verticesOf,
  worstCost,
} from '../support/model'

/** Variables x, y and θ, for Chebyshev or rectilinear distance, one box and bands. */
function rowsOf({ demand, metric, zones, bands }): Row[] {
  const [turn, [first, second]] = [(metric.rotation * Math.PI) / 180, metric.speed]
  const signs =
    metric.kind === 'chebyshev'
      ? [
          [1, 0],
          [-1, 0],
          [0, 1],
          [0, -1],
        ]
      : [
          [1, 1],
          [1, -1],
          [-1, 1],
          [-1, -1],
        ]
  const directions = signs.map(([a, b]) => [
    (a * Math.cos(turn)) / first - (b * Math.sin(turn)) / second,
    (a * Math.sin(turn)) / first + (b * Math.cos(turn)) / second,
  ])
  const atLeast = (dx, dy, dTheta, bound): Row[] =>
    Number.isFinite(bound)
      ? [
          [
            [
              [0, dx],
              [1, dy],
              [2, dTheta],
            ],
            bound,
          ],
        ]
      : []
  return [
    ...demand.flatMap(({ at: [x, y], weight = 1, offset = 0, limit }) =>
      directions.flatMap(([dx, dy]) => [
        ...atLeast(weight * dx, weight * dy, 1, weight * (dx * x + dy * y) + offset),
        ...atLeast(dx, dy, 0, dx * x + dy * y - limit),
      ]),
    ),
    ...zones.flatMap(({ box: [a, b, c, d] }) =>
      [
        atLeast(1, 0, 0, a),
        atLeast(0, 1, 0, b),
        atLeast(-1, 0, 0, -c),
        atLeast(0, -1, 0, -d),
      ].flat(),
    ),
    ...bands.flatMap(({ of, min, max }) =>
      [
        atLeast(1, of === 'x-y' ? -1 : 1, 0, min),
        atLeast(-1, of === 'x-y' ? 1 : -1, 0, -max),
      ].flat(),
    ),
  ]
}

const allowedBox = several(fc.record({ kind: fc.constant('allowed'), box }), 0, 1)

describe('one facility', () => {
  test('has the value and the extent of both sets that a linear program gives', () =>
    fc.assert(
      fc.asyncProperty(
        fc.record({
          demand: fc.oneof(several(limitedPoint, 1, 7), several(plainPoint, 1, 7)),
          metric: metricOf('chebyshev', 'rectilinear'),
          zones: allowedBox,
          bands: several(band, 0, 2),
        }),
        async (scenario) => {
          const rows = rowsOf(scenario)
          const [value, solution] = [
            minimize(3, rows, 2),
            await solve(grid({ ...scenario, nearOptimal: { tolerance: 0.3 } })),
          ]
          expect(solution.status).toBe(value === Infinity ? 'infeasible' : 'optimal')
          if (value === Infinity) return
          expect(solution.value).toBeCloseTo(value, 6)
          for (const [set, level] of [
            ['optimalSet', value + 1e-9],
            ['nearOptimalSet', value + 0.3 * Math.abs(value) + 1e-9],
          ]) {
            const within: Row[] = [...rows, [[[2, -1]], -Number(level)]]
            const extent = [
              minimize(3, within, 0),
              minimize(3, within, 1),
              -minimize(3, within, 0, -1),
              -minimize(3, within, 1, -1),
            ]
            expect(extentOf(solution.facilities[0][set])).toEqual(near(extent, 4))
          }
        },
      ),
    ))

  test('among touching boxes, has exactly the best of all half-step sites', () =>
    fc.assert(
      fc.asyncProperty(
        fc.record({ demand: several(plainPoint, 1, 5), zones: several(boxZone, 1, 5) }),
        async (scenario) => {
          const sites = lattice(-1, 9, 0.5).filter((site) => permitted(scenario, site))
          const best = Math.min(...sites.map((site) => worstCost(scenario, [site])))
          const solution = await solve(grid(scenario))
          expect(valueOrInfinity(solution)).toBe(best)
        },
      ),
    ))

  test('among any zones, has sets that hold every site good enough and no other', () =>
    fc.assert(
      fc.asyncProperty(
        fc.record({
          demand: several(limitedPoint, 1, 5),
          metric: anyMetric,
          zones: several(zone, 1, 4),
          bands: several(band, 0, 1),
          nearOptimal: fc.record({ tolerance: fc.constantFrom(0, 0.25, 1) }),
        }),
        async (scenario) => {
          const solution = await solve(grid(scenario))
          const costs = lattice(-1, 9, 0.5).map((site) => [
            site,
            permitted(scenario, site) ? worstCost(scenario, [site]) : Infinity,
          ])
          expect(Math.min(...costs.map(([, cost]) => cost))).toBeGreaterThanOrEqual(
            valueOrInfinity(solution) - 1e-7,
          )
          if (solution.status === 'infeasible') return
          const { site, optimalSet, nearOptimalSet } = solution.facilities[0]
          for (const vertex of [site, ...verticesOf(optimalSet)]) {
            expect(permitted(scenario, vertex)).toBe(true)
            expect(worstCost(scenario, [vertex])).toBeCloseTo(solution.value, 6)
          }
          const curved = scenario.metric.kind === 'euclidean'
          for (const [at, cost] of costs) {
            if (cost <= solution.value + 1e-11)
              expect(holds(optimalSet, at, 1e-6), `optimal ${at.join()}`).toBe(true)
            const onOutline =
              curved &&
              (cost > solution.level * 0.998 - 0.01 ||
                worstCost(scenario, [at], -0.02) === Infinity)
            if (cost <= solution.level + 1e-11 && !onOutline)
              expect(holds(nearOptimalSet, at), `near ${at.join()}`).toBe(true)
            if (cost > solution.level + 1e-6)
              expect(holds(nearOptimalSet, at, 1e-9), `far ${at.join()}`).toBe(false)
          }
        },
      ),
    ))

  test('in a straight line, has the least cost to 1e-7, in the open and beside a forbidden box', () =>
    fc.assert(
      fc.asyncProperty(
        fc.record({ demand: several(weightedPoint, 1, 7), metric: metricOf('euclidean') }),
        box,
        async (scenario, area) => {
          const cost = (x, y) => worstCost(scenario, [[x, y]])
          const free = leastOf((x) => leastOf((y) => cost(x, y), 0, 8), 0, 8)
          const open = await solved(grid(scenario))
          expect(Math.abs(open.value - free)).toBeLessThanOrEqual(1e-7 * Math.max(1, free))

          const zones = [{ kind: 'forbidden', box: area }]
          const [ring] = ringsOf(zones[0])
          const onEdges = ring
            .slice(1)
            .map((b, i) =>
              leastOf(
                (t) =>
                  cost(ring[i][0] + t * (b[0] - ring[i][0]), ring[i][1] + t * (b[1] - ring[i][1])),
                0,
                1,
              ),
            )
          const expected = permitted({ zones }, open.facilities[0].site)
            ? free
            : Math.min(...onEdges)
          expect(
            Math.abs((await solved(grid({ ...scenario, zones }))).value - expected),
          ).toBeLessThanOrEqual(1e-7 * Math.max(1, expected))
        },
      ),
    ))

  test('gets the same answer from the closed form and from the general route', () =>
    fc.assert(
      fc.asyncProperty(
        fc.record({
          demand: several(plainPoint, 1, 6),
          zones: allowedBox,
          bands: several(
            band.map((each) => ({ ...each, of: 'x-y' })),
            0,
            2,
          ),
        }),
        async (scenario) => {
          const closed = await solve(grid(scenario))
          const general = await solve(
            grid({
              ...scenario,
              zones: [...scenario.zones, { kind: 'forbidden', box: [50, 50, 51, 51] }],
            }),
          )
          expect(closed.status).toBe(general.status)
          if (closed.status !== 'optimal') return
          expect([closed.method.kind, general.method.kind]).toEqual(['closed-form', 'rectangles'])
          expect([closed.value, ...closed.facilities[0].site]).toEqual(
            near([general.value, ...general.facilities[0].site], 9),
          )
          expect(extentOf(closed.facilities[0].optimalSet)).toEqual(
            near(extentOf(general.facilities[0].optimalSet), 9),
          )
          expect(closed.critical).toEqual(general.critical)
        },
      ),
    ))

  test('is unmoved by shifting, scaling and reordering', () =>
    fc.assert(
      fc.asyncProperty(
        fc.record({
          demand: several(limitedPoint, 1, 6),
          metric: anyMetric,
          zones: several(zone, 0, 3),
        }),
        fc.constantFrom(0.1, 1e-6, 7, 1e6),
        fc.constantFrom(0, 0.3, -1000.7),
        async (scenario, scale, shift) => {
          const moved = (value) => scale * (value + shift)
          const scaled = (value) => value && scale * value
          const other = {
            metric: scenario.metric,
            demand: scenario.demand
              .map((point) => ({
                ...point,
                at: point.at.map(moved),
                offset: scaled(point.offset),
                limit: scaled(point.limit),
              }))
              .reverse(),
            zones: scenario.zones
              .map((each) => ({
                kind: each.kind,
                box: each.box?.map(moved),
                polygon: each.polygon?.map((ring) => ring.map((at) => at.map(moved)).reverse()),
              }))
              .reverse(),
          }
          const [first, second] = [await solve(grid(scenario)), await solve(grid(other))]
          expect(second.status).toBe(first.status)
          if (first.status !== 'optimal') return
          expect(second.value / scale).toBeCloseTo(first.value, 4)
          expect(
            extentOf(second.facilities[0].optimalSet).map((value) => value / scale - shift),
          ).toEqual(near(extentOf(first.facilities[0].optimalSet), 4))
        },
      ),
    ))

  test('among thousands of points, has the sets of the whole demand and not of a sample', () =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 1e6 }),
        metricOf('chebyshev', 'rectilinear'),
        allowedBox,
        fc.constantFrom(0, 0.05, 2),
        async (seed, metric, zones, tolerance) => {
          const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647
          const demand = Array.from({ length: 1200 }, () => ({
            at: [8 * random(), 8 * random() ** 3],
            weight: 1 + 9 * random() ** 40,
            offset: random(),
            limit: random() < 0.002 ? 9 : undefined,
          }))
          const rows = rowsOf({ demand, metric, zones, bands: [] })
          const [value, solution] = [
            minimize(3, rows, 2),
            await solve(grid({ demand, metric, zones, nearOptimal: { tolerance } })),
          ]
          expect(valueOrInfinity(solution)).toBeCloseTo(value, 5)
          if (value === Infinity) return
          const within: Row[] = [...rows, [[[2, -1]], -solution.level - 1e-9]]
          expect(extentOf(solution.facilities[0].nearOptimalSet).slice(0, 2)).toEqual(
            near([minimize(3, within, 0), minimize(3, within, 1)], 4),
          )
          const { site } = solution.facilities[0]
          expect(solution.critical).toEqual(
            [...demand.keys()].filter(
              (i) =>
                demand[i].weight * distance(metric, site, demand[i].at) + demand[i].offset >
                solution.value - 1e-9,
            ),
          )
        },
      ),
      { numRuns: 25 },
    ))

  test('is found where every side of a ring is ruled out by another point', async () => {
    const around = (count, radius) =>
      Array.from({ length: count }, (_, i) => [
        radius * Math.cos((2 * Math.PI * i) / count),
        radius * Math.sin((2 * Math.PI * i) / count),
      ])
    const zones = [{ kind: 'forbidden', polygon: [around(200, 1)] }]
    const { value, facilities } = await solved(
      grid({ demand: points(...around(200, 10)), zones, metric: { kind: 'euclidean' } }),
    )
    // The middle of each side is best, and the two farthest points lie half a step to either side of its opposite.
    const cosine = Math.cos(Math.PI / 200)
    expect(value).toBeCloseTo(Math.sqrt(100 + 21 * cosine ** 2), 9)
    expect(facilities[0].optimalSet.coordinates).toHaveLength(200)
  })

  test('is the same whether a zone ends just out of play or a trillion units away', () =>
    fc.assert(
      fc.asyncProperty(
        fc.record({
          demand: several(weightedPoint, 1, 5),
          metric: metricOf('chebyshev', 'euclidean'),
        }),
        fc.constantFrom('allowed', 'forbidden'),
        fc.integer({ min: 0, max: 8 }),
        async (fields, kind, edge) => {
          const scenario = { ...fields, metric: { ...fields.metric, rotation: 0 } }
          const [modest, vast] = await Promise.all(
            [400, 1e12].map((far) =>
              solved(grid({ ...scenario, zones: [{ kind, box: [edge, -far, far, far] }] })),
            ),
          )
          expect([vast.value, ...extentOf(vast.facilities[0].optimalSet)]).toEqual(
            near([modest.value, ...extentOf(modest.facilities[0].optimalSet)], 6),
          )
        },
      ),
    ))

  test('finds the circle through three points, or on the long side of an obtuse triangle', async () => {
    const among = (...places) =>
      solved(grid({ demand: places.map((at) => ({ at })), metric: { kind: 'euclidean' } }))
    // The circumradius is abc / 4K = 5 × 5 × 6 / 48.
    expect((await among([0, 0], [6, 0], [3, 4], [3, 1])).value).toBeCloseTo(3.125, 12)
    expect((await among([0, 0], [6, 0], [3, 1])).value).toBeCloseTo(3, 12)
    expect((await among([0, 0], [2, 0], [6, 0])).value).toBeCloseTo(3, 12)
  })

  test('lets 0.1 + 0.2 meet 0.3', async () => {
    const demand = [{ at: [0.1, 0], limit: 0.2 }, { at: [0.6, 0], limit: 0.3 }, { at: [9, 0] }]
    for (const kind of ['chebyshev', 'rectilinear', 'euclidean']) {
      expect((await solved(grid({ demand, metric: { kind } }))).value).toBeCloseTo(8.7, 7)
    }
  })

  test('does not permit the seam between two forbidden boxes', async () => {
    const zones = [
      { kind: 'forbidden', box: [-2, -1, 0, 1] },
      { kind: 'forbidden', box: [0, -1, 2, 1] },
    ]
    const { value, facilities } = await solved(grid({ demand: points([0, 0]), zones }))
    expect(value).toBe(1)
    expect(facilities[0].optimalSet.type).toBe('MultiLineString')
    expect(extentOf(facilities[0].optimalSet)).toEqual([-1, -1, 1, 1])
  })

  test('permits the tip of a hair-thin gap between two forbidden areas', async () => {
    const area = (...corners) => ({ kind: 'forbidden', polygon: [corners] })
    const zones = [
      area([10, 7], [50, 7], [50, 40], [10, 40]),
      area([10, 7.00002], [10, -30], [50, -30], [50, 6.99998]),
    ]
    const { value, facilities } = await solved(grid({ demand: points([27, 7]), zones }))
    expect([value, ...facilities[0].site]).toEqual(near([3, 30, 7], 4))
  })

  test('leaves a point of weight 0 out of the cost, but keeps its limit', async () => {
    const demand = [{ at: [0, 0] }, { at: [10, 0], weight: 0, offset: 99, limit: 3 }]
    expect(await solved(grid({ demand }))).toMatchObject({ value: 7, critical: [0] })
  })

  test('draws a curved set to 0.1%', async () => {
    const { facilities } = await solved(
      grid({
        demand: points([-3, 0], [3, 0]),
        metric: { kind: 'euclidean' },
        nearOptimal: { target: 5 },
      }),
    )
    const [ring] = facilities[0].nearOptimalSet.coordinates
    expect(extentOf(facilities[0].nearOptimalSet)).toEqual(near([-2, -4, 2, 4], 2))
    for (const [i, [x, y]] of ring.slice(1).entries()) {
      expect(Math.hypot(Math.abs(x + ring[i][0]) / 2 + 3, (y + ring[i][1]) / 2)).toBeGreaterThan(
        5 - 0.002,
      )
    }
  })

  test('gives an empty set and a warning for a target below the optimum', async () => {
    const { facilities, warnings } = await solved(
      grid({ demand: points([0, 0], [10, 0]), nearOptimal: { target: 4 } }),
    )
    expect(facilities[0].nearOptimalSet).toEqual({ type: 'GeometryCollection', geometries: [] })
    expect(warnings).toEqual(['No site meets the target of 4: the best is 5.'])
  })
})
