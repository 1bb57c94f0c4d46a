import { readFileSync } from 'node:fs'
import { expect, test, type App } from './app'

const TOWNS = {
  metric: { kind: 'euclidean' },
  demand: [
    { name: 'City', at: [0, 0], weight: 6 },
    { name: 'Suburb', at: [2, 0], weight: 3 },
    { name: 'Farm', at: [20, 0], weight: 1 },
  ],
  sites: [0, 1, 4, 10].map((x) => ({ name: `At ${x}`, at: [x, 0], role: 'candidate' })),
}

const chooseGoal = (app: App, name: string) =>
  app.page.getByRole('combobox', { name: 'Goal', exact: true }).selectOption(name)
const unfold = (app: App, title: string) => app.panel.getByText(title, { exact: true }).click()

test('one scenario is asked each of the four questions, and keeps its reach for the scorecard', async ({
  app,
}) => {
  await app.openScenario(TOWNS)
  await expect(app.value).toHaveText('19 weighted m')
  await expect(app.panel.getByText('Average distance')).toBeHidden()

  await chooseGoal(app, 'Least average distance')
  await expect(app.value).toHaveText('2.6 m')
  await expect(app.panel).toContainText('Worst distance20 m')
  await unfold(app, 'Runners-up')
  await expect(app.panel).toContainText('At 1+0.2 mAt 4+2 mAt 10+6.8 m')

  await chooseGoal(app, 'Most demand within a reach')
  await app.type('Reach', '1')
  await expect(app.value).toHaveText('9')
  await expect(app.panel).toContainText('Farm is left out, with 10% of the weight')
  await expect(app.page.getByRole('list', { name: 'Legend' })).toContainText('Left out')

  await chooseGoal(app, 'Least distance that serves a share')
  await expect(app.value).toHaveText('1 m')
  await app.type('Share in percent', '100')
  await expect(app.value).toHaveText('10 m')
  await expect(app.panel).toContainText('Within 1 m0% of the demand')
  expect(await app.saveAs('goal.tropisite')).toMatchObject({
    version: 2,
    objective: { kind: 'share', share: 1, within: 1 },
  })

  await chooseGoal(app, 'Serve the worst-off point best')
  await expect(app.value).toHaveText('19 weighted m')
  await app.menu('undo')
  await expect(app.value).toHaveText('10 m')
})

test('a click on the chart of fairness against efficiency takes that plan', async ({ app }) => {
  await app.openScenario(TOWNS)
  await unfold(app, 'Scorecard')
  await unfold(app, 'Fairness against efficiency')
  await app.button('Worst 16 m, average 4.6 m').click()
  await expect(app.value).toHaveText('4.6 m')
  await expect(app.panel).toContainText('Without the worst distance allowed, 2 m less')
  await app.button('Worst 10 m, average 9.4 m').click()
  await expect(app.value).toHaveText('9.4 m')
  await app.button('Worst 20 m, average 2.6 m').click()
  await expect(app.page.getByRole('textbox', { name: 'Worst distance allowed' })).toHaveValue('')
})

test('a full facility sends a point farther, too little capacity says by how much, and the exports tell', async ({
  app,
}) => {
  const sites = [TOWNS.sites[0], TOWNS.sites[3]]
  await app.openScenario({
    ...TOWNS,
    version: 2,
    objective: { kind: 'total' },
    sites,
    place: { count: 2 },
  })
  await expect(app.value).toHaveText('1.6 m')
  await app.page.getByRole('tab', { name: /Sites/ }).click()
  await app.button('Select all listed').click()
  await app.type('Capacity', '4')
  await expect(app.panel).toContainText('Capacity is short by 2: the load is 10')

  await app.type('Capacity', '6')
  await expect(app.value).toHaveText('3.4 m')
  await expect(app.panel).toContainText('Full: 6 of 6')
  await expect(app.panel).toContainText('Suburb cannot use its nearest facility')
  await expect(app.panel).toContainText('Without the capacity of At 0, 1.8 m less')
  await app.button('Select the point sent farther').click()
  await expect(app.page.getByRole('group', { name: 'Selected points' })).toContainText('Suburb')
  await app.type('Load', '0')
  await expect(app.value).toHaveText('1.6 m')

  await app.chooseFile(app.path('answer.geojson'))
  await app.menu('export-geojson')
  await expect(() =>
    expect(app.read('answer.geojson')).toMatchObject({
      objective: { kind: 'total' },
      scorecard: { average: 1.6 },
    }),
  ).toPass()
  await app.chooseFile(app.path('answer.pdf'))
  await app.page.evaluate(() => {
    const keep = () => (globalThis.report ||= document.querySelector('.report')?.textContent)
    new MutationObserver(keep).observe(document.body, { childList: true, subtree: true })
  })
  await app.menu('export-pdf')
  await expect(() =>
    expect(readFileSync(app.path('answer.pdf'), 'latin1')).toMatch(/^%PDF/),
  ).toPass()
  expect(await app.page.evaluate(() => globalThis.report)).toMatch(
    /Goal: Least average distance.*Load.*6 of 6.*ScorecardWorst distance10 m/,
  )
})

test('opening costs come in with the candidates, and the solver says how many to open', async ({
  app,
}) => {
  await app.openScenario({ ...TOWNS, version: 2, objective: { kind: 'total' }, sites: [] })
  await app.drop(app.write('sites.csv', 'name,x,y,rent\nWest,0,0,7\nMiddle,2,0,7\nEast,20,0,7'))
  await app.page.getByRole('combobox', { name: 'Rows are' }).selectOption('Candidate sites')
  await app.page.getByRole('combobox', { name: 'Opening cost' }).selectOption('rent')
  await app.page
    .getByRole('dialog')
    .getByRole('button', { name: /^(Add|Import)/ })
    .click()
  await expect(app.value).toHaveText('33')
  await app.button('Open as many as pay off').click()
  await expect(app.value).toHaveText('20')
  await expect(app.panel).toContainText('With 2 new facilities')
})

test('under share, each facility tells what it covers, and within what distance', async ({
  app,
}) => {
  const along = (name, x, weight) => ({ name, at: [x, 0], weight })
  const site = (name, x) => ({ name, at: [x, 0], role: 'existing', capacity: 50 })
  await app.openScenario({
    version: 2,
    objective: { kind: 'share', share: 0.9, within: 2 },
    demand: [along('Ash', 1, 20), along('Elm', 6, 10), along('Far', -40, 5), along('Oak', 97, 25)],
    sites: [site('West', 0), site('East', 100)],
    place: { count: 0 },
  })
  await expect(app.value).toHaveText('6 m')
  const west = app.button(/^West · covers 30 at 2 points, ≤\s6\sm.*35/)
  await expect(app.panel).toContainText('Points that are left out still take up capacity.')
  await expect(app.panel).toContainText('Weight that each facility covers within 6 m')
  await west.click()
  await expect(app.page.getByText('Covers 30 at 2 points, up to 6 m away')).toBeVisible()
  await expect(app.page.locator('.data-table .selected')).toHaveCount(2)
})
