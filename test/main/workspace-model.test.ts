/**
 * Random work in the real workspace, beside a plain model of what the analyst would expect. After
 * each step the page agrees with the model. At each save and at the end, the file reopens equal and
 * the settled answer is that of a fresh solve of the file, in another process.
 */
import fc from 'fast-check'
import { spawnSync } from 'node:child_process'
import { utimesSync } from 'node:fs'
import { expect, test } from 'vitest'
import {
  notices,
  open,
  openScenario,
  pathOf,
  previewImport,
  quiet,
  save,
  settled,
  until,
  write,
} from '../support/workspace'
import { readSource, scenarioIn } from '../../src/disk/read'
import { strayPoints } from '../../src/location/describe/survey-warnings'
import { speedUnitsFor, withoutSpeed, withSpeeds } from '../../src/location/editing/timing'
import { tableOf } from '../../src/location/model/remembered-travel'
import { ask } from '../../src/renderer/bridge'
import { startMove } from '../../src/renderer/canvas/tools/move'
import { commitImport } from '../../src/renderer/import/import-actions'
import * as actions from '../../src/renderer/state/actions'
import { useAnswer } from '../../src/renderer/state/answer'
import {
  currentScenario,
  editFields,
  redo,
  undo,
  useDocument,
} from '../../src/renderer/state/document'
import { select, useEditor } from '../../src/renderer/state/editor'
import { chooseGoal } from '../../src/renderer/state/goal-actions'
import { joinCrossings, leaveOutPoints } from '../../src/renderer/state/network-actions'
import { adoptNetwork } from '../../src/renderer/state/streets'
import * as travel from '../../src/renderer/state/travel-actions'
import { collection, feature } from '../support/features'
import { map } from '../support/model'
import { osmXml, town } from '../support/osm'

/** 30 km/h in the plane; and what the analyst answers when asked what a minute is in kilometres. */
const KM_PER_MINUTE = { bySpeed: 0.5, asked: 0.4 }

const FIRST = {
  points: [
    { name: 'Mill', at: [0, 0], limit: 40 },
    { name: 'Quay', at: [0.04, 0.04], limit: Infinity },
    { name: 'Farm', at: [0.01, 0.03], limit: Infinity },
  ],
  sites: [{ name: 'Depot', at: [0.03, 0] }],
  /** Minutes by "point site", once a table has been imported. */
  table: undefined as Record<string, number> | undefined,
  travel: 'network',
  hasSpeed: false,
  route: 'time',
}
type Model = typeof FIRST

/** The model now, those that undo and redo lead to, and a count of all that has changed it. */
let model: Model, past: Model[], future: Model[], edits: number

function expectEdit(changes: Partial<Model> = {}) {
  ;[model, past, future] = [{ ...model, ...changes }, [...past, model], []]
  edits++
}

const isTimed = ({ travel: kind, hasSpeed, route }: Model) =>
  kind === 'table' || (kind === 'network' ? route === 'time' : hasSpeed)

/** After a change of travel has been started: answers its question, which must come just when it is due. */
function expectTravel(changes: Partial<Model>) {
  const next = { ...model, ...changes }
  const timedSide = isTimed(model) === isTimed(next) ? undefined : [model, next].find(isTimed)
  const rate = timedSide?.travel === 'plane' ? KM_PER_MINUTE.bySpeed : KM_PER_MINUTE.asked
  const factor = timedSide ? (timedSide === model ? rate : 1 / rate) : 1
  const hasAmounts =
    model.points.some(({ limit }) => limit < Infinity) || !!currentScenario().objective?.within
  const isDue = hasAmounts && timedSide !== undefined && timedSide.travel !== 'plane'
  expect(useEditor.getState().waitingTravel !== undefined).toBe(isDue)
  if (isDue) travel.convertAndChangeTravel(factor)
  const points = model.points.map((point) => ({ ...point, limit: point.limit * factor }))
  expectEdit({ ...changes, points })
}

