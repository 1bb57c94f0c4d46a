/** A scenario's table of distances, when another is imported and when its places move. */
import { expect, test } from 'vitest'
import { notices, openScenario, previewImport, save } from '../support/workspace'
import { readScenario } from '../../src/formats/scenario/read'
import { changeMapUnit, removeDemand } from '../../src/location/editing/edits'
import { startMove } from '../../src/renderer/canvas/tools/move'
import { commitImport } from '../../src/renderer/import/import-actions'
import { addPoint, setDemand, setSite } from '../../src/renderer/state/actions'
import { currentScenario, edit } from '../../src/renderer/state/document'
import { useNotices } from '../../src/renderer/state/notices'
import { travelInPlane } from '../../src/renderer/state/travel-actions'
import { read } from '../support/imports'
import { map } from '../support/model'

const depots = (timeUnit?) =>
  map({
    version: 2,
    demand: [
      { name: 'Mill', at: [0, 0] },
      { name: 'Ford', at: [0.05, 0] },
    ],
    sites: [
      { name: 'Old', at: [0.02, 0], role: 'candidate' },
      { name: 'New', at: [0.04, 0], role: 'candidate' },
    ],
    metric: {
      kind: 'matrix',
      timeUnit,
      distances: [
        [3, null],
        [4.5, null],
      ],
    },
  })
const newSite = (heading, mill, ford) =>
  `point,site,${heading}\nMill,New,${mill}\nFord,New,${ford}\n`

async function importing(text, options = {}) {
  const preview = await previewImport(text, options)
  await commitImport('add', false, undefined)
  const { distances, timeUnit } = (await save()).metric
  return { preview, distances: distances.flat(), timeUnit }
}

test.each([
  ['km', undefined, newSite('km', 6, 1.5)],
  ['metres', undefined, newSite('metres', 6000, 1500)],
  ['seconds', 'min', newSite('seconds', 360, 90)],
  ['no unit', 'min', newSite('value', 6, 1.5)],
  ['no unit, like the first', 'time units', newSite('time', 6, 1.5)],
  ['a matrix with empty cells', undefined, 'km,Old,New\nMill,,6\nFord,,1.5\n'],
])('a new site’s distances join the others, in their unit: %s', async (_, timeUnit, text) => {
  await openScenario(depots(timeUnit))
  const { preview, ...table } = await importing(text)
  expect(table).toEqual({ distances: [3, 6, 4.5, 1.5], timeUnit })
  expect([preview.summary, preview.earlierTable.text]).toEqual([
    '2 distances',
    'The scenario’s table takes the file’s values, and keeps 2 other distances.',
  ])
  expect(preview.notices.join()).not.toContain('missing')
})

test('a pair that is given again takes the file’s value, or loses its route', async () => {
  await openScenario(depots())
  await importing(newSite('km', 6, 1.5))
  const { distances } = await importing('point,site,km\nMill,Old,2.5\nFord,New,n/a\n')
  expect(distances).toEqual([2.5, 6, 4.5, null])
})

test.each([
  ['km', undefined],
  ['minutes', 'min'],
])('a table in %s may only take a route away', async (heading, timeUnit) => {
  await openScenario(depots(timeUnit))
  const { distances } = await importing(`point,site,${heading}\nFord,Old,n/a\n`)
  expect(distances).toEqual([3, null, null, null])
})

test('a table that is only remembered is added to as well, after a change of unit', async () => {
  await openScenario(depots())
  travelInPlane('euclidean')
  edit('Change Unit', changeMapUnit(currentScenario(), 'm'))
  expect((await importing(newSite('km', 6, 1.5))).distances).toEqual([3000, 6000, 4500, 1500])
})

test.each([
  ['minutes', {}, ', since min cannot be converted to km'],
  ['km', { missingPairs: 'drop' }, ''],
])('the preview says when a table in %s replaces the first', async (heading, options, why) => {
  await openScenario(depots())
  const { preview, distances } = await importing(newSite(heading, 6, 1.5), options)
  expect([preview.earlierTable.text, distances]).toEqual([
    `The scenario’s table is replaced${why}. It loses 2 distances that the file lacks.`,
    [null, 6, null, 1.5],
  ])
})

test('unasked, as on the command line, a table replaces the scenario’s', async () => {
  const { metric, notices } = await read(newSite('km', 6, 1.5), { into: readScenario(depots()) })
  expect([...metric.distances]).toEqual([Infinity, 6, Infinity, 1.5])
  expect(notices).toContain('2 pairs are missing')
})

test.each([
  ['a dragged point', () => startMove({ kind: 'demand', indices: [1] })([0.01, 0])],
  ['a dragged site', () => startMove({ kind: 'site', indices: [0] })([0, 0.01])],
  ['a typed coordinate', () => setDemand([0], 'y', 0.01)],
  [
    'an import that updates a point',
    async () => {
      await previewImport('name,lon,lat\nMill,0.001,0\nHeath,0.1,0\n')
      await commitImport('add', true, undefined)
    },
  ],
])('a remembered table is said not to follow %s', async (_, move) => {
  await openScenario(depots())
  travelInPlane('euclidean')
  useNotices.setState({ notices: [] })
  addPoint([0.07, 0])
  setSite(0, { ...currentScenario().sites[0], name: 'Yard' })
  edit('Delete', removeDemand(currentScenario(), [2]))
  expect(notices()).toEqual([])
  await Promise.resolve(move())
  expect(notices()).toEqual([expect.stringContaining('does not follow this move')])
})
