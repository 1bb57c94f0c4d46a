import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { solve } from '../../src'
import { readScenario } from '../../src/formats/scenario/read'
import { writeScenario } from '../../src/formats/scenario/write'
import { grid, map, points, solved } from '../support/model'

const fixture = (name) => JSON.parse(readFileSync(`test/fixtures/${name}-v2.tropisite`, 'utf8'))
const saved = (scenario) => JSON.parse(writeScenario(scenario))

test.each(['network-lines', 'network-file', 'great-circle', 'goal'])(
  'the version 2 file %s opens and saves whole',
  (name) => {
    expect(saved(readScenario(fixture(name)))).toEqual(fixture(name))
  },
)

test('the version 2 files mean what they did', async () => {
  // The two points meet halfway along the two-way aisle, which is 65 long.
  expect((await solved(fixture('network-lines'))).value).toBe(32.5)
  expect((await solved(fixture('great-circle'))).value).toBeCloseTo((10 * 111.19508) / 800, 6)
})

const CLASHING = map({
  demand: [
    { at: [0, 0], load: 'heavy' },
    { at: [1, 0], version1: 5 },
  ],
  sites: [{ at: [9, 9], role: 'existing', capacity: 0, cost: 'dear' }],
  network: 'LAN',
  objective: { kind: 'total' },
  onLand: true,
})

test('in a version 1 file, fields with version 2’s names mean nothing and survive', async () => {
  const plain = map({ demand: points([0, 0], [1, 0]), sites: [{ at: [9, 9], role: 'existing' }] })
  expect(await solved(CLASHING)).toEqual(await solved(plain))
  expect(saved(readScenario(CLASHING))).toMatchObject(CLASHING)
})

test('they are kept aside while the scenario needs version 2, and come back when it no longer does', () => {
  const upgraded = saved({
    ...readScenario(CLASHING),
    metric: { kind: 'great-circle', speed: [1, 1] },
  })
  expect(upgraded).toMatchObject({
    version: 2,
    version1: { onLand: true },
    sites: [{ version1: { capacity: 0 } }],
  })
  expect([
    'onLand' in upgraded,
    'capacity' in upgraded.sites[0],
    'load' in upgraded.demand[0],
  ]).toEqual([false, false, false])
  expect(saved(readScenario({ ...upgraded, metric: undefined }))).toMatchObject(CLASHING)
})

test.each([
  [{ metric: { kind: 'network' } }, '"network" needs "version": 2'],
  [{ version: 2, metric: { kind: 'network' } }, 'Travel on a network needs a "network"'],
  [{ version: 2, network: {} }, 'either "lines" or a "path"'],
  [
    { version: 2, network: { lines: [{ through: [[0, 0]] }] } },
    'network.lines[0].through: a line needs at least two places',
  ],
  [
    { version: 2, metric: { kind: 'network' }, network: { lines: [] } },
    'The network has no lines yet',
  ],
  [{ version: 2, onLand: true }, 'Keeping to land is for maps'],
  [{ version: 2, metric: { kind: 'great-circle', speed: [1, 2] } }, 'one speed'],
])('%j is refused with its cause', async (fields, cause) => {
  expect((await solve(grid({ demand: points([0, 0]), ...fields }))).message).toContain(cause)
})

const VERSION_3 = JSON.parse(readFileSync('test/fixtures/join-crossings-v3.tropisite', 'utf8'))
const CROSSING = { path: resolve('test/fixtures', VERSION_3.network.path), joinCrossings: true }

test('the version 3 file opens and saves whole, and means what it did', async () => {
  expect(saved(readScenario(VERSION_3))).toEqual(VERSION_3)
  // The points are 40 and 30 from the crossing.
  expect((await solved({ ...VERSION_3, network: CROSSING })).value).toBe(35)
})

test('a scenario that joins no crossings is written as version 2, without the field', () => {
  const network = { path: 'a.shp' }
  const file = saved(readScenario({ ...VERSION_3, network: { ...network, joinCrossings: false } }))
  expect([file.version, file.network]).toEqual([2, network])
})

const LATER_NAMES = {
  split: true,
  version2: 'ours',
  sites: [{ at: [0, 30], role: 'candidate', keep: 'yes', attraction: 2 }],
  place: { count: 1, total: 0 },
}
const CLASHING_2 = {
  ...VERSION_3,
  ...LATER_NAMES,
  version: 2,
  network: CROSSING,
  objective: { kind: 'total', rate: 3, fade: 1 },
}

test('in an older file, fields with version 3’s names mean nothing and survive', async () => {
  expect((await solve(CLASHING_2)).status).toBe('infeasible')
  expect(saved(readScenario(CLASHING_2))).toEqual(CLASHING_2)
  const first = grid({ ...LATER_NAMES, demand: [{ at: [0, 0], version2: { load: 1 } }] })
  expect(saved(readScenario(first))).toMatchObject(first)
})

test('they are kept aside while the scenario needs version 3, and come back when it no longer does', async () => {
  const joining = (scenario, joinCrossings) => ({
    ...scenario,
    network: { ...scenario.network, joinCrossings },
  })
  const upgraded = saved(joining(readScenario(CLASHING_2), true))
  expect([upgraded.version, (await solved(upgraded)).value]).toEqual([3, 70])
  expect(saved(joining(readScenario(upgraded), undefined))).toEqual(CLASHING_2)
})

test.each([
  [{ split: true }, '"split"'],
  [{ place: { count: 1, total: 0 } }, '"place.total"'],
  [{ sites: [{ at: [0, 0], role: 'existing', keep: true }] }, '"sites[0].keep"'],
  [{ sites: [{ at: [0, 0], role: 'existing', attraction: 2 }] }, '"sites[0].attraction"'],
  [{ sites: [{ at: [0, 0], role: 'rival' }] }, 'a site in the role "rival"'],
  [{ objective: { kind: 'market', decay: 2 } }, 'the goal "market"'],
  [{ objective: { kind: 'total', rate: 0.4 } }, '"objective.rate"'],
  [{ objective: { kind: 'total', currency: 'EUR' } }, '"objective.currency"'],
  [{ objective: { kind: 'cover', within: 8, fade: 15 } }, '"objective.fade"'],
  [{ objective: { kind: 'cover', within: 8, turnAway: true } }, '"objective.turnAway"'],
])(
  'a version 3 file with %j is refused, and not solved as something else',
  async (fields, what) => {
    expect(await solve(grid({ version: 3, demand: points([0, 0]), ...fields }))).toEqual({
      status: 'error',
      message: `This scenario uses ${what}, which this Tropisite cannot solve. It needs a newer one.`,
    })
  },
)
