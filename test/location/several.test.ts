import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { solve } from '../../src'
import { finish } from '../../src/location/solvers/search/pausing'
import { branchOnCover } from '../../src/location/solvers/set-cover/branching'
import { findCover } from '../../src/location/solvers/set-cover/set-cover'
import {
  anyMetric,
  band,
  limitedPoint,
  place,
  several,
  tableScenario,
  weightedPoint,
  zone,
} from '../support/arbitraries'
import {
  extentOf,
  grid,
  holds,
  lattice,
  permitted,
  points,
  solved,
  subsetsOf,
  upTo,
  valueOrInfinity,
  verticesOf,
  worstCost,
  worstInTable,
} from '../support/model'

/** The best over every split of the demand, with each part given to the existing sites or to one new facility. */
async function bestOfEverySplit(scenario, existing, count) {
  const { demand } = scenario
  const parts = Array.from({ length: 2 ** demand.length }, (_, mask) =>
    demand.filter((__, i) => mask & (1 << i)),
  )
  const alone = await Promise.all(
    parts.map(async (part) =>
      part.length === 0
        ? -Infinity
        : valueOrInfinity(await solve(grid({ ...scenario, demand: part }))),
    ),
  )
  let best = parts.map((part) => worstCost({ ...scenario, demand: part }, existing))
  for (let round = 0; round < count; round++) {
    best = best.map((_, mask) =>
      Math.min(
        ...alone.map((cost, part) =>
          (part & mask) === part ? Math.max(cost, best[mask ^ part]) : Infinity,
        ),
      ),
    )
  }
  return best.at(-1)
}

function scatter(count, seed = 7) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647
  return Array.from({ length: count }, () => ({ at: [1000 * random(), 1000 * random()] }))
}

const anyScenario = fc.record({
  demand: several(limitedPoint, 2, 6),
  metric: anyMetric,
  zones: several(zone, 0, 2),
  bands: several(band, 0, 1),
})
const sitesAs = (role, places) => places.map((at) => ({ at, role }))

