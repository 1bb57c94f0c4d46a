import { expect, test } from './app'
import { scatter } from './scenarios'

const ROW = [0, 10, 50, 56, 100].map((x) => ({ at: [x, 0] }))

test('the number of facilities is changed by the stepper and by the chart, and one is pinned', async ({
  app,
}) => {
  await app.openScenario({ demand: ROW })
  await app.button('One facility more').click()
  await expect(app.value).toHaveText('25 m')
  await app.button('3 facilities: 5 m').click()
  await expect(app.value).toHaveText('5 m')

  await app.button('Pin Facility 2').click()
  await expect(app.page.getByRole('textbox', { name: 'Number of new facilities' })).toHaveValue('2')
  await app.button('One facility fewer').click()
  await expect(app.value).toHaveText('47 m')
  await app.button('Unpin Pinned 1').click()
  await expect(app.value).toHaveText('25 m')

  await app.page.getByRole('combobox', { name: 'How many' }).selectOption('Fewest within')
  await app.type('Worst cost to meet', '4')
  await expect(app.value).toHaveText('3 m')
  await expect(app.panel).toContainText('With 4 new facilities')
})

test('a long search shows its gap, can be stopped, and gives way to an edit', async ({ app }) => {
  await app.openScenario({
    demand: scatter(4000),
    metric: { kind: 'euclidean' },
    place: { count: 60 },
  })
  await expect(app.panel).toContainText('Searching…')
  await app.button('Stop').click()
  await expect(app.panel).toContainText('Not proven')
  await expect(app.panel).toContainText(/At least .* m, a gap of/)
  await app.button('Search longer').click()
  await expect(app.panel).toContainText('Searching…')
  await app.type('Number of new facilities', '1')
  await expect(app.panel).toContainText('Proven optimal')
})

test('a double click on Stop does not search longer, and one on the stepper counts twice', async ({
  app,
}) => {
  await app.openScenario({
    demand: scatter(4000),
    metric: { kind: 'euclidean' },
    place: { count: 60 },
  })
  await expect(app.panel).toContainText('Searching…')
  await app.button('Stop').click()
  await app.button('Search longer').hover()
  await app.page.mouse.down({ clickCount: 2 })
  await app.page.mouse.up({ clickCount: 2 })
  await app.page.waitForTimeout(1500)
  expect(await app.panel.textContent()).toContain('Not proven')

  await app.button('One facility fewer').dblclick()
  await expect(app.page.getByRole('textbox', { name: 'Number of new facilities' })).toHaveValue(
    '58',
  )
})
