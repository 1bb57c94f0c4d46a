/** A bound that prunes or proves must stay true, whatever rounding does to it. */
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { solve } from '../../src'
import { lagrangianBoundOf } from '../../src/location/solvers/p-median/discrete/lagrangian-bound'
import { readScenario } from '../../src/formats/scenario/read'
import { problemOf } from '../../src/location/problem/location-problem'
import { instanceOf } from '../../src/location/solvers/domain/instance'
import { minimizeSum } from '../../src/location/solvers/p-median/minimize-sum'
import { Incumbent } from '../../src/location/solvers/search/incumbent'
import { finish } from '../../src/location/solvers/search/pausing'
import { several } from '../support/arbitraries'
import { badnessOfPacking, sum } from '../support/goal-model'
import { grid, points, subsetsOf, valueOrInfinity } from '../support/model'

test('the Lagrangian bound holds at multipliers that dwarf the costs', () => {
  const row = fc.record({
    cost: fc.integer({ min: 1, max: 99 }),
    multiplier: fc.double({ min: 1e15, max: 1e19, noNaN: true }),
  })
  fc.assert(
    fc.property(several(row, 2, 9), (rows) => {
      // There is one site, so the optimum is the sum of the costs.
      const multipliers = Float64Array.from(rows, ({ multiplier }) => multiplier)
      const reducedCost = Float64Array.of(
        sum(rows.map(({ cost, multiplier }) => cost - multiplier)),
      )
      const { bound } = lagrangianBoundOf(
        { multipliers, paid: sum([...multipliers]), opening: Float64Array.of(0), reducedCost },
        1,
      )
      expect(bound).toBeLessThanOrEqual(sum(rows.map(({ cost }) => cost)))
    }),
  )
})

describe('capacities with little to spare', () => {
  /** A point is a weight, a load and its distance to each of three sites, of which two may open. */
  function tight(kind, spare, points) {
    const capacity = Math.ceil(sum(points.map(([, load]) => load)) / 2) + spare
    return grid({
      version: 2,
      objective: { kind },
      metric: { kind: 'matrix', distances: points.map(([, , ...distances]) => distances) },
      demand: points.map(([weight, load]) => ({ at: [0, 0], weight, load })),
      sites: [0, 1, 2].map((x) => ({ at: [x, 0], role: 'candidate', capacity })),
      place: { count: 2 },
    })
  }

  function byEverySplit(scenario) {
    const { length } = scenario.demand
    const splits = Array.from({ length: 2 ** length }, (_, bits) =>
      scenario.demand.map((_, row) => (bits >> row) & 1),
    )
    const values = [
      [0, 1],
      [0, 2],
      [1, 2],
    ].flatMap((open) =>
      splits.map((split) =>
        badnessOfPacking(
          scenario,
          open,
          split.map((side) => open[side]),
        ),
      ),
    )
    return Math.min(...values)
  }

  test('give the best of every assignment', async () => {
    const distance = fc.integer({ min: 10, max: 999 }).map((tenths) => tenths / 10)
    const point = fc.tuple(
      fc.integer({ min: 1, max: 9 }),
      fc.integer({ min: 3, max: 25 }),
      distance,
      distance,
      distance,
    )
    const cases = fc.tuple(fc.constantFrom('worst', 'total'), fc.nat(2), several(point, 6, 8))
    await fc.assert(
      fc.asyncProperty(fc.noBias(cases), async (drawn) => {
        const scenario = tight(...drawn)
        expect(valueOrInfinity(await solve(scenario))).toBeCloseTo(byEverySplit(scenario), 7)
      }),
      { numRuns: 5 * fc.readConfigureGlobal().numRuns },
    )
  })
})

test('a heavy point that nothing covers does not widen the gap for the others', async () => {
  const table = several(several(fc.constantFrom(1, 2, 2, 2), 12, 12), 24, 24)
  await fc.assert(
    fc.asyncProperty(fc.noBias(table), async (rows) => {
      const scenario = grid({
        version: 2,
        objective: { kind: 'cover', within: 1 },
        metric: { kind: 'matrix', distances: [...rows, rows[0].map(() => 2)] },
        demand: [...rows.map(() => ({ at: [0, 0] })), { at: [0, 0], weight: 1e10 }],
        sites: rows[0].map((_, x) => ({ at: [x, 0], role: 'candidate' })),
        place: { count: 3 },
      })
      const covered = (open) => rows.filter((row) => open.some((site) => row[site] === 1)).length
      const most = Math.max(...subsetsOf([...rows[0].keys()], 3).map(covered))
      expect(await solve(scenario)).toMatchObject({ status: 'optimal', value: most })
    }),
  )
})

test('the fewest facilities with capacities are not proven by a cost that cannot fall', async () => {
  // Every plan costs the offset. Only a search can tell that two sites do not hold the three loads.
  const demand = [0, 1, 2].map(() => ({ at: [0, 0], offset: 50, load: 2 }))
  const sites = [0, 1, 2].map(() => ({ at: [0, 0], role: 'candidate', capacity: 3 }))
  const scenario = grid({ version: 2, demand, sites, place: { within: 50 } })
  const statuses = []
  for (let stopAt = 0; statuses.at(-1) !== 'optimal'; stopAt++) {
    let polls = 0
    statuses.push((await solve(scenario, { shouldStop: () => ++polls > stopAt })).status)
  }
  expect(statuses).toContain('feasible')
})

test('free sites give no proof for a cost function that their methods do not hold for', () => {
  const instance = instanceOf(
    problemOf(readScenario(grid({ demand: points([0, 0], [1, 0], [9, 0]) }))),
  )
  const squared = {
    instance,
    shape: 'other',
    costOf: (_, distance) => distance ** 2,
    openingOf: () => 0,
  }
  expect(() => finish(minimizeSum(squared, new Incumbent(), 'prove'))).toThrow(
    'no method for this cost function',
  )
})
