import { spawn } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, watch } from 'node:fs'
import { join, resolve } from 'node:path'
import { launchFlags } from '../../src/launch/system'
import { expect, test, type App } from './app'
import { BAYS, scatter, TOWNS } from './scenarios'

async function openAndEdit(app: App) {
  await app.openScenario({ demand: BAYS, future: 'kept' })
  await app.type('x of East', '100')
  await expect(app.value).toHaveText('45 m')
}

const isRecoverable = (app: App) => existsSync(join(app.profile, 'unsaved.tropisite'))

test('a damaged or newer file is refused, and the open scenario stays', async ({ app }) => {
  await openAndEdit(app)
  await app.open(app.write('cut.tropisite', '{"format": "tropisite", "demand": ['))
  await expect(
    app.page.getByText(/cut.tropisite cannot be opened.*ends before it is complete/),
  ).toBeVisible()
  await app.open(app.write('new.tropisite', { version: 4 }))
  await expect(app.page.getByText(/from a newer Tropisite/)).toBeVisible()
  await expect(app.value).toHaveText('45 m')
})

test('unsaved work is asked about, and a save takes in a half-typed cell and unknown fields', async ({
  app,
}) => {
  await openAndEdit(app)
  await app.answerQuestions('Cancel')
  await app.menu('new-grid')
  await expect.poll(() => app.questions()).toEqual(['Save the changes to “scenario”?'])
  await expect(app.value).toHaveText('45 m')

  await app.page.getByRole('textbox', { name: 'y of East' }).fill('55')
  await app.answerQuestions('Save')
  await app.quit()
  expect(app.read('scenario.tropisite')).toMatchObject({
    future: 'kept',
    demand: [{}, { at: [100, 55] }, {}, {}],
  })
  expect(isRecoverable(app)).toBe(false)
})

for (const leave of ['quit', 'new-grid']) {
  test(`an edit made while the save before “${leave}” is being written is saved too`, async ({
    app,
  }) => {
    await openAndEdit(app)
    await expect.poll(() => isRecoverable(app)).toBe(true)
    await app.answerQuestions('Save')
    // The thread that writes the file gets its job only when the test lets it.
    await app.electron.evaluate(() => {
      const { prototype } = process.getBuiltinModule('node:worker_threads').Worker
      const send = Reflect.get(prototype, 'postMessage')
      prototype.postMessage = function (job) {
        if (job.name !== 'save' || !job.input.path.endsWith('scenario.tropisite'))
          return send.call(this, job)
        prototype.postMessage = send
        globalThis.release = () => send.call(this, job)
      }
    })
    const left = leave === 'quit' ? app.quit() : app.menu(leave)
    await expect.poll(() => app.electron.evaluate(() => 'release' in globalThis)).toBe(true)
    await app.type('x of West', '0')
    await expect(app.value).toHaveText('50 m')
    await app.electron.evaluate(() => void globalThis.release())
    await left
    await expect
      .poll(() =>
        app
          .read('scenario.tropisite')
          .demand.slice(0, 2)
          .map(({ at }) => at[0]),
      )
      .toEqual([0, 100])
  })
}

test('an edit that the main process refuses is taken back in the window too', async ({ app }) => {
  await app.openScenario({ ...TOWNS, demand: [{ at: [6, 46], limit: 9e14 }, TOWNS.demand[1]] })
  await app.settings()
  const unit = app.page.getByRole('combobox', { name: 'Unit', exact: true })
  await unit.selectOption('metres')
  await expect(app.page.getByRole('alert')).toContainText(/taken back. The limit must lie between/)
  await expect(unit).toHaveValue('km')
  await expect(app.page.getByText('· edited')).toBeHidden()
  await app.type('Weight of There', '2')
  await expect(app.panel).toContainText('Worst weighted distance')
  expect(await app.saveAs('after.tropisite')).toMatchObject({
    space: { unit: 'km' },
    demand: [{ limit: 9e14 }, { weight: 2 }],
  })
})

test('a file that another program changed is not overwritten unasked', async ({ app }) => {
  await openAndEdit(app)
  app.write('scenario.tropisite', { name: 'Theirs' })
  await app.answerQuestions('Cancel')
  await app.menu('save')
  await expect
    .poll(() => app.questions())
    .toEqual(['scenario.tropisite was changed by another program.'])
  expect(app.read('scenario.tropisite').name).toBe('Theirs')
  await app.answerQuestions('Overwrite')
  await app.menu('save')
  await expect.poll(() => app.read('scenario.tropisite').demand?.[1].at).toEqual([100, 50])
})

test('a save that fails says why and keeps the work', async ({ app }) => {
  await openAndEdit(app)
  await app.chooseFile(app.path('gone/plan.tropisite'))
  await app.menu('save-as')
  await expect(app.page.getByRole('alert')).toContainText(/no such file or folder.*still open/)
  await expect(app.page.getByText('· edited')).toBeVisible()
  expect((await app.saveAs('plan.tropisite')).demand[1].at).toEqual([100, 50])
})