/** A place in the town, off its junctions. */
const placeOf = (n) => [(n % 37) / 1000, ((7 * n) % 41) / 1000]
const lastSiteName = () => currentScenario().sites.at(-1).name

/**
 * As an extract, and as a layer whose streets cross without vertices. Each has a tunnel, and a lane
 * that is cut off. Every version has the same size and the same time.
 */
function writeTown(maxspeed) {
  const { nodes: corners, ways } = town(5)
  const nodes = [...corners, [1, 0.012, 0.013], [2, 0.018, 0.013]]
  const tagged = [...ways, [[1, 2]]].map(([ids], i) => [
    ids,
    { highway: 'residential', maxspeed, tunnel: i === 4 ? 'yes' : 'no' },
  ])
  utimesSync(write('town.osm', osmXml({ nodes, ways: tagged })), 1, 1)
  const placeOfNode = (id) => nodes.find((node) => node[0] === id).slice(1)
  const features = tagged.map(([ids, tags]) =>
    feature({ type: 'LineString', coordinates: [ids[0], ids.at(-1)].map(placeOfNode) }, tags),
  )
  utimesSync(write('town.geojson', collection(features)), 1, 1)
}

function remove(kind, list, n) {
  const index = n % model[list].length
  if (model[list].length < 2) return
  select(kind, [index])
  actions.deleteSelection()
  expectEdit({ [list]: model[list].toSpliced(index, 1) })
}

/** The steps that can also come in the middle of a drag or of an import. `n` picks what they act on. */
const EDITS = {
  addPoint(n) {
    actions.addPoint(placeOf(n))
    const name = currentScenario().demand.name.at(-1)
    expectEdit({
      points: [...model.points, { name, at: placeOf(n), limit: Infinity }],
      table: tableWithout(name),
    })
  },
  addSite(n) {
    actions.addSite(placeOf(n), n % 3 ? 'candidate' : 'existing')
    expectNewSite(placeOf(n))
  },
  deletePoint: (n) => remove('demand', 'points', n),
  deleteSite: (n) => remove('site', 'sites', n),
  setLimit(n) {
    const [row, limit] = [n % model.points.length, 5 + (n % 30)]
    actions.setDemand([row], 'limit', limit)
    expectEdit({ points: model.points.with(row, { ...model.points[row], limit }) })
  },
  rename(n) {
    editFields('Rename', { name: `Plan ${n}` })
    expectEdit()
  },
  undo() {
    undo()
    if (past.length === 0) return
    ;[model, past, future] = [past.at(-1), past.slice(0, -1), [...future, model]]
    edits++
  },
  redo() {
    redo()
    if (future.length === 0) return
    ;[model, past, future] = [future.at(-1), [...past, model], future.slice(0, -1)]
    edits++
  },
  goal(n) {
    chooseGoal(['worst', 'total', 'worst', 'cover', 'worst', 'share'][n % 6])
    expectEdit()
  },
  plane(n) {
    travel.travelInPlane(['chebyshev', 'rectilinear', 'euclidean'][n % 3])
    expectTravel({ travel: 'plane' })
  },
  roads() {
    travel.travelOnNetwork('Change Distance', currentScenario().network)
    expectTravel({ travel: 'network' })
  },
  joinCrossings() {
    joinCrossings(!currentScenario().network.joinCrossings)
    expectEdit()
  },
  table() {
    travel.travelByTable()
    if (model.table) expectTravel({ travel: 'table' })
  },
  otherUnit() {
    const scenario = currentScenario()
    if (model.travel === 'network') {
      const route = model.route === 'time' ? 'distance' : 'time'
      travel.changeTravel('Change Travel', { ...scenario.metric, cost: route })
      expectTravel({ route })
    } else if (model.travel === 'plane') {
      const [kmh] = speedUnitsFor(scenario.space)
      const metric = model.hasSpeed ? withoutSpeed(scenario) : withSpeeds(scenario, [30, 30], kmh)
      travel.changeTravel('Change Speed', metric)
      expectTravel({ hasSpeed: !model.hasSpeed })
    }
  },
}

