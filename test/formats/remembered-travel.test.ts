import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { solve } from '../../src'
import { applyChecked } from '../../src/formats/scenario/edit-gate'
import { readScenario } from '../../src/formats/scenario/read'
import { savedSize } from '../../src/formats/scenario/saved-size'
import { writeScenario } from '../../src/formats/scenario/write'
import { addDemand, changeMapUnit, removeSites } from '../../src/location/editing/edits'
import {
  globeMetricFor,
  networkMetricFor,
  planeMetricFor,
  recall,
  switchTo,
} from '../../src/location/editing/switch-travel'
import { emptyDemand } from '../../src/location/model/demand'
import { DEFAULT_METRIC } from '../../src/location/model/scenario'
import { grid, map, points } from '../support/model'

const saved = (scenario) => JSON.parse(writeScenario(scenario))
const reopened = (scenario) => readScenario(saved(scenario))
const using = (scenario, metric) => applyChecked(scenario, { fields: switchTo(scenario, metric) })
const inPlane = (scenario) => using(scenario, planeMetricFor(scenario, 'chebyshev'))
const onGlobe = (scenario) => using(scenario, globeMetricFor(scenario))
const byTable = (scenario) => using(scenario, recall(scenario, 'matrix'))

const TABLE = {
  demand: points([0, 0], [1, 0]),
  sites: [0, 1, 2].map((x) => ({ at: [x, 1], role: 'candidate' })),
  metric: {
    kind: 'matrix',
    distances: [
      [1, 2, 3],
      [4, null, 6],
    ],
  },
}
const withoutTable = (fields = {}) => inPlane(readScenario(grid({ ...TABLE, ...fields })))

test('a table comes back after a save, and the file is then as it was', () => {
  const first = readScenario(grid(TABLE))
  expect(writeScenario(byTable(reopened(inPlane(first))))).toBe(writeScenario(first))
})

test('a file with every field of it opens and saves whole', () => {
  const text = readFileSync('test/fixtures/remembered-travel-v2.tropisite', 'utf8')
  const scenario = readScenario(JSON.parse(text))
  expect(saved(scenario)).toEqual(JSON.parse(text))
  expect([...recall(scenario, 'matrix').distances]).toEqual([112.65408, Infinity])
  expect([recall(scenario, 'plane').rotation, networkMetricFor(scenario).mode]).toEqual([
    29,
    'bike',
  ])
})

test('it keeps the file at version 1, within its estimate, and plays no part in the answer', async () => {
  const file = saved(withoutTable())
  expect(file.version).toBe(1)
  expect(writeScenario(withoutTable()).length).toBeLessThan(savedSize(withoutTable(), 'exact'))
  expect(await solve(file)).toEqual(await solve(grid({ ...TABLE, metric: undefined })))
})

test('it follows the points and sites that come and go meanwhile', () => {
  let scenario = withoutTable()
  scenario = applyChecked(scenario, addDemand(scenario, emptyDemand(1)))
  scenario = applyChecked(scenario, removeSites(scenario, [0]))
  expect(saved(byTable(reopened(scenario))).metric.distances).toEqual([
    [2, 3],
    [null, 6],
    [null, null],
  ])
})

test('also where they are edited by a program that knows nothing of it', () => {
  const file = saved(withoutTable())
  const edited = {
    ...file,
    demand: [{ at: [5, 5] }, file.demand[1]],
    sites: [file.sites[2], file.sites[0], { at: [7, 7], role: 'existing' }],
  }
  expect(saved(byTable(readScenario(edited))).metric.distances).toEqual([
    [null, null, null],
    [6, 4, null],
  ])
})

test.each([
  'by bus',
  { metrics: [] },
  { indexField: 'tableIndex', metrics: [{ metric: { kind: 'matrix', distances: [[1], [2, 3]] } }] },
])('a file’s own fields with the same names survive beside it: %j', (rememberedTravel) => {
  const own = {
    rememberedTravel,
    demand: TABLE.demand.map((point) => ({ ...point, tableIndex: 'A' })),
    sites: TABLE.sites.map((site) => ({ ...site, tableIndex2: 9 })),
  }
  const away = withoutTable(own)
  expect(saved(away)).toMatchObject(own)
  expect(saved(byTable(reopened(away)))).toEqual(saved(readScenario(grid({ ...TABLE, ...own }))))
})

test('lengths and speeds come back in the unit that the map has by then', () => {
  const timed = { kind: 'euclidean', rotation: 30, speed: [2, 1], timeUnit: 'min' }
  let scenario = onGlobe(using(readScenario(map(TABLE)), timed))
  scenario = reopened(applyChecked(scenario, changeMapUnit(scenario, 'm')))
  expect(saved(byTable(scenario)).metric.distances[0]).toEqual([1000, 2000, 3000])
  expect(planeMetricFor(scenario, 'euclidean')).toEqual({ ...timed, speed: [2000, 1000] })
})

test('the settings of roads and of the plane each outlast the other', () => {
  const crane = { kind: 'chebyshev', rotation: 15, speed: [2, 0.5], timeUnit: 's', note: 'own' }
  const roads = {
    kind: 'network',
    mode: 'bike',
    cost: 'time',
    direction: 'inbound',
    access: false,
    speeds: { bike: { path: 7 } },
  }
  const first = readScenario(map({ version: 2, metric: crane, network: { path: 'town.osm' } }))
  const back = inPlane(reopened(using(first, roads)))
  expect(back.metric).toEqual(crane)
  expect(networkMetricFor(reopened(back))).toEqual(roads)
})

test('the plane and the globe share one speed, and a plane without one stays without', () => {
  const timing = { speed: [3, 3], timeUnit: 'h' }
  const globe = onGlobe(readScenario(map({ ...TABLE, metric: { rotation: 20, ...timing } })))
  expect(globe.metric).toEqual({ kind: 'great-circle', ...timing })
  const faster = inPlane(using(globe, { ...globe.metric, speed: [5, 5] }))
  expect(faster.metric).toMatchObject({ rotation: 20, speed: [5, 5] })
  const table = readScenario(map(TABLE)).metric
  expect(inPlane(using(using(faster, DEFAULT_METRIC), table)).metric).toEqual(DEFAULT_METRIC)
})

test('travel with no settings leaves nothing in the file', () => {
  expect(saved(onGlobe(readScenario(map({}))))).not.toHaveProperty('rememberedTravel')
})
