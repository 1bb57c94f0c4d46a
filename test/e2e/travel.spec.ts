import { renameSync, writeFileSync } from 'node:fs'
import { collection, line } from '../support/features'
import { osmPbf, osmXml, town } from '../support/osm'
import { expect, test, type App } from './app'

/** Opposite corners of a town of 5 × 5 streets: 4 × 1.113 km east and 4 × 1.106 km north apart. */
const CORNERS = {
  space: { kind: 'map', unit: 'km' },
  demand: [
    { name: 'Mill', at: [0, 0] },
    { name: 'Quay', at: [0.04, 0.04] },
  ],
}
const choose = (app: App, name: string, option: string) =>
  app.page.getByRole('combobox', { name, exact: true }).selectOption(option)

/** How many pixels of a layer have been painted in a colour of the theme. */
const painted = (app: App, layer: string, token: string) =>
  app.page.locator(`canvas.paint-${layer}`).evaluate((canvas: HTMLCanvasElement, name) => {
    const hex = getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim()
    const wanted = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16))
    const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height)
    let count = 0
    for (let i = 0; i < data.length; i += 4)
      count += Number(
        data[i + 3] > 0 && wanted.every((value, k) => Math.abs(data[i + k] - value) < 4),
      )
    return count
  }, token)

test('a dropped extract gives the streets, their credit, and distances by each way of travelling', async ({
  app,
}) => {
  await app.openScenario(CORNERS)
  await app.drop(app.write('town.osm.pbf', osmPbf(town(5))))
  await expect(app.value).toHaveText('4.438 km')
  await expect(app.page.locator('.attribution')).toContainText('© OpenStreetMap contributors')
  await expect.poll(() => painted(app, 'streets', 'road')).toBeGreaterThan(1000)
  await expect.poll(() => painted(app, 'routes', 'critical')).toBeGreaterThan(300)

  await choose(app, 'Route', 'Quickest')
  // 8.876 km at 30 km/h is 17.75 minutes. The quickest way passes six side streets, along the edge.
  await expect(app.value).toHaveText('8.926 min')
  await app.settings()
  await app.page.getByText('Speeds, in km/h').click()
  await app.type('Speed: Residential', '50')
  await expect(app.value).toHaveText('5.325 min')
  await choose(app, 'Travel by', 'Foot')
  await expect(app.value).toHaveText('53.25 min')

  await app.page.getByRole('textbox', { name: 'Name of Quay' }).click()
  await expect.poll(() => painted(app, 'routes', 'selection')).toBeGreaterThan(200)
  expect(await app.saveAs('roads.tropisite')).toMatchObject({
    version: 2,
    network: { path: 'town.osm.pbf' },
    metric: { kind: 'network', mode: 'foot', cost: 'time', speeds: { car: { residential: 50 } } },
  })
})

test('a scenario whose extract has moved or changed opens whole, says so, and finds it', async ({
  app,
}) => {
  await app.openScenario(CORNERS)
  await app.chooseFile(app.write('town.osm', osmXml(town(5))))
  await choose(app, 'Distance', 'Along roads')
  await expect(app.value).toHaveText('4.438 km')
  await app.saveAs('roads.tropisite')
  await app.menu('new-grid')

  renameSync(app.path('town.osm'), app.path('moved.osm'))
  await app.open(app.path('roads.tropisite'))
  await expect(app.panel.getByRole('status')).toContainText(/town.osm: there is no such file/)
  await expect(app.page.getByRole('textbox', { name: 'Name of Quay' })).toBeVisible()
  await app.chooseFile(app.path('moved.osm'))
  await app.button('Find the file…').click()
  await expect(app.value).toHaveText('4.438 km')
  await app.saveAs('roads.tropisite')
  await app.menu('new-grid')

  writeFileSync(app.path('moved.osm'), osmXml(town(6)))
  await app.open(app.path('roads.tropisite'))
  await expect(app.panel).toContainText(
    'moved.osm is not the file that this scenario was made with',
  )
  await app.button('Use it as it is').click()
  await expect(app.panel).not.toContainText(/is not the file|has changed/)
})

test('an extract that cannot be read is refused with its cause, and a long read can be cancelled', async ({
  app,
}) => {
  await app.openScenario(CORNERS)
  await app.drop(app.write('lz4.osm.pbf', osmPbf(town(5), { compression: 6 })))
  await expect(app.page.getByRole('dialog')).toContainText('compressed with LZ4')
  await app.button('Close').click()

  await app.drop(app.write('large.osm', osmXml(town(900))))
  await expect(app.page.getByRole('progressbar', { name: 'Reading large.osm' })).toBeVisible()
  await app.button('Cancel').click()
  await expect(app.page.getByRole('progressbar')).toBeHidden()
  await expect(app.page.getByRole('combobox', { name: 'Distance' })).toHaveValue('chebyshev')
  await expect(app.page.getByText('· edited')).toBeHidden()
})