/** A name can be given out again, and its new owner has no distances. */
function tableWithout(name) {
  const isOwn = (pair) => pair.split(' | ').includes(name)
  return (
    model.table && Object.fromEntries(Object.entries(model.table).filter(([pair]) => !isOwn(pair)))
  )
}

function expectNewSite(at) {
  const name = lastSiteName()
  expectEdit({ sites: [...model.sites, { name, at }], table: tableWithout(name) })
}

/** Does whatever comes between, and says whether that left the scenario as it was. */
function isUndisturbedBy(between) {
  const before = edits
  between()
  return edits === before
}

async function importing(text, options, between, expectImported) {
  expect((await previewImport(text, options)).error).toBeUndefined()
  const holds = isUndisturbedBy(between)
  await commitImport('add', false, undefined)
  if (holds) expectImported()
  else expect(notices().at(-1)).toContain('changed after the preview')
}

const STEPS = {
  ...EDITS,
  drag(n, between) {
    const [kind, list] = n % 3 ? ['demand', 'points'] : ['site', 'sites']
    const index = n % model[list].length
    const held = model[list][index]
    const movedBy = (dx) => ({
      [list]: model[list].with(index, { ...held, at: [held.at[0] + dx, held.at[1]] }),
    })
    const move = startMove({ kind, indices: [index] })
    move([0.001, 0])
    expectEdit(movedBy(0.001))
    const goesOn = isUndisturbedBy(between)
    move([0.002, 0])
    if (goesOn) model = { ...model, ...movedBy(0.002) }
  },
  importPoint(n, between) {
    const point = { name: `New ${edits}`, at: placeOf(n), limit: Infinity }
    return importing(`name,lon,lat\n${point.name},${point.at.join()}\n`, {}, between, () =>
      expectEdit({ points: [...model.points, point] }),
    )
  },
  importTable(n, between) {
    const pairs = model.points.flatMap((point) =>
      model.sites.map((site) => [point.name, site.name]),
    )
    const rows = pairs.map((pair, i) => [...pair, 4 + (n % 5) + i / 4])
    const text = `demand,facility,minutes\n${rows.map((row) => row.join()).join('\n')}\n`
    const table = Object.fromEntries(
      rows.map(([point, site, time]) => [`${point} | ${site}`, time]),
    )
    return importing(text, { pointsAs: 'distances', distanceUnit: 'min' }, between, () =>
      expectTravel({ travel: 'table', table }),
    )
  },
  async pin() {
    const facility = (await settled()).facilities?.[0]
    if (!facility) return
    actions.pinFacility(facility)
    if (facility.candidate === undefined) expectNewSite(facility.site)
    else expectEdit()
    editFields('Change Number', { place: { count: 1 } })
    expectEdit()
  },
  async leaveOutStrays() {
    const { network } = await settled()
    const rows = network ? strayPoints(network) : []
    if (rows.length === 0 || rows.length === model.points.length) return
    leaveOutPoints(rows)
    expectEdit({ points: model.points.filter((_, row) => !rows.includes(row)) })
    expect(strayPoints((await settled()).network)).toEqual([])
  },
  /** The file changes between two looks at the answer and its chart. */
  async changeNetworkFile(n) {
    EDITS.roads()
    await expectFreshAnswer()
    writeTown(10 + (n % 15))
    if (n % 2 === 0) {
      await adoptNetwork(currentScenario().network)
      expectTravel({})
    }
    await expectFreshAnswer()
  },
  async saveAndReopen() {
    await expectFreshAnswer()
    await open(pathOf('saved.tropisite'))
    ;[past, future] = [[], []]
  },
}

