import { expect, test } from 'vitest'
import { scenarioOfLayer } from '../../src/formats/import/merge-layer'
import { updateLayer } from '../../src/formats/import/update-layer'
import { applyChecked } from '../../src/formats/scenario/edit-gate'
import { read } from '../support/imports'

const CANDIDATES = { pointsAs: 'candidate' }
const table = (heading, cells) =>
  `name,x,y,${heading}\n${cells.map((cell, i) => `${'ABCDE'[i]},${i},7,${cell}`).join('\n')}`
const roles = ({ sites }) => sites.map(({ name, role }) => `${name} ${role}`).join(', ')
const taking = (text, role) => read(text, { ...CANDIDATES, columns: { role } })

test.each([
  ['FacilityType', [0, 1, 3]],
  ['FacilityTy', ['0.0', '1.0', '']],
  ['FacilityType', ['Candidate', 'Required', 'Chosen']],
  ['status', ['proposed', 'EXISTING', 'new']],
  ['is_existing', ['no', 'yes', 'FALSE']],
  ['Candidate?', [1, 0, 1]],
])('the column %s of %j is pointed out, and used only if chosen', async (heading, cells) => {
  const text = table(heading, cells)
  const layer = await read(text, CANDIDATES)
  expect(roles(layer)).toBe('A candidate, B candidate, C candidate')
  expect(layer.notices).toContain(`"${heading}" seems to give each site a role (1 existing site`)
  const taken = await read(text, { ...CANDIDATES, ...layer.report.offers[0].options })
  expect(roles(taken)).toBe('A candidate, B existing, C candidate')
  expect(taken.report.offers).toEqual([])
})

test.each([
  ['FacilityType', [0, 0]],
  ['FacilityType', ['Hospital', 'Clinic']],
  ['FacilityType', [1, 2, 7]],
  ['floors', [0, 1, 2]],
  ['status', ['', '']],
])('the column %s of %j is not', async (heading, cells) => {
  expect((await read(table(heading, cells), CANDIDATES)).report.offers).toEqual([])
})

test('a file that opens as demand is offered as sites, unless it may be of customers', async () => {
  const text = table('FacilityType', [0, 1])
  const [offer] = (await read(text)).report.offers
  expect(roles(await read(text, offer.options))).toBe('A candidate, B existing')
  expect((await read(table('status', ['new', 'existing']))).report.offers).toEqual([])
})

test('the column may be named in another letter case', async () => {
  expect(roles(await taking(table('FACILITYTYPE', [1]), 'FacilityType'))).toBe('A existing')
})

test('a competitor is left out, and said to be', async () => {
  const layer = await taking(table('FacilityType', [0, 2]), 'FacilityType')
  expect([roles(layer), layer.leftOut]).toEqual(['A candidate', ['Line 3: it is a competitor.']])
})

test('a cell that is no role stops the import', async () => {
  await expect(taking(table('status', ['existing', 'sold']), 'status')).rejects.toThrow(
    'Line 3: "sold" in "status" is no role.',
  )
})

test('importing again updates the sites of both roles, and their roles', async () => {
  const before = scenarioOfLayer(await taking(table('existing', [0, 1, 0]), 'existing'), 'a.csv')
  const layer = await taking(table('existing', [0, 1, 1]), 'existing')
  const { change, overlap } = updateLayer(before, layer, layer.report)
  expect(overlap).toMatchObject({ matched: 3, added: 0 })
  expect(roles(applyChecked(before, change))).toBe('A candidate, B existing, C existing')
})

test('candidates in a file of existing sites have their opening costs', async () => {
  const text = 'x,y,FacilityType,rent\n0,0,0,50\n1,1,1,'
  const { sites } = await read(text, {
    pointsAs: 'existing',
    columns: { role: 'FacilityType' },
    fallback: { columns: { 'opening-cost': 'rent' } },
  })
  expect(sites.map(({ cost }) => cost)).toEqual([50, undefined])
})

test.each(['N/A', '-1'])('an existing site whose opening cost is %s stays', async (cost) => {
  const text = `name,x,y,FacilityType,rent\nA,0,0,0,50\nB,1,1,1,${cost}\nC,2,2,0,${cost}`
  const columns = { role: 'FacilityType', 'opening-cost': 'rent' }
  const layer = await read(text, { ...CANDIDATES, columns, noData: 'skip' })
  expect(roles(layer)).toBe('A candidate, B existing')
})