describe('several facilities', () => {
  test('have the value of the best split of the demand', () =>
    fc.assert(
      fc.asyncProperty(
        anyScenario,
        several(place, 0, 2),
        fc.integer({ min: 1, max: 3 }),
        async (scenario, existing, count) => {
          const solution = await solve(
            grid({ ...scenario, sites: sitesAs('existing', existing), place: { count } }),
          )
          const best = await bestOfEverySplit(scenario, existing, count)
          expect(solution.status).toBe(best === Infinity ? 'infeasible' : 'optimal')
          if (best === Infinity) return
          expect(solution.value).toBeCloseTo(best, 6)
          const sites = solution.facilities.map(({ site }) => site)
          expect(sites.length).toBeLessThanOrEqual(count)
          expect(sites.every((site) => permitted(scenario, site))).toBe(true)
          expect(worstCost(scenario, [...sites, ...existing])).toBeCloseTo(best, 6)
        },
      ),
    ))

  test('on candidates, have the value of the best choice among the permitted ones', () =>
    fc.assert(
      fc.asyncProperty(
        anyScenario,
        several(place, 1, 7),
        several(place, 0, 1),
        fc.integer({ min: 1, max: 3 }),
        async (scenario, candidates, existing, count) => {
          const choices = upTo(
            candidates.filter((at) => permitted(scenario, at)),
            count,
          )
          const best = Math.min(
            ...choices.map((choice) => worstCost(scenario, [...choice, ...existing])),
          )
          const solution = await solve(
            grid({
              ...scenario,
              sites: [...sitesAs('existing', existing), ...sitesAs('candidate', candidates)],
              place: { count },
            }),
          )
          expect(solution.status).toBe(best === Infinity ? 'infeasible' : 'optimal')
          expect(valueOrInfinity(solution)).toBeCloseTo(best, 7)
        },
      ),
    ))

  test('in a table, have the value of the best choice of columns', () =>
    fc.assert(
      fc.asyncProperty(tableScenario, fc.integer({ min: 1, max: 3 }), async (scenario, count) => {
        const inRole = (role) =>
          [...scenario.sites.keys()].filter((i) => scenario.sites[i].role === role)
        const usable = inRole('candidate').filter((i) => permitted(scenario, scenario.sites[i].at))
        const costOf = (choice) => worstInTable(scenario, [...choice, ...inRole('existing')])
        const best = Math.min(...upTo(usable, count).map(costOf))
        const solution = await solve(grid({ ...scenario, place: { count } }))
        expect(valueOrInfinity(solution)).toBeCloseTo(best, 9)
        if (best < Infinity)
          expect(costOf(solution.facilities.map(({ candidate }) => candidate))).toBe(best)
      }),
    ))

  test('are the fewest that meet a standard, at their least cost', () =>
    fc.assert(
      fc.asyncProperty(
        anyScenario,
        several(place, 0, 1),
        fc.integer({ min: 1, max: 9 }),
        async (scenario, existing, within) => {
          const solution = await solve(
            grid({ ...scenario, sites: sitesAs('existing', existing), place: { within } }),
          )
          for (let count = 0; count <= scenario.demand.length; count++) {
            const best = await bestOfEverySplit(scenario, existing, count)
            if (best > within + 1e-9) continue
            expect([solution.status, solution.facilities?.length, solution.value]).toEqual([
              'optimal',
              count,
              expect.closeTo(best, 6),
            ])
            return
          }
          expect(solution.status).toBe('infeasible')
        },
      ),
      { numRuns: 60 },
    ))

  test('each have all the room, and only the room, in which the worst cost stays as it is', () =>
    fc.assert(
      fc.asyncProperty(
        fc.record({
          demand: several(weightedPoint, 3, 7),
          metric: anyMetric,
          zones: several(
            zone.map((each) => ({ ...each, kind: 'forbidden' })),
            0,
            2,
          ),
        }),
        async (scenario) => {
          const { value, facilities } = await solved(grid({ ...scenario, place: { count: 2 } }))
          facilities.forEach(({ site, optimalSet }, i) => {
            const costWith = (at) =>
              worstCost(
                scenario,
                facilities.map((other, j) => (i === j ? at : other.site)),
              )
            expect(holds(optimalSet, site, 0.01)).toBe(true)
            for (const vertex of verticesOf(optimalSet))
              expect(costWith(vertex)).toBeLessThanOrEqual(value + 1e-6)
            for (const at of lattice(0, 8, 1)) {
              if (
                costWith(at) <= value + 1e-12 &&
                permitted(scenario, at) &&
                scenario.metric.kind !== 'euclidean'
              )
                expect(holds(optimalSet, at, 1e-6)).toBe(true)
            }
          })
        },
      ),
    ))

  test('use a table of distances, where null is no route', async () => {
    const table = {
      demand: points([0, 0], [0, 0], [0, 0]),
      sites: sitesAs('candidate', [
        [0, 0],
        [1, 0],
        [2, 0],
      ]),
      metric: {
        kind: 'matrix',
        distances: [
          [1, 9, null],
          [null, 4, 2],
          [8, 7, 3],
        ],
      },
    }
    expect(await solved(grid(table))).toMatchObject({ value: 9, facilities: [{ candidate: 1 }] })
    expect(await solved(grid({ ...table, place: { count: 2 } }))).toMatchObject({
      value: 3,
      facilities: [{ candidate: 0 }, { candidate: 2 }],
    })
    const cutOff = {
      ...table,
      metric: {
        kind: 'matrix',
        distances: [
          [1, null, null],
          [null, 4, 2],
          [8, 7, 3],
        ],
      },
    }
    expect((await solve(grid(cutOff))).message).toBe(
      'No site has a route to both Point 1 and Point 2.',
    )
  })

  test('stay on candidates once the last candidate is pinned', async () => {
    const scenario = {
      demand: points([0, 0], [10, 0]),
      sites: [{ at: [1, 0], role: 'existing', pinned: 'candidate' }],
    }
    expect(await solved(grid(scenario))).toMatchObject({
      value: 9,
      facilities: [],
      warnings: ['Every candidate site is pinned, so there is none left for a new facility.'],
    })
    expect((await solve(grid({ ...scenario, place: { within: 5 } }))).status).toBe('infeasible')
  })

  test('are called feasible, with a bound, when the search is stopped', async () => {
    const scenario = grid({
      demand: scatter(300),
      metric: { kind: 'euclidean' },
      place: { count: 7 },
    })
    const { value } = await solved(scenario)
    let polls = 0
    for (const options of [{ timeLimit: 0 }, { shouldStop: () => ++polls > 6 }]) {
      const stopped = await solve(scenario, options)
      expect(stopped.status).toBe('feasible')
      expect(stopped.lowerBound).toBeGreaterThan(value / 3)
      expect(stopped.lowerBound).toBeLessThan(value)
      expect(stopped.value).toBeGreaterThanOrEqual(value)
      expect(
        worstCost(
          scenario,
          stopped.facilities.map(({ site }) => site),
        ),
      ).toBeCloseTo(stopped.value, 6)
    }
  })

  test('are the same on every run, with or without reports of progress', async () => {
    const scenario = grid({ demand: scatter(200), place: { count: 6 } })
    const reports = []
    expect(await solved(scenario, { onProgress: (answer) => reports.push(answer) })).toEqual(
      await solved(scenario),
    )
    expect(reports[0].status).toBe('feasible')
  })

  test('may be anywhere around the demand at a level that the others meet alone', async () => {
    const { facilities } = await solved(
      grid({
        demand: points([100, 0], [110, 0]),
        place: { count: 2 },
        nearOptimal: { target: 10 },
      }),
    )
    expect(extentOf(facilities[0].nearOptimalSet)).toEqual([95, -5, 115, 5])
  })

  test('are fewer than asked for, with a note, where more would not help', async () => {
    const { facilities, warnings } = await solved(
      grid({ demand: points([0, 0], [5, 5]), place: { count: 4 } }),
    )
    expect(facilities.map(({ site }) => site)).toEqual([
      [0, 0],
      [5, 5],
    ])
    expect(warnings).toEqual(['2 new facilities are enough: 4 would not lower the worst cost.'])
  })
})

describe('set cover', () => {
  const family = several(
    fc.uniqueArray(fc.integer({ min: 0, max: 11 }), { minLength: 1, maxLength: 5 }),
    8,
    14,
  )
  const covers = (sets) => new Set(sets.flat()).size === 12

  test.each([
    ['with its shortcuts', (sets, size, count) => finish(findCover(sets, size, count))],
    [
      'by branching alone',
      (sets, size, count) => finish(branchOnCover(sets, size, count, { steps: 0 })),
    ],
  ])('%s finds a cover exactly when there is one', (_, method) =>
    fc.assert(
      fc.property(family, fc.integer({ min: 3, max: 6 }), (sets, count) => {
        const chosen = method(sets, 12, count)
        expect(chosen !== undefined).toBe(subsetsOf(sets, count).some(covers))
        if (chosen)
          expect([chosen.length <= count, covers(chosen.map((set) => sets[set]))]).toEqual([
            true,
            true,
          ])
      }),
    ),
  )
})
