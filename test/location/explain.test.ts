import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { solve } from '../../src'
import { anyMetric, band, limitedPoint, several, tableScenario, zone } from '../support/arbitraries'
import { grid, solved } from '../support/model'

const bays = [
  { name: 'West', at: [0, 0] },
  { name: 'Middle', at: [4, 1] },
  { name: 'East', at: [10, 2] },
]
const inMetres = (fields) => ({ ...grid(fields), space: { kind: 'grid', unit: 'm' } })
const anyScenario = fc.record({
  demand: several(limitedPoint, 1, 5),
  metric: anyMetric,
  zones: several(zone, 0, 3),
  bands: several(band, 0, 2),
})

/** The scenario with only these of its rules. */
function keeping(scenario, subjects) {
  const has = (kind, index) =>
    subjects.some((subject) => subject.kind === kind && subject.index === index)
  return grid({
    ...scenario,
    demand: scenario.demand.map((point, i) => ({
      ...point,
      limit: has('limit', i) ? point.limit : undefined,
    })),
    zones: scenario.zones.filter((_, i) => has('zone', i)),
    bands: scenario.bands.filter((_, i) => has('band', i)),
  })
}

describe('the reason', () => {
  test.each([
    [{}, 'West and East are 10 m apart along x, so one of them is at least 5 m from any site.'],
    [
      { zones: [{ name: 'Hall', kind: 'allowed', box: [7, 0, 9, 4] }] },
      'Hall keeps the facility at least 7 m from West.',
    ],
    [
      { demand: [bays[0], { ...bays[2], limit: 2 }] },
      'The limit of East keeps the facility at least 8 m from West.',
    ],
    [
      { demand: [bays[0], { ...bays[2], weight: 4 }] },
      'West and East are 10 m apart along x, so with their weights one of them costs at least 8 weighted m at any site.',
    ],
    [
      { demand: [bays[0], { ...bays[2], offset: 30 }] },
      'East costs 30 m, its offset, even with the facility on top of it.',
    ],
    [
      {
        demand: [{ at: [-3, -4] }, { at: [3, -4] }, { at: [0, 5] }],
        metric: { kind: 'euclidean' },
      },
      'No site is nearer than 5 m to all of Point 1, Point 2 and Point 3.',
    ],
  ])('reads as an analyst would say it (%#)', async (fields, text) => {
    expect((await solved(inMetres({ demand: bays, ...fields }))).reason.text).toBe(text)
  })

  test('names points and rules that force the same value by themselves', () =>
    fc.assert(
      fc.asyncProperty(anyScenario, async (scenario) => {
        const solution = await solve(grid(scenario))
        fc.pre(solution.status === 'optimal')
        const { subjects } = solution.reason
        const core = keeping(scenario, subjects)
        core.demand = core.demand.map((point, i) =>
          subjects.some(({ kind, index }) => kind === 'demand' && index === i)
            ? point
            : { ...point, weight: 0 },
        )
        expect((await solved(core)).value).toBeCloseTo(solution.value, 6)
      }),
    ))

  test('comes with what each binding rule costs, and no other rule', async () => {
    const zones = [
      { name: 'Lake', kind: 'forbidden', box: [2, -20, 9, 20] },
      { name: 'Far wood', kind: 'forbidden', box: [50, 50, 60, 60] },
    ]
    const { value, ruleCosts } = await solved(inMetres({ demand: bays, zones }))
    expect(value).toBe(8)
    expect(ruleCosts.map(({ rule, saving }) => [rule.text, saving])).toEqual([['Lake', 3]])
  })
})

describe('a conflict', () => {
  test('names its rules and the least change that mends it', async () => {
    const demand = [
      { ...bays[0], limit: 3 },
      { ...bays[1], limit: 50 },
      { ...bays[2], limit: 4 },
    ]
    expect(await solve(inMetres({ demand }))).toMatchObject({
      status: 'infeasible',
      message:
        'No site meets the limit of West (3 m) and the limit of East (4 m) together. Raising the limits of West and East by 1.5 m is the least equal rise that mends it.',
      mend: { increase: 1.5, points: [0, 2] },
    })
  })

  test('between a box and a band leaves other rules out', async () => {
    const zones = [
      { name: 'Hall', kind: 'allowed', box: [0, 0, 2, 2] },
      { kind: 'forbidden', box: [1, 1, 3, 3] },
    ]
    const { message } = await solve(
      inMetres({ demand: bays, zones, bands: [{ of: 'x-y', min: 5 }] }),
    )
    expect(message).toBe('Hall and Band 1 (x − y) together leave no place for a facility.')
  })

  test('is minimal', () =>
    fc.assert(
      fc.asyncProperty(anyScenario, fc.constantFrom(1, 1, 2), async (fields, count) => {
        const scenario = { ...fields, place: { count } }
        const { status, conflict } = await solve(grid(scenario))
        fc.pre(status === 'infeasible')
        expect((await solve(keeping(scenario, conflict.subjects))).status).toBe('infeasible')
        const isAllowed = ({ kind, index }) =>
          kind === 'zone' && scenario.zones[index].kind === 'allowed'
        for (const lifted of conflict.subjects) {
          const others = conflict.subjects.filter(
            (other) => other !== lifted && !(isAllowed(lifted) && isAllowed(other)),
          )
          expect((await solve(keeping(scenario, others))).status).toBe('optimal')
        }
      }),
    ))
})

describe('a mend', () => {
  test('keeps a route for the points that have no limit', async () => {
    const { mend } = await solve(
      grid({
        demand: [{ at: [0, 0], limit: 3 }, { at: [1, 0] }],
        sites: [0, 1].map((x) => ({ at: [x, 0], role: 'candidate' })),
        metric: {
          kind: 'matrix',
          distances: [
            [5, 10],
            [null, 1],
          ],
        },
      }),
    )
    expect(mend).toEqual({ increase: 7, points: [0] })
  })

  test('spares the limits that another site can meet as they are', async () => {
    const demand = [
      [0, 0],
      [20, 0],
      [10, 6],
      [10, 8],
    ].map((at) => ({ at, limit: 2 }))
    expect((await solve(grid({ demand }))).mend).toEqual({ increase: 8, points: [0, 1] })
  })

  test.each([
    ['in the plane', anyScenario],
    ['in a table', tableScenario],
  ])('%s works, is the least, and raises only the limits that it must', (_, scenarios) =>
    fc.assert(
      fc.asyncProperty(scenarios, fc.constantFrom(1, 1, 2), async (fields, count) => {
        const statusWith = async (by, rows) => {
          const demand = fields.demand.map((point, i) =>
            point.limit !== undefined && rows.includes(i)
              ? { ...point, limit: point.limit + by }
              : point,
          )
          return (await solve(grid({ ...fields, demand, place: { count } }))).status
        }
        const all = [...fields.demand.keys()]
        const { status, mend } = await solve(grid({ ...fields, place: { count } }))
        fc.pre(status === 'infeasible')
        expect(await statusWith(1000, all)).toBe(mend ? 'optimal' : 'infeasible')
        if (!mend) return
        const enough = mend.increase * (1 + 1e-9)
        expect(await statusWith(enough, mend.points)).toBe('optimal')
        expect(await statusWith(mend.increase * 0.999, all)).toBe('infeasible')
        for (const spared of mend.points)
          expect(
            await statusWith(
              enough,
              mend.points.filter((row) => row !== spared),
            ),
          ).toBe('infeasible')
      }),
    ),
  )
})
