import { read, utils } from '@e965/xlsx'
import { readFileSync } from 'node:fs'
import { expect, test, type App } from './app'
import { BAYS } from './scenarios'

const STORES = {
  version: 2,
  objective: { kind: 'total' },
  demand: [
    { name: 'Ash', at: [0, 0], weight: 2 },
    { name: 'Birch', at: [40, 0], weight: 1 },
    { name: 'Cedar', at: [100, 0], weight: 2 },
  ],
  sites: Object.entries({ West: 0, Mid: 40, East: 100 }).map(([name, x]) => ({
    name,
    at: [x, 0],
    role: 'candidate',
  })),
}

async function exportAs(app: App, item: string, name: string) {
  await app.chooseFile(app.path(name))
  await app.menu(`export-${item}`)
  await expect(app.page.getByText(`Exported ${name}.`)).toBeVisible()
  return readFileSync(app.path(name))
}

async function compareTwoStoresWithOne(app: App) {
  await app.openScenario({ ...STORES, place: { count: 2 } })
  await expect(app.value).toHaveText('8 m')
  await app.chooseFile(app.write('one store.tropisite', STORES))
  await app.choose('Compare', 'Compare with a scenario file')
  await expect(app.panel.getByRole('row', { name: /Opens/ })).toContainText('West, East')
}

test('a comparison names sites, gainers and losers, and reaches the workbook until it is stopped', async ({
  app,
}) => {
  await compareTwoStoresWithOne(app)
  await expect(app.panel.getByRole('row', { name: /Closes/ })).toContainText('Mid')
  await expect(app.panel.getByRole('row', { name: /Who loses/ })).toContainText('Birch: 0 m → 40 m')
  await app.button('Select who gains').click()
  await expect(app.page.locator('.data-table .selected')).toHaveCount(2)

  const { Sheets } = read(await exportAs(app, 'xlsx', 'compared.xlsx'))
  expect(utils.sheet_to_json(Sheets['Gains and losses'])).toMatchObject([
    { Point: 'Cedar', 'Change (m)': -60 },
    { Point: 'Ash', 'Change (m)': -40 },
    { Point: 'Birch', 'Change (m)': 40 },
  ])
  await app.choose('Compare', 'Stop comparing')
  expect(read(await exportAs(app, 'xlsx', 'alone.xlsx')).SheetNames).not.toContain('Comparison')
})

test('the legend lies outside the view, and nothing shifts when it takes another line', async ({
  app,
}) => {
  await app.openScenario({ demand: BAYS })
  await expect(app.value).toHaveText('40 m')
  const legend = app.page.getByRole('list', { name: 'Legend' })
  const gap = async () => {
    const [view, strip] = [await app.canvas.boundingBox(), await legend.boundingBox()]
    return strip!.y - (view!.y + view!.height)
  }
  expect(await gap()).toBeGreaterThanOrEqual(0)
  const before = await app.drawn('.set.optimal.line')
  await legend.evaluate(async (list) => {
    list.style.minHeight = '69px'
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
  })
  expect(await gap()).toBeGreaterThanOrEqual(0)
  expect(await app.drawn('.set.optimal.line')).toEqual(before)
})

/** The size of a PNG, its top left colour inside the frame, and the bounds of the accent colour. */
function inspect(app: App, png: Buffer) {
  return app.page.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))
    const picture = await createImageBitmap(new Blob([bytes]))
    const { width, height } = picture
    const pen = new OffscreenCanvas(width, height).getContext('2d')!
    pen.drawImage(picture, 0, 0)
    const { data } = pen.getImageData(0, 0, width, height)
    const colourAt = (x: number, y: number) =>
      data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3).join()
    const rowsWith = (colour: string) =>
      [...Array(height).keys()].filter((y) => colourAt(width / 2, y) === colour).length
    return { width, height, corner: colourAt(10, 10), accentRows: rowsWith('11,125,114') }
  }, png.toString('base64'))
}

test('the picture is drawn for the page, whatever the window’s size, theme and selection', async ({
  app,
}) => {
  await app.openScenario({ demand: BAYS })
  await expect(app.value).toHaveText('40 m')
  const plain = await exportAs(app, 'png', 'plain.png')
  const { width, height, corner, accentRows } = await inspect(app, plain)
  // A4's text is 6.85 inches wide, and the light theme's ground is #f7f9fb.
  expect(width / 6.85).toBeGreaterThan(300)
  expect(corner).toBe('247,249,251')
  // The optimal sites are an upright line in the middle.
  expect(accentRows).toBeGreaterThan(400)
  expect(accentRows / height).toBeLessThan(0.8)

  await app.setTheme('dark')
  await app.resize(1024, 700)
  await expect.poll(() => app.page.evaluate(() => innerWidth)).toBe(1024)
  await app.button('Zoom to fit').click()
  await app.menu('select-all')
  await expect(app.page.locator('.data-table .selected')).toHaveCount(4)
  expect((await exportAs(app, 'png', 'other.png')).equals(plain)).toBe(true)

  // Eight times nearer, the line crosses all of the view.
  for (let step = 0; step < 6; step++) await app.button('Zoom in').click()
  const nearer = await inspect(app, await exportAs(app, 'png', 'nearer.png'))
  expect(nearer.accentRows / nearer.height).toBeGreaterThan(0.8)
})

