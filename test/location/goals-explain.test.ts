/** Cases small enough to work out by hand. */
import { describe, expect, test } from 'vitest'
import { solve } from '../../src'
import { extentOf, grid, map, near, points, solved } from '../support/model'

const TOTAL = { kind: 'total' }
const onLine = (...xs) => xs.map((x) => ({ name: `P${x}`, at: [x, 0] }))
const candidates = (xs, fields = {}) =>
  xs.map((x) => ({ name: `S${x}`, at: [x, 0], role: 'candidate', ...fields }))
const asking = (objective, fields) =>
  grid({ version: 2, objective, metric: { kind: 'euclidean' }, ...fields })
const SQUARE = points([0, 0], [4, 0], [4, 2], [0, 2])

describe('one facility under total', () => {
  test('has a true rectangle of best sites with rectilinear distance, and stands in its middle', async () => {
    const { value, facilities } = await solved(
      asking(TOTAL, { demand: SQUARE, metric: { kind: 'rectilinear' } }),
    )
    expect([value, facilities[0].site, facilities[0].optimalSet.type]).toEqual([
      12,
      [2, 1],
      'Polygon',
    ])
    expect(extentOf(facilities[0].optimalSet)).toEqual(near([0, 0, 4, 2]))
  })

  test('keeps both parts of that rectangle when a zone cuts it', async () => {
    const zones = [{ kind: 'forbidden', box: [1, -9, 3, 9] }]
    const { facilities } = await solved(
      asking(TOTAL, { demand: SQUARE, metric: { kind: 'rectilinear' }, zones }),
    )
    expect(facilities[0].optimalSet.type).toBe('MultiPolygon')
  })

  test('stands at the Fermat point of a triangle', async () => {
    const { value, facilities } = await solved(
      asking(TOTAL, { demand: points([-1, 0], [1, 0], [0, 3]) }),
    )
    expect([value, ...facilities[0].site]).toEqual(near([3 + Math.sqrt(3), 0, 1 / Math.sqrt(3)], 9))
  })

  test('stands on a point that has half of the weight, and anywhere between two equals', async () => {
    const heavy = await solved(
      asking(TOTAL, { demand: [...points([3, 4], [-3, 4]), { at: [0, 0], weight: 2 }] }),
    )
    expect(heavy).toMatchObject({ value: 10, facilities: [{ site: [0, 0] }] })
    const pair = await solved(asking(TOTAL, { demand: points([0, 0], [3, 4]) }))
    expect(pair.facilities[0].optimalSet).toEqual({
      type: 'LineString',
      coordinates: [
        [0, 0],
        [3, 4],
      ],
    })
  })

  test('has a best site on each side of a lake, and prices the lake', async () => {
    const zones = [{ name: 'Lake', kind: 'forbidden', box: [-9, -3, 9, 3] }]
    const answer = await solved(asking(TOTAL, { demand: points([-4, 0], [4, 0]), zones }))
    expect(answer.value).toBeCloseTo(10, 7)
    expect(extentOf(answer.facilities[0].optimalSet)).toEqual(near([0, -3, 0, 3], 3))
    expect(answer.ruleCosts).toMatchObject([
      { rule: { text: 'Lake' }, saving: expect.closeTo(2, 7), proven: true },
    ])
  })
})

test('opening costs say how many to open', async () => {
  const withCost = (cost) =>
    solved(
      asking(TOTAL, {
        demand: onLine(0, 10, 30),
        sites: candidates([0, 10, 30], { cost }),
        place: { count: 3 },
      }),
    )
  const answers = await Promise.all([5, 15, 25].map(withCost))
  expect(answers.map(({ facilities, value }) => [facilities.length, value])).toEqual([
    [3, 15],
    [2, 40],
    [1, 55],
  ])
})

test('cover names who is left out, and its rules cost demand', async () => {
  const demand = [...onLine(0, 2), { name: 'Far', at: [20, 0], weight: 5 }]
  const zones = [{ name: 'West', kind: 'allowed', box: [-5, -5, 5, 5] }]
  const answer = await solved(asking({ kind: 'cover', within: 1 }, { demand, zones }))
  expect(answer).toMatchObject({
    value: 2,
    upperBound: 2,
    level: 1.9,
    leftOut: [2],
    facilities: [{ site: [1, 0] }],
    warnings: [],
  })
  expect(answer.reason.text).toBe(
    'Far is left out, with 71.4% of the weight. No other site covers more.',
  )
  expect(answer.ruleCosts).toMatchObject([{ rule: { text: 'West' }, saving: 3 }])
})

test('a share is not decided by one far point', async () => {
  const answer = await solved(
    asking({ kind: 'share', share: 0.75 }, { demand: onLine(0, 1, 4, 1000) }),
  )
  expect(answer).toMatchObject({
    value: 2,
    critical: [0, 2],
    leftOut: [3],
    facilities: [{ site: [2, 0] }],
  })
})

test('the scorecard is the same whatever the goal', async () => {
  const demand = onLine(0, 1, 10, 14).map((point, row) => ({ ...point, weight: row + 1 }))
  const sites = [0, 10].map((x) => ({ at: [x, 0], role: 'existing' }))
  for (const objective of [
    { kind: 'worst' },
    TOTAL,
    { kind: 'cover' },
    { kind: 'share', share: 0.6 },
  ]) {
    const { scorecard } = await solved(
      asking({ ...objective, within: 2 }, { demand, sites, place: { count: 0 } }),
    )
    expect(scorecard).toMatchObject({
      worst: 4,
      average: 1.8,
      within: { reach: 2, weight: 6, share: 0.6 },
      facilities: [
        { points: 2, weight: 3, worst: 1 },
        { points: 2, weight: 7, worst: 4 },
      ],
    })
    const shareAt = (reach) => scorecard.shareByDistance.find(([away]) => away === reach)[1]
    expect([0, 1, 2, 4].map(shareAt)).toEqual(near([0.4, 0.6, 0.6, 1]))
  }
})