function expectPageToMatchModel() {
  const scenario = currentScenario()
  const { demand, sites, metric } = scenario
  const about = (number) => (number === Infinity ? number : expect.closeTo(number, 9))
  const distances = model.points.flatMap((point) =>
    model.sites.map((site) => model.table?.[`${point.name} | ${site.name}`] ?? Infinity),
  )
  expect({
    points: demand.name.map((name, i) => [name, demand.x[i], demand.y[i], demand.limit[i]]),
    sites: sites.map(({ name, at }) => [name, ...at]),
    table: tableOf(scenario) && [...tableOf(scenario)],
    metric,
  }).toMatchObject({
    points: model.points.map(({ name, at, limit }) => [name, ...[...at, limit].map(about)]),
    sites: model.sites.map(({ name, at }) => [name, ...at.map(about)]),
    table: model.table && distances,
    metric: {
      plane: { speed: model.hasSpeed ? [0.5, 0.5] : [1, 1] },
      network: { kind: 'network', cost: model.route, direction: 'inbound' },
      table: { kind: 'matrix' },
    }[model.travel],
  })
}

async function expectFreshAnswer() {
  await settled()
  // The pointer passes over the map, by which a changed file is noticed without an edit.
  await ask('solver:trial', { at: [0, 0], facilities: [] })
  const shown = await settled()

  await save()
  const path = pathOf('saved.tropisite')
  const { scenario, notice } = scenarioIn((await readSource(path))[0], path)
  // A file leaves out the goal that is the default.
  const comparable = (each) => ({ ...each, objective: each.objective ?? { kind: 'worst' } })
  expect([comparable(scenario), notice]).toEqual([comparable(currentScenario()), undefined])

  const run = spawnSync(process.execPath, ['out/main/cli.cjs', 'solve', path, '--json'])
  const fresh = JSON.parse(run.stdout.toString())
  const value = fresh.value && expect.closeTo(fresh.value, 6)
  expect([shown.status, shown.value, shown.message]).toEqual([fresh.status, value, fresh.message])
  const isMinimax = (scenario.objective?.kind ?? 'worst') === 'worst'
  if (isMinimax && fresh.status === 'optimal')
    expect(await barFor(scenario.place.count)).toEqual(value)
}

async function barFor(facilities) {
  await ask('solver:want-curve', true)
  await until(() => {
    const { curve, curveRevision } = useAnswer.getState()
    return curveRevision === useDocument.getState().revision && curve.state !== 'working'
  })
  await ask('solver:want-curve', false)
  return useAnswer.getState().curve.points.find(({ count }) => count === facilities).value
}

async function begin(path) {
  ;[model, past, future, edits] = [FIRST, [], [], 0]
  writeTown(25)
  await openScenario(
    map({
      version: 2,
      demand: FIRST.points,
      sites: FIRST.sites.map((site) => ({ ...site, role: 'existing' })),
      metric: { kind: 'network', cost: 'time', direction: 'inbound' },
      network: { path },
    }),
  )
}

const anyFile = fc.constantFrom('town.osm', 'town.geojson')
const anyEdit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(999))
const anyStep = fc.tuple(
  fc.constantFrom(...Object.keys(STEPS), 'drag', 'drag', 'importTable'),
  fc.nat(999),
  fc.option(anyEdit, { freq: 2, nil: undefined }),
)

/** A sequence takes seconds, so there is one for every 40 runs of a quick property. */
const SEQUENCES = Math.ceil(fc.readConfigureGlobal().numRuns / 40)

test(
  'after any work, the file reopens equal and the answer is a fresh solve of it',
  { timeout: SEQUENCES * 120_000 },
  () =>
    fc.assert(
      fc.asyncProperty(
        anyFile,
        fc.array(anyStep, { minLength: 40, maxLength: 40 }),
        async (path, steps) => {
          await begin(path)
          for (const [name, n, other] of steps) {
            await STEPS[name](n, () => other && EDITS[other[0]](other[1]))
            // Some edits come in a burst, before the main process has answered the last.
            if (n % 3 === 0) await quiet()
            expectPageToMatchModel()
          }
          await expectFreshAnswer()
          expectPageToMatchModel()
        },
      ),
      { numRuns: SEQUENCES, endOnFailure: true, unbiased: true },
    ),
)
