import { describe, expect, test } from 'vitest'
import { scenarioOfLayer } from '../../src/formats/import/merge-layer'
import { applyChecked } from '../../src/formats/scenario/edit-gate'
import { invertChange } from '../../src/location/model/change'
import { ambiguousCell, fill } from '../../src/renderer/tables/filling'
import { pastedColumn, placeColumn } from '../../src/renderer/tables/pasted-column'
import { read } from '../support/imports'

const scenario = {
  ...scenarioOfLayer(await read('name,x,y,weight\nA,0,0,7\nB,1,0,8\nC,2,0,9\n'), 'data.csv'),
  sites: [0, 1, 2].map((x) => ({ at: [x, 1], role: 'candidate' })),
}
const WEIGHT = { kind: 'demand', field: 'weight' }

function filled(cells, { target = WEIGHT, into = scenario, source, ...choices } = {}) {
  const result = fill({ scenario: into, target, cells, rows: [0, 1, 2], source }, choices)
  return { ...result, after: applyChecked(into, result.change) }
}

describe('filling a column', () => {
  test('reports each cell that is no weight, and leaves its point as it was', () => {
    const { after, faults, count } = filled(['n/a', '2.5', ''])
    expect([...after.demand.weight]).toEqual([7, 2.5, 9])
    expect(count).toBe(1)
    expect(faults).toEqual([
      { row: 0, cause: '"n/a" is no number' },
      { row: 2, cause: 'the cell is empty' },
    ])
    expect(filled(['-1', true, '1e99']).faults).toHaveLength(3)
  })

  test('gives those points a substitute only when asked', () => {
    expect([...filled(['n/a', '2', ''], { substitute: 0 }).after.demand.weight]).toEqual([0, 2, 0])
  })

  test('takes an empty limit or capacity for none', () => {
    const limits = filled(['4', '', 6], { target: { kind: 'demand', field: 'limit' } })
    expect([[...limits.after.demand.limit], limits.blanks]).toEqual([[4, Infinity, 6], 1])
    const { sites } = filled(['4', '', 6], { target: { kind: 'site', field: 'capacity' } }).after
    expect(sites.map(({ capacity }) => capacity)).toEqual([4, undefined, 6])
  })

  test('reads the decimal mark from the column, and says when it cannot', () => {
    expect([...filled(['1.234', '2,5', '3']).after.demand.weight]).toEqual([1234, 2.5, 3])
    expect(ambiguousCell({ scenario, target: WEIGHT, cells: ['1.234', '2,5'] })).toBeUndefined()
    expect(ambiguousCell({ scenario, target: WEIGHT, cells: ['1,234', '5'] })).toBe('1,234')
    expect(filled(['1,234', '5', '6'], { mark: ',' }).after.demand.weight[0]).toBe(1.234)
  })

  test('reads sums of money', () => {
    const { sites } = filled(['$1,500.50', '$900', ''], {
      target: { kind: 'site', field: 'cost' },
    }).after
    expect(sites.map(({ cost }) => cost)).toEqual([1500.5, 900, undefined])
  })

  test('takes no second currency, and none in a length', () => {
    const faultsOf = (cells, target) => filled(cells, { target }).faults
    expect(faultsOf(['7', '$9', '9 €'], { kind: 'site', field: 'cost' })).toEqual([
      { row: 2, cause: '"9 €" is not in $, as the sums above are' },
    ])
    expect(faultsOf(['7', '500 Ft', '9'], { kind: 'demand', field: 'limit' })).toEqual([
      { row: 1, cause: '"500 Ft" is no number' },
    ])
  })

  test('reads degrees on a map, and refuses those that are off it', () => {
    const into = { ...scenario, space: { kind: 'map', unit: 'km' } }
    const target = { kind: 'site', field: 'y' }
    const { after, faults } = filled(['48,137', `10°30'S`, '91'], { into, target })
    expect(after.sites.map(({ at }) => at[1])).toEqual([48.137, -10.5, 1])
    expect(faults).toEqual([{ row: 2, cause: 'latitude 91 is outside −90 to 90' }])
  })

  test('keeps replaced weights as a column, once, and is undone in one step', () => {
    const { after, change, keptAs } = filled(['1', '2', '3'], { source: 'beds' })
    expect(keptAs).toBe('Former weight')
    expect(after.demand.attributes).toEqual([{ name: keptAs, origin: 'column', values: [7, 8, 9] }])
    expect(applyChecked(after, invertChange(scenario, change))).toEqual(scenario)
    const back = filled([7, 8, 9], { source: keptAs, into: after })
    expect(back.keptAs).toBe('Former weight 2')
    expect(filled([1, 2, 3], { source: 'beds', into: back.after }).keptAs).toBeUndefined()
  })
})

describe('pasting', () => {
  test.each([
    ['1\r\n\r\n3\r\n', ['1', '', '3']],
    ['"Two\nlines"\nSmith, J.', ['Two\nlines', 'Smith, J.']],
    ['"Old" Mill\nQuay', ['"Old" Mill', 'Quay']],
    ['12\r\n', undefined],
    ['1\t2\n3\t4', undefined],
    ['name,x,y\nA,1,2', undefined],
  ])('%j is the column %j', (text, cells) => expect(pastedColumn(text)).toEqual(cells))

  test('goes down the listed rows, and refuses more cells than rows', () => {
    const part = placeColumn(scenario, WEIGHT, ['4', '5'], [2, 0, 1], 1)
    expect(part).toMatchObject({ rows: [0, 1], mayBeUnsorted: false })
    expect(placeColumn(scenario, WEIGHT, ['4', '5', '6'], [2, 0, 1], 1)).toContain(
      '3 cells, and only 2 rows',
    )
  })

  test('skips a heading, and doubts the order of a whole column in a sorted table', () => {
    const whole = placeColumn(scenario, WEIGHT, ['People', '4', '5', '6'], [2, 0, 1], 0)
    expect(whole).toMatchObject({ heading: 'People', mayBeUnsorted: true })
    const weights = (choices) => [
      ...applyChecked(scenario, fill(whole, choices).change).demand.weight,
    ]
    expect(weights({ isUnsorted: false })).toEqual([5, 6, 4])
    expect(weights({ isUnsorted: true })).toEqual([4, 5, 6])
    expect(placeColumn(scenario, WEIGHT, ['n/a', '5', '6'], [0, 1, 2], 0).heading).toBeUndefined()
  })
})
