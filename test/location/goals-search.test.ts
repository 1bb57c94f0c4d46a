/** Problems large enough for the bounds, the branching and the clock to matter. */
import { describe, expect, test, vi } from 'vitest'
import { solve } from '../../src'
import { seeded } from '../../bench/measure'
import { readScenario } from '../../src/formats/scenario/read'
import { problemOf } from '../../src/location/problem/location-problem'
import { solveLocation } from '../../src/location/solve'
import { Budget } from '../../src/location/solvers/search/budget'
import { PlacementMoves } from '../../src/location/solvers/p-centre/placement-moves'
import { SumSearch } from '../../src/location/solvers/sum-search'
import { badness, nearestOf } from '../support/goal-model'
import { distance, grid, solved, subsetsOf } from '../support/model'
import { optimumByProgram } from '../support/siting-program'

const SEEDS = [1, 2, 3, 4, 5, 6]

/** Distances that follow no geometry leave the linear program a wide gap. */
function randomTable(
  seed,
  rows,
  columns,
  fields,
  { ofSite = () => ({}), ofPoint = () => ({}) } = {},
) {
  const random = seeded(7919 * seed)
  const isWhole = seed % 2 === 0
  const amount = (most) => (isWhole ? Math.ceil(most * random()) : most * random())
  return grid({
    version: 2,
    demand: Array.from({ length: rows }, () => ({
      at: [0, 0],
      weight: amount(5),
      ...ofPoint(amount),
    })),
    sites: Array.from({ length: columns }, (_, x) => ({
      at: [x, 0],
      role: 'candidate',
      ...ofSite(amount),
    })),
    metric: {
      kind: 'matrix',
      distances: Array.from({ length: rows }, () =>
        Array.from({ length: columns }, () => amount(100)),
      ),
    },
    ...fields,
  })
}

function scattered(seed, count, fields) {
  const random = seeded(seed)
  const demand = Array.from({ length: count }, () => ({
    at: [1000 * random(), 1000 * random()],
    weight: 1 + 9 * random(),
  }))
  return grid({
    version: 2,
    metric: { kind: 'euclidean' },
    objective: { kind: 'total' },
    demand,
    ...fields,
  })
}

const columnsAt = ({ demand, metric }, places) =>
  places.map((at) => demand.map((point) => distance(metric, at, point.at)))
const total = { objective: { kind: 'total' }, place: { count: 4 } }
const withLoads = {
  ofSite: (amount) => ({ capacity: 18 + amount(12) }),
  ofPoint: (amount) => ({ load: amount(9) }),
}

describe.each([
  ['total', (seed) => randomTable(seed, 35, 22, total)],
  [
    'total with opening costs',
    (seed) =>
      randomTable(
        seed,
        35,
        22,
        { ...total, place: { count: 22 } },
        { ofSite: (amount) => ({ cost: 100 + amount(200) }) },
      ),
  ],
  [
    'total with limits',
    (seed) =>
      randomTable(seed, 35, 22, total, { ofPoint: (amount) => ({ limit: 30 + amount(70) }) }),
  ],
  [
    'cover',
    (seed) =>
      randomTable(seed, 70, 40, { objective: { kind: 'cover', within: 12 }, place: { count: 7 } }),
  ],
  ['total with capacities', (seed) => randomTable(seed, 18, 10, total, withLoads)],
  [
    'cover with capacities',
    (seed) =>
      randomTable(seed, 18, 10, { ...total, objective: { kind: 'cover', within: 20 } }, withLoads),
  ],
])('%s', (_, scenarioOf) => {
  test.each(SEEDS)('has the value of the textbook program (%i)', async (seed) => {
    const scenario = scenarioOf(seed)
    const expected = optimumByProgram(scenario)
    expect(await solve(scenario)).toMatchObject(
      expected === undefined
        ? { status: 'infeasible' }
        : { status: 'optimal', value: expect.closeTo(expected, 5) },
    )
  })
})

