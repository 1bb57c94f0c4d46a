/** The host with the real solver's thread, and with threads that hang or crash on purpose. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { readScenario } from '../../src/formats/scenario/read'
import { applyChange } from '../../src/location/model/change'
import { SolverHost } from '../../src/main/solver/host'
import { InquiryHost } from '../../src/main/solver/inquiries'
import { grid, points } from '../support/model'

const REAL = resolve('out/main/solver-worker.cjs')
const WAIT = { timeout: 30_000 }
const row = readScenario(grid({ demand: points([0, 0], [10, 0], [50, 0]), place: { count: 2 } }))
const moveLast = (x) => ({ demand: { kind: 'set', rows: [2], values: { x: Float64Array.of(x) } } })

let folder, host, updates
beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'tropisite-'))))
afterEach(() => {
  host.replace(undefined, 0)
  rmSync(folder, { recursive: true })
})

function start(script, scenario = row) {
  const received = (updates = [])
  host = new SolverHost(script, (update) => received.push(update))
  host.replace(scenario, 1)
}

/** The real thread, but for the first `times` tasks of a kind, which run `fault` instead. */
function failing(kind, times, fault) {
  const script = join(folder, 'worker.cjs')
  writeFileSync(
    script,
    `const fs = require('node:fs'), { parentPort } = require('node:worker_threads')
    const tally = ${JSON.stringify(join(folder, 'tally'))}
    parentPort.on('message', ({ kind }) => {
      if (kind !== '${kind}') return
      fs.appendFileSync(tally, '.')
      if (fs.statSync(tally).size > ${times}) return
      parentPort.postMessage({ update: { revision: -1 }, done: false })
      ${fault}
    })
    require(${JSON.stringify(REAL)})`,
  )
  return script
}

const HANG = 'for (;;);'
const CRASH = 'process.exit(1)'
const faultHasBegun = () => updates.some(({ revision }) => revision === -1)
const lastCurve = () => updates.findLast(({ curve }) => curve)?.curve
const lastSolution = () => updates.findLast(({ solution }) => solution)

test('the latest edit wins, and its answer says who serves whom', async () => {
  start(REAL)
  let scenario = row
  for (let x = 51; x <= 80; x++) {
    host.change((scenario = applyChange(scenario, moveLast(x))), moveLast(x), x)
    expect(host.answer).toBeUndefined()
  }
  await expect.poll(() => host.answer?.status, WAIT).toBe('optimal')
  expect(host.answer.facilities.map(({ site }) => site)).toEqual([
    [5, 0],
    [80, 0],
  ])
  expect(host.answer.served).toMatchObject({
    facility: Int32Array.of(0, 0, 1),
    distance: Float64Array.of(5, 5, 0),
  })
  expect(new Set(updates.map(({ revision }) => revision))).toEqual(new Set([1, 80]))
})

test('an assignment that a drag holds back comes when the drag ends', async () => {
  start(REAL)
  host.holdAssignments(true)
  await expect.poll(() => host.answer?.status, WAIT).toBe('optimal')
  expect(updates.filter(({ served }) => served)).toEqual([])
  host.holdAssignments(false)
  expect(updates.at(-1)).toEqual({ revision: 1, served: host.answer.served })
})

test('a rename neither ends a search nor starts a stopped one, and searching longer goes on', async () => {
  let seed = 7
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647
  const demand = Array.from({ length: 3000 }, () => ({ at: [random(), random()] }))
  let scenario = readScenario(grid({ demand, metric: { kind: 'euclidean' }, place: { count: 60 } }))
  const renameAll = (name, revision) => {
    const change = {
      demand: { kind: 'set', rows: [...demand.keys()], values: { name: demand.map(() => name) } },
    }
    host.change((scenario = applyChange(scenario, change)), change, revision)
  }
  const gap = () => 1 - host.answer.lowerBound / host.answer.value
  start(REAL, scenario)
  await expect.poll(gap, { timeout: 90_000 }).toBeLessThan(0.2)

  renameAll('Farm', 2)
  await expect.poll(() => host.answer?.reason.text, WAIT).toContain('Farm')
  expect([gap() < 0.2, updates.some(({ searching }) => searching === false)]).toEqual([true, false])

  host.stop()
  await expect.poll(() => lastSolution().searching, WAIT).toBe(false)
  const { value, lowerBound } = host.answer
  renameAll('Mill', 3)
  await expect.poll(() => host.answer?.reason.text, WAIT).toContain('Mill')
  expect(updates.filter(({ revision, solution }) => solution && revision === 3)).toMatchObject([
    { searching: false, solution: { value, lowerBound } },
  ])

  host.searchLonger()
  await expect.poll(() => lastSolution().searching, WAIT).toBe(true)
  expect(host.answer.lowerBound).toBeGreaterThanOrEqual(lowerBound)
})

