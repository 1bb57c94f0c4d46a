import { describe, expect, test } from 'vitest'
import { solve } from '../../src'
import { grid, map, near, solved } from '../support/model'

const along = (lines, fields) => ({
  version: 2,
  metric: { kind: 'network' },
  network: { lines },
  ...fields,
})

describe('places that face each other across a one-way street', () => {
  const steps = Array.from({ length: 40 }, (_, i) => i + 1)

  test('have a route on a grid, near the origin and far from it', async () => {
    for (const [x, y] of [
      [0, 0],
      [612_345.6, 5_123_456.7],
    ])
      for (const step of steps) {
        // The street rises by 4 in 3, so the two legs are 0.5 and 1.5 long.
        const foot = [x + 0.21 * step, y + 0.28 * step]
        const scenario = along(
          [
            {
              through: [
                [x, y],
                [x + 30, y + 40],
              ],
              oneWay: true,
            },
          ],
          {
            demand: [{ at: [foot[0] - 0.4, foot[1] + 0.3] }],
            sites: [{ at: [foot[0] + 1.2, foot[1] - 0.9], role: 'candidate' }],
          },
        )
        expect((await solved(grid(scenario))).value).toBeCloseTo(2, 7)
      }
  })

  test('are as near on a map as if the street were two-way', async () => {
    for (const step of steps) {
      const lon = 14 + 0.0007 * step
      const [oneWay, twoWay] = [true, false].map((isOneWay) =>
        map(
          along(
            [
              {
                through: [
                  [14, 46],
                  [14.03, 46],
                ],
                oneWay: isOneWay,
              },
            ],
            {
              demand: [{ at: [lon, 46.0004] }],
              sites: [{ at: [lon, 45.9999], role: 'candidate' }],
            },
          ),
        ),
      )
      expect((await solved(oneWay)).value).toBeCloseTo((await solved(twoWay)).value, 9)
    }
  })
})

describe('a line of length 0', () => {
  const lines = [
    {
      through: [
        [0, 0],
        [6, 0],
      ],
      length: 0,
    },
    {
      through: [
        [6, 0],
        [6, 3],
      ],
    },
  ]

  test.each([{ kind: 'worst' }, { kind: 'total' }, { kind: 'share', share: 1 }])(
    'keeps to a zone under $kind',
    async (objective) => {
      const zones = [{ kind: 'allowed', box: [2, -1, 4, 1] }]
      const { value, facilities } = await solved(
        grid(along(lines, { objective, zones, demand: [{ at: [6, 3] }] })),
      )
      expect(value).toBe(3)
      expect(facilities[0].optimalSet).toEqual({
        type: 'LineString',
        coordinates: [
          [2, 0],
          [4, 0],
        ],
      })
      expect(facilities[0].site).toEqual([expect.toSatisfy((x) => x >= 2 && x <= 4), 0])
    },
  )

  test('cannot be travelled against its one-way', async () => {
    const between = (from, to) =>
      solve(
        grid(
          along([{ ...lines[0], oneWay: true }], {
            demand: [{ at: [to, 0] }],
            sites: [{ at: [from, 0], role: 'candidate' }],
          }),
        ),
      )
    expect(await between(1, 5)).toMatchObject({ status: 'optimal', value: 0 })
    expect(await between(5, 1)).toMatchObject({ status: 'infeasible' })
  })
})

test('a site on a long road stops at the edge of a zone, though the road bends in the plane', async () => {
  // On this plane the meridian 20 is straight, so the zone's west edge lies along it.
  const space = { projection: '+proj=aeqd +lon_0=20 +lat_0=60 +datum=WGS84 +units=m' }
  const fields = { demand: [{ at: [19, 60] }], zones: [{ kind: 'allowed', box: [20, 59, 21, 62] }] }
  const { facilities } = await solved(
    map(
      along(
        [
          {
            through: [
              [19, 60],
              [22, 61.5],
            ],
          },
        ],
        fields,
      ),
      space,
    ),
  )
  expect(facilities[0].site).toEqual(near([20, 60.5], 5))
})