test('two rectilinear facilities among more corners than one table takes are those of the best split', async () => {
  // Two clouds so far apart that each has its own facility, at its medians.
  const clouds = [1, 2].map((seed) =>
    scattered(seed, 65).demand.map(({ at: [x, y], weight }) => ({
      at: [x + 1e5 * seed, y],
      weight,
    })),
  )
  const leastAlong = (cloud, axis) =>
    Math.min(
      ...cloud.map((one) =>
        cloud.reduce((sum, { at, weight }) => sum + weight * Math.abs(at[axis] - one.at[axis]), 0),
      ),
    )
  const expected = clouds.reduce(
    (sum, cloud) => sum + leastAlong(cloud, 0) + leastAlong(cloud, 1),
    0,
  )
  const answer = await solved(
    scattered(1, 0, {
      demand: clouds.flat(),
      metric: { kind: 'rectilinear' },
      place: { count: 2 },
    }),
  )
  expect(answer.value / expected).toBeCloseTo(1, 9)
})

test('several straight-line facilities beat any at the points, and come with a bound a few per cent below', async () => {
  const scenario = scattered(3, 24, { place: { count: 3 } })
  const atPoints = subsetsOf(
    columnsAt(
      scenario,
      scenario.demand.map(({ at }) => at),
    ),
    3,
  ).map((chosen) => badness(scenario, nearestOf(chosen, 24)))
  const answer = await solve(scenario)
  expect(answer.status).toBe('feasible')
  expect(answer.value).toBeLessThan(Math.min(...atPoints))
  expect(answer.lowerBound / answer.value).toSatisfy((share) => share > 0.97 && share < 1)
})

test('the outline for many points lies at the level, though it merges neighbours', async () => {
  const scenario = scattered(4, 6000)
  const { level, facilities } = await solved(scenario)
  for (const column of columnsAt(scenario, facilities[0].nearOptimalSet.coordinates[0]))
    expect(Math.abs(badness(scenario, column) / level - 1)).toBeLessThan(1e-3)
})

test.each([{ kind: 'total' }, { kind: 'cover', within: 150 }, { kind: 'share', share: 0.8 }])(
  'a proven answer under $kind is the same on every run',
  async (objective) => {
    const scenario = scattered(5, 60, {
      objective,
      metric: { kind: 'rectilinear' },
      place: { count: 3 },
    })
    expect(await solved(scenario)).toEqual(await solved(scenario))
  },
)

test.each([{ kind: 'total' }, { kind: 'cover', within: 60 }, { kind: 'share', share: 0.8 }])(
  'a search under $kind that is stopped gives its best so far, at its true value, on the right side of its bound',
  async (objective) => {
    const sites = scattered(7, 900).demand.map(({ at }) => ({ at, role: 'candidate' }))
    const scenario = scattered(6, 6000, { objective, sites, place: { count: 40 } })
    const seen = []
    const answer = await solve(scenario, {
      onProgress: (early) => seen.push(early),
      shouldStop: () => seen.length > 0,
    })
    const sense = objective.kind === 'cover' ? -1 : 1
    const columns = columnsAt(
      scenario,
      answer.facilities.map(({ site }) => site),
    )
    expect([seen[0].status, answer.status]).toEqual(['feasible', 'feasible'])
    expect(badness(scenario, nearestOf(columns, 6000)) / answer.value).toBeCloseTo(sense, 9)
    expect(sense * answer.value).toBeLessThanOrEqual(sense * seen[0].value)
    expect(sense * (answer.upperBound ?? answer.lowerBound)).toBeLessThan(sense * answer.value)
  },
)

