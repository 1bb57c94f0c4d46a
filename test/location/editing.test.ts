import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { readScenario } from '../../src/formats/scenario/read'
import { addDemand, removeDemand } from '../../src/location/editing/edits'
import { joinWhereTheyMeet, moveVertices } from '../../src/location/editing/lines'
import { centredOn, withStoredProjection } from '../../src/location/editing/recentring'
import { applyChange } from '../../src/location/model/change'
import { emptyDemand } from '../../src/location/model/demand'
import { solveScenario } from '../../src/location/solve'
import { place, several } from '../support/arbitraries'
import { holds, map, points } from '../support/model'

describe('the automatic plane', () => {
  const EUROPE = points([2, 48], [13, 52], [12, 42])
  const stored = (fields, space?) => withStoredProjection(readScenario(map(fields, space)))

  test('follows the demand when far points are deleted, and when they are added', () => {
    const wide = stored({ demand: [...EUROPE, { at: [140, 36] }] })
    const narrow = applyChange(wide, removeDemand(wide, [3]))
    expect(narrow.space.projection).toContain('+lat_0=47 +lon_0=7.5')
    const tokyo = { ...emptyDemand(1), x: Float64Array.of(140), y: Float64Array.of(36) }
    expect(applyChange(narrow, addDemand(narrow, tokyo)).space.projection).toContain(
      '+lat_0=44 +lon_0=71',
    )
  })

  test('stays when an edit leaves it good, and a named plane always stays', () => {
    const town = stored({ demand: points([2, 48], [2.1, 48.1], [2.5, 48.4]) })
    expect(applyChange(town, removeDemand(town, [2])).space).toEqual(town.space)
    const named = stored({ demand: [...EUROPE, { at: [140, 36] }] }, { projection: 'EPSG:3857' })
    expect(applyChange(named, removeDemand(named, [3])).space).toEqual(named.space)
  })

  test('takes its bands along, so that they stay where they are on the map', async () => {
    const projection = '+proj=aeqd +lat_0=47 +lon_0=1 +datum=WGS84 +units=m'
    const scenario = stored(
      { demand: points([2, 48]), metric: { kind: 'euclidean' }, bands: [{ of: 'x+y', min: 200 }] },
      { projection },
    )
    const [before, after] = await Promise.all(
      [scenario, { ...scenario, ...centredOn(scenario) }].map((each) => solveScenario(each)),
    )
    expect([before.value > 5, after.value]).toEqual([true, expect.closeTo(before.value, 1)])
  })
})

describe('drawn lines', () => {
  const joined = (...paths) =>
    joinWhereTheyMeet(
      paths.map((through) => ({ through })),
      [paths.length - 1],
    ).map(({ through }) => through)

  test('join where they cross, where one ends on another, and where one crosses itself', () => {
    expect(
      joined(
        [
          [0, 0],
          [10, 0],
        ],
        [
          [4, -2],
          [4, 2],
          [7, 2],
          [7, 0],
        ],
      ),
    ).toEqual([
      [
        [0, 0],
        [4, 0],
        [7, 0],
        [10, 0],
      ],
      [
        [4, -2],
        [4, 0],
        [4, 2],
        [7, 2],
        [7, 0],
      ],
    ])
    expect(
      joined([
        [0, 0],
        [4, 4],
        [4, 0],
        [0, 4],
      ]),
    ).toEqual([
      [
        [0, 0],
        [2, 2],
        [4, 4],
        [4, 0],
        [2, 2],
        [0, 4],
      ],
    ])
  })

  test('leave a flyover between other lines alone', () => {
    expect(
      joined(
        [
          [0, 5],
          [10, 5],
        ],
        [
          [5, 0],
          [5, 10],
        ],
        [
          [20, 0],
          [20, 5],
        ],
      )[0],
    ).toEqual([
      [0, 5],
      [10, 5],
    ])
  })

  test('share every vertex that lies on both, however they were drawn', () =>
    fc.assert(
      fc.property(
        several(fc.uniqueArray(place, { minLength: 2, maxLength: 3, selector: String }), 2, 5),
        (paths) => {
          const lines = paths.reduce(
            (drawn, through, i) => joinWhereTheyMeet([...drawn, { through }], [i]),
            [],
          )
          for (const at of lines.flatMap(({ through }) => through)) {
            for (const { through } of lines)
              expect(through.map(String).includes(String(at))).toBe(
                holds({ type: 'LineString', coordinates: through }, at, 1e-9),
              )
          }
        },
      ),
    ))

  test('keep a junction together when it is moved', () => {
    const lines = [
      {
        through: [
          [0, 0],
          [4, 0],
        ],
      },
      {
        through: [
          [4, 0],
          [4, 4],
        ],
      },
    ]
    expect(moveVertices(lines, [[4, 0]], () => [5, 1])).toEqual([
      {
        through: [
          [0, 0],
          [5, 1],
        ],
      },
      {
        through: [
          [5, 1],
          [4, 4],
        ],
      },
    ])
  })
})

test.each([
  [0, 3],
  [0.002, 2],
])(
  'far from the origin, an aisle that ends %d from another leaves it %d vertices',
  (gap, count) => {
    const [x, y] = [500_000, 5_812_000]
    const slanted = {
      through: [
        [x, y],
        [x + 3, y + 0.9],
      ],
    }
    const spur = {
      through: [
        [x + 1, y + 5],
        [x + 1, y + 0.3 + gap],
      ],
    }
    expect(joinWhereTheyMeet([slanted, spur], [1])[0].through).toHaveLength(count)
  },
)
