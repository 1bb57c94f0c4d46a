import fc from 'fast-check'
import { expect, test } from 'vitest'
import { addLayer } from '../../src/formats/import/merge-layer'
import { applyChecked } from '../../src/formats/scenario/edit-gate'
import { readScenario } from '../../src/formats/scenario/read'
import { savedSize } from '../../src/formats/scenario/saved-size'
import { writeScenario } from '../../src/formats/scenario/write'
import { parseJson } from '../../src/formats/text/json'
import {
  addDemand,
  addSites,
  changeMapUnit,
  removeDemand,
  removeSites,
} from '../../src/location/editing/edits'
import { applyChange, invertChange } from '../../src/location/model/change'
import { emptyDemand } from '../../src/location/model/demand'
import { emptyScenario } from '../../src/location/model/scenario'
import { InputError } from '../../src/messages/input-error'
import { grid, map, points } from '../support/model'

const reopened = (scenario) => readScenario(parseJson(writeScenario(scenario)))
const candidates = (count) =>
  Array.from({ length: count }, () => ({ at: [0, 0], role: 'candidate' }))
const nested = (depth) => (depth === 0 ? 'é\n"' : [nested(depth - 1)])
const withColumn = (count, value) => ({
  ...emptyDemand(count),
  attributes: [{ name: 'note', origin: 'column', values: new Array(count).fill(value) }],
})
const withTable = (height, width) => ({
  ...emptyScenario({ kind: 'grid' }),
  demand: emptyDemand(height),
  sites: candidates(width),
  metric: { kind: 'matrix', distances: new Float64Array(height * width) },
})

const everyThird = (list, n) => [...list.keys()].filter((i) => i % 3 === n % 3)
const setColumn = (column) => (s, n, x) => {
  const rows = everyThird(s.demand.x, n)
  return {
    demand: { kind: 'set', rows, values: { [column]: new Float64Array(rows.length).fill(x) } },
  }
}
const EDITS = [
  (s, n, x) => addDemand(s, { ...emptyDemand(1), x: Float64Array.of(x), name: [`“${n}”`] }),
  (s, n) => addDemand(s, withColumn(2, nested(55 + n))),
  (s, n) => removeDemand(s, everyThird(s.demand.x, n)),
  (s, _, x) => addSites(s, [{ at: [x, 1], role: 'candidate' }]),
  (s, n) => addSites(s, [{ at: [1, 1], role: 'existing', properties: { deep: nested(55 + n) } }]),
  (s, n) => removeSites(s, everyThird(s.sites, n)),
  (s, n) => addLayer(s, { demand: emptyDemand(n), sites: candidates(n % 3), zones: [] }),
  ...['x', 'y', 'weight', 'offset', 'limit'].map(setColumn),
  (s, n, x) => {
    const cells = s.demand.x.length * s.sites.length + Number(n === 0)
    return { fields: { metric: { kind: 'matrix', distances: new Float64Array(cells).fill(x) } } }
  },
  (_, __, x) => ({ fields: { metric: { kind: 'euclidean', rotation: x, speed: [x, 1] } } }),
  (s, n) => changeMapUnit(s, ['m', 'km', 'mi', 'ft'][n % 4]),
  (s, _, x) => ({
    fields: { zones: [...s.zones, { kind: 'forbidden', box: [0, 0, Math.abs(x), 1] }] },
  }),
  (s, _, x) => ({ fields: { zones: [...s.zones, { kind: 'allowed', box: [0, 0, x, 1] }] } }),
  (_, n) => ({ fields: { space: n % 2 ? { kind: 'grid' } : { kind: 'map', unit: 'km' } } }),
  (s, _, x) => ({ fields: { bands: [...s.bands, { of: 'x-y', max: x }] } }),
  (_, n, x) => ({ fields: { place: n % 2 ? { count: x } : { within: x } } }),
  (_, n, x) => ({ fields: { nearOptimal: n % 2 ? { tolerance: x } : { target: x } } }),
]
const anyNumber = fc.constantFrom(
  0,
  1,
  2,
  0.1 + 0.2,
  -3,
  89,
  181,
  1001,
  1e-20,
  9e8,
  9e14,
  2e15,
  Infinity,
)
/** The last number says how many edits ago the scenario was that this one is made for. */
const anyEdit = fc.tuple(
  fc.constantFrom(...EDITS),
  fc.nat(9),
  anyNumber,
  fc.constantFrom(0, 0, 1, 2),
)

