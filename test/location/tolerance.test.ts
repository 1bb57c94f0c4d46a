import { describe, expect, test } from 'vitest'
import { solve } from '../../src'
import { grid, map, near, points, solved } from '../support/model'

describe('a long sum of tenths', () => {
  const tenths = (count) => Array.from({ length: count }, (_, i) => ({ at: [i, 0], weight: 0.1 }))

  test('fits a capacity that it equals', async () => {
    const sites = [{ at: [0, 0], role: 'existing', capacity: 1000 }]
    const answer = await solved(
      grid({ version: 2, demand: tenths(10_000), sites, place: { count: 0 } }),
    )
    expect(answer.value).toBeCloseTo(999.9, 9)
  })

  test('makes up a share that it equals', async () => {
    const sites = [{ at: [0, 0], role: 'existing' }]
    const objective = { kind: 'share', share: 0.5 }
    const answer = await solved(
      grid({ version: 2, objective, demand: tenths(100_000), sites, place: { count: 0 } }),
    )
    expect(answer.value).toBe(49_999)
  })
})

describe.each([
  [0, 0],
  [431_000, 5_812_000],
])('an exact tie at (%d, %d)', (x, y) => {
  const at = (east, north = 0) => [x + east, y + north]
  const pair = points(at(0), at(60))

  test.each([
    ['chebyshev', undefined],
    ['rectilinear', undefined],
    ['euclidean', undefined],
    ['network', { lines: [{ through: [at(-10), at(70)] }] }],
  ])('meets a standard by %s distance', async (kind, network) => {
    const scenario = grid({
      version: 2,
      metric: { kind },
      network,
      demand: pair,
      place: { within: 30 },
    })
    const { value, facilities } = await solved(scenario)
    expect(facilities.map(({ site }) => site)).toEqual([near(at(30), 6)])
    expect(value).toBeCloseTo(30, 6)
  })

  test('is not one that misses by a millimetre', async () => {
    const { facilities } = await solved(grid({ demand: pair, place: { within: 29.999 } }))
    expect(facilities).toHaveLength(2)
  })

  test.each([undefined, 5])(
    'meets a standard on a candidate with the capacity %d',
    async (capacity) => {
      const sites = [{ at: at(0.9), role: 'candidate', capacity }]
      const scenario = grid({
        version: 2,
        demand: points(at(0.7), at(1.1)),
        sites,
        place: { within: 0.2 },
      })
      expect((await solved(scenario)).value).toBeCloseTo(0.2, 8)
    },
  )

  test('puts both candidates in the optimal set', async () => {
    const sites = [at(0.1, 0.3), at(7.3, 7.5)].map((place) => ({ at: place, role: 'candidate' }))
    const { facilities } = await solved(
      grid({ demand: points(at(3.7, 3.9)), sites, metric: { kind: 'euclidean' } }),
    )
    expect(facilities[0].optimalSet.type).toBe('MultiPoint')
  })
})

describe('on the globe', () => {
  const globe = (fields) => map({ version: 2, metric: { kind: 'great-circle' }, ...fields })
  const DEGREE = (6371.0088 * Math.PI) / 180

  test('a standard is met by an exact tie', async () => {
    const scenario = globe({
      demand: points([30, 0], [30.004, 0]),
      place: { within: 0.002 * DEGREE },
    })
    expect((await solved(scenario)).facilities.map(({ site }) => site)).toEqual([near([30.002, 0])])
  })

  test('a site may be at the antipode of the demand, where the plane has no place for it', async () => {
    const sites = [
      [-160, -35],
      [20, 36],
    ].map((at) => ({ at, role: 'candidate' }))
    const scenario = globe({ demand: points([20, 35]), sites })
    expect((await solved(scenario)).value).toBeCloseTo(DEGREE, 9)
    const zones = [{ kind: 'forbidden', box: [19, 34, 21, 37] }]
    expect((await solved({ ...scenario, zones })).value).toBeCloseTo(180 * DEGREE, 6)
  })

  test('a distance of a twentieth of a millimetre is not taken for none', async () => {
    const demand = [{ at: [0, 0], weight: 2e6 }, { at: [0.001, 0] }]
    const { scorecard } = await solved(globe({ demand }))
    expect(scorecard.shareByDistance[0]).toEqual([0, 0])
  })
})

test.each([undefined, 1e9])(
  'far away, a heavy point’s offset still misses a standard, with capacity %d',
  async (capacity) => {
    const at = [431_000, 5_812_000]
    const scenario = grid({
      version: 2,
      demand: [{ at, weight: 1e7, offset: 12 }],
      sites: [{ at, role: 'candidate', capacity }],
    })
    expect((await solve({ ...scenario, place: { within: 10 } })).status).toBe('infeasible')
  },
)

test('an existing site that is very far away does not coarsen the tolerance', async () => {
  const fields = { demand: points([0, 0], [2.01, 0]), sites: [{ at: [1e11, 0], role: 'existing' }] }
  expect(
    (await solved(grid({ version: 2, objective: { kind: 'cover', within: 1 }, ...fields }))).value,
  ).toBe(1)
})

test('a lone point that is a rounding away from the plane’s centre keeps to the land', async () => {
  const [round, nearly] = [15.05, 15.05 - 5e-14].map((lon) =>
    map({ version: 2, demand: points([lon, 77]), onLand: true }),
  )
  const { value } = await solved(round)
  expect(value).toBeGreaterThan(1)
  expect((await solved(nearly)).value).toBeCloseTo(value, 6)
})