/** Too large to prove in the time that a test takes. */
function hardScenario(fields, site = {}) {
  let seed = 7
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647
  const demand = Array.from({ length: 2500 }, () => ({ at: [random(), random()] }))
  const sites = demand.slice(0, 900).map(({ at }) => ({ at, role: 'candidate', ...site }))
  const question = { demand, sites, metric: { kind: 'euclidean' }, place: { count: 60 } }
  return readScenario(grid({ version: 2, ...question, ...fields }))
}

function editing(first) {
  let [scenario, revision] = [first, 1]
  return (change) => host.change((scenario = applyChange(scenario, change)), change, ++revision)
}

const solutionsAt = (wanted) =>
  updates.filter(({ revision, solution }) => solution && revision === wanted)
const hasEndedAt = (revision) => solutionsAt(revision).at(-1)?.searching === false

test.each([
  ['total', { objective: { kind: 'total' } }, {}],
  ['cover', { objective: { kind: 'cover', within: 0.07 } }, {}],
  ['share', { objective: { kind: 'share', share: 0.9 } }, {}],
  ['capacities', {}, { capacity: 50 }],
])('a stopped answer stays through a rename and new shading: %s', async (_, fields, site) => {
  const scenario = hardScenario(fields, site)
  const edit = editing(scenario)
  start(REAL, scenario)
  await expect.poll(() => host.answer?.status, { timeout: 90_000 }).toBe('feasible')
  // The rename comes before the search has had time to end.
  host.stop()
  edit({ fields: { name: 'Plan B' } })
  await expect.poll(() => hasEndedAt(2), WAIT).toBe(true)
  const { value, lowerBound, facilities } = host.answer
  const sites = facilities.map(({ site: at }) => ({ site: at }))
  const stopped = { searching: false, solution: { value, lowerBound, facilities: sites } }
  expect(host.answer.status).toBe('feasible')

  edit({ fields: { nearOptimal: { tolerance: 0.01 } } })
  await expect.poll(() => solutionsAt(3), WAIT).toMatchObject([stopped])
  edit({ fields: { place: { count: 61 } } })
  await expect.poll(() => solutionsAt(4)[0]?.searching, { timeout: 90_000 }).toBe(true)
})

test('a stopped answer is worded anew, and the scorecard’s reach is no other question', async () => {
  const scenario = hardScenario({ sites: [] })
  start(REAL, scenario)
  await expect.poll(() => host.answer?.status, WAIT).toBe('feasible')
  host.stop()
  await expect.poll(() => hasEndedAt(1), WAIT).toBe(true)
  const { value } = host.answer
  editing(scenario)({
    fields: { objective: { kind: 'worst', within: 1 }, nearOptimal: { tolerance: 1 } },
  })
  await expect
    .poll(() => solutionsAt(2), WAIT)
    .toMatchObject([{ searching: false, solution: { value, level: expect.closeTo(2 * value, 9) } }])
})

test('a stop also holds for the solve that waits behind the running one', async () => {
  const scenario = hardScenario({ sites: [] })
  start(REAL, scenario)
  await expect.poll(() => host.answer?.status, WAIT).toBe('feasible')
  editing(scenario)({ fields: { place: { count: 61 } } })
  host.stop()
  await expect.poll(() => hasEndedAt(2), WAIT).toBe(true)
  expect(solutionsAt(2).length).toBeLessThanOrEqual(2)
})

