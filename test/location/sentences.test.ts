import { describe, expect, test } from 'vitest'
import { solve } from '../../src'
import { answerText } from '../../src/cli/answer-text'
import { assumptionsOf } from '../../src/location/describe/assumptions'
import { facilitySummaries } from '../../src/location/describe/facility-list'
import { grid, points } from '../support/model'
import { planOf, stores } from '../support/plans'

async function textOf(fields) {
  const { scenario, answer } = await planOf(fields)
  return answerText(scenario, answer)
}

describe('with no new facility', () => {
  const today = {
    version: 2,
    demand: points([0, 0], [9, 0]),
    sites: [{ at: [0, 0], role: 'existing' }],
  }

  test('asked for, the answer is today’s service, and claims no optimum', async () => {
    const text = await textOf({
      ...today,
      objective: { kind: 'cover', within: 1 },
      place: { count: 0 },
    })
    expect(text).toContain('(today’s service)\nThis is today’s service, with no new facility.')
    expect(text).not.toMatch(/enough|optimal|cannot be/)
  })

  test('needed, it says why', async () => {
    expect(await textOf({ ...today, place: { within: 9 } })).toContain(
      'The existing facilities meet the standard.',
    )
    const zones = [{ kind: 'allowed', box: [-9, -9, -8, -8] }]
    expect(await textOf({ ...today, zones })).toContain(
      'No new facility would do better than the existing ones.',
    )
  })
})

test.each([
  ['total', 'No choice of up to 2 of the 3 sites with distances does better.'],
  ['worst', 'No choice of 2 sites with distances does better'],
])(
  'under %s, a candidate with no distances is named, and not said to do no better',
  async (kind, claim) => {
    const scenario = stores(2, {
      objective: { kind },
      metric: {
        kind: 'matrix',
        distances: [
          [0, 4, 9, null],
          [4, 0, 6, null],
          [9, 6, 0, null],
        ],
      },
    })
    const { answer } = await planOf({
      ...scenario,
      sites: [...scenario.sites, { name: 'New', at: [5, 5], role: 'candidate' }],
    })
    expect(answer.reason.text).toContain(claim)
    expect(answer.warnings).toEqual([
      'New has no distances in the table, so it plays no part in this answer.',
    ])
  },
)

test('under cover, the shares of the facilities add up to what is covered', async () => {
  // West and East each cover their own town. Birch is nearest to West, but out of its reach.
  const rows = facilitySummaries(
    await planOf(stores(2, { objective: { kind: 'cover', within: 10 } })),
  )
  expect(rows).toMatchObject([
    { weight: 3, covered: 2, share: 0.4 },
    { weight: 2, covered: 2, share: 0.4 },
  ])
})

test('points of weight 0 are not counted as having a weight', async () => {
  const { scenario } = await planOf({
    demand: [0, 1, 5].map((weight) => ({ at: [weight, 0], weight })),
  })
  expect(new Map(assumptionsOf(scenario)).get('Demand')).toBe(
    '3 points, 2 with a weight, 1 with weight 0',
  )
})

test('the terminal’s headline names the distance', async () => {
  expect(await textOf({ demand: points([0, 0], [54, 54]) })).toMatch(
    /^Worst distance: 27 km by Chebyshev distance \(proven optimal\)/,
  )
})

test('a worst distance that cannot be met names the number of sites, and what it leaves out of account', async () => {
  const scenario = stores(2, { objective: { kind: 'total', farthest: 30 } })
  const sites = scenario.sites.map((site) => ({ ...site, capacity: 3 }))
  expect((await solve(grid({ ...scenario, sites }))).message).toBe(
    'No choice of 2 sites keeps every point within the worst distance allowed, 30. Even without the capacities, the least worst distance is 40.',
  )
})

test('a conflict names the point and the candidate that the table lacks', async () => {
  const metric = {
    kind: 'matrix',
    distances: [
      [0, 4, null],
      [null, null, null],
      [9, 6, null],
    ],
  }
  expect(await solve(grid(stores(1, { metric })))).toMatchObject({
    message: 'No site with distances has a route to Birch.',
    warnings: [
      'East has no distances in the table, so it plays no part in this answer.',
      'Birch has no distances in the table, so no facility can serve it.',
    ],
  })
})