test('a dropped layer of lines becomes the network, and points that come after it keep it', async ({
  app,
}) => {
  const lane = (kmh, ...coordinates) => ({
    type: 'Feature',
    properties: { kmh },
    geometry: { type: 'LineString', coordinates },
  })
  const features = [lane(20, [0, 0], [0.04, 0]), lane(20, [0.04, 0], [0.04, 0.04])]
  await app.drop(
    app.write('lanes.geojson', JSON.stringify({ type: 'FeatureCollection', features })),
  )
  await expect(app.button('Use as the network')).toBeFocused()
  await expect(app.page.getByRole('alert')).toBeHidden()
  await app.page.keyboard.press('Enter')
  await expect(app.panel).toContainText('lanes.geojson')
  await app.drop(app.write('farms.csv', 'lon,lat\n0,0\n0.04,0.04\n'))
  await app.page.getByRole('dialog').getByRole('button', { name: 'Import' }).click()
  await expect(app.value).toHaveText('4.438 km')
  await choose(app, 'Route', 'Quickest')
  await app.settings()
  await choose(app, 'Speed column', 'kmh')
  await expect(app.value).toHaveText('13.31 min')
})

test('a point that was moved off a cut-off road heads the answer, and is left out in one click', async ({
  app,
}) => {
  const { nodes, ways } = town(5)
  const island = {
    nodes: [...nodes, [1, 0.043, 0.04], [2, 0.044, 0.04]],
    ways: [...ways, [[1, 2], { highway: 'service' }]],
  }
  await app.openScenario({
    ...CORNERS,
    demand: [...CORNERS.demand, { name: 'Isle', at: [0.044, 0.04] }],
  })
  await app.drop(app.write('town.osm', osmXml(island)))
  await expect(app.value).toHaveText('4.661 km')
  await expect(app.panel.getByText(/This answer is decided by Isle/)).toHaveCount(1)
  await expect(app.page.getByRole('list', { name: 'Legend' })).toContainText('Moved to the network')

  // The report stays in the page while its file is being chosen.
  await app.electron.evaluate(({ dialog }) => {
    dialog.showSaveDialog = () => new Promise(() => {})
  })
  await app.menu('export-pdf')
  await expect(app.page.locator('.report .lead + p')).toContainText('is decided by Isle')
  await expect(app.page.locator('.report').getByText('is decided by Isle')).toHaveCount(1)

  await app.button('Leave out that point').click()
  await expect(app.value).toHaveText('4.438 km')
  await expect(app.panel).not.toContainText('Isle')
  const notice = app.page.getByText('Undo takes that back')
  await expect(notice).toBeVisible()
  await app.menu('undo')
  await expect(app.value).toHaveText('4.661 km')
  expect(await notice.count()).toBe(0)
})

test('a layer’s joins and crossings are marked, the crossings are joined on request, and its classes bring the modes', async ({
  app,
}) => {
  const features = [
    line('0 0, 0.02 0', { fclass: 'residential' }),
    line('0.020001 0, 0.02 0.02, -0.01 0.02, -0.01 0.01, 0.01 0.01', { fclass: 'residential' }),
    line('0 0, 0 0.015', { fclass: 'footway' }),
  ]
  app.write('lanes.geojson', collection(features))
  await app.openScenario({
    version: 2,
    space: { kind: 'map', unit: 'km' },
    metric: { kind: 'network' },
    network: { path: 'lanes.geojson' },
    demand: [{ at: [0, 0] }, { at: [0.01, 0.01] }],
  })
  // Seven hundredths of a degree along the equator and three across it, halved.
  await expect(app.value).toHaveText('5.555 km')
  await expect(app.panel).toContainText('joined at 1 place where an end lies within 1 m')
  await expect.poll(() => painted(app, 'streets', 'label')).toBeGreaterThan(20)
  const legend = app.page.getByRole('list', { name: 'Legend' })
  await expect(legend).toContainText(/Lines joined.*Crossing, not joined/)

  await choose(app, 'Travel by', 'Foot')
  await app.button('Join the crossings').click()
  await expect(app.value).toHaveText('1.109 km')
  await expect(legend).not.toContainText('Crossing')
  expect(await app.saveAs('joined.tropisite')).toMatchObject({
    version: 3,
    network: { joinCrossings: true },
  })
  await app.settings()
  await app.page.getByText('Join lines where they cross').click()
  await expect(app.value).toHaveText('5.555 km')
  expect((await app.saveAs('apart.tropisite')).version).toBe(2)
})

test('the legend explains a network’s marks with no answer, and under another kind of travel', async ({
  app,
}) => {
  app.write('cross.geojson', collection([line('-0.01 0, 0.01 0'), line('0 -0.01, 0 0.01')]))
  await app.openScenario({
    version: 2,
    space: { kind: 'map', unit: 'km' },
    metric: { kind: 'network' },
    network: { path: 'cross.geojson' },
    demand: [{ at: [-0.01, 0] }, { at: [0.01, 0] }, { at: [0, 0.01] }],
  })
  const entries = app.page.getByRole('list', { name: 'Legend' }).getByRole('listitem')
  await expect(app.panel).toContainText('Rules in conflict')
  await expect(entries).toHaveText(['No route', 'Crossing, not joined'])
  await choose(app, 'Distance', 'Straight line')
  await expect(entries).toContainText(['Optimal sites', 'Crossing, not joined'])
})