test('a stopped answer whose thread had to be ended stays too, and says what is out of date', async () => {
  const found = `{ status: 'feasible', value: 7, warnings: [] }`
  const progress = `{ revision: 1, solution: ${found}, served: {}, searching: true }`
  start(
    failing('solve', 1, `parentPort.postMessage({ update: ${progress}, done: false }); ${HANG}`),
  )
  await expect.poll(() => host.answer?.value, WAIT).toBe(7)
  host.stop()
  await expect.poll(() => hasEndedAt(1), WAIT).toBe(true)
  const edit = editing(row)
  edit({ fields: { name: 'Plan B' } })
  edit({ fields: { name: 'Plan C' } })
  await expect
    .poll(() => host.answer, WAIT)
    .toMatchObject({ value: 7, warnings: [expect.stringContaining('names and shading')] })
  host.searchLonger()
  await expect.poll(() => host.answer?.value, WAIT).toBe(5)
})

test('the chart is finished after its thread had to be ended', async () => {
  start(failing('follow-up', 1, HANG))
  await expect.poll(faultHasBegun, WAIT).toBe(true)
  host.wantCurve(true)
  await expect.poll(() => lastCurve()?.state, WAIT).toBe('complete')
  expect(
    lastCurve()
      .points.slice(0, 3)
      .map(({ value }) => value),
  ).toEqual([25, 5, 0])
})

test.each([
  [1, 'complete'],
  [2, 'failed'],
])('a chart whose thread crashes %i times ends as %s', async (times, state) => {
  start(failing('follow-up', times, CRASH))
  host.wantCurve(true)
  await expect.poll(() => lastCurve()?.state, WAIT).toBe(state)
})

test.each([
  [1, { status: 'optimal', value: 5 }],
  [
    2,
    { status: 'error', message: expect.stringContaining('The solver failed (its thread ended)') },
  ],
])('a solve whose thread crashes %i times ends as %j', async (times, solution) => {
  start(failing('solve', times, CRASH))
  await expect.poll(lastSolution, WAIT).toMatchObject({ solution, searching: false })
})

test('a solve that cannot be asked to stop is ended, and can be started again', async () => {
  start(failing('solve', 1, HANG))
  await expect.poll(faultHasBegun, WAIT).toBe(true)
  host.stop()
  await expect.poll(() => lastSolution()?.solution.message, WAIT).toMatch(/was stopped/)
  editing(row)({ fields: { name: 'Plan B' } })
  expect(solutionsAt(2)).toMatchObject([{ searching: false, solution: { status: 'error' } }])
  host.searchLonger()
  await expect.poll(() => host.answer?.value, WAIT).toBe(5)
})

test('a trial site is costed for the scenario as it now is, in place of the nearest facility', async () => {
  host = new InquiryHost(REAL)
  host.replace(row)
  const question = { kind: 'trial', at: [44, 0], facilities: [{ site: [5, 0] }, { site: [50, 0] }] }
  expect((await host.ask(question)).trial).toEqual({ value: 6, worstRow: 2, replaces: 1 })
  host.change(applyChange(row, moveLast(60)), moveLast(60))
  expect((await host.ask(question)).trial).toMatchObject({ value: 16 })
})

test('a rename leaves a search for the least total running', async () => {
  const scenario = hardScenario({ objective: { kind: 'total' }, sites: [] })
  start(REAL, scenario)
  await expect.poll(() => host.answer?.status, { timeout: 90_000 }).toBe('feasible')
  const { value } = host.answer
  editing(scenario)({ fields: { name: 'Plan B' } })
  await expect.poll(() => solutionsAt(2)[0]?.searching, WAIT).toBe(true)
  expect(solutionsAt(2)[0].solution.value).toBeLessThanOrEqual(value)
})

test('after a stop, no warning says that time ran out', async () => {
  const scenario = hardScenario({ sites: [], objective: { kind: 'cover', within: 0.06 } })
  // After the stop the thread's clock races, so that no machine is quick enough to trace the sets.
  const racingClock = `const [{ now }, { workerData }] = [Date, require('node:worker_threads')]
    let lead = 0
    Date.now = () => now() + (lead += 10_000 * Atomics.load(workerData, 0))`
  start(failing('solve', 1, racingClock), scenario)
  await expect.poll(() => host.answer?.status, { timeout: 90_000 }).toBe('feasible')
  host.stop()
  await expect.poll(() => hasEndedAt(1), WAIT).toBe(true)
  expect(lastSolution().solution.warnings).toEqual([
    expect.stringMatching(/^The search was stopped before it was known where each facility/),
  ])
})
