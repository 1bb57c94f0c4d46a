import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { readNetworkFile } from '../../src/disk/network-file'
import { collection, line } from '../support/features'
import { writeFile, writeFiles } from '../support/gis'
import { featuresInMetres, layerInMetres, metres, tripAlong, written } from '../support/layers'
import { grid, points, solved } from '../support/model'
import { atMetres } from '../support/osm'

const [WEST, EAST, NORTH, SOUTH] = [
  [0, 0],
  [1000, 0],
  [500, 500],
  [500, -500],
]
/** The way from west to north that needs no junction in the middle, and the one that does. */
const [ROUND, THROUGH] = [2000, 1000]
const BYPASS = [{}, WEST, [-500, 0], [-500, 500], NORTH]
const MAIN = [{}, WEST, EAST]

const westToNorth = (lines, settings = {}) =>
  solved(tripAlong({ path: layerInMetres([BYPASS, ...lines]), ...settings }, WEST, NORTH))

describe('the ends of lines', () => {
  test.each([
    ['on another line', [MAIN, [{}, NORTH, [500, 0]]]],
    ['short of it', [MAIN, [{}, NORTH, [500, 0.4]]]],
    ['past it', [MAIN, [{}, NORTH, [500, -0.2]]]],
    [
      'near its vertex',
      [
        [{}, WEST, [500.1, 0], EAST],
        [{}, NORTH, [500, 0.1]],
      ],
    ],
    [
      'near another end',
      [
        [{}, WEST, [499.99, 0]],
        [{}, NORTH, [500, 0]],
      ],
    ],
    [
      'in pairs that are apart',
      [
        [{}, WEST, [500, 0]],
        [{}, SOUTH, [500, 0]],
        [{}, NORTH, [500, 0.1]],
        [{}, EAST, [500, 0.1]],
      ],
    ],
    ['on a line that is drawn twice', [MAIN, [{}, EAST, WEST], [{}, NORTH, [500, 0]]]],
    [
      'of a bridge, near the end of its road',
      [
        [{ bridge: 'yes' }, WEST, [499.9, 0]],
        [{}, NORTH, [500, 0]],
      ],
    ],
  ])('join %s, at one place', async (_, lines) => {
    expect(await westToNorth(lines)).toMatchObject({
      value: metres(THROUGH),
      network: { joins: 1, openCrossings: 0 },
      warnings: expect.arrayContaining([
        'The network’s lines were joined at 1 place where an end lies within 1 m of another line.',
      ]),
    })
  })

  test.each([
    ['two metres short of a line', [MAIN, [{}, NORTH, [500, 2]]]],
    [
      'under a bridge',
      [
        [{ bridge: 'yes' }, WEST, EAST],
        [{}, NORTH, [500, 0]],
      ],
    ],
    [
      'metres below a line',
      [
        [{}, [0, 0, 12], [1000, 0, 12]],
        [{}, [500, 500, 5], [500, 0, 5]],
      ],
    ],
    [
      'beside the other arm of a narrow fork',
      [MAIN, [{}, WEST, [10, 0.5]], [{}, [10, 0.5], [400, 20]]],
    ],
  ])('stay apart %s', async (_, lines) => {
    expect(await westToNorth(lines)).toMatchObject({ value: metres(ROUND), network: { joins: 0 } })
  })

  test('that face each other across a one-way are linked both ways', async () => {
    const path = layerInMetres([
      [{ way: 'yes' }, WEST, EAST],
      [{}, NORTH, [500.1, 0.9]],
      [{}, SOUTH, [500, -0.9]],
    ])
    for (const direction of ['outbound', 'inbound']) {
      const trip = tripAlong({ path, oneWayColumn: 'way' }, NORTH, SOUTH, { direction })
      expect((await solved(trip)).value).toEqual(metres(1000))
    }
  })

  test('join across the antimeridian, and far to the north', async () => {
    const lines = [
      '179.99 80, -179.99 80',
      '180 80.01, 180 80.000004',
      '179.99 80.01, 179.98996 80',
    ]
    const path = written('geojson', collection(lines.map((each) => line(each))))
    // At 80° north the gaps are 0.45 m and 0.78 m.
    expect((await readNetworkFile({ path }, { kind: 'map' })).mends.joins).toHaveLength(2)
  })

  test('join on a grid within a share of its size, but not where the scenario holds them', async () => {
    const through = [
      [
        [0, 0],
        [1000, 0],
      ],
      [
        [500, 500],
        [500, 0.05],
      ],
    ]
    const wkt = through.map((each) => `"LINESTRING (${each.map((at) => at.join(' ')).join()})"`)
    const on = (network) =>
      grid({
        version: 2,
        metric: { kind: 'network' },
        network,
        demand: points([0, 0], [500, 500]),
        place: { count: 2 },
      })
    const { warnings } = await solved(on({ path: written('csv', ['wkt', ...wkt].join('\n')) }))
    expect(warnings).toEqual([expect.stringMatching(/joined at 1 place .* within 0.1 of another/)])
    const drawn = await solved(on({ lines: through.map((each) => ({ through: each })) }))
    expect(drawn.warnings).toEqual([expect.stringMatching(/^No route links/)])
  })
})