describe('fairness against efficiency', () => {
  const fields = {
    demand: [{ at: [0, 0], weight: 9 }, { at: [10, 0] }],
    sites: candidates([0, 2, 5, 9]),
  }

  test('runs from the minimax plan to the median one', async () => {
    const { tradeOff } = await solved(asking(undefined, fields), { tradeOff: true })
    expect(tradeOff.map(({ worst, average }) => [worst, average])).toEqual([
      [5, 5],
      [8, 2.6],
      [10, 1],
    ])
  })

  test('has plans that a worst distance takes, at a price', async () => {
    const answer = await solved(asking({ kind: 'total', farthest: 8 }, fields))
    expect(answer).toMatchObject({
      value: 26,
      ruleCosts: [{ rule: { text: 'the worst distance allowed' }, saving: 16 }],
    })
    expect((await solve(asking({ kind: 'total', farthest: 4 }, fields))).message).toBe(
      'No site keeps every point within the worst distance allowed, 4. The least worst distance is 5.',
    )
  })
})

describe('capacities', () => {
  const loaded = (loads, capacity, fields = {}) =>
    asking(TOTAL, {
      demand: onLine(0, 1, 2).map((point, row) => ({ ...point, load: loads[row] })),
      sites: candidates([0, 10], { capacity }),
      place: { count: 2 },
      ...fields,
    })

  test('send a point past a full facility, and have a price', async () => {
    const answer = await solved(loaded([1, 1, 1], 2))
    expect(answer).toMatchObject({ value: 9, assignment: [0, 0, 1], displaced: [2], full: [0] })
    expect(answer.scorecard.facilities).toMatchObject([
      { load: 2, capacity: 2 },
      { load: 1, capacity: 2 },
    ])
    expect(answer.ruleCosts).toMatchObject([{ rule: { text: 'the capacity of S0' }, saving: 6 }])
  })

  test('take 0.1 and 0.2 in 0.3', async () => {
    expect((await solved(loaded([0.1, 0.2, 0.3], 0.3))).assignment).toEqual([0, 0, 1])
  })

  test.each([
    [
      [3, 3, 3],
      4,
      1,
      /^Capacity is short by 1: the load is 9, and 2 new facilities can take at most 8\.$/,
    ],
    [[1, 7, 1], 5, 2, /^Capacity is short by 2 for P1 alone/],
    [[3, 3, 3], 5, 1, /^Capacity is short by 1: .* each point goes whole/],
  ])(
    'say by how much they fall short of %j at %i each',
    async (loads, capacity, shortfall, message) => {
      expect(await solve(loaded(loads, capacity))).toMatchObject({
        status: 'infeasible',
        shortfall,
        message: expect.stringMatching(message),
      })
    },
  )
})

test('limits in conflict are named and mended under every goal', async () => {
  const demand = onLine(0, 10).map((point) => ({ ...point, limit: 3 }))
  for (const objective of [TOTAL, { kind: 'cover', within: 1 }, { kind: 'share', share: 0.5 }])
    expect(await solve(asking(objective, { demand }))).toMatchObject({
      status: 'infeasible',
      mend: { increase: 2, points: [0, 1] },
    })
})

test('a share that the routes cannot reach is infeasible, with the most that they can', async () => {
  const metric = { kind: 'matrix', distances: [[1], [null]] }
  const { message } = await solve(
    asking({ kind: 'share', share: 0.9 }, { demand: onLine(0, 1), sites: candidates([0]), metric }),
  )
  expect(message).toBe('No site has routes to 90% of the demand. The most is 50%.')
})

test.each([
  [{ place: { within: 3 } }, /only for the worst-off point/],
  [
    { sites: [{ at: [0, 0], role: 'existing', capacity: 1 }] },
    /Capacities work with candidate and existing sites/,
  ],
])('what is not supported is refused: %j', async (fields, message) => {
  expect(await solve(asking(TOTAL, { demand: onLine(0, 1), ...fields }))).toEqual({
    status: 'error',
    message: expect.stringMatching(message),
  })
})

test.each(
  ['euclidean', 'great-circle'].flatMap((kind) =>
    [TOTAL, { kind: 'cover', within: 400 }, { kind: 'share', share: 1 }].map((goal) => [
      kind,
      goal,
    ]),
  ),
)('a facility keeps to land with %s distance under %j', async (kind, objective) => {
  // Brest, Santander and A Coruña, around the Bay of Biscay.
  const fields = {
    version: 2,
    objective,
    metric: { kind },
    demand: points([-4.49, 48.39], [-3.8, 43.46], [-8.4, 43.36]),
  }
  const [anywhere, onLand] = [
    await solve(map(fields)),
    await solve(map({ ...fields, onLand: true })),
  ]
  expect(anywhere.inWater).toEqual([0])
  const again = await solve(
    map({ ...fields, objective: TOTAL, demand: [{ at: onLand.facilities[0].site }] }),
  )
  expect(again.inWater).toBeUndefined()
  expect(
    objective.kind === 'cover' ? anywhere.value >= onLand.value : anywhere.value < onLand.value,
  ).toBe(true)
})