/** Stops at the save dialog, where the report is laid out and waits to be printed. */
async function showReport(app: App) {
  await app.electron.evaluate(({ dialog }) => {
    dialog.showSaveDialog = () => new Promise(() => {})
  })
  await app.menu('export-pdf')
  await app.page.locator('.report').waitFor({ state: 'attached' })
  await app.page.emulateMedia({ media: 'print' })
  return app.page.getByRole('article')
}

test('today’s service offers nothing to shade or swap, and its report says each thing once', async ({
  app,
}) => {
  const [west, ...others] = STORES.sites
  await app.openScenario({
    ...STORES,
    name: 'distribution_'.repeat(14),
    objective: { kind: 'cover', within: 45 },
    sites: [{ ...west, role: 'existing' }, ...others],
    place: { count: 0 },
  })
  await expect(app.value).toHaveText('3')
  await expect(app.panel).not.toContainText(/Shade sites|Runners-up/)
  const report = await showReport(app)
  await expect(report.locator('.lead')).toHaveText(
    'Demand within 45 m: 3 (60% of 5) by Chebyshev distance.',
  )
  expect((await report.textContent())!.match(/today’s service|Shaded/g)).toEqual([
    'today’s service',
  ])
  const linesOfWords = await report.getByRole('heading', { level: 1 }).evaluate((title) =>
    [...title.childNodes]
      .filter((node) => node instanceof Text)
      .map((word) => {
        const range = new Range()
        range.selectNode(word)
        return range.getClientRects().length
      }),
  )
  expect(linesOfWords).toEqual(Array(14).fill(1))
})

test('the report has the numbered facilities, the charts and the comparison, on white', async ({
  app,
}) => {
  await app.setTheme('dark')
  await compareTwoStoresWithOne(app)
  await expect(app.panel.getByRole('button', { name: '3 facilities: 0 m' })).toBeVisible()
  const report = await showReport(app)
  await expect(app.page.locator('html')).toHaveCSS('color-scheme', 'light')
  const rows = report.locator('.facility-table tbody tr')
  await expect(rows.first().getByRole('cell')).toHaveText([
    '1',
    'West (0, 0)',
    '2',
    '3',
    '13.33',
    '40',
    '60%',
    '',
  ])
  await expect(rows.last()).toContainText('2East (100, 0)')
  await expect(report.getByRole('figure')).toContainText(['Share served', 'by number of new'])
  await expect(report.getByRole('heading', { name: 'Compared with one store' })).toBeVisible()
  await expect(report.getByRole('row', { name: 'Closes Mid' })).toBeVisible()
  await expect(report.getByRole('row', { name: 'Birch 1 0 m Mid 40 m West' })).toBeVisible()
})

test('in the report, a weighted cost has the real distance beside it', async ({ app }) => {
  await app.openScenario({
    demand: [
      { name: 'Port', at: [12, 0], weight: 3 },
      { at: [0, 0], weight: 1.5 },
    ],
  })
  await expect(app.value).toContainText('12 weighted m')
  const report = await showReport(app)
  await expect(report).toContainText('That is 4 m for Port, with a weight of 3.')
  await expect(report.getByRole('cell', { name: '12 at 4 m' })).toBeVisible()
})

test('the report has fairness against efficiency when the panel does', async ({ app }) => {
  await app.openScenario({
    ...STORES,
    demand: STORES.demand.map((point, i) => ({ ...point, weight: i === 0 ? 9 : 1 })),
  })
  await app.panel.getByText('Fairness against efficiency', { exact: true }).click()
  await expect(app.panel).toContainText('A click takes a plan')
  const report = await showReport(app)
  await expect(report.getByRole('figure', { name: 'Fairness against efficiency' })).toBeVisible()
})

test('a half-typed field is in the export, with its answer', async ({ app }) => {
  await app.openScenario({ ...STORES, objective: { kind: 'cover', within: 10 } })
  await expect(app.value).toHaveText('2')
  const reach = app.page.getByRole('textbox', { name: 'Reach', exact: true })
  await reach.fill('45')
  expect(JSON.parse(String(await exportAs(app, 'geojson', 'out.geojson'))).answer.value).toBe(3)
  await reach.fill('60')
  await expect((await showReport(app)).locator('.lead')).toContainText('within 60 m: 5 (100% of 5)')
})
