import { mkdtempSync, readdirSync, rmSync, truncateSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { afterAll, describe, expect, test } from 'vitest'
import { solve } from '../../src'
import { readNetworkFile } from '../../src/disk/network-file'
import { speedIn } from '../../src/formats/network/osm-values'
import { map, points, solved } from '../support/model'
import { osmPbf, osmXml, town } from '../support/osm'

const folder = mkdtempSync(join(tmpdir(), 'tropisite-'))
process.env.TROPISITE_CACHE = join(folder, 'cache')
afterAll(() => rmSync(folder, { recursive: true }))

let files = 0
function written(content, extension = 'osm') {
  const path = join(folder, `${files++}.${extension}`)
  writeFileSync(path, content)
  return path
}

/** A hundredth of a degree at the equator, in km. */
const [EAST, NORTH] = [1.113195, 1.105743]
const [DIRECT, DETOUR] = [2 * EAST, 2 * EAST + 2 * NORTH]

/** A way from west to east by a node in the middle, and a residential detour to the north of it. */
function shortcut(tags, middleTags?) {
  return {
    nodes: [
      [1, 0, 0],
      [2, 0.01, 0, middleTags],
      [3, 0.02, 0],
      [4, 0, 0.01],
      [5, 0.02, 0.01],
    ],
    ways: [
      [[1, 2, 3], tags],
      [[1, 4, 5, 3], { highway: 'residential' }],
    ],
  }
}

const trip = (path, metric = {}, network = {}) =>
  map({
    version: 2,
    metric: { kind: 'network', ...metric },
    network: { path, ...network },
    demand: points([0.02, 0]),
    sites: [{ at: [0, 0], role: 'existing' }],
    place: { count: 0 },
  })

const SET_TO_60 = { speeds: { car: { primary: 60 } } }

describe.each([
  ['XML', (data) => written(osmXml(data))],
  ['PBF', (data) => written(osmPbf(data), 'osm.pbf')],
  ['PBF with locations on ways', (data) => written(osmPbf(data, { onWays: true }), 'osm.pbf')],
])('in %s', (_, write) => {
  test.each([
    // Who may take the shortcut eastwards, and who westwards: car, bike, foot.
    [{ highway: 'residential' }, 'cbf', 'cbf'],
    [{ highway: 'primary', oneway: 'yes' }, 'cbf', 'f'],
    [{ highway: 'primary_link', oneway: '-1' }, 'f', 'cbf'],
    [{ highway: 'tertiary', junction: 'roundabout' }, 'cbf', 'f'],
    [{ highway: 'residential', oneway: 'yes', 'oneway:bicycle': 'no' }, 'cbf', 'bf'],
    [{ highway: 'residential', oneway: 'yes', cycleway: 'opposite_lane' }, 'cbf', 'bf'],
    [{ highway: 'motorway' }, 'c', ''],
    [{ highway: 'motorway', access: 'yes', oneway: 'no' }, 'c', 'c'],
    [{ highway: 'trunk', motorroad: 'yes' }, 'c', 'c'],
    [{ highway: 'footway' }, 'f', 'f'],
    [{ highway: 'footway', bicycle: 'yes' }, 'bf', 'bf'],
    [{ highway: 'service', access: 'private' }, '', ''],
    [{ highway: 'service', access: 'no', foot: 'yes' }, 'f', 'f'],
    [{ highway: 'service', vehicle: 'no', motorcar: 'destination' }, 'cf', 'cf'],
    [{ highway: 'track', motor_vehicle: 'agricultural;forestry' }, 'bf', 'bf'],
    [{ highway: 'construction' }, '', ''],
    [{ highway: 'constructor' }, '', ''],
    [{ route: 'ferry', motorcar: 'yes', foot: 'yes' }, 'cbf', 'cbf'],
    [{ route: 'ferry', foot: 'yes' }, 'bf', 'bf'],
    [{ route: 'ferry', foot: 'yes', hgv: 'yes' }, 'cbf', 'cbf'],
    [{ route: 'ferry', foot: 'yes', hgv: 'no' }, 'bf', 'bf'],
    [{ route: 'ferry', hgv: 'yes', motorcar: 'no' }, 'bf', 'bf'],
    [{ route: 'ferry', oneway: 'yes' }, 'cbf', ''],
    [{ highway: 'steps', oneway: 'yes' }, 'f', ''],
    [{ highway: 'service', service: 'emergency_access' }, 'bf', 'bf'],
    [{ highway: 'service', service: 'emergency_access', motorcar: 'yes' }, 'cbf', 'cbf'],
    [{ highway: 'service', access: 'service' }, '', ''],
    [{ highway: 'primary', 'motor_vehicle:backward': 'no' }, 'cbf', 'bf'],
    [{ highway: 'primary', 'vehicle:forward': 'no' }, 'f', 'cbf'],
    [{ highway: 'primary', 'vehicle:forward': 'no', bicycle: 'yes' }, 'bf', 'cbf'],
    [{ highway: 'primary', access: 'no', 'access:forward': 'yes' }, 'cbf', ''],
    [{ highway: 'path', 'foot:backward': 'no' }, 'bf', 'b'],
    [{ highway: 'primary', 'oneway:vehicle': 'yes' }, 'cbf', 'f'],
    [{ highway: 'primary', oneway: 'yes', 'bicycle:backward': 'yes' }, 'cbf', 'bf'],
    [{ highway: 'primary', oneway: 'yes', 'cycleway:left:oneway': '-1' }, 'cbf', 'bf'],
    [{ highway: 'primary', oneway: 'yes', 'cycleway:right:oneway': 'yes' }, 'cbf', 'f'],
    [{ highway: 'primary', oneway: 'yes', 'cycleway:both': 'lane' }, 'cbf', 'bf'],
    [{ highway: 'primary', oneway: 'yes', 'cycleway:both': 'no' }, 'cbf', 'f'],
    [{ highway: 'primary', status: 'impassable' }, '', ''],
    [{ highway: 'primary', smoothness: 'impassable' }, 'f', 'f'],
    [{ highway: 'trunk', motorroad: 'yes', sidewalk: 'right' }, 'cf', 'cf'],
    [{ highway: 'service', maxheight: '1.7' }, 'bf', 'bf'],
    [{ highway: 'service', maxwidth: '5 ft' }, 'bf', 'bf'],
    [{ highway: 'service', maxweight: '1.5 t' }, 'bf', 'bf'],
    [{ highway: 'service', maxheight: 'default', maxwidth: "6'6", maxweight: '3.5' }, 'cbf', 'cbf'],
    [{ man_made: 'pier' }, 'bf', 'bf'],
    [{ man_made: 'pier', access: 'private' }, '', ''],
    [{ man_made: 'pipeline' }, '', ''],
    [{ railway: 'platform' }, 'bf', 'bf'],
    [{ public_transport: 'platform', bicycle: 'no' }, 'f', 'f'],
    [{ railway: 'rail' }, '', ''],
  ])('%j is open eastwards to "%s" and westwards to "%s"', async (tags, outbound, inbound) => {
    const path = write(shortcut(tags))
    for (const [direction, open] of Object.entries({ outbound, inbound })) {
      for (const mode of ['car', 'bike', 'foot'])
        expect(
          (await solved(trip(path, { mode, direction }))).value,
          `${mode} ${direction}`,
        ).toBeCloseTo(open.includes(mode[0]) ? DIRECT : DETOUR, 4)
    }
  })

  test.each([
    [{ barrier: 'bollard' }, 'bf'],
    [{ barrier: 'gate' }, 'cbf'],
    [{ barrier: 'gate', access: 'private', foot: 'yes' }, 'f'],
    [{ barrier: 'gate', locked: 'yes' }, ''],
    [{ barrier: 'gate', locked: 'yes', foot: 'yes' }, 'f'],
    [{ barrier: 'gate', locked: 'no' }, 'cbf'],
    [{ barrier: 'sump_buster' }, 'bf'],
    [{ barrier: 'chain', access: 'yes' }, 'cbf'],
    [{ barrier: 'height_restrictor', maxheight: '1.5' }, 'bf'],
  ])('a node with %j lets "%s" pass', async (tags, open) => {
    const path = write(shortcut({ highway: 'residential' }, tags))
    for (const mode of ['car', 'bike', 'foot'])
      expect((await solved(trip(path, { mode }))).value, mode).toBeCloseTo(
        open.includes(mode[0]) ? DIRECT : DETOUR,
        4,
      )
  })

  test.each([
    [{ highway: 'primary' }, {}, (60 * DIRECT) / 75],
    [{ highway: 'primary', maxspeed: '20 mph' }, {}, (60 * DIRECT) / 32.18688],
    [{ highway: 'primary', maxspeed: '5' }, {}, (60 * DETOUR) / 30],
    [{ highway: 'primary' }, { speeds: { car: { primary: 30 } } }, (60 * DIRECT) / 30],
    [{ highway: 'primary', maxspeed: '100' }, {}, (60 * DIRECT) / 100],
    [{ highway: 'primary', maxspeed: 'RO:urban' }, {}, (60 * DIRECT) / 50],
    [{ highway: 'motorway', maxspeed: '500' }, {}, (60 * DIRECT) / 130],
    [{ highway: 'motorway' }, {}, (60 * DIRECT) / 110],
    [{ highway: 'motorway_link' }, {}, (60 * DIRECT) / 55],
    [{ highway: 'primary', junction: 'roundabout' }, {}, (60 * DIRECT) / 30],
    [{ highway: 'tertiary', surface: 'gravel', maxspeed: '80' }, {}, (60 * DIRECT) / 30],
    [{ highway: 'primary', maxspeed: '100' }, SET_TO_60, (60 * DIRECT) / 60],
    [{ highway: 'primary', maxspeed: '40' }, SET_TO_60, (60 * DIRECT) / 40],
    [{ highway: 'primary_link', surface: 'gravel' }, SET_TO_60, (60 * DIRECT) / 60],
    [{ highway: 'primary', maxspeed: '100' }, { mode: 'bike' }, (60 * DIRECT) / 18],
    [{ highway: 'primary', bicycle: 'dismount' }, { mode: 'bike' }, (60 * DETOUR) / 16],
    [{ highway: 'primary' }, { mode: 'foot' }, (60 * DIRECT) / 5],
    [{ route: 'ferry', duration: '00:07' }, {}, 7],
  ])('the quickest trip by %j with %j', async (tags, metric, minutes) => {
    expect(
      (await solved(trip(write(shortcut(tags)), { cost: 'time', ...metric }))).value,
    ).toBeCloseTo(minutes, 4)
  })

  test('a road is cut where the extract lacks its node, and that is said', async () => {
    const data = shortcut({ highway: 'primary' })
    const { value, warnings } = await solved(
      trip(write({ ...data, nodes: data.nodes.filter(([id]) => id !== 2) })),
    )
    expect([value, warnings]).toEqual([
      expect.closeTo(DETOUR, 4),
      [expect.stringMatching(/^1 road lacks some nodes/)],
    ])
  })
})

test('a PBF whose ways come before their nodes, and zipped XML, read the same', async () => {
  const data = shortcut({ highway: 'primary' })
  for (const path of [
    written(osmPbf(data, { waysFirst: true }), 'pbf'),
    written(gzipSync(osmXml(data)), 'osm.gz'),
  ])
    expect((await solved(trip(path))).value).toBeCloseTo(DIRECT, 4)
})

test.each([
  ['a side street', 'primary', [['residential', 4]], 1],
  [
    'a crossroads',
    'primary',
    [
      ['residential', 4],
      ['tertiary', 5],
    ],
    3,
  ],
  [
    'a side street that is drawn twice',
    'primary',
    [
      ['residential', 4],
      ['residential', 4],
    ],
    1,
  ],
  [
    'a driveway and a path',
    'primary',
    [
      ['service', 4],
      ['path', 5],
    ],
    0,
  ],
  ['an exit', 'motorway', [['motorway_link', 4]], 0],
])('%s on a %s road delays a car, unless its speed was set', async (_, highway, arms, seconds) => {
  const path = written(
    osmXml({
      nodes: [
        [1, 0, 0],
        [2, 0.005, 0],
        [3, 0.02, 0],
        [4, 0.005, 0.001],
        [5, 0.005, -0.001],
      ],
      ways: [
        [[1, 2, 3], { highway, maxspeed: '60', oneway: 'no' }],
        ...arms.map(([kind, end]) => [[2, end], { highway: kind }]),
      ],
    }),
  )
  const minutes = async (speeds?) => (await solved(trip(path, { cost: 'time', speeds }))).value
  expect(await minutes()).toBeCloseTo(DIRECT + seconds / 60, 5)
  expect(await minutes({ car: { [highway]: 60 } })).toBeCloseTo(DIRECT, 5)
})

test('a barrier holds where Overpass repeats its node without tags, before or after', async () => {
  const { nodes, ways } = shortcut({ highway: 'primary' }, { barrier: 'bollard' })
  const bare = [2, 0.01, 0]
  for (const repeated of [
    [...nodes, bare],
    [bare, ...nodes],
  ])
    expect((await solved(trip(written(osmXml({ nodes: repeated, ways }))))).value).toBeCloseTo(
      DETOUR,
      4,
    )
})

test('Overpass’s remark is passed on, with the roads or with the lack of them', async () => {
  const remark = 'runtime error: Query timed out in "print" after 26 seconds.'
  const remarked = (data) =>
    trip(
      written(osmXml(data).replace('</osm>', `<remark> ${remark} </remark>\n<note>x</note></osm>`)),
    )
  const notice = `The result may be incomplete. Overpass says: ${remark}`
  expect((await solved(remarked(shortcut({ highway: 'primary' })))).warnings).toEqual([notice])
  expect((await solve(remarked({ nodes: [], ways: [] }))).message).toContain(`no roads. ${notice}`)
})

test('a point beside a fragment joins the main network, and no facility stands on a ferry', async () => {
  const { nodes, ways, idAt } = town(5)
  const extract = {
    nodes: [...nodes, [1, 0.045, 0], [2, 0.046, 0], [3, -0.1, 0], [4, -0.11, 0]],
    ways: [
      ...ways,
      [[1, 2], { highway: 'service' }],
      [[idAt(0, 0), 3], { route: 'ferry' }],
      [[3, 4], { highway: 'service' }],
    ],
  }
  const scenario = map({
    version: 2,
    metric: { kind: 'network' },
    network: { path: written(osmXml(extract)) },
    demand: points([0.046, 0], [-0.11, 0]),
  })
  const { value, facilities, network, warnings } = await solved(scenario)
  expect([value, facilities[0].site, network.fragments]).toEqual([
    expect.closeTo(11 * EAST, 4),
    [0, 0],
    1,
  ])
  expect(warnings).toEqual([
    'Point 1 is 0.6679 km from the network.',
    'Point 1 is nearest to a cut-off piece of road, and was moved to the network 0.6679 km away.',
    '1 small piece of the network is cut off from the rest, and passed over.',
  ])
})

test.each([
  ['50', 50],
  ['30 mph', 48.28032],
  ['DE:zone30', 30],
  ['walk', 6],
  ['none', NaN],
  ['0', NaN],
  ['10 MPH', 16.09344],
  ['10;30 mph', 16.09344],
  ['50 km/h;30 mph', 50],
])('maxspeed=%s is %d km/h', (text, speed) => expect(speedIn(text)).toBe(speed))

const whole = osmPbf(town(30))
test.each([
  ['LZ4', osmPbf(town(2), { compression: 6 }), 'pbf', /compressed with LZ4/],
  ['Zstandard', osmPbf(town(2), { compression: 7 }), 'pbf', /compressed with Zstandard/],
  ['bzip2', 'BZh91AY&SY', 'osm.bz2', /compressed with bzip2/],
  ['a history file', osmPbf(town(2), { feature: 'HistoricalInformation' }), 'pbf', /history file/],
  ['a cut PBF', whole.subarray(0, -20), 'pbf', /ends in the middle of a block/],
  [
    'a PBF with changed bytes',
    Buffer.from(whole).fill(7, whole.length - 40, whole.length - 20),
    'pbf',
    /damaged near byte/,
  ],
  ['a cut zip', gzipSync(osmXml(town(9))).subarray(0, 200), 'osm.gz', /cannot be unzipped/],
  [
    'cut XML',
    osmXml(town(3)).slice(0, 400),
    'osm',
    /damaged on line \d+: it ends before it is complete/,
  ],
  ['a web page', '<html><body>Not found</body></html>', 'osm.pbf', /no OpenStreetMap/],
  ['an empty file', '', 'osm', /empty/],
  ['an extract of buildings', osmXml({ ...town(2), ways: [] }), 'osm', /has no roads/],
  [
    'footpaths, by car',
    osmXml({ ...town(2), ways: [[town(2).ways[0][0], { highway: 'path' }]] }),
    'osm',
    /no road that is open by car/,
  ],
])('%s is refused with its cause', async (_, content, extension, cause) => {
  expect(await solve(trip(written(content, extension)))).toEqual({
    status: 'error',
    message: expect.stringMatching(cause),
  })
})

test('a file over a gigabyte is refused unread', async () => {
  const path = written('', 'pbf')
  truncateSync(path, 2 ** 30 + 1)
  expect((await solve(trip(path))).message).toMatch(/1025 MB, and the limit is 1024 MB/)
})

test('a file that has moved or changed is said to have', async () => {
  const path = written(osmXml(shortcut({ highway: 'primary' })))
  const { fingerprint } = await readNetworkFile({ path }, { kind: 'map' })
  expect((await solved(trip(path, {}, { fingerprint }))).warnings).toEqual([])
  writeFileSync(path, osmXml(shortcut({ highway: 'footway', name: 'closed to cars' })))
  expect(await solved(trip(path, {}, { fingerprint }))).toMatchObject({
    value: expect.closeTo(DETOUR, 4),
    warnings: [expect.stringMatching(/has changed/)],
  })
  expect((await solve(trip(`${path}.gone.osm`))).message).toMatch(
    /Cannot read the network .*no such file/,
  )
})

test('a large file is reopened from the cache, and read again if the cache is damaged', async () => {
  const path = written(osmXml(town(60)))
  const reread = async () => {
    await readNetworkFile({ path: written(osmXml(town(2))) }, { kind: 'map' })
    const shares = []
    const roads = await readNetworkFile({ path }, { kind: 'map' }, (share) => shares.push(share))
    return [roads.x.length, shares.at(-1)]
  }
  expect([await reread(), await reread()]).toEqual([
    [3600, 1],
    [3600, undefined],
  ])
  const cache = join(folder, 'cache', 'networks')
  for (const name of readdirSync(cache)) truncateSync(join(cache, name), 100)
  expect(await reread()).toEqual([3600, 1])
  utimesSync(path, 1, 1)
  expect(await reread()).toEqual([3600, undefined])
})

test('an extract that changes with the same size and time is read again, and not from the cache', async () => {
  const text = osmXml(town(60))
  const path = written(text)
  const westmost = async () => {
    utimesSync(path, 1, 1)
    return Math.min(...(await readNetworkFile({ path }, { kind: 'map' })).x)
  }
  expect(await westmost()).toBe(0)
  writeFileSync(path, text.replaceAll('lon="0"', 'lon="1"'))
  expect(await westmost()).toBe(0.01)
})