test('work is offered back after the app is killed during editing', async ({ app }) => {
  await openAndEdit(app)
  await expect.poll(() => isRecoverable(app)).toBe(true)
  await app.kill()
  await app.launch({ answer: 'Restore' })
  await expect(app.value).toHaveText('45 m')
  expect(await app.questions()).toEqual(['Restore unsaved work?'])
  await app.menu('save')
  await expect.poll(() => app.read('scenario.tropisite').demand[1].at).toEqual([100, 50])
  expect(app.read('scenario.tropisite')).not.toHaveProperty('unsavedFrom')
})

test('the old file and the work both outlive a kill in the middle of a save', async ({ app }) => {
  await app.openScenario({ name: 'Old', demand: scatter(400_000) })
  const before = readFileSync(app.path('scenario.tropisite'))
  await app.type('Scenario name', 'New')
  await expect.poll(() => isRecoverable(app), { timeout: 40_000 }).toBe(true)

  const pid = await app.electron.evaluate(() => process.pid)
  const killed = new Promise((done) => app.electron.process().once('exit', done))
  const watcher = watch(app.folder, () => {
    watcher.close()
    process.kill(pid, 'SIGKILL')
  })
  await app.menu('save')
  await killed
  expect(
    readdirSync(app.folder).filter((name) => name.startsWith('scenario.tropisite.')),
  ).toHaveLength(1)
  expect(readFileSync(app.path('scenario.tropisite')).equals(before)).toBe(true)
  await app.launch({ answer: 'Restore' })
  await expect(app.page.getByRole('textbox', { name: 'Scenario name' })).toHaveValue('New', {
    timeout: 40_000,
  })
})

test('a crash of the page costs no work', async ({ app }) => {
  await openAndEdit(app)
  await app.electron.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]
    process.kill(webContents.getOSProcessId(), 'SIGKILL')
    return new Promise((done) => webContents.once('did-finish-load', () => done(true)))
  })
  // Playwright does not attach to a page again after it has crashed.
  const text = () =>
    app.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('document.body.innerText'),
    )
  await expect.poll(text).toMatch(/edited[^]*45 m[^]*Your work is intact/)
})

test('a crash of the solver’s thread costs no work', async ({ app }) => {
  await app.electron.evaluate(() => {
    globalThis.workers = []
    process.on('worker', (worker) => globalThis.workers.push(worker))
  })
  await app.openScenario({
    demand: scatter(4000),
    metric: { kind: 'euclidean' },
    place: { count: 60 },
  })
  await expect(app.panel).toContainText('Searching…')
  const crash = () =>
    app.electron.evaluate(() =>
      Promise.all(globalThis.workers.splice(0).map((worker) => worker.terminate())),
    )
  await crash()
  await expect.poll(() => app.electron.evaluate(() => globalThis.workers.length)).toBe(1)
  await crash()
  await expect(app.panel).toContainText('Not proven')
  await app.type('Number of new facilities', '1')
  await expect(app.panel).toContainText('Proven optimal')
  expect((await app.saveAs('kept.tropisite')).demand).toHaveLength(4000)
})

test('a file is opened when given at launch, and when sent to the running app', async ({ app }) => {
  await app.quit()
  await app.launch({ args: [app.write('first.tropisite', { demand: BAYS })] })
  await expect(app.value).toHaveText('40 m')
  app.write('second.tropisite', { demand: BAYS.slice(2) })
  spawn(
    process.env.TROPISITE_ELECTRON!,
    [...launchFlags(), `--user-data-dir=${app.profile}`, resolve('.'), 'second.tropisite'],
    { cwd: app.folder, stdio: 'ignore' },
  )
  await expect(app.value).toHaveText('25 m')
})

test('the page is confined to its bridge, and the bridge to what the user chose', async ({
  app,
}) => {
  const secret = app.write('secret.png', readFileSync('resources/icon.png'))
  const seen = await app.page.evaluate(async (path) => {
    const { request, drop } = window.tropisite
    const refusal = async (work) => {
      try {
        return (await work()).message
      } catch {
        return 'thrown'
      }
    }
    const script = Object.assign(document.createElement('script'), {
      textContent: 'window.ran = true',
    })
    document.body.append(script)
    location.href = 'app://tropisite/licences.txt'
    return {
      node: [typeof require, typeof process],
      ran: window.ran ?? false,
      popUp: window.open('about:blank'),
      outside: (await fetch('app://tropisite/..%2F..%2Fpackage.json')).status,
      read: await refusal(() => request('backdrop:read', { path, offset: 0, length: 8 })),
      malformed: await refusal(() =>
        request('scenario:change', {
          document: 1,
          revision: 1,
          state: 1,
          change: { fields: { zones: 5 } },
        }),
      ),
      named: await refusal(() =>
        request('file:dropped', [{ name: 'a.csv', path, bytes: new Uint8Array() }]),
      ),
      forged: await refusal(() => drop([{ name: 'a.csv', path }])),
    }
  }, secret)
  expect(seen).toEqual({
    node: ['undefined', 'undefined'],
    ran: false,
    popUp: null,
    outside: 404,
    read: expect.stringContaining('was not chosen'),
    malformed: expect.stringContaining('malformed'),
    named: 'thrown',
    forged: 'thrown',
  })
  expect(await app.page.evaluate(() => location.href)).toBe('app://tropisite/index.html')
  expect(app.errors.splice(0).join()).toMatch(/Content Security Policy/)
})
