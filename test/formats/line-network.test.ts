import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { solve } from '../../src'
import { map, points, solved } from '../support/model'

const folder = mkdtempSync(join(tmpdir(), 'tropisite-'))
afterAll(() => rmSync(folder, { recursive: true }))

let files = 0
function written(extension, content) {
  const path = join(folder, `${files++}.${extension}`)
  writeFileSync(path, content)
  return path
}

const [DIRECT, DETOUR] = [1.113195, 1.113195 + 2 * 1.105743]

/** A line from west to east, and a detour to the north of it. */
function layer(direct, detour = {}) {
  const feature = (properties, coordinates) => ({
    type: 'Feature',
    properties,
    geometry: { type: 'LineString', coordinates },
  })
  const features = [
    feature(direct, [
      [0, 0],
      [0.01, 0],
    ]),
    feature(detour, [
      [0, 0],
      [0, 0.01],
      [0.01, 0.01],
      [0.01, 0],
    ]),
  ]
  return written('geojson', JSON.stringify({ type: 'FeatureCollection', features }))
}

const trip = (network, metric = {}) =>
  map({
    version: 2,
    metric: { kind: 'network', ...metric },
    network,
    demand: points([0.01, 0]),
    sites: [{ at: [0, 0], role: 'existing' }],
    place: { count: 0 },
  })

test.each([
  ['yes', 'no', DIRECT, DETOUR],
  [true, null, DIRECT, DETOUR],
  [-1, 0, DETOUR, DIRECT],
  ['TF', '', DETOUR, DIRECT],
  ['T', 'B', DETOUR, DIRECT],
  ['N', 'no', DIRECT, DIRECT],
])('a one-way column with %j beside %j', async (direct, detour, outbound, inbound) => {
  const network = { path: layer({ Dir: direct }, { Dir: detour }), oneWayColumn: 'dir' }
  for (const [direction, value] of Object.entries({ outbound, inbound }))
    expect((await solved(trip(network, { direction }))).value).toBeCloseTo(value, 4)
})

test.each([
  ['kmh', 30, 30],
  ['kmh', '32,5', 32.5],
  ['kmh', '20 mph', 32.18688],
  ['mph', 20, 32.18688],
  ['kmh', 0, 50],
  ['kmh', [30, 40], 35],
  ['kmh', '30;40', 35],
  ['kmh', '30 | 40', 35],
  ['kmh', '48,280', 48.28],
  ['kmh', '100,110,120', 110],
  ['kmh', '10 mph,30 mph', 32.18688],
  ['kmh', '30,5;40,5', 35.5],
  ['kmh', '{30,40}', 35],
  ['kmh', '(2:30,40)', 35],
  ['kmh', "['10 mph', '30 mph']", 32.18688],
  ['kmh', '10;30 mph', 32.18688],
  ['kmh', "['40', 'none', nan]", 40],
  ['kmh', 'DE:zone30', 30],
  ['kmh', 'signals', 50],
])('a speed column "%s" with %j', async (speedColumn, cell, speed) => {
  const { value } = await solved(
    trip({ path: layer({ [speedColumn]: cell }), speedColumn }, { cost: 'time' }),
  )
  expect(value).toBeCloseTo((60 * DIRECT) / speed, 4)
})

test('columns that look like speeds or one-ways are pointed out, and not taken unasked', async () => {
  expect(await solved(trip({ path: layer({ oneway: -1 }) }))).toMatchObject({
    value: expect.closeTo(DIRECT, 4),
    warnings: ['The network’s column "oneway" is not used for one-ways unless you choose it.'],
  })
})

test.each([
  [{ way: 'T' }, { oneWayColumn: 'way' }, /Feature 1, column "way": "T" does not say which way/],
  [{ kmh: 'fast' }, { speedColumn: 'kmh' }, /Feature 1, column "kmh": "fast" is no speed/],
  [{ kmh: '30;fast' }, { speedColumn: 'kmh' }, /Feature 1, column "kmh": "fast" is no speed/],
  [{ kmh: 5 }, { speedColumn: 'speed' }, /no column "speed". The columns are kmh/],
])('%j read with %j is refused with its cause', async (properties, settings, cause) => {
  expect((await solve(trip({ path: layer(properties), ...settings }))).message).toMatch(cause)
})

test('on the command line, --crs serves a network that states none, and the saved path is relative', () => {
  const lines = written(
    'csv',
    'id,wkt\n1,"LINESTRING (400000 300000, 400000 301000, 402000 301000)"\n',
  )
  const demand = written('csv', 'x,y\n400000,300000\n402000,301000\n')
  const run = (...flags) =>
    execFileSync(
      process.execPath,
      [
        resolve('out/main/cli.cjs'),
        'solve',
        demand,
        '--network',
        lines,
        '--crs',
        'EPSG:27700',
        ...flags,
      ],
      { encoding: 'utf8', stdio: 'pipe' },
    )
  // On its central meridian the British grid shrinks lengths by 0.9996.
  expect(JSON.parse(run('--json', '--unit', 'm')).value).toBeCloseTo(1500 / 0.9996, 0)
  run('--output', join(folder, 'plan.tropisite'), '--cost', 'time', '--road-speeds', 'line=30')
  expect(JSON.parse(readFileSync(join(folder, 'plan.tropisite'), 'utf8'))).toMatchObject({
    version: 2,
    network: { path: expect.stringMatching(/^\d+\.csv$/), crs: 'EPSG:27700' },
    metric: { cost: 'time', speeds: { car: { line: 30 } } },
  })
  expect(() => run('--metric', 'euclidean')).toThrow(/--network sets the distance/)
})