describe('lines that cross without a vertex', () => {
  test.each([
    ['neither has one', [MAIN, [{}, NORTH, SOUTH]]],
    ['only one has one', [MAIN, [{}, NORTH, [500, 0], SOUTH]]],
    [
      'theirs are apart',
      [
        [{}, WEST, [500.01, 0], EAST],
        [{}, NORTH, [500, 0.01], SOUTH],
      ],
    ],
    ['each is drawn twice', [MAIN, [{}, EAST, WEST], [{}, NORTH, SOUTH], [{}, SOUTH, NORTH]]],
  ])('are counted, and joined if asked, where %s', async (_, lines) => {
    expect(await westToNorth(lines)).toMatchObject({
      value: metres(ROUND),
      network: { joins: 0, openCrossings: 1 },
      warnings: ['The network’s lines cross without a vertex at 1 place, where no route can turn.'],
    })
    expect(await westToNorth(lines, { joinCrossings: true })).toMatchObject({
      value: metres(THROUGH),
      network: { joins: 1, openCrossings: 0 },
      warnings: ['The network’s lines were joined at 1 place where they cross without a vertex.'],
    })
  })

  test.each([
    ['a bridge', [MAIN, [{ bridge: 'T' }, [500, 400], SOUTH], [{}, NORTH, [500, 400]]]],
    [
      'heights',
      [
        [{}, [0, 0, 0], [1000, 0, 0]],
        [{}, [500, 500, 0], [500, -500, 12]],
      ],
    ],
  ])('are not joined where %s shows a flyover', async (_, lines) => {
    expect(await westToNorth(lines, { joinCrossings: true })).toMatchObject({
      value: metres(ROUND),
      warnings: [],
    })
  })

  test.each([{ highway: 'motorway', oneway: 'no' }, { route: 'ferry' }])(
    'are not joined where one is %j',
    async (tags) => {
      const street = { highway: 'residential' }
      const path = layerInMetres([
        [street, ...BYPASS.slice(1)],
        [tags, WEST, EAST],
        [street, NORTH, SOUTH],
      ])
      expect(await solved(tripAlong({ path, joinCrossings: true }, WEST, NORTH))).toMatchObject({
        value: metres(ROUND),
        network: { joins: 0, openCrossings: 0 },
      })
    },
  )

  test('are said to split the network, and the command line names its flag and saves it', () => {
    const network = layerInMetres([MAIN, [{}, NORTH, SOUTH]])
    const demand = written('csv', ['lon,lat', atMetres(WEST), atMetres(NORTH)].join('\n'))
    const flags = [
      'out/main/cli.cjs',
      'solve',
      demand,
      '--network',
      network,
      '--unit',
      'm',
      '--json',
    ]
    const { stderr } = spawnSync(process.execPath, flags, { encoding: 'utf8' })
    expect(stderr).toMatch(/That splits the network: it has 2 pieces, and would have 1/)
    expect(stderr).toMatch(/add --join-crossings/)
    const saved = written('tropisite', '')
    const result = execFileSync(
      process.execPath,
      [...flags, '--join-crossings', '--output', saved],
      { stdio: 'pipe' },
    )
    expect(JSON.parse(String(result)).value).toEqual(metres(500))
    expect(JSON.parse(readFileSync(saved, 'utf8'))).toMatchObject({
      version: 3,
      network: { joinCrossings: true },
    })
  })
})

