/** A change of travel never turns a number of one unit into the same number of another. */
import { expect, test } from 'vitest'
import {
  choosing,
  notices,
  openScenario,
  previewImport,
  save,
  settled,
  write,
} from '../support/workspace'
import { measuredAmounts } from '../../src/location/describe/measured-amounts'
import { commitImport } from '../../src/renderer/import/import-actions'
import { addPoint, pinFacility } from '../../src/renderer/state/actions'
import { currentScenario, undo } from '../../src/renderer/state/document'
import { chooseTool, useEditor } from '../../src/renderer/state/editor'
import {
  cancelTravelChange,
  changeTravel,
  convertAndChangeTravel,
  removeNetwork,
  travelByTable,
  travelInPlane,
  travelOnNetwork,
} from '../../src/renderer/state/travel-actions'
import { grid, map, points } from '../support/model'
import { osmXml, town } from '../support/osm'

const AISLE = {
  lines: [
    {
      through: [
        [0, 0],
        [40, 0],
      ],
    },
  ],
}
const crane = (speed, fields = {}) =>
  grid({
    version: 2,
    space: { kind: 'grid', unit: 'm' },
    metric: { kind: 'chebyshev', speed, timeUnit: 's' },
    demand: [
      { name: 'Bay', at: [0, 0], limit: 15 },
      { name: 'Dock', at: [40, 0] },
    ],
    ...fields,
  })
const limit = () => currentScenario().demand.limit[0]
const isAsked = () => useEditor.getState().waitingTravel !== undefined

test('with one speed, 15 s become the 30 m that they reach, and 15 s again', async () => {
  await openScenario(crane([2, 2]))
  travelOnNetwork('Change Distance', AISLE)
  expect([isAsked(), limit()]).toEqual([false, 30])
  expect(notices().at(-1)).toContain('the limit of Bay was 15 s, and is now 30 m')
  removeNetwork()
  expect([currentScenario().metric.speed, limit()]).toEqual([[2, 2], 15])
})

test('a limit comes back as it was typed, whatever the speed', async () => {
  await openScenario(crane([7 / 60, 7 / 60]))
  for (let i = 0; i < 5; i++) {
    travelOnNetwork('Change Distance', AISLE)
    travelInPlane('chebyshev')
  }
  expect(limit()).toBe(15)
})

test('with a speed for each axis nothing changes until the analyst answers, and that is one step', async () => {
  await openScenario(crane([2, 0.5]))
  travelOnNetwork('Change Distance', AISLE)
  expect([isAsked(), currentScenario().metric.kind]).toEqual([true, 'chebyshev'])
  convertAndChangeTravel(12 / 15)
  expect([isAsked(), (await settled()).value]).toEqual([false, 28])
  undo()
  expect([currentScenario().metric.kind, limit()]).toEqual(['chebyshev', 15])
})

test('cancelling leaves the scenario as it was, and puts down the tool for aisles', async () => {
  await openScenario(crane([2, 0.5]))
  const before = currentScenario()
  travelOnNetwork('Change Distance', { lines: [] })
  chooseTool('aisle')
  cancelTravelChange()
  expect([isAsked(), useEditor.getState().tool]).toEqual([false, 'select'])
  expect(currentScenario()).toBe(before)
})

test('an edit ends the question, which was about the scenario before it', async () => {
  await openScenario(crane([2, 0.5]))
  travelOnNetwork('Change Distance', AISLE)
  addPoint([5, 5])
  convertAndChangeTravel(2)
  expect([isAsked(), currentScenario().metric.kind, limit()]).toEqual([false, 'chebyshev', 15])
})

test('nothing is asked of a scenario that has only places', async () => {
  await openScenario(crane([2, 0.5], { demand: points([0, 0], [40, 0]) }))
  travelOnNetwork('Change Distance', AISLE)
  expect([isAsked(), (await settled()).value]).toEqual([false, 20])
})

test.each([
  ['the reach', (n) => ({ objective: { kind: 'cover', within: n }, nearOptimal: { target: 1 } })],
  ['the scorecard’s reach', (n) => ({ objective: { kind: 'share', share: 0.5, within: n } })],
  [
    'the worst cost to meet',
    (n) => ({ objective: { kind: 'worst', within: n }, place: { within: n } }),
  ],
  ['the worst distance allowed', (n) => ({ objective: { kind: 'total', farthest: n } })],
  ['the limit of Point 1', (n) => ({ demand: [{ at: [0, 0], limit: n }] })],
  ['the offset of Point 1', (n) => ({ demand: [{ at: [0, 0], offset: -n }] })],
  ['the worst cost to meet', (n) => ({ place: { within: n } })],
  ['the target', (n) => ({ nearOptimal: { target: n } })],
  ['the opening cost of Site 1', (n) => ({ sites: [{ at: [0, 0], role: 'candidate', cost: n }] })],
])(
  'from the quickest route to the shortest, %s is asked for and converted',
  async (name, fields) => {
    const metric = { kind: 'network', cost: 'time', timeUnit: 'min' }
    await openScenario(crane([], { metric, network: AISLE, demand: points([0, 0]), ...fields(10) }))
    changeTravel('Change Travel', { ...currentScenario().metric, cost: 'distance' })
    expect([isAsked(), measuredAmounts(currentScenario())[0].name]).toEqual([true, name])
    convertAndChangeTravel(0.8)
    expect(await save()).toMatchObject({ metric: { cost: 'distance' }, ...fields(8) })
  },
)

test('an imported table of minutes converts seconds, and comes back after a pin in the plane', async () => {
  await openScenario(crane([2, 0.5], { sites: [{ name: 'Gate', at: [1, 0], role: 'existing' }] }))
  await previewImport('to,Gate\nBay,0.2\nDock,3\n', { pointsAs: 'distances', distanceUnit: 'min' })
  await commitImport('add', false, 'min')
  expect([isAsked(), limit(), (await settled()).value]).toEqual([false, 0.25, 3])

  travelInPlane('chebyshev')
  expect([currentScenario().metric.speed, limit()]).toEqual([[2, 0.5], 15])
  pinFacility((await settled()).facilities[0])
  travelByTable()
  expect((await save()).metric.distances).toEqual([
    [0.2, null],
    [3, null],
  ])
})

test.each([
  [{ speed: [50 / 60, 50 / 60], timeUnit: 'min' }, 3, 'time'],
  [{ speed: [50, 50], timeUnit: 'h' }, 0.05, 'time'],
  [{}, 3, 'distance'],
])(
  'a map that gets its first roads keeps its measure and its reach: %j',
  async (pace, within, cost) => {
    const metric = { kind: 'euclidean', ...pace }
    const objective = { kind: 'cover', within }
    await openScenario(map({ version: 2, demand: points([0, 0]), metric, objective }))
    await choosing(write('town.osm', osmXml(town(3))), 'network:choose')
    expect(currentScenario()).toMatchObject({
      metric: { kind: 'network', cost },
      objective: { within: 3 },
    })
  },
)
