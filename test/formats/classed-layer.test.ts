import { expect, test } from 'vitest'
import { solve } from '../../src'
import { collection, feature, point } from '../support/features'
import { featuresInMetres, layerInMetres, metres, tripAlong, written } from '../support/layers'
import { solved } from '../support/model'
import { atMetres } from '../support/osm'

const [WEST, EAST] = [
  [0, 0],
  [1000, 0],
]
const [DIRECT, DETOUR] = [1000, 3000]
const ROUND = [WEST, [0, 1000], [1000, 1000], EAST]

/** A line from west to east with these cells, and a residential detour to the north of it. */
function shortcut(cells) {
  const heading = Object.keys(cells).find((each) => /^(fclass|highway)$/i.test(each)) ?? 'highway'
  return layerInMetres([
    [cells, WEST, EAST],
    [{ [heading]: 'residential' }, ...ROUND],
  ])
}

async function expectOpen(network, eastwards, westwards) {
  for (const [direction, open] of Object.entries({ outbound: eastwards, inbound: westwards })) {
    for (const mode of ['car', 'bike', 'foot']) {
      const { value } = await solved(tripAlong(network, WEST, EAST, { mode, direction }))
      expect(value, `${mode} ${direction}`).toEqual(
        metres(open.includes(mode[0]) ? DIRECT : DETOUR),
      )
    }
  }
}

test.each([
  // Geofabrik's.
  [{ fclass: 'steps', oneway: 'B' }, 'f', 'f'],
  [{ fclass: 'primary', oneway: 'F', bridge: 'F', maxspeed: 0 }, 'cbf', 'f'],
  [{ FCLASS: 'primary', ONEWAY: 'T' }, 'f', 'cbf'],
  [{ fclass: 'track_grade2' }, 'cbf', 'cbf'],
  [{ fclass: 'track_grade5' }, 'bf', 'bf'],
  [{ fclass: 'unknown' }, 'cbf', 'cbf'],
  [{ fclass: 'Steps' }, 'f', 'f'],
  // osmnx's.
  [{ highway: 'primary', oneway: true }, 'cbf', 'f'],
  [{ highway: 'primary', oneway: 'False', access: 'nan' }, 'cbf', 'cbf'],
  [{ highway: "['residential', 'steps']" }, 'f', 'f'],
  [{ highway: ['residential', 'tertiary'], access: "['yes', 'private']" }, '', ''],
  [{ highway: 'primary', oneway: 'F' }, 'cbf', 'cbf'],
  // GDAL's and QuickOSM's.
  [{ highway: 'service', other_tags: '"name"=>"A \\"B\\"","oneway"=>"-1"' }, 'f', 'cbf'],
  [{ highway: null, waterway: 'stream' }, '', ''],
  [{ highway: null, other_tags: '"route"=>"ferry","foot"=>"yes"' }, 'bf', 'bf'],
  [{ highway: 'service', motor_vehi: 'no' }, 'bf', 'bf'],
])('a line with %j is open eastwards to "%s" and westwards to "%s"', (cells, east, west) =>
  expectOpen({ path: shortcut(cells) }, east, west),
)

test('a chosen column of one-ways takes the place of the tag, and binds no walker', async () => {
  const path = shortcut({ highway: 'primary', oneway: 'yes', dir: 'TF' })
  await expectOpen({ path, oneWayColumn: 'dir' }, 'f', 'cbf')
  await expectOpen({ path, oneWayColumn: 'oneway' }, 'cbf', 'f')
})

test.each([
  ['backward', 'both', 'f', 'cbf'],
  ['forward', 'both', 'cbf', 'f'],
  ['-1.0', '0.0', 'f', 'cbf'],
  ['N', 'no', 'cbf', 'cbf'],
  ['N', 'FT', '', ''],
])(
  'beside classes, "oneway" is read as any column of one-ways is: %s among %s',
  async (oneway, other, east, west) => {
    const path = layerInMetres([
      [{ highway: 'primary', oneway }, WEST, EAST],
      [{ highway: 'residential' }, ...ROUND],
      [{ highway: 'residential', oneway: other }, ROUND[1], [0, 2000]],
    ])
    await expectOpen({ path }, east, west)
    await expectOpen({ path, oneWayColumn: 'oneway' }, east, west)
  },
)

