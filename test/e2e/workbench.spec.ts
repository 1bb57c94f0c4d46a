import { expect, test } from './app'
import { pixels } from './scenarios'

test('problem 8 is solved and drawn as it is typed', async ({ app }) => {
  await app.button('Workbench').click()
  await app.page.getByRole('combobox', { name: 'Problem' }).selectOption('8')
  const typed = { 'Matrix A': '0 .\n. 0', 'Vector p': '10 4', 'Vector q': '0 2', 'Vector g': '0 0' }
  for (const [name, text] of Object.entries(typed))
    await app.page.getByRole('textbox', { name }).fill(text)
  await expect(app.value).toHaveText('5')
  await expect(app.panel).toContainText('x15x20 to 7')
  const [left, top, right, bottom] = await app.drawn('.set.optimal.line')
  expect([right]).toEqual(pixels([left]))
  expect(bottom - top).toBeGreaterThan(100)

  await app.page.getByRole('textbox', { name: 'Matrix A' }).fill('0 1\n2')
  await expect(app.panel.getByRole('alert')).toHaveText('Row 2 of A needs 2 entries, but has 1.')
})

test('problem 21 is solved from its example, saved and opened', async ({ app }) => {
  await app.menu('show-workbench')
  await app.page.getByRole('combobox', { name: 'Problem' }).selectOption('21')
  await expect(app.value).toHaveText('30')
  await expect(app.panel).toContainText('x130x250 to 60')
  await app.chooseFile(app.path('depots.json'))
  await app.button('Save').click()
  await expect(app.page.getByText('Saved depots.json.')).toBeVisible()
  expect(app.read('depots.json')).toMatchObject({
    problem: '21',
    semifield: 'max-plus',
    A: [
      [null, 0],
      [0, null],
    ],
    r: 10,
  })

  await app.page.getByRole('textbox', { name: 'Vector h' }).fill('100 45')
  await expect(app.value).toHaveText('35')
  await app.button('Open').click()
  await expect(app.value).toHaveText('30')
  await app.page.getByRole('combobox', { name: 'Semifield' }).selectOption('min-plus')
  await expect(app.value).toHaveText('−30')
})