describe('where searches are kept', () => {
  const sites = scattered(7, 300).demand.map(({ at }) => ({ at, role: 'candidate' }))
  const scenario = readScenario(scattered(6, 2500, { sites, place: { count: 12 } }))
  const solveWith = (aids, fields, seconds) =>
    solveLocation(problemOf({ ...scenario, ...fields }, undefined, { aids }), new Budget(seconds))

  test('one that is on hold stays where it is, and has time for its sets', async () => {
    const stopped = await solveWith({ keepsSearch: true }, {}, 0)
    const held = await solveWith({ keepsSearch: true, isOnHold: () => true }, {}, 100)
    expect(held).toMatchObject({ status: 'feasible', lowerBound: stopped.lowerBound, warnings: [] })
  })

  test('a proof outlasts another goal, but a paused search is let go', async () => {
    const aids = { keepsSearch: true }
    const worst = { objective: undefined, place: { count: 2 } }
    await solveWith(aids, worst, 100)
    await solveWith(aids, {}, 0)
    const close = vi.spyOn(SumSearch.prototype, 'close')
    expect((await solveWith(aids, worst, 0)).status).toBe('optimal')
    expect(close).toHaveBeenCalledOnce()
  })

  test('one that has thrown is not taken for finished', async () => {
    const aids = { keepsSearch: true }
    const worst = { objective: undefined, place: { count: 3 } }
    vi.spyOn(PlacementMoves.prototype, 'covering').mockImplementationOnce(() => {
      throw new Error('A bug')
    })
    await expect(solveWith(aids, worst, 100)).rejects.toThrow('A bug')
    expect((await solveWith(aids, worst, 100)).value).toBe((await solveWith({}, worst, 100)).value)
  })

  test('searching longer after a stop buys finer squares at once', async () => {
    const free = readScenario(scattered(3, 24, { place: { count: 3 } }))
    const run = (aids, budget) => solveLocation(problemOf(free, undefined, { aids }), budget)
    const usual = await run({}, new Budget(60))
    const aids = { keepsSearch: true }
    let hasBound = false
    await solveLocation(
      problemOf(free, undefined, { aids }),
      new Budget(60, () => hasBound),
      (early) => (hasBound = early.lowerBound > 0),
    )
    expect((await run(aids, new Budget(130))).lowerBound).toBeGreaterThan(usual.lowerBound)
  })

  test('a proof outlasts a change of shading, but not one of the question', async () => {
    const aids = { keepsSearch: true }
    const { status, value } = await solveWith(aids, {}, 100)
    expect(status).toBe('optimal')
    const shaded = await solveWith(
      aids,
      { nearOptimal: { tolerance: 0.5 }, objective: { kind: 'total', within: 9 } },
      0,
    )
    expect(shaded).toMatchObject({ status, value, level: 1.5 * value })
    expect((await solveWith(aids, { place: { count: 11 } }, 0)).status).not.toBe('optimal')
  })
})

describe('a search that is stopped again and again goes on, and ends as if it had not been', () => {
  const hard = (fields, amounts?) =>
    randomTable(3, 40, 24, { place: { count: 5 }, ...fields }, amounts)
  const roomy = { ofSite: (amount) => ({ capacity: 36 + amount(12) }), ofPoint: withLoads.ofPoint }

  test.each([
    ['total', hard({ objective: { kind: 'total' } })],
    ['cover', hard({ objective: { kind: 'cover', within: 12 } })],
    ['share', hard({ objective: { kind: 'share', share: 0.8 } })],
    ['total with capacities', hard({ objective: { kind: 'total' } }, roomy)],
    [
      'total with free sites',
      scattered(5, 50, { metric: { kind: 'rectilinear' }, place: { count: 3 } }),
      25,
    ],
  ])('under %s', async (_, document, mostPolls = Infinity) => {
    const scenario = readScenario(document)
    const solveWith = (aids, shouldStop) =>
      solveLocation(problemOf(scenario, undefined, { aids }), new Budget(100, shouldStop))
    let pauses = 0
    const whole = await solveWith({}, () => ++pauses < 0)

    // No run is long enough to reach the proof from the start.
    const aids = { keepsSearch: true }
    const answers = []
    while (answers.length < 80 && answers.at(-1)?.status !== 'optimal') {
      let polls = 0
      answers.push(await solveWith(aids, () => ++polls > Math.min(pauses / 40, mostPolls)))
    }
    expect(answers.length).toBeGreaterThan(2)
    expect(answers.at(-1)).toMatchObject({ status: 'optimal', value: whole.value })
  })
})
