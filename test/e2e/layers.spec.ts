import { readFileSync } from 'node:fs'
import { writeFile } from '../support/gis'
import { point, polygon } from '../support/features'
import { expect, test, type App } from './app'

const control = (app: App, name: string) => app.page.getByRole('combobox', { name, exact: true })
const confirm = (app: App) =>
  app.page.getByRole('dialog').getByRole('button', { name: 'Import' }).click()

async function offer(app: App, name: string, content: string | Uint8Array) {
  await app.chooseFile(app.write(name, content))
  await app.menu('import')
}

test('a GeoPackage of tracts comes in as demand, and the answer goes out as one', async ({
  app,
}) => {
  const tract = (west: number, GEOID: string, people: number) =>
    polygon(`${west} -0.01, ${west + 0.02} -0.01, ${west + 0.02} 0.01, ${west} 0.01`, {
      GEOID,
      people,
    })
  const layers = {
    schools: [point([3, 0])],
    clinics: [point([3, 0])],
    tracts: [tract(2.99, '00101', 1), tract(3.99, '00102', 3)],
  }
  await app.open(
    app.write('county.gpkg', await writeFile('a.gpkg', layers, ['-t_srs', 'EPSG:32631'])),
  )
  await expect(app.page.getByRole('alert')).toContainText('"schools", "clinics", "tracts"')
  await control(app, 'Sheet or layer').selectOption('tracts')
  await control(app, 'Polygons are').selectOption('Demand points')
  await control(app, 'Weight').selectOption('people')
  await expect(control(app, 'Coordinate system')).toHaveValue('WGS 84 / UTM zone 31N')
  await expect(app.page.getByRole('dialog')).toContainText('2 demand points on a map')
  await confirm(app)
  // Three quarters of a degree on the equator.
  await expect(app.value).toHaveText('83.49 weighted km')
  await expect(app.panel).toContainText('00101 and 00102')

  await app.chooseFile(app.path('out.gpkg'))
  await app.choose('Export', 'GeoPackage')
  await expect(app.page.getByText('Exported out.gpkg.')).toBeVisible()
  expect(readFileSync(app.path('out.gpkg')).toString('latin1', 68, 72)).toBe('GPKG')
})

test('a coordinate system is found by its name', async ({ app }) => {
  await app.open(app.write('survey.csv', 'name,Easting,Northing\nA,530000,180000\nB,540000,180000'))
  await control(app, 'Coordinate system').fill('british nat')
  await app.page.getByRole('option', { name: /EPSG:27700/ }).click()
  await expect(app.page.getByRole('dialog')).toContainText('may be off by about 2 m')
  await confirm(app)
  await expect(app.value).toHaveText(/^5(\.00\d)? km$|^4\.99\d km$/)
})

test('a doubtful table of distances asks, and its unit can be corrected later', async ({ app }) => {
  await app.openScenario({
    space: { kind: 'map' },
    demand: [
      { name: 'Ford', at: [0, 0] },
      { name: 'Heath', at: [0.1, 0] },
    ],
    sites: [{ name: 'Depot', at: [0.04, 0], role: 'candidate' }],
  })
  await offer(app, 'roads.csv', 'from,to,distance\nFord,Depot,6000\nHeath,Depot,9000')
  await expect(app.page.getByRole('alert')).toContainText('would fit metres')
  await expect(app.page.locator('.asked')).toContainText('The table’s unit')
  await control(app, 'The table’s unit').selectOption('feet')
  await confirm(app)
  await expect(app.value).toHaveText('2.743 km')

  await app.settings()
  await app.page.getByText('Correct the table’s unit').click()
  await expect(control(app, 'The table was read as')).toHaveValue('ft')
  await control(app, 'The table is really in').selectOption('metres')
  await expect(app.value).toHaveText('9 km')
  await app.menu('undo')
  await expect(app.value).toHaveText('2.743 km')
})

test('a zone that cannot be used stops the import until the analyst decides', async ({ app }) => {
  await app.openScenario({ demand: [{ at: [1, 1] }] })
  await offer(
    app,
    'walls.csv',
    'name,wkt\nHall,"POLYGON ((3 0, 9 0, 9 9, 3 9, 3 0))"\nYard,"POLYGON ((0 0, 2"',
  )
  await expect(app.page.getByRole('alert')).toContainText(
    'Line 3 ("Yard") cannot be used as a zone',
  )
  await control(app, 'Unusable areas').selectOption('Go on without them')
  await confirm(app)
  await expect(app.value).toHaveText('2 m')
})

test('the preview offers to leave out rows with no data, and to take roles and polygons', async ({
  app,
}) => {
  const dialog = app.page.getByRole('dialog')
  await app.open(app.write('tracts.csv', 'name,x,y,weight\nA,0,0,1\nB,40,0,-666666666\nC,100,0,1'))
  await expect(dialog.getByRole('alert')).toContainText('Line 3: a weight cannot be negative')
  await app.button('Leave it out').click()
  await expect(dialog).toContainText('2 demand points on a grid')
  await expect(dialog).toContainText('Line 3: "-666666666" in "weight" is a code for no data.')
  await expect(control(app, 'Rows with no data')).toHaveValue('skip')
  await confirm(app)
  await expect(app.value).toHaveText(/^50\b/)

  await offer(app, 'sites.csv', 'name,x,y,FacilityType\nOld,10,0,1\nLot,80,0,0\nTheirs,100,0,2')
  await expect(dialog).toContainText('(1 existing site, 1 candidate, 1 competitor)')
  await app.button('Take the roles from it').click()
  await expect(control(app, 'Role')).toHaveValue('FacilityType')
  await expect(dialog).toContainText('1 existing site and 1 candidate site on a grid')
  await control(app, 'Rows are').selectOption('Existing facilities')
  await expect(control(app, 'Opening cost')).toBeVisible()
  await confirm(app)
  await expect(app.value).toHaveText(/^20\b/)

  await offer(app, 'lakes.csv', 'name,x,y,wkt\nMere,51,1,"POLYGON ((50 0, 54 0, 50 4, 50 0))"')
  await expect(dialog).toContainText('the column "wkt" holds polygons')
  await app.button('Read them as zones').click()
  await control(app, 'Polygons are').selectOption('Forbidden areas')
  await expect(dialog).toContainText('1 forbidden area on a grid')
  await control(app, 'Polygons are').selectOption('Demand points')
  await expect(dialog).toContainText('1 demand point on a grid')
  await control(app, 'Rows are').selectOption('Forbidden areas')
  await expect(dialog).toContainText('1 forbidden area on a grid')
  await confirm(app)
  expect((await app.saveAs('plan.tropisite')).zones).toMatchObject([{ kind: 'forbidden' }])
})
