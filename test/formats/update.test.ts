import { describe, expect, test } from 'vitest'
import { addLayer, scenarioOfLayer } from '../../src/formats/import/merge-layer'
import { updateLayer } from '../../src/formats/import/update-layer'
import { applyChecked } from '../../src/formats/scenario/edit-gate'
import { invertChange } from '../../src/location/model/change'
import { matchPlaces } from '../../src/location/model/matching'
import { isSameData } from '../../src/renderer/import/overlap'
import { read } from '../support/imports'

const FIRST = 'name,x,y,weight,zone\nA,0,0,1,north\nB,10,0,2,south\nC,5,5,3,east\n'
const STORES = 'name,x,y,staff\nDock,1,1,4\nYard,2,2,6\n'
const opened = async (text) => scenarioOfLayer(await read(text), 'data.csv')
const adding = async (into, text, options) =>
  applyChecked(into, addLayer(into, await read(text, { into, ...options })))

async function updating(into, text, options = {}) {
  const layer = await read(text, { into, ...options })
  const update = updateLayer(into, layer, layer.report)
  return update && { ...update, after: applyChecked(into, update.change) }
}

describe('matching', () => {
  const places = (...rows) => ({
    name: rows.map(([name]) => name),
    x: rows.map(([, x]) => x),
    y: rows.map(() => 0),
  })
  test.each([
    [
      'a name of its own, wherever it lies',
      [
        ['A', 1],
        ['B', 2],
      ],
      [['B', 9]],
      [1],
    ],
    [
      'names that swapped places',
      [
        ['A', 1],
        ['B', 2],
      ],
      [
        ['A', 2],
        ['B', 1],
      ],
      [0, 1],
    ],
    [
      'a shared name only at its position',
      [
        ['Mill', 1],
        ['Mill', 2],
      ],
      [
        ['Mill', 3],
        ['Mill', 2],
      ],
      [-1, 1],
    ],
    ['a renamed point by its position', [['A', 1]], [['Alpha', 1]], [0]],
    ['unnamed points by position alone', [['', 1]], [['', 2]], [-1]],
    [
      'twins in their order, each once',
      [
        ['', 1],
        ['', 1],
      ],
      [
        ['', 1],
        ['', 1],
        ['', 1],
      ],
      [0, 1, -1],
    ],
  ])('takes %s', (_, known, incoming, expected) => {
    expect([...matchPlaces(places(...known), places(...incoming))]).toEqual(expected)
  })
})

describe('importing again', () => {
  test('updates known points, adds new ones and keeps the rest, and can be undone', async () => {
    const before = await opened(FIRST)
    const { after, change, overlap } = await updating(
      before,
      'name,x,y,weight,beds\nD,7,7,9,40\nB,11,0,20,30\nA,0,0,10,\n',
    )
    expect(overlap).toEqual({ noun: 'point', matched: 2, moved: 1, added: 1, absent: 1 })
    expect(after.demand.name).toEqual(['A', 'B', 'C', 'D'])
    expect([...after.demand.x]).toEqual([0, 11, 5, 7])
    expect([...after.demand.weight]).toEqual([10, 20, 3, 9])
    expect(after.demand.attributes.map(({ name, values }) => [name, values])).toEqual([
      ['zone', ['north', 'south', 'east', undefined]],
      ['beds', [undefined, '30', undefined, '40']],
    ])
    expect(applyChecked(after, invertChange(before, change))).toEqual(before)
  })

  test('keeps the weights and names that the file has no column for', async () => {
    const { after } = await updating(await opened(FIRST), 'x,y,limit\n10,0,8\n')
    expect(after.demand.name).toEqual(['A', 'B', 'C'])
    expect([...after.demand.weight]).toEqual([1, 2, 3])
    expect([...after.demand.limit]).toEqual([Infinity, 8, Infinity])
  })

  test('leaves no old value under a heading that the file has', async () => {
    const first = await opened('name,x,y,beds,ward\nA,0,0,5,east\n')
    const before = await adding(first, STORES, { pointsAs: 'candidate' })
    const again = 'name,x,y,beds,ward\nA,0,0,6,west\n'
    const { demand } = (await updating(before, again, { columns: { weight: 'beds' } })).after
    expect(demand.attributes).toEqual([{ name: 'ward', origin: 'column', values: ['west'] }])
    const emptied = await updating(before, 'name,x,y,staff\nDock,1,1,\n', { pointsAs: 'candidate' })
    expect(emptied.after.sites.map(({ properties }) => properties)).toEqual([
      undefined,
      { staff: '6' },
    ])
  })

  test('is not offered for other places, and not preselected for names alone', async () => {
    const before = await opened(FIRST)
    expect(await updating(before, 'name,x,y\nZ,3,3\n')).toBeUndefined()
    expect(isSameData((await updating(before, 'name,x,y\nA,70,7\nB,80,8\n')).overlap)).toBe(false)
    expect(isSameData((await updating(before, FIRST)).overlap)).toBe(true)
  })

  test('updates sites of the same role only', async () => {
    const before = await adding(await opened(FIRST), STORES, { pointsAs: 'candidate' })
    const options = { pointsAs: 'candidate', columns: { capacity: 'room' } }
    const { after } = await updating(before, 'name,x,y,room\nYard,3,3,50\nPier,4,4,60\n', options)
    expect(after.sites).toEqual([
      { name: 'Dock', at: [1, 1], role: 'candidate', properties: { staff: '4' } },
      { name: 'Yard', at: [3, 3], role: 'candidate', capacity: 50, properties: { staff: '6' } },
      { name: 'Pier', at: [4, 4], role: 'candidate', capacity: 60 },
    ])
    expect(await updating(before, STORES, { pointsAs: 'existing' })).toBeUndefined()
  })

  test('keeps a table of distances in step', async () => {
    const sited = await adding(await opened(FIRST), STORES, { pointsAs: 'candidate' })
    const before = await adding(sited, ',Dock,Yard\nA,1,2\nB,3,4\nC,5,6\n', {
      pointsAs: 'distances',
    })
    const { after, change } = await updating(before, 'name,x,y\nD,7,7\nA,0,0\n')
    expect([...after.metric.distances]).toEqual([1, 2, 3, 4, 5, 6, Infinity, Infinity])
    expect(applyChecked(after, invertChange(before, change))).toEqual(before)
  })
})
