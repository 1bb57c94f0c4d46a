import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { solve } from '../../src'
import { readScenario } from '../../src/formats/scenario/read'
import { Budget } from '../../src/location/solvers/search/budget'
import { applyChange } from '../../src/location/model/change'
import { removeDemand } from '../../src/location/editing/edits'
import { problemOf } from '../../src/location/problem/location-problem'
import { solveLocation } from '../../src/location/solve'
import { place, several } from '../support/arbitraries'
import {
  grid,
  holds,
  map,
  permitted,
  points,
  solved,
  upTo,
  valueOrInfinity,
  lattice,
  worstCost,
} from '../support/model'
import { modelOf, streetScenario } from '../support/network-model'

const FINE = 0.25
/** Between two spots of the model, a cost can be lower than at both by up to weight × time of a step. */
const COARSENESS = 7.3 * 2 * FINE
const streets = (lines, fields, metric = {}) =>
  grid({ version: 2, metric: { kind: 'network', ...metric }, network: { lines }, ...fields })
const line = (...through) => ({ through })
const RING = [
  [0, 0],
  [10, 0],
  [10, 10],
  [0, 10],
  [0, 0],
]

/** For each spot of the model and each point, its cost; Infinity past its limit. */
function burdensOf(scenario, model) {
  fc.pre(scenario.demand.every(({ at }) => model.isClear(at)))
  const joined = scenario.demand.map((point) => ({
    ...point,
    join: model.joinOf(point.at),
    leg: model.legOf(point.at),
  }))
  return (spot, ownLeg = 0) =>
    joined.map(({ join, leg, weight, offset = 0, limit = Infinity }) => {
      const distance = model.between(spot, join) + leg + ownLeg
      return distance > limit + 1e-9 ? Infinity : weight * distance + offset
    })
}

const worstOf = (lists, count) =>
  Math.max(
    ...Array.from({ length: count }, (_, row) => Math.min(...lists.map((list) => list[row]))),
  )

