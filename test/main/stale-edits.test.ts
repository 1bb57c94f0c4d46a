/** What was worked out from one revision of a scenario is never applied to another. */
import { expect, test } from 'vitest'
import { notices, openScenario, previewImport, save, settled } from '../support/workspace'
import { ask } from '../../src/renderer/bridge'
import { startMove } from '../../src/renderer/canvas/tools/move'
import { commitImport } from '../../src/renderer/import/import-actions'
import { deleteSelection, pinFacility, setDemand } from '../../src/renderer/state/actions'
import { receiveUpdate, useAnswer } from '../../src/renderer/state/answer'
import { currentScenario, undo, useDocument } from '../../src/renderer/state/document'
import { select } from '../../src/renderer/state/editor'
import { grid } from '../support/model'

const named = (places, fields = {}) =>
  Object.entries(places).map(([name, x]) => ({ name, at: [x, 0], ...fields }))
const THREE = { Ash: 0, Birch: 10, Cedar: 20 }

test('an import is not applied to a scenario that changed after its preview', async () => {
  await openScenario(grid({ demand: named(THREE) }))
  select('demand', [0])
  await previewImport('name,x,y\nElm,50,0\n')
  deleteSelection()
  await commitImport('add', false, undefined)
  expect(notices()).toEqual([expect.stringContaining('changed after the preview')])
  expect((await save()).demand).toEqual(named({ Birch: 10, Cedar: 20 }))
})

test('an import of sites does not bring back one that was deleted before its last preview', async () => {
  const role = 'candidate'
  await openScenario(grid({ demand: named(THREE), sites: named({ West: 1, East: 2 }, { role }) }))
  await previewImport('name,x,y\nFar,50,0\n', { pointsAs: role })
  select('site', [0])
  deleteSelection()
  await ask('import:preview', { options: { pointsAs: role }, mode: 'add' })
  await commitImport('add', false, undefined)
  expect((await save()).sites).toEqual(named({ East: 2, Far: 50 }, { role }))
})

test.each([
  ['demand', 'demand', {}],
  ['site', 'sites', { role: 'existing' }],
])('deleting what is dragged ends the drag: %s', async (kind, list, fields) => {
  await openScenario(grid({ demand: named(THREE), [list]: named(THREE, fields) }))
  select(kind, [0])
  const move = startMove({ kind, indices: [0] })
  move([1, 0])
  deleteSelection()
  move([2, 0])
  expect((await save())[list]).toEqual(named({ Birch: 10, Cedar: 20 }, fields))
})

test('so does an undo, even one that takes back the drag itself', async () => {
  await openScenario(grid({ demand: named(THREE) }))
  select('demand', [0])
  deleteSelection()
  const move = startMove({ kind: 'demand', indices: [0] })
  move([1, 0])
  undo()
  undo()
  move([2, 0])
  expect((await save()).demand).toEqual(named(THREE))
})

test('a facility is not pinned from an answer that an edit has outdated', async () => {
  await openScenario(grid({ demand: named(THREE) }))
  const [facility] = (await settled()).facilities
  setDemand([2], 'x', 90)
  pinFacility(facility)
  expect(notices()).toContainEqual(expect.stringContaining('Nothing was pinned'))
  expect((await save()).sites).toEqual([])
})

test('an answer that comes after further edits has the scenario that it answers', async () => {
  await openScenario(grid({ demand: named(THREE) }))
  const solution = await settled()
  const { served } = useAnswer.getState().answered.answer
  setDemand([1], 'x', 11)
  const [scenario, { revision }] = [currentScenario(), useDocument.getState()]
  setDemand([2], 'x', 90)
  receiveUpdate({ revision, solution, served })
  expect(useAnswer.getState().answered.scenario).toBe(scenario)
  expect((await settled()).value).toBe(45)
  expect(useAnswer.getState().answered.scenario).toBe(currentScenario())
})