test('aisles are drawn round a wall, join where they meet, and follow a drag', async ({ app }) => {
  await app.openScenario({
    demand: [{ at: [0, 0] }, { at: [40, 0] }, { at: [20, 60], weight: 0 }],
    metric: { kind: 'rectilinear' },
  })
  await expect(app.value).toHaveText('20 m')
  const pixel = await app.grid()
  const draw = async (...corners: [number, number][]) => {
    for (const corner of corners) await app.page.mouse.click(...pixel(...corner))
    await app.page.keyboard.press('Enter')
  }
  await choose(app, 'Distance', 'Along aisles')
  await expect(app.panel).toContainText('no lines yet')
  await draw([0, 0], [0, 50], [40, 50], [40, 0])
  await expect(app.value).toHaveText('70 m')
  await draw([-4, 20], [44, 20])
  await expect(app.value).toHaveText('40 m')

  await app.page.keyboard.press('Escape')
  await app.page.mouse.click(...pixel(10, 20))
  await app.page
    .getByRole('group', { name: 'Aisle 2' })
    .getByRole('combobox')
    .selectOption('One way')
  await expect(app.value).toHaveText('60 m')
  await app.menu('undo')
  await expect(app.value).toHaveText('40 m')
  await app.drag(pixel(10, 20), pixel(10, 30), () => expect(app.value).toHaveText('50 m'))
  expect(
    (await app.saveAs('aisles.tropisite')).network.lines.map(({ through }) => through.length),
  ).toEqual([6, 4])
})

test('a plane that is too far off says so, and offers the globe or a new centre', async ({
  app,
}) => {
  const projection = '+proj=aeqd +lat_0=0 +lon_0=60 +datum=WGS84 +units=m'
  await app.openScenario({
    space: { kind: 'map', projection },
    metric: { kind: 'euclidean' },
    demand: [{ at: [20, 0] }, { at: [20, 10] }],
  })
  await expect(app.panel).toContainText('Proven only in this plane')
  await app.button('Recentre the plane').click()
  await expect(app.value).toHaveText('552.9 km')
  await expect(app.panel).toContainText('Proven optimal')
  await app.menu('undo')
  await app.button('Use great-circle distance').click()
  await expect(app.value).toHaveText('556 km')
  await expect(app.panel).toContainText('Proven optimal')
})

test('a site in the sea is pointed out, and one click brings it ashore', async ({ app }) => {
  await app.openScenario({
    space: { kind: 'map' },
    demand: [{ at: [-3.94, 51.62] }, { at: [-4.12, 51.2] }],
  })
  await expect(app.panel).toContainText('The best site is in water')
  await app.button('Keep on land').click()
  await app.settings()
  await expect(app.panel).toContainText('The rule to stay on land')
  await expect(
    app.page.getByRole('checkbox', { name: 'Keep new facilities on land' }),
  ).toBeChecked()
})

test('a table outlasts another kind of travel and a save, and its reach is asked for in the other unit', async ({
  app,
}) => {
  await app.openScenario({
    version: 2,
    objective: { kind: 'cover', within: 10 },
    demand: [{ name: 'Mill', at: [0, 0], limit: 20 }, { at: [400, 0] }, { at: [900, 0] }],
    sites: [{ at: [0, 0], role: 'candidate' }],
    metric: { kind: 'matrix', timeUnit: 'min', distances: [[1], [12], [30]] },
  })
  await expect(app.value).toHaveText('1')
  await app.choose('Compare', 'Keep this answer as a baseline')
  const question = app.page.getByRole('dialog')
  await choose(app, 'Distance', 'Straight line')
  await expect(question).toContainText('the reach is 10 min. What should it be, in m?')
  await app.button('Cancel').click()
  await expect(app.page.getByRole('combobox', { name: 'Distance' })).toHaveValue('matrix')

  await choose(app, 'Distance', 'Straight line')
  await question.getByRole('textbox').fill('500')
  await app.button('Convert').click()
  await expect(app.value).toHaveText('2')
  await expect(app.panel.getByRole('row', { name: /Demand covered/ })).toContainText(
    'For different reaches1 within 10 min → 2 within 500 m',
  )
  // The way back is offered at the same rate.
  await choose(app, 'Distance', 'From a table')
  await expect(question.getByRole('textbox')).toHaveValue('10')
  await app.page.keyboard.press('Escape')
  expect((await app.saveAs('plan.tropisite')).demand[0].limit).toBe(1000)

  await app.menu('close')
  await app.open(app.path('plan.tropisite'))
  await choose(app, 'Distance', 'From a table')
  await question.getByRole('textbox').fill('30')
  await app.page.keyboard.press('Enter')
  await expect(app.value).toHaveText('3')

  await app.menu('undo')
  await app.choose('Show', 'Remove the unused table of distances')
  await expect(app.page.getByRole('option', { name: 'From a table' })).toHaveCount(0)
})