describe('one facility anywhere on a network', () => {
  test('is no worse than any spot, and its sets hold exactly the spots within their levels', () =>
    fc.assert(
      fc.asyncProperty(streetScenario, async (scenario) => {
        const model = modelOf(scenario, FINE)
        const burdens = burdensOf(scenario, model)
        const costs = model.spots.map((at, spot) =>
          permitted(scenario, at) ? Math.max(...burdens(spot)) : Infinity,
        )
        const least = Math.min(...costs)
        const solution = await solve(grid({ ...scenario, nearOptimal: { tolerance: 0.3 } }))
        expect(valueOrInfinity(solution)).toBeLessThanOrEqual(least + 1e-9)
        if (solution.status !== 'optimal') return
        if (scenario.demand.every(({ limit }) => limit === undefined))
          expect(solution.value).toBeGreaterThan(least - COARSENESS)
        const [{ site, optimalSet, nearOptimalSet }] = solution.facilities
        expect([holds(optimalSet, site), permitted(scenario, site)]).toEqual([true, true])
        model.spots.forEach((at, spot) => {
          expect(holds(optimalSet, at), `optimal at ${at}`).toBe(
            costs[spot] <= solution.value + 1e-9,
          )
          expect(holds(nearOptimalSet, at), `near at ${at}`).toBe(
            costs[spot] <= solution.level + 1e-9,
          )
        })
      }),
    ))

  test('goes round what is in the way, and gives the route to each point that sets the cost', async () => {
    const answer = await solved(
      streets([line([0, 0], [0, 10], [4, 10], [4, 0])], { demand: points([0, 0], [5, 0]) }),
    )
    expect(answer).toMatchObject({
      value: 12.5,
      facilities: [{ site: [2.5, 10] }],
      critical: [0, 1],
    })
    expect(answer.reason.text).toBe(
      'No site on the network serves both Point 1 and Point 2 for less than 12.5.',
    )
    expect(answer.routes).toEqual([
      {
        point: 0,
        path: [
          [2.5, 10],
          [0, 10],
          [0, 0],
        ],
      },
      {
        point: 1,
        path: [
          [2.5, 10],
          [4, 10],
          [4, 0],
          [5, 0],
        ],
      },
    ])
  })

  test('has every one of its ties', async () => {
    const { facilities } = await solved(
      streets([line(...RING)], { demand: points([0, 5], [10, 5]) }),
    )
    expect(facilities[0].optimalSet).toEqual({
      type: 'MultiPoint',
      coordinates: [
        [5, 0],
        [5, 10],
      ],
    })
  })

  test.each([
    ['outbound', [2, 0]],
    ['inbound', [10, 3]],
  ])(
    'on a one-way ring, going %s, stands at the right end of the demand',
    async (direction, site) => {
      const scenario = streets(
        [{ ...line(...RING), oneWay: true }],
        { demand: points([2, 0], [10, 3]) },
        { direction },
      )
      expect(await solved(scenario)).toMatchObject({ value: 11, facilities: [{ site }] })
    },
  )

  test('names and prices the zone that pushes it away', async () => {
    const zones = [
      { name: 'Market', kind: 'forbidden', box: [3, -1, 9, 1] },
      { name: 'Wood', kind: 'forbidden', box: [20, 20, 30, 30] },
    ]
    const answer = await solved(
      streets([line([0, 0], [10, 0])], { demand: points([0, 0], [10, 0]), zones }),
    )
    expect(answer).toMatchObject({
      value: 7,
      facilities: [{ site: [3, 0] }],
      ruleCosts: [{ rule: { text: 'Market' }, saving: 2 }],
    })
    expect(answer.reason.text).toMatch(/^Market leaves no site on the network that serves both/)
  })

  test('shades just the streets within the level among many points', async () => {
    const lines = Array.from({ length: 12 }, (_, i) =>
      Array.from({ length: 12 }, (__, j) => [i, j]),
    ).flatMap((through) => [{ through }, { through: through.map(([x, y]) => [y, x]) }])
    const demand = Array.from({ length: 400 }, (_, i) => ({ at: [i % 2 ? 0 : 11, (i * 11) / 400] }))
    const scenario = streets(lines, { demand, nearOptimal: { tolerance: 0.04 } })
    const { value, level, facilities } = await solved(scenario)
    // On a full lattice, the way to a far point is as long as the rectilinear distance.
    const costAt = (at) => worstCost({ demand, metric: { kind: 'rectilinear' } }, [at])
    expect(value).toBeCloseTo((11 + 5.9725 + 5.945) / 2, 9)
    const spots = lattice(3, 8, 0.05).filter((at) =>
      at.some((each) => Math.abs(each - Math.round(each)) < 1e-9),
    )
    expect(
      spots.filter((at) => holds(facilities[0].nearOptimalSet, at) !== costAt(at) <= level),
    ).toEqual([])
  })
})

describe('several facilities on a network', () => {
  test('anywhere, are no worse than any two spots beside an existing facility', () =>
    fc.assert(
      fc.asyncProperty(streetScenario, several(place, 0, 1), async (scenario, existing) => {
        const model = modelOf(scenario, FINE)
        const burdens = burdensOf(scenario, model)
        fc.pre(existing.every(model.isClear))
        const fixed = existing.map((at) => burdens(model.joinOf(at), model.legOf(at)))
        const free = model.spots.flatMap((at, spot) =>
          permitted(scenario, at) ? [burdens(spot)] : [],
        )
        const count = scenario.demand.length
        let least = worstOf(fixed, count)
        for (const [i, first] of free.entries())
          for (const second of free.slice(i))
            least = Math.min(least, worstOf([first, second, ...fixed], count))
        const sites = existing.map((at) => ({ at, role: 'existing' }))
        const solution = await solve(grid({ ...scenario, sites, place: { count: 2 } }))
        expect(valueOrInfinity(solution)).toBeLessThanOrEqual(least + 1e-8)
        if (least < Infinity && scenario.demand.every(({ limit }) => limit === undefined))
          expect(solution.value).toBeGreaterThan(least - COARSENESS)
        for (const { site, optimalSet } of solution.facilities ?? [])
          expect([holds(optimalSet, site), permitted(scenario, site)]).toEqual([true, true])
      }),
    ))

  test('on candidates, have the value of the best choice', () =>
    fc.assert(
      fc.asyncProperty(
        streetScenario,
        several(place, 1, 5),
        fc.integer({ min: 1, max: 3 }),
        async (scenario, places, count) => {
          const model = modelOf(scenario, 1)
          const burdens = burdensOf(scenario, model)
          const candidates = places.filter(model.isClear)
          fc.pre(candidates.length > 0)
          const usable = candidates
            .filter((at) => permitted(scenario, at))
            .map((at) => burdens(model.joinOf(at), model.legOf(at)))
          const least = Math.min(
            ...upTo(usable, count).map((choice) => worstOf(choice, scenario.demand.length)),
          )
          const sites = candidates.map((at) => ({ at, role: 'candidate' }))
          expect(
            valueOrInfinity(await solve(grid({ ...scenario, sites, place: { count } }))),
          ).toBeCloseTo(least, 8)
        },
      ),
    ))
})

