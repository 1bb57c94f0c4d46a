/** What was worked out from one state of a scenario or its files is not used with another. */
import { existsSync } from 'node:fs'
import { osmXml, town } from '../support/osm'
import { expect, test, type App } from './app'
import { scatter } from './scenarios'

const THREE = [
  { name: 'Ash', at: [0, 0] },
  { name: 'Birch', at: [30, 40] },
  { name: 'Cedar', at: [60, 10] },
]
const nameCell = (app: App, name: string) =>
  app.page.getByRole('textbox', { name: `Name of ${name}` })
const choose = (app: App, name: string, option: string) =>
  app.page.getByRole('combobox', { name, exact: true }).selectOption(option)

test('Delete Selection does not reach behind an import’s preview', async ({ app }) => {
  await app.openScenario({ demand: THREE })
  await nameCell(app, 'Ash').click()
  await app.drop(app.write('more.csv', 'name,x,y\nElm,90,0\n'))
  const confirm = app.page.getByRole('dialog').getByRole('button', { name: 'Import' })
  await expect(confirm).toBeEnabled()
  await app.menu('delete')
  await confirm.click()
  await expect(app.value).toHaveText('45 m')
  expect((await app.saveAs('plan.tropisite')).demand).toEqual([
    ...THREE,
    { name: 'Elm', at: [90, 0] },
  ])
})

test('Delete ends a drag, and a half-typed cell does not go to the next point', async ({ app }) => {
  await app.openScenario({ demand: THREE })
  const pixel = await app.grid()
  await app.drag(pixel(0, 0), pixel(10, 10), async () => {
    await app.page.keyboard.press('Delete')
    await app.page.mouse.move(...pixel(20, 20), { steps: 3 })
  })
  await expect(app.value).toHaveText('15 m')
  await nameCell(app, 'Birch').fill('Beech')
  await app.menu('delete')
  expect((await app.saveAs('plan.tropisite')).demand).toEqual([THREE[2]])
})

test('a picture is not exported while the answer is out of date', async ({ app }) => {
  await app.openScenario({ demand: scatter(50) })
  await expect(app.value).toBeVisible()
  // No further answer reaches the page, as if the solver were slow.
  await app.electron.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]
    const send = webContents.send.bind(webContents)
    webContents.send = (event, ...rest) => event !== 'solver:update' && send(event, ...rest)
    globalThis.release = () => (webContents.send = send)
  })
  await app.button('One facility more').click()
  await app.chooseFile(app.path('map.png'))
  await app.menu('export-png')
  await expect(app.page.getByRole('alert')).toContainText('There is no answer to export yet.')
  expect(existsSync(app.path('map.png'))).toBe(false)

  await app.electron.evaluate(() => void globalThis.release())
  await app.button('One facility more').click()
  await expect(app.value).toBeVisible()
  await app.menu('export-png')
  await expect(app.page.getByText('Exported map.png.')).toBeVisible()
  await expect(app.page.getByRole('alert')).toBeHidden()
})

test('a report made during a search has the figures of the answer on its map', async ({ app }) => {
  // The search's better answers are held back until the map is being encoded.
  await app.electron.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]
    const send = webContents.send.bind(webContents)
    let held: object[] | undefined
    webContents.send = (event, update) => {
      if (event === 'solver:update' && held) return void held.push(update)
      if (event === 'solver:update' && update.served) held = []
      send(event, update)
    }
    globalThis.release = () => {
      webContents.send = send
      for (const update of held!) send('solver:update', update)
    }
  })
  await app.page.evaluate(() => {
    const convertToBlob = Reflect.get(OffscreenCanvas.prototype, 'convertToBlob')
    OffscreenCanvas.prototype.convertToBlob = async function () {
      await new Promise((resume) => (globalThis.resume = resume))
      return convertToBlob.call(this)
    }
    const keep = () => (globalThis.lead ||= document.querySelector('.report .lead')?.textContent)
    new MutationObserver(keep).observe(document.body, { childList: true, subtree: true })
  })
  await app.openScenario({
    demand: scatter(3000),
    metric: { kind: 'euclidean' },
    place: { count: 30 },
  })
  const drawn = (await app.value.textContent())!
  await app.chooseFile(app.path('report.pdf'))
  await app.menu('export-pdf')
  await expect.poll(() => app.page.evaluate(() => 'resume' in globalThis)).toBe(true)
  await app.electron.evaluate(() => globalThis.release())
  await expect(app.value).not.toHaveText(drawn)
  await app.page.evaluate(() => globalThis.resume())
  await expect.poll(() => app.page.evaluate(() => globalThis.lead)).toContain(drawn)
})

test('an extract that changes under an open scenario is noticed, and answered from', async ({
  app,
}) => {
  const streets = osmXml(town(5))
  await app.openScenario({ space: { kind: 'map' }, demand: [{ at: [0, 0] }, { at: [0.04, 0.04] }] })
  await app.drop(app.write('town.osm', streets))
  await expect(app.value).toHaveText('4.438 km')
  await choose(app, 'Route', 'Quickest')
  await expect(app.value).toHaveText('8.926 min')
  app.write('town.osm', streets.replaceAll('residential', 'tertiary'))
  await app.canvas.hover()
  await expect(app.value).toHaveText('5.375 min')
  await app.button('Use it as it is').click()
  await expect(app.panel).not.toContainText(/is not the file|has changed/)
})

const CRANE = {
  version: 2,
  metric: { kind: 'chebyshev', speed: [2, 0.5], timeUnit: 's' },
  objective: { kind: 'worst', within: 15 },
  demand: THREE,
  network: {
    lines: [
      {
        through: [
          [0, 0],
          [60, 0],
        ],
      },
    ],
  },
}

test('no command, key or dropped file reaches behind a dialog', async ({ app }) => {
  await app.openScenario(CRANE)
  await app.type('Scenario name', 'Crane')
  await nameCell(app, 'Ash').click()
  const dialog = app.page.getByRole('dialog')
  const openers = [() => choose(app, 'Distance', 'Along aisles'), () => app.menu('help')]
  for (const open of openers) {
    await open()
    await expect(dialog).toBeVisible()
    await dialog.getByRole('heading').first().click()
    await app.page.evaluate(() => (document.activeElement as HTMLElement).blur())
    await app.page.keyboard.press('Delete')
    for (const command of ['delete', 'undo', 'show-workbench', 'help']) await app.menu(command)
    await app.drop(app.write('more.csv', 'name,x,y\nElm,90,0\n'))
    await expect(app.page.getByText('close the open dialog first')).toBeVisible()
    await expect(app.page.locator('dialog')).toHaveCount(1)
    await app.page.keyboard.press('Escape')
    await expect(dialog).toBeHidden()
  }
  expect(await app.saveAs('plan.tropisite')).toMatchObject({ name: 'Crane', demand: THREE })
})

test('the question about units says what it means and what it refuses, and gives the focus back', async ({
  app,
}) => {
  await app.openScenario(CRANE)
  const travel = app.page.getByRole('combobox', { name: 'Distance', exact: true })
  await travel.focus()
  await travel.selectOption('Along aisles')
  const dialog = app.page.getByRole('dialog')
  const field = dialog.getByRole('textbox', { name: /the scorecard’s reach is 15 s/ })
  await field.fill('5 km')
  await expect(dialog.getByRole('alert')).toContainText('a number alone, with no unit')
  await field.fill('0')
  await expect(dialog.getByRole('alert')).toContainText('it must be above 0')
  await field.fill('5')
  await field.press('Enter')
  await expect(travel).toBeFocused()
  expect((await app.saveAs('plan.tropisite')).objective.within).toBe(5)
})