describe('heights at a shared vertex', () => {
  const crossing = (low, high) => [
    [{}, [0, 0, low], [500, 0, low], [1000, 0, low]],
    [{}, [500, 500, low], [500, 0, high], [500, -500, low]],
  ]

  test.each([
    [0, 6, ROUND],
    [410, 404.5, ROUND],
    [410, 410.4, THROUGH],
    [410, 0, THROUGH],
    [410, -9999, THROUGH],
  ])('of %d and %d give a route of %d m', async (low, high, length) => {
    const { value, warnings } = await westToNorth(crossing(low, high), { joinCrossings: true })
    expect(value).toEqual(metres(length))
    expect(warnings).toEqual(
      length === ROUND ? [expect.stringMatching(/^1 shared vertex is taken as a flyover/)] : [],
    )
  })

  test('are a flyover though a line without heights came there first', async () => {
    const flat = [{}, [500, 0, 0], [600, -100, 0]]
    expect((await westToNorth([flat, ...crossing(410, 417)])).value).toEqual(metres(ROUND))
  })

  const features = featuresInMetres([BYPASS, ...crossing(0, 6)])
  const asWkt = (tag) =>
    [
      'wkt',
      ...features.map(
        ({ geometry }) =>
          `"LINESTRING ${tag} (${geometry.coordinates.map(([x, y, z = 0]) => `${x} ${y} ${z}`).join()})"`,
      ),
    ].join('\n')

  test.each([
    ['a GeoPackage', 'gpkg', () => writeFile('a.gpkg', { a: features }, ['-dim', 'XYZ']), ROUND],
    [
      'a shapefile',
      'zip',
      async () => zipSync(await writeFiles('a.shp', { a: features }, ['-dim', 'XYZ'])),
      ROUND,
    ],
    ['WKT', 'csv', () => asWkt('Z'), ROUND],
    ['WKT, whose measures are none', 'csv', () => asWkt('M'), THROUGH],
  ])('are read from %s', async (_, extension, content, length) => {
    const path = written(extension, await content())
    expect((await solved(tripAlong({ path }, WEST, NORTH))).value).toEqual(metres(length))
  })
})

test('a lattice of streets gives street distances, however carelessly it is drawn', () => {
  const slip = fc.integer({ min: -30, max: 30 }).map((centimetres) => centimetres / 100)
  const street = fc.record({
    breaks: fc.subarray([100, 200, 300]),
    slips: fc.array(slip, { minLength: 16, maxLength: 16 }),
  })
  const corner = fc.tuple(fc.nat(4), fc.nat(4)).map((at) => at.map((each) => 100 * each))
  const streets = fc.array(street, { minLength: 10, maxLength: 10 })
  return fc.assert(
    fc.asyncProperty(streets, corner, corner, async (drawn, from, to) => {
      const lines = drawn.flatMap(({ breaks, slips }, i) => {
        const stops = [0, ...breaks, 400]
        const at = (along, k) => {
          const place = [along + slips[k], 100 * (i % 5) + slips[k + 1]]
          return i < 5 ? place : place.toReversed()
        }
        return stops.slice(1).map((stop, k) => [{}, at(stops[k], 4 * k), at(stop, 4 * k + 2)])
      })
      const { value } = await solved(
        tripAlong({ path: layerInMetres(lines), joinCrossings: true }, from, to),
      )
      expect(Math.abs(value - Math.abs(from[0] - to[0]) - Math.abs(from[1] - to[1]))).toBeLessThan(
        5,
      )
    }),
  )
})