test('a column "highway" that holds something else is no column of classes', async () => {
  const path = layerInMetres([
    [{ highway: 'A1' }, WEST, EAST],
    [{ highway: 'B2' }, ...ROUND],
  ])
  expect(await solved(tripAlong({ path }, WEST, EAST))).toMatchObject({
    value: metres(DIRECT),
    warnings: [],
  })
})

test('a town’s own classes, of which most are also OpenStreetMap’s, lose no line', async () => {
  const path = layerInMetres([
    [{ FCLASS: 'Arterial' }, WEST, EAST],
    [{ FCLASS: 'Residential' }, ...ROUND.slice(0, 3)],
    [{ FCLASS: 'Residential' }, ...ROUND.slice(2)],
  ])
  expect(await solved(tripAlong({ path }, WEST, EAST))).toMatchObject({
    value: metres(DIRECT),
    warnings: [],
  })
})

test('a footway that stays open, since its column is not taken for classes, is announced', async () => {
  const path = layerInMetres([
    [{ highway: 'Footway' }, WEST, EAST],
    [{ highway: 'Residential' }, ...ROUND.slice(0, 3)],
    [{ highway: 'Other' }, ...ROUND.slice(2)],
  ])
  expect(await solved(tripAlong({ path }, WEST, EAST))).toMatchObject({
    value: metres(DIRECT),
    warnings: [expect.stringMatching(/"highway" is not taken .* "Other"\. So it closes no line/)],
  })
})

test('the classes are announced, with the lines that they leave out', async () => {
  const path = shortcut({ highway: null, oneway: 'no', maxspeed: 5, speed_kph: 5 })
  expect((await solved(tripAlong({ path }, WEST, EAST))).warnings).toEqual([
    expect.stringMatching(/"highway" has OpenStreetMap’s classes.* 1 line is no road/),
    'The network’s column "speed_kph" is not used for speeds unless you choose it.',
  ])
})

test('classes and one-ways that are not understood are named, and so are columns that are no tags', async () => {
  const path = layerInMetres([
    [{ fclass: 'arterial', ONEWAY_DIR: 'TF', maxspeed_kmh: 5 }, WEST, EAST],
    [{ fclass: 'residential', oneway: 'eastbound' }, ...ROUND.slice(0, 3)],
    [{ fclass: 'residential', oneway: 'alternating' }, ...ROUND.slice(2)],
  ])
  expect((await solved(tripAlong({ path }, WEST, EAST))).warnings).toEqual([
    expect.stringMatching(/left out. These classes are taken for no road: "arterial".$/),
    expect.stringMatching(/column "oneway", .* count as blank: "eastbound".$/),
    expect.stringMatching(/"maxspeed_kmh" is not used for speeds/),
    expect.stringMatching(/"ONEWAY_DIR" is not used for one-ways/),
  ])
})

test('barriers among lines with no classes are said not to be used', async () => {
  const lines = featuresInMetres([[{}, WEST, [500, 0], EAST]])
  const bollard = point(atMetres([500, 0]), { barrier: 'bollard' })
  const path = written('geojson', collection([...lines, bollard]))
  expect(await solved(tripAlong({ path }, WEST, EAST))).toMatchObject({
    value: metres(DIRECT),
    warnings: [expect.stringMatching(/^1 barrier is not used/)],
  })
})

test.each([
  [{}, {}, 90],
  [{ speedColumn: 'maxspeed' }, {}, 90],
  [{ speedColumn: 'maxspeed' }, { mode: 'foot' }, 5],
  [{ speedColumn: 'kmh' }, {}, 12],
  [{ speedColumn: 'kmh' }, { mode: 'foot' }, 12],
  [{}, { speeds: { car: { primary: 40 } } }, 40],
  [{}, { speeds: { car: { line: 100 } } }, 100],
])('read with %j and travelled with %j, the speed is %d', async (settings, metric, speed) => {
  const path = shortcut({ highway: 'primary', maxspeed: "['80', '100']", kmh: 12 })
  const { value } = await solved(
    tripAlong({ path, ...settings }, WEST, EAST, { cost: 'time', ...metric }),
  )
  expect(value).toBeCloseTo(60 / speed, 4)
})

