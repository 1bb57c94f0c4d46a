import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { solve } from '../../src'
import { several } from '../support/arbitraries'
import { haversine, holds, map, points, solved, verticesOf } from '../support/model'

const RADIUS = 6371.0088
const DEGREE = (RADIUS * Math.PI) / 180
const globe = (fields, metric = {}) =>
  map({ version: 2, metric: { kind: 'great-circle', ...metric }, ...fields })

const worstAt = (demand, sites) =>
  Math.max(
    ...demand.map(
      ({ at, weight = 1 }) => weight * Math.min(...sites.map((site) => haversine(site, at))),
    ),
  )
const anyPoint = fc.record({
  at: fc.tuple(fc.integer({ min: -180, max: 180 }), fc.integer({ min: -90, max: 90 })),
  weight: fc.constantFrom(1, 1, 1.5, 3),
})
const SAMPLES = Array.from({ length: 36 * 18 }, (_, i) => [
  10 * (i % 36) - 175.3,
  10 * Math.floor(i / 36) - 84.6,
])

/** The least cost that a search by ever smaller steps finds from the best few samples. */
function searched(costAt, starts = SAMPLES) {
  const descend = (start) => {
    let at = start
    for (let step = 8; step > 1e-5; step /= 1.5) {
      for (let turn = 0; turn < 200; turn++) {
        const next = [
          at[0] + step * Math.cos(turn),
          Math.max(-90, Math.min(90, at[1] + step * Math.sin(turn))),
        ]
        if (costAt(next) < costAt(at)) at = next
      }
    }
    return costAt(at)
  }
  return Math.min(
    ...starts
      .toSorted((a, b) => costAt(a) - costAt(b))
      .slice(0, 2)
      .map(descend),
  )
}

describe('on the globe', () => {
  test('no place beats the best site, and the shaded set holds just the places within its level', () =>
    fc.assert(
      fc.asyncProperty(several(anyPoint, 2, 7), async (demand) => {
        const { value, level, facilities } = await solved(
          globe({ demand, nearOptimal: { tolerance: 0.25 } }),
        )
        const [{ site, nearOptimalSet }] = facilities
        const costAt = (at) => worstAt(demand, [at])
        expect(costAt(site)).toBeCloseTo(value, 3)
        expect(value).toBeLessThanOrEqual(searched(costAt) + 1e-3)
        const clear = SAMPLES.filter((at) => Math.abs(costAt(at) - level) > 0.01 * level)
        expect(clear.filter((at) => holds(nearOptimalSet, at) !== costAt(at) < level)).toEqual([])
      }),
      { numRuns: 60 },
    ))

  test('two facilities have the value of the best split of the demand', () =>
    fc.assert(
      fc.asyncProperty(several(anyPoint, 3, 6), async (demand) => {
        const alone = async (part) =>
          part.length === 0 ? 0 : (await solved(globe({ demand: part }))).value
        let best = Infinity
        for (let mask = 0; mask < 2 ** (demand.length - 1); mask++) {
          const [first, second] = [1, 0].map((side) =>
            demand.filter((_, i) => ((mask >> i) & 1) === side),
          )
          best = Math.min(best, Math.max(await alone(first), await alone(second)))
        }
        const { value, facilities } = await solved(globe({ demand, place: { count: 2 } }))
        expect(value).toBeCloseTo(best, 4)
        expect(
          worstAt(
            demand,
            facilities.map(({ site }) => site),
          ),
        ).toBeCloseTo(best, 3)
      }),
      { numRuns: 25 },
    ))

  test.each([
    [
      'the antimeridian',
      [
        [170, 0],
        [-170, 0],
      ],
      10,
      0,
    ],
    [
      'a pole',
      [
        [0, 80],
        [120, 80],
        [-120, 80],
      ],
      10,
      90,
    ],
    [
      'a street',
      [
        [10, 0],
        [10.001, 0],
      ],
      0.0005,
      0,
    ],
  ])('the site is found across %s', async (_, places, degrees, latitude) => {
    const { value, facilities } = await solved(globe({ demand: points(...places) }))
    expect([value / degrees, facilities[0].site[1], facilities[0].optimalSet.type]).toEqual([
      expect.closeTo(DEGREE, 7),
      expect.closeTo(latitude, 7),
      'Point',
    ])
  })

  test('four points round the equator have both poles as their best sites', async () => {
    const { value, facilities } = await solved(
      globe({ demand: points([0, 0], [90, 0], [180, 0], [-90, 0]) }),
    )
    expect(value).toBeCloseTo(90 * DEGREE, 6)
    expect(
      verticesOf(facilities[0].optimalSet)
        .map(([, lat]) => Math.round(lat))
        .sort((a, b) => a - b),
    ).toEqual([-90, 90])
  })

  test('the two poles have the whole equator', async () => {
    const { facilities } = await solved(globe({ demand: points([0, 90], [0, -90]) }))
    expect([-170, -60, 5, 120].map((lon) => holds(facilities[0].optimalSet, [lon, 0]))).toEqual([
      true,
      true,
      true,
      true,
    ])
  })

  test('a speed makes the cost a time', async () => {
    const answer = await solved(
      globe({ demand: points([0, 0], [20, 0]) }, { speed: 800, timeUnit: 'h' }),
    )
    expect(answer).toMatchObject({
      value: expect.closeTo((10 * DEGREE) / 800, 9),
      figure: { title: 'Worst travel time', unit: 'h' },
    })
  })

  test('a limit pulls the site, and limits that cannot meet are mended', async () => {
    const limited = (first, second) =>
      globe({
        demand: [
          { at: [0, 0], limit: first },
          { at: [20, 0], limit: second },
        ],
      })
    expect((await solved(limited(4 * DEGREE))).value).toBeCloseTo(16 * DEGREE, 6)
    expect((await solve(limited(4 * DEGREE, 6 * DEGREE))).mend.increase).toBeCloseTo(5 * DEGREE, 6)
  })

  test.each([1, 2])(
    'zones hold, for %i facilities, where the plane’s edges are the equator and meridians',
    async (count) => {
      // In a plane centred on longitude 0 at the equator, the box's west edge is that meridian.
      const demand = [...points([-30, 0], [-10, 0]), ...(count === 2 ? points([40, 0]) : [])]
      const zones = [{ name: 'East', kind: 'allowed', box: [0, -20, 50, 20] }]
      const space = { kind: 'map', projection: '+proj=aeqd +lat_0=0 +lon_0=0 +datum=WGS84' }
      const { value, facilities, ruleCosts } = await solved({
        ...globe({ demand, zones, place: { count } }),
        space,
      })
      expect([value, ...facilities[0].site]).toEqual([
        expect.closeTo(30 * DEGREE, 4),
        expect.closeTo(0, 6),
        expect.closeTo(0, 4),
      ])
      expect([
        holds(facilities[0].nearOptimalSet, [0.5, 0]),
        holds(facilities[0].nearOptimalSet, [-0.5, 0]),
      ]).toEqual([true, false])
      expect(ruleCosts).toMatchObject([
        { rule: { text: 'East' }, saving: expect.closeTo(20 * DEGREE, 4) },
      ])
    },
  )

  test('it is refused for a grid', async () => {
    const solution = await solve({ ...globe({ demand: points([0, 0]) }), space: { kind: 'grid' } })
    expect(solution.message).toBe('Great-circle distance is for maps, and this is a grid.')
  })
})