test('whatever a run of edits builds is saved within its estimate, reopens whole, and can be undone', () =>
  fc.assert(
    fc.property(
      fc.constantFrom(grid, map),
      fc.array(anyEdit, { minLength: 5, maxLength: 40, size: 'max' }),
      (space, steps) => {
        let scenario = readScenario(
          space({
            demand: points([0, 0], [1, 1]),
            sites: candidates(2),
            metric: {
              kind: 'matrix',
              distances: [
                [1, 2],
                [9e14, null],
              ],
            },
          }),
        )
        const earlier = []
        for (const [edit, n, x, age] of steps) {
          earlier.unshift(scenario)
          const [before, change] = [scenario, edit(earlier[age] ?? scenario, n, x)]
          try {
            scenario = applyChecked(before, change)
          } catch (error) {
            expect(error).toBeInstanceOf(InputError)
            continue
          }
          const text = writeScenario(scenario)
          expect(JSON.parse(writeScenario(reopened(scenario)))).toEqual(JSON.parse(text))
          expect(Buffer.byteLength(text)).toBeLessThanOrEqual(savedSize(scenario, 'exact'))
          expect(savedSize(scenario, 'exact')).toBeLessThanOrEqual(savedSize(scenario, 'rough'))
          expect(writeScenario(applyChecked(scenario, invertChange(before, change)))).toBe(
            writeScenario(before),
          )
        }
      },
    ),
  ))

const BOW_TIE = [
  [0, 0],
  [1, 1],
  [1, 0],
  [0, 1],
  [0, 0],
]
const tableRows = (kind, rows, cells?) => ({ kind, rows, columns: [], cells })

test.each([
  [addDemand(withTable(3, 2), emptyDemand(1)), 'The edit is for point 4 of only 3.'],
  [removeDemand(withTable(3, 2), [2]), 'The edit is for point 3 of only 2.'],
  [removeSites(withTable(2, 3), [2]), 'The edit is for site 3 of only 2.'],
  [removeDemand(withTable(2, 2), [1, 1]), 'The edit lists point 2 twice.'],
  [{ demand: { kind: 'set', rows: [2], values: { name: ['Elm'] } } }, 'point 3 of only 2'],
  [
    { demand: { kind: 'set', rows: [0, 1], values: { x: Float64Array.of(1) } } },
    'one value for each',
  ],
  [{ demand: { kind: 'insert', rows: [0, 1], demand: emptyDemand(1) } }, 'one value for each'],
  [{ demand: { kind: 'remove', rows: [0] }, table: tableRows('remove', [1]) }, 'other rows'],
  [{ table: tableRows('insert', [0], Float64Array.of(1)) }, 'one distance for each pair'],
  [{ fields: { zones: [{ kind: 'allowed', polygon: [BOW_TIE] }] } }, 'crosses itself'],
  [{ fields: { zones: [{ kind: 'allowed', box: [1, 0, 0, 1] }] } }, 'minimum is above its maximum'],
  [{ fields: { sites: undefined } }, 'cannot be removed'],
])(
  'change %# does not fit two points and two sites, and is refused with its cause',
  (change, cause) => {
    expect(() => applyChecked(withTable(2, 2), change)).toThrow(cause)
  },
)

test('a table cannot grow past its limit, by hand or by an import', () => {
  const full = withTable(5000, 4000)
  const refusal = /more than 20,000,000 distances/
  expect(() => applyChecked(full, addSites(full, candidates(1)))).toThrow(refusal)
  expect(() => applyChecked(full, addDemand(full, emptyDemand(1)))).toThrow(refusal)
  expect(() =>
    addLayer(full, { demand: emptyDemand(0), sites: candidates(1e6), zones: [] }),
  ).toThrow(refusal)
})

test('a file whose table is past the limit opens, and its edits can be undone', () => {
  const full = withTable(5000, 4000)
  const scenario = reopened(applyChange(full, addSites(full, candidates(1))))
  expect([...scenario.metric.distances.subarray(3999, 4002)]).toEqual([0, Infinity, 0])
  const change = removeDemand(scenario, [0])
  const undone = applyChecked(applyChecked(scenario, change), invertChange(scenario, change))
  expect(undone.metric.distances.length).toBe(5000 * 4001)
})

test('zones cannot grow past their limit, though a file that is past it opens', () => {
  const boxes = (count) =>
    Array.from({ length: count }, () => ({ kind: 'forbidden', box: [0, 0, 1, 1] }))
  const full = { ...emptyScenario({ kind: 'grid' }), zones: boxes(50_000) }
  expect(() => applyChecked(full, { fields: { zones: boxes(50_001) } })).toThrow(
    /200,000 zone vertices/,
  )
  expect(reopened({ ...full, zones: boxes(50_001) }).zones).toHaveLength(50_001)
})

test('an import is refused when the scenario would not fit in a file', () => {
  const empty = emptyScenario({ kind: 'grid' })
  const adding = (count) => () =>
    applyChecked(empty, addDemand(empty, withColumn(count, 'x'.repeat(2 ** 20))))
  expect(adding(100)().demand.x).toHaveLength(100)
  expect(adding(500)).toThrow('As a file, the scenario is 501 MB, and the limit is 500 MB.')
})
