import { read, utils } from '@e965/xlsx'
import { expect, test } from 'vitest'
import { exportResult } from '../../src/formats/export/export-result'
import { importLayer } from '../../src/formats/import/import-layer'
import { addLayer, scenarioOfLayer } from '../../src/formats/import/merge-layer'
import { ImportReport } from '../../src/formats/import/options'
import { applyChecked } from '../../src/formats/scenario/edit-gate'
import { readScenario } from '../../src/formats/scenario/read'
import { writeScenario } from '../../src/formats/scenario/write'
import { findSolution, withAssignment } from '../../src/location/solve'
import { planOf, stores } from '../support/plans'

async function sheetsOf({ scenario, answer }, baseline?) {
  const { Sheets, SheetNames } = read(await exportResult('xlsx', scenario, answer, baseline))
  return Object.fromEntries(SheetNames.map((name) => [name, utils.sheet_to_json(Sheets[name])]))
}

test('the facilities have a sheet, after the released ones, with their sites’ columns', async () => {
  const { sites } = stores(2)
  const far = { name: '=Far', at: [900, 0], role: 'existing' }
  const sheets = await sheetsOf(await planOf(stores(2, { sites: [...sites, far] })))
  expect(Object.keys(sheets)).toEqual(['Demand', 'Answer', 'Scorecard', 'Facilities'])
  expect(sheets.Facilities).toEqual([
    {
      Number: 1,
      Facility: 'West',
      Kind: 'new',
      x: 0,
      y: 0,
      Points: 2,
      Weight: 3,
      'Share of the weight': 0.6,
      'Average distance (km)': expect.closeTo(40 / 3),
      'Worst distance (km)': 40,
      'Worst cost (weighted km)': 40,
      'Point with that cost': 'Birch',
      'Its distance (km)': 40,
      Rent: 900,
      zip: '007',
    },
    expect.objectContaining({ Number: 2, Facility: 'East', Weight: 2, Weight_imported: 'heavy' }),
    {
      Facility: '=Far',
      Kind: 'existing',
      x: 900,
      y: 0,
      Points: 0,
      Weight: 0,
      'Share of the weight': 0,
    },
  ])
})

test('a weighted total is not said to be in km', async () => {
  const { scenario, answer } = await planOf(stores(1))
  const { Answer } = read(await exportResult('xlsx', scenario, answer)).Sheets
  expect([Answer.B1.v, Answer.C1.v]).toEqual([200, 'weighted km'])
})

test('a comparison lists every site, and every point that gains or loses', async () => {
  const baseline = { ...(await planOf(stores(1))), label: 'one store' }
  const sheets = await sheetsOf(await planOf(stores(2)), baseline)
  expect(sheets.Comparison).toContainEqual({ 'Compared with one store': 'Closes', Detail: 'Mid' })
  expect(sheets['Site changes']).toEqual([
    { Change: 'opens', 'Facility now': 'West', Number: 1, 'x now': 0, 'y now': 0 },
    { Change: 'opens', 'Facility now': 'East', Number: 2, 'x now': 100, 'y now': 0 },
    { Change: 'closes', 'Facility before': 'Mid', 'x before': 40, 'y before': 0 },
  ])
  expect(sheets['Gains and losses'].map(Object.values)).toEqual([
    ['Cedar', 'gains', 2, 'Mid', 'East', 60, 0, -60],
    ['Ash', 'gains', 2, 'Mid', 'West', 40, 0, -40],
    ['Birch', 'loses', 1, 'Mid', 'West', 0, 40, 40],
  ])
})

const TRACTS = 'Tract,X,Y,POP2000,Cost,Homes\n007,0,0,30,5,11\n008,8,0,10,6,4\n'

const layerOf = (text, options = { columns: { name: 'Tract', weight: 'POP2000' } }) =>
  importLayer([{ name: 'tracts.csv', bytes: Buffer.from(text) }], options, new ImportReport())

/** By way of a saved file, which must remember the names. */
async function savedSheets(unsaved) {
  const scenario = readScenario(JSON.parse(writeScenario(unsaved)))
  return sheetsOf({ scenario, answer: withAssignment(await findSolution(scenario)) })
}

test('the points have a sheet under the analyst’s column names, and the first stays as released', async () => {
  const { Points, Demand } = await savedSheets(scenarioOfLayer(await layerOf(TRACTS), 'tracts'))
  expect(Object.entries(Points[0])).toEqual([
    ['Tract', '007'],
    ['X', 0],
    ['Y', 0],
    ['POP2000', 30],
    ['Cost', 5],
    ['Homes', 11],
    ['Served by', 'Facility 1'],
    ['Facility number', 1],
    ['Its distance', 2],
    ['Its cost', 60],
  ])
  expect(Demand[0]).toMatchObject({ name: '007', weight: 30, cost: 60, Cost_imported: 5 })
})

test('a column that is no longer what its heading says goes by a plain name', async () => {
  const scenario = scenarioOfLayer(await layerOf(TRACTS), 'tracts')
  const headingsOf = async (changed) =>
    Object.keys((await savedSheets(changed)).Points[0]).slice(0, 4)

  const byHomes = { ...scenario, demand: { ...scenario.demand, weight: Float64Array.of(11, 4) } }
  expect(await headingsOf(byHomes)).toEqual(['Tract', 'X', 'Y', 'Weight'])

  const jobs = await layerOf('Tract,X,Y,Jobs\n009,3,3,7', {
    columns: { name: 'Tract', weight: 'Jobs' },
  })
  const mixed = applyChecked(scenario, addLayer(scenario, jobs))
  expect(await headingsOf(mixed)).toEqual(['Tract', 'X', 'Y', 'Weight'])

  const projected = await layerOf('name,Easting,Northing\nA,500000,4000000', { crs: 'EPSG:32633' })
  expect((await headingsOf(scenarioOfLayer(projected, 'utm'))).slice(1, 3)).toEqual([
    'Longitude',
    'Latitude',
  ])
})

test('something else under the headings’ name survives a save, and means nothing', async () => {
  const plan = await planOf({ demand: [{ at: [0, 0] }], importedHeadings: ['mine'] })
  expect(JSON.parse(writeScenario(plan.scenario)).importedHeadings).toEqual(['mine'])
  expect((await sheetsOf(plan)).Points).toBeUndefined()
})

test('under cover, what is covered and left out follows the released columns', async () => {
  const { demand, sites } = stores(1)
  const sheets = await sheetsOf(
    await planOf(
      stores(1, {
        objective: { kind: 'cover', within: 45 },
        demand: demand.map((point) => ({ ...point, properties: { ward: 'A' } })),
        sites: [{ ...sites[0], capacity: 9 }],
      }),
    ),
  )
  expect(Object.entries(sheets.Facilities[0]).slice(7, -2)).toEqual([
    ['Share of the weight', 1],
    ['Average distance (km)', 48],
    ['Worst distance (km)', 100],
    ['Worst cost (weighted km)', 200],
    ['Point with that cost', 'Cedar'],
    ['Its distance (km)', 100],
    ['Load', 5],
    ['Capacity', 9],
    ['Weight covered', 3],
    ['Share covered', 0.6],
  ])
  expect(sheets.Points.map((row) => Object.entries(row).at(-1))).toEqual(
    [false, false, true].map((isLeftOut) => ['Left out', isLeftOut]),
  )
})