describe('on land', () => {
  // Swansea and Porthcawl in Wales, Ilfracombe and Lynton in England.
  const SHORES = points([-3.94, 51.62], [-3.7, 51.48], [-4.12, 51.2], [-3.84, 51.22])

  test.each(['chebyshev', 'euclidean', 'great-circle'])(
    'a site in the Bristol Channel is said to be in water, and moved ashore (%s)',
    async (kind) => {
      const scenario = map({ version: 2, metric: { kind }, demand: SHORES })
      const afloat = await solved(scenario)
      expect(afloat).toMatchObject({
        inWater: [0],
        warnings: [expect.stringMatching(/The best site is in water/)],
      })
      const ashore = await solved({ ...scenario, onLand: true })
      expect(ashore).toMatchObject({
        warnings: [],
        ruleCosts: [
          {
            rule: { text: 'the rule to stay on land' },
            saving: expect.closeTo(ashore.value - afloat.value, 6),
          },
        ],
      })
      expect(ashore.reason.text).toMatch(/^The rule to stay on land/)
      // The channel is open water between these latitudes.
      const [, latitude] = ashore.facilities[0].site
      expect(latitude > 51.45 || latitude < 51.27).toBe(true)
    },
  )

  test('an inland answer is not changed', async () => {
    const scenario = map({ version: 2, demand: points([-1.9, 52.5], [-1.1, 52.6], [-1.5, 52.9]) })
    expect((await solved({ ...scenario, onLand: true })).value).toBeCloseTo(
      (await solved(scenario)).value,
      9,
    )
  })

  test.each([
    ['the middle of Lake Michigan', [-87, 43.5], 40, 75],
    ['the ocean’s farthest place from land', [-123.39, -48.88], 2600, 2900],
    ['the antimeridian, just east of Moala in Fiji', [-180, -18.5], 5, 20],
  ])('the nearest land is found from %s', async (_, at, least, most) => {
    const { value } = await solved(globe({ demand: points(at), onLand: true }))
    expect([value > least, value < most], String(value)).toEqual([true, true])
  })
})

test.each([-90, 90])('the room around a point on the pole at %d° is an area', async (pole) => {
  const { facilities } = await solved(
    map({
      version: 2,
      metric: { kind: 'great-circle' },
      demand: points([0, 0], [0, 15], [0, pole]),
      place: { count: 2 },
    }),
  )
  const { optimalSet } = facilities.find(({ site }) => Math.abs(site[1]) > 80)
  const side = Math.sign(pole)
  // The other facility is 7.5° from each of its points.
  expect([83, 82].map((lat) => holds(optimalSet, [120, side * lat]))).toEqual([true, false])
})

test.each([-90, 90])(
  'a set whose rim runs through the pole at %d° is still a cap',
  async (pole) => {
    for (let longitude = 1; longitude < 180; longitude += 16) {
      const at = [longitude, (4 * pole) / 9]
      const { facilities } = await solved(
        globe({
          demand: points(at, [longitude - 60, (7 * pole) / 9]),
          nearOptimal: { target: 50 * DEGREE },
        }),
      )
      const places = [
        [longitude, (2 * pole) / 3],
        [longitude, -pole / 2],
        [longitude - 180, pole / 2],
      ]
      expect(places.map((place) => holds(facilities[0].nearOptimalSet, place))).toEqual([
        true,
        false,
        false,
      ])
    }
  },
)

test('a very heavy point leaves a near-optimal cap of a few metres, and not a point', async () => {
  const demand = [{ at: [20, 0] }, { at: [20, 0], weight: 1e6 }]
  const { facilities } = await solved(globe({ demand, nearOptimal: { target: 5000 } }))
  const holdsMetresEast = (metres) =>
    holds(facilities[0].nearOptimalSet, [20 + metres / 1000 / DEGREE, 0], 1e-9)
  expect([4.5, 5.5].map(holdsMetresEast)).toEqual([true, false])
})