test('a ferry takes its duration', async () => {
  const path = shortcut({ route: 'ferry', duration: '00:03' })
  expect((await solved(tripAlong({ path }, WEST, EAST, { cost: 'time' }))).value).toBeCloseTo(3, 6)
})

test('a ferry in several parts takes its duration once', async () => {
  const coordinates = [
    [WEST, [300, 0]],
    [[300, 0], EAST],
  ].map((part) => part.map(atMetres))
  const ferry = feature(
    { type: 'MultiLineString', coordinates },
    { route: 'ferry', duration: '00:03' },
  )
  const path = written(
    'geojson',
    collection([ferry, ...featuresInMetres([[{ highway: 'track' }, ...ROUND]])]),
  )
  expect((await solved(tripAlong({ path }, WEST, EAST, { cost: 'time' }))).value).toBeCloseTo(3, 6)
})

test.each([
  [{ fclass: 'primary', tunnel: 'T' }, false],
  [{ fclass: 'primary', tunnel: 'F' }, true],
  [{ highway: 'primary', bridge: 'yes', osmid: 1 }, false],
  [{ highway: 'primary', bridge: 'yes', osmid: '[1, 2]' }, true],
  [{ highway: 'A1', Bridge: 'Y' }, false],
  [{ highway: 'A1', Bridge: 'Old Mill' }, true],
])('whether a point joins a line with %j: %s', async (cells, joins) => {
  const trip = tripAlong({ path: shortcut(cells) }, WEST, [400, 200], { access: false })
  expect((await solved(trip)).value).toEqual(metres(joins ? 400 : 200))
})

function overpass(...elements) {
  const node = (id, at, tags?) => ({
    type: 'node',
    id,
    lon: atMetres(at)[0],
    lat: atMetres(at)[1],
    tags,
  })
  const nodes = [
    node(1, WEST),
    node(2, [500, 0]),
    node(3, EAST),
    node(4, ROUND[1]),
    node(5, ROUND[2]),
  ]
  const detour = { type: 'way', id: 1, nodes: [1, 4, 5, 3], tags: { highway: 'residential' } }
  return { path: written('json', JSON.stringify({ elements: [...elements, detour, ...nodes] })) }
}
const way = (nodes, tags) => ({ type: 'way', id: 2, nodes, tags })

test('Overpass JSON keeps its barriers, its closed ways and the rest of a way that was cut', async () => {
  const bollard = { type: 'node', id: 2, tags: { barrier: 'bollard' } }
  await expectOpen(overpass(bollard, way([1, 2, 3], { highway: 'primary' })), 'bf', 'bf')
  await expectOpen(
    overpass(way([1, 2, 3, 5, 4, 1], { highway: 'pedestrian', area: 'yes' })),
    'f',
    'f',
  )
  await expectOpen(overpass(way([99, 1, 2, 3], { highway: 'primary', oneway: 'yes' })), 'cbf', 'f')
})

test('a barrier holds where a loose end is joined to it', async () => {
  const road = { highway: 'residential' }
  const lines = featuresInMetres([
    [road, WEST, [499.9, 0]],
    [road, [500, 0], EAST],
    [road, ...ROUND],
  ])
  const bollard = point(atMetres([500, 0]), { barrier: 'bollard' })
  await expectOpen({ path: written('geojson', collection([...lines, bollard])) }, 'bf', 'bf')
})

test('Overpass JSON that timed out with nothing says so', async () => {
  const path = written(
    'json',
    JSON.stringify({ osm3s: {}, elements: [], remark: 'Query timed out.' }),
  )
  expect((await solve(tripAlong({ path }, WEST, EAST))).message).toMatch(
    /Overpass says: Query timed out/,
  )
})
