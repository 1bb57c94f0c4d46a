import { expect, test } from 'vitest'
import { readScenario } from '../../src/formats/scenario/read'
import { costFactor, costsScaled } from '../../src/location/editing/cost-factor'
import {
  inTimeUnit,
  speedIn,
  speedUnitsFor,
  withoutSpeed,
  withSpeeds,
} from '../../src/location/editing/timing'
import { solveScenario } from '../../src/location/solve'
import { travelOf } from '../../src/location/travel/travel-of'
import { grid, points } from '../support/model'

const inKm = (fields) => readScenario(grid({ space: { kind: 'grid', unit: 'km' }, ...fields }))
const unitNamed = ({ space }, name) => speedUnitsFor(space).find((unit) => unit.name === name)
const changed = (scenario, metric) => ({
  ...scenario,
  ...costsScaled(scenario, costFactor(scenario, metric)),
  metric,
})

async function headline(scenario) {
  const { value, figure } = await solveScenario(scenario)
  return `${Number(value.toFixed(6))} ${figure.unit}`
}

test('50 km/h gives minutes, which convert to hours and back to kilometres, limits and all', async () => {
  const plain = inKm({
    demand: [
      { at: [0, 0], limit: 10 },
      { at: [50, 0], offset: 5 },
    ],
  })
  expect(await headline(plain)).toBe('45 km')
  const timed = changed(plain, withSpeeds(plain, [50, 50], unitNamed(plain, 'km/h')))
  expect(await headline(timed)).toBe('54 min')
  expect(timed.demand.limit[0]).toBe(12)
  expect(travelOf(timed).details).toEqual(['at 50 km/h'])
  const hours = changed(timed, inTimeUnit(timed, 'h'))
  expect(await headline(hours)).toBe('0.9 h')
  expect(speedIn(hours, hours.metric.speed[0], unitNamed(plain, 'km/h'))).toBe(50)
  expect(speedIn(timed, timed.metric.speed[0], unitNamed(plain, 'mph'))).toBeCloseTo(31.0686, 4)
  expect(await headline(changed(hours, withoutSpeed(hours)))).toBe('45 km')
})

test('a limit in minutes stays so when the speed changes', () => {
  const timed = inKm({
    demand: [{ at: [0, 0], limit: 8 }],
    metric: { speed: [1, 1], kind: 'euclidean', timeUnit: 'min' },
  })
  const faster = changed(timed, withSpeeds(timed, [120, 120], unitNamed(timed, 'km/h')))
  expect([faster.metric.speed, faster.demand.limit[0]]).toEqual([[2, 2], 8])
})

test('a saved speed keeps its meaning, with or without a unit of time', async () => {
  const saved = (timeUnit) =>
    inKm({
      demand: points([0, 0], [50, 0]),
      metric: { kind: 'chebyshev', speed: [50, 50], timeUnit },
    })
  const spelled = saved('hours')
  expect(await headline(changed(spelled, inTimeUnit(spelled, 'min')))).toBe('30 min')
  const bare = saved(undefined)
  expect(await headline(bare)).toBe('0.5 ')
  expect(await headline(changed(bare, withSpeeds(bare, [50, 50], unitNamed(bare, 'km/h'))))).toBe(
    '0.5 h',
  )
})

test('a table of seconds converts to minutes', async () => {
  const table = inKm({
    demand: points([0, 0]),
    sites: [{ at: [1, 0], role: 'candidate' }],
    metric: { kind: 'matrix', distances: [[90]], timeUnit: 's' },
  })
  expect(await headline(changed(table, inTimeUnit(table, 'min')))).toBe('1.5 min')
})

test('a weighted cost is not given in kilometres', async () => {
  const weighted = inKm({ demand: [{ at: [0, 0], weight: 3 }, { at: [40, 0] }] })
  expect(await headline(weighted)).toBe('30 weighted km')
})