describe('lines', () => {
  const from = (at, fields) => ({
    ...fields,
    sites: [{ at, role: 'existing' }],
    place: { count: 0 },
  })

  test('that cross without a shared vertex do not join, and the point that is cut off is named', async () => {
    const crossing = [line([0, 5], [10, 5]), line([5, 0], [5, 10])]
    const solution = await solve(streets(crossing, { demand: points([0, 5], [10, 5], [5, 0]) }))
    expect(solution).toMatchObject({
      status: 'infeasible',
      message: expect.stringMatching(/^No site has a route to both Point \d and Point 3/),
      network: { cutOff: [2] },
      warnings: ['No route links Point 3 with the rest of the demand.'],
    })
  })

  test('take their stated length and speed', async () => {
    const lines = [{ ...line([0, 0], [10, 0]), length: 70, speed: 2 }]
    const valueBy = async (cost) =>
      (await solved(streets(lines, from([0, 0], { demand: points([5, 0]) }), { cost }))).value
    expect([await valueBy('distance'), await valueBy('time')]).toEqual([35, 17.5])
  })

  test('on a map are measured on the ellipsoid, across the antimeridian, with times in minutes', async () => {
    const lines = [{ ...line([179.5, 0], [-179.5, 0]), speed: 60 }]
    const scenario = (cost) =>
      map({
        version: 2,
        metric: { kind: 'network', cost },
        network: { lines },
        demand: points([179.6, 0], [-179.8, 0]),
      })
    const { value, facilities, figure } = await solved(scenario('time'))
    expect([value, facilities[0].site[0], figure.unit]).toEqual([
      expect.closeTo(0.3 * 111.3195, 4),
      expect.closeTo(179.9, 9),
      'min',
    ])
  })

  test('far from a point are reported with the gap', async () => {
    const { warnings, network } = await solved(
      streets([line([0, 0], [10, 0])], { demand: points([0, 0], [8, 6]) }),
    )
    expect(warnings).toEqual(['Point 2 is 6 from the network.'])
    expect(network.farPoints).toEqual([{ index: 1, gap: 6, joinsAt: [8, 0] }])
  })
})

test('what is kept from before an edit gives the answer of a fresh start', () =>
  fc.assert(
    fc.asyncProperty(
      streetScenario,
      several(place, 0, 3),
      several(fc.tuple(fc.nat(4), place, fc.boolean()), 1, 4),
      async (fields, places, edits) => {
        const document = grid({ ...fields, sites: places.map((at) => ({ at, role: 'candidate' })) })
        let problem = problemOf(readScenario(document))
        const [scenarios, values] = [[], []]
        for (const [n, [x, y], removes] of edits) {
          await solveLocation(problem, new Budget(60))
          const { length } = problem.scenario.demand.x
          const move = {
            demand: {
              kind: 'set',
              rows: [n % length],
              values: { x: Float64Array.of(x), y: Float64Array.of(y) },
            },
          }
          const change = removes && length > 1 ? removeDemand(problem.scenario, [n % length]) : move
          problem = problemOf(applyChange(problem.scenario, change), problem)
          scenarios.push(problem.scenario)
          values.push(valueOrInfinity(await solveLocation(problem, new Budget(60))))
        }
        for (const [i, scenario] of scenarios.entries())
          expect(
            valueOrInfinity(
              await solveLocation(problemOf(structuredClone(scenario)), new Budget(60)),
            ),
          ).toBeCloseTo(values[i], 9)
      },
    ),
    { numRuns: 60 },
  ))
