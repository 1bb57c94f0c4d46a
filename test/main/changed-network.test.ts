/** A network's file that changes while its scenario is open. */
import { existsSync, readFileSync, rmSync, utimesSync } from 'node:fs'
import { expect, test, vi } from 'vitest'
import { choosing, notices, openScenario, pathOf, save, settled, write } from '../support/workspace'
import { compare } from '../../src/location/describe/comparison'
import { ask } from '../../src/renderer/bridge'
import { currentAnswered, useAnswer } from '../../src/renderer/state/answer'
import { currentScenario, editFields, useDocument } from '../../src/renderer/state/document'
import { adoptNetwork, useStreets } from '../../src/renderer/state/streets'
import { line } from '../support/features'
import { writeFiles } from '../support/gis'
import { map, points } from '../support/model'

/** The two ends of a lane, 4.453 km east and 4.423 km north apart, meet halfway. */
const minutesAt = (kmh) => expect.closeTo((60 * 4.4379) / kmh, 2)
const WAIT = { timeout: 60_000 }

const shapefileAt = (kmh) =>
  writeFiles('lanes.shp', { lanes: [line('0 0, 0.04 0, 0.04 0.04', { kmh })] })
// GDAL would take the page's stand-in for a browser.
vi.stubGlobal('window', undefined)
const [SLOW, FAST] = [await shapefileAt(20), await shapefileAt(80)]
vi.unstubAllGlobals()

/** Only the .dbf differs, and it keeps its size and its time. */
function setSpeeds(files) {
  utimesSync(write('lanes.dbf', files['lanes.dbf']), 1, 1)
}

async function openSlowLanes() {
  for (const [name, bytes] of Object.entries(SLOW)) write(name, bytes)
  setSpeeds(SLOW)
  await openScenario(
    map({
      version: 2,
      demand: points([0, 0], [0.04, 0.04]),
      metric: { kind: 'network', cost: 'time' },
      network: { path: 'lanes.shp', speedColumn: 'kmh' },
    }),
  )
  await adoptNetwork(currentScenario().network)
  await ask('solver:want-curve', true)
  expect((await settled()).value).toEqual(minutesAt(20))
  await expect.poll(firstBar, WAIT).toEqual(minutesAt(20))
}

function firstBar() {
  const { curve, curveRevision } = useAnswer.getState()
  const isCurrent = curveRevision === useDocument.getState().revision && curve.state === 'complete'
  return isCurrent ? curve.points[0].value : undefined
}

const isSaidToHaveChanged = () =>
  useStreets.getState().read.fingerprint !== currentScenario().network.fingerprint

test('a changed .dbf that is accepted gives the answer and the chart', async () => {
  await openSlowLanes()
  setSpeeds(FAST)
  await adoptNetwork(currentScenario().network)
  expect(await settled()).toMatchObject({
    value: minutesAt(80),
    warnings: expect.not.arrayContaining([expect.stringContaining('has changed')]),
  })
  await expect.poll(firstBar, WAIT).toEqual(minutesAt(80))
})

test.each([
  ['a rename', async () => editFields('Rename', { name: 'Plan B' })],
  ['the chart', () => ask('solver:want-curve', true)],
  [
    'a trial site',
    async () => expect(await ask('solver:trial', { at: [0, 0], facilities: [] })).toBeUndefined(),
  ],
  ['the trade-off', async () => expect(await ask('trade-off:trace', 1)).toBeUndefined()],
])(
  'when %s finds the file changed, the answer, the chart and the streets all follow',
  async (_, notice) => {
    await openSlowLanes()
    setSpeeds(FAST)
    await notice()
    await expect.poll(() => useAnswer.getState().solution.value, WAIT).toEqual(minutesAt(80))
    await expect.poll(firstBar, WAIT).toEqual(minutesAt(80))
    await expect.poll(isSaidToHaveChanged, WAIT).toBe(true)
    expect((await ask('solver:trial', { at: [0, 0], facilities: [] })).value).toEqual(minutesAt(40))
  },
)

test('a file that goes missing is said to have, and is found again', async () => {
  await openSlowLanes()
  rmSync(pathOf('lanes.shp'))
  await ask('solver:want-curve', true)
  await expect.poll(() => useStreets.getState().fault, WAIT).toContain('no such file')
  expect((await settled()).message).toContain('no such file')
  await choosing(write('lanes.shp', SLOW['lanes.shp']), 'network:choose')
  expect((await settled()).value).toEqual(minutesAt(20))
})

const rename = (name) => editFields('Rename', { name })

test('the fault that is shown is the one that the file has now', async () => {
  await openSlowLanes()
  const fault = () => useStreets.getState().fault
  rmSync(pathOf('lanes.shp'))
  rename('Gone')
  await expect.poll(fault, WAIT).toContain('no such file')
  write('lanes.shp', SLOW['lanes.shp'].slice(0, 60))
  rename('Cut short')
  await expect.poll(fault, WAIT).toContain('cannot be used as a network')
  expect(fault()).toBe((await settled()).message)
  write('lanes.shp', SLOW['lanes.shp'])
  rename('Whole')
  await expect.poll(fault, WAIT).toBeUndefined()
  expect((await settled()).value).toEqual(minutesAt(20))
})

test('an export looks at the file first, and gives no figure from the old one', async () => {
  await openSlowLanes()
  const path = pathOf('answer.geojson')
  setSpeeds(FAST)
  await choosing(path, 'export:data', 'geojson')
  expect([existsSync(path), notices().at(-1)]).toEqual([
    false,
    expect.stringContaining('has changed'),
  ])
  await settled()
  await choosing(path, 'export:data', 'geojson')
  expect(JSON.parse(readFileSync(path, 'utf8')).answer.value).toEqual(minutesAt(80))

  rmSync(pathOf('lanes.shp'))
  await choosing(pathOf('map.png'), 'export:png', Uint8Array.of(1))
  expect(existsSync(pathOf('map.png'))).toBe(false)
  expect((await settled()).message).toContain('no such file')
})

test('a comparison goes by the files that its two answers came from', async () => {
  const changeOfFile = (baseline) =>
    compare(baseline, currentAnswered()).differences.find(({ topic }) => topic === 'Network’s file')
  await openSlowLanes()
  const slow = currentAnswered()
  await save()
  setSpeeds(FAST)
  rename('Not accepted')
  await settled()
  expect(changeOfFile(slow).change).toBe('Changed')

  // The saved scenario names the old fingerprint, but is solved on today's file.
  await adoptNetwork(currentScenario().network)
  await settled()
  expect(changeOfFile(await choosing(pathOf('saved.tropisite'), 'compare:choose'))).toBeUndefined()
})
