import { describe, expect, test } from 'vitest'
import { extentOf, grid, holds, near, points, solved } from '../support/model'

describe('under a share, a facility may stand wherever it reaches enough points', () => {
  const sharing = (share, fields) =>
    grid({ version: 2, objective: { kind: 'share', share }, ...fields })

  test('though it could reach more from elsewhere', async () => {
    const { facilities } = await solved(
      sharing(0.5, { demand: points([0, 0], [0, 5]), nearOptimal: { target: 3 } }),
    )
    expect(extentOf(facilities[0].nearOptimalSet)).toEqual(near([-3, -3, 3, 8], 1))
  })

  test('also where that leaves it only a line', async () => {
    // The heavy two pin x to 2. Either light point makes up the share, and each leaves y a range of its own.
    const demand = [
      { at: [0, 0], weight: 4 },
      { at: [4, 0], weight: 4 },
      { at: [2, 2] },
      { at: [2, -2] },
    ]
    const { value, facilities } = await solved(sharing(0.9, { demand }))
    expect(value).toBe(2)
    expect([-2.1, -2, -1, 1, 2, 2.1].map((y) => holds(facilities[0].optimalSet, [2, y]))).toEqual([
      false,
      true,
      true,
      true,
      true,
      false,
    ])
  })
})

test('under total, a facility that only meets a limit may stand anywhere within it', async () => {
  const demand = [{ at: [0, 0] }, { at: [0, 20], weight: 0, limit: 3 }]
  const { facilities } = await solved(
    grid({
      version: 2,
      objective: { kind: 'total' },
      metric: { kind: 'euclidean' },
      demand,
      place: { count: 2 },
    }),
  )
  const { optimalSet } = facilities.find(({ site }) => site[1] > 10)
  expect(extentOf(optimalSet)).toEqual(near([-3, 17, 3, 23], 2))
})

test('a point with no load and no route belongs to no facility', async () => {
  const { scorecard, assignment } = await solved(
    grid({
      version: 2,
      objective: { kind: 'cover', within: 5 },
      metric: { kind: 'matrix', distances: [[null], [2]] },
      demand: [{ at: [0, 0], weight: 3, load: 0 }, { at: [1, 0] }],
      sites: [{ at: [2, 0], role: 'candidate', capacity: 4 }],
    }),
  )
  expect(assignment).toEqual([-1, 0])
  expect(scorecard.facilities).toMatchObject([{ points: 1, weight: 1, worst: 2, average: 2 }])
})

test('a place where the permitted region only touches a limit is shaded', async () => {
  const demand = [{ at: [0, 0], limit: 5 }]
  const zones = [{ kind: 'forbidden', box: [-2, -5, 9, 9] }]
  const { facilities } = await solved(
    grid({ metric: { kind: 'euclidean' }, demand, zones, nearOptimal: { target: 7 } }),
  )
  expect(
    [
      [-3, 0],
      [0, -5],
      [1, -5],
    ].map((at) => holds(facilities[0].nearOptimalSet, at)),
  ).toEqual([true, true, false])
})

test('a band does not join the parts of a shaded set along its edge', async () => {
  // The two squares overlap below the band, and only their upper left corners reach above it.
  const { facilities } = await solved(
    grid({
      version: 2,
      objective: { kind: 'share', share: 0.4 },
      demand: points([0, 0], [3, 3]),
      bands: [{ of: 'x-y', max: -3 }],
      nearOptimal: { target: 2 },
    }),
  )
  expect(
    [
      [-1.5, 1.5],
      [0, 3],
      [1.5, 4.5],
    ].map((at) => holds(facilities[0].nearOptimalSet, at)),
  ).toEqual([true, false, true])
})

describe('on a network, where a zone', () => {
  const along = (lines, fields) =>
    grid({ version: 2, metric: { kind: 'network' }, network: { lines }, ...fields })

  test('leaves only streets that reach nobody, a cover still has a facility', async () => {
    const lines = [
      {
        through: [
          [0, 0],
          [9, 0],
        ],
        oneWay: true,
      },
    ]
    const zones = [{ kind: 'allowed', box: [5, -1, 9, 1] }]
    const answer = await solved(
      along(lines, { objective: { kind: 'cover', within: 3 }, demand: points([1, 0]), zones }),
    )
    expect([answer.value, answer.facilities.length]).toEqual([0, 1])
  })

  test('stops a very slight gain, the optimal set is at its edge', async () => {
    const [x, y] = [431_000, 5_812_000]
    const demand = [
      { at: [x, y], weight: 1000.001 },
      { at: [x + 50, y], weight: 1000 },
    ]
    const zones = [{ kind: 'allowed', box: [x + 2, y - 1, x + 50, y + 1] }]
    const { facilities } = await solved(
      along(
        [
          {
            through: [
              [x, y],
              [x + 50, y],
            ],
          },
        ],
        { objective: { kind: 'total' }, demand, zones },
      ),
    )
    expect(holds(facilities[0].optimalSet, [x + 2, y], 1e-6)).toBe(true)
  })
})
