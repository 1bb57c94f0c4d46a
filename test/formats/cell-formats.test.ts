import { utils, write } from '@e965/xlsx'
import { expect, test } from 'vitest'
import { emptyScenario } from '../../src/location/model/scenario'
import { read } from '../support/imports'

const workbook = (rows, bookType = 'xlsx') =>
  write(utils.book_new(utils.aoa_to_sheet(rows), 'Sheet'), { bookType, type: 'buffer' })
const cell = (v, z) => ({ t: 'n', v, z })
const withColumn = (heading, value, type?, options = {}) =>
  read(
    workbook(
      [
        ['x', 'y', heading],
        [1, 2, value],
      ],
      type,
    ),
    options,
  )

test.each([
  ['00000', 2134, '02134'],
  ['00000', 90210, '90210'],
  ['00000\\-0000', 21340001, '02134-0001'],
  ['[<=99999]00000;00000\\-0000', 501, '00501'],
  ['00000', 2.5, 2.5],
  ['000;000', -5, -5],
  [`${'0'.repeat(60)}.0`, 7, 7],
  ['0', 7, 7],
  ['000.0', 7, 7],
  ['[mm]', 95 / 1440, 95],
  ['[m] "min"', 0.5 / 1440, 0.5],
  ['[h]', 1.25, 30],
  ['[Yellow][mm]:ss', 95 / 1440, '1:35:00'],
  ['h:mm\\ \\d', 95 / 1440, '1:35:00'],
  ['mmm', 45292, '2024-01-01'],
])('a cell in the format %s holding %d is read as %j', async (format, value, meaning) => {
  const { demand } = await withColumn('other', cell(value, format), 'xlsx', {
    columns: { name: '' },
  })
  expect(demand.attributes[0].values).toEqual([meaning])
})

test.each(['xlsx', 'xls'])(
  'in .%s, a name keeps its zeros and a weight is still a number',
  async (type) => {
    expect((await withColumn('id', cell(501, '00000'), type)).rows).toEqual([['00501', 1, 2, 1]])
    expect((await withColumn('weight', cell(12, '000'), type)).rows).toEqual([['', 1, 2, 12]])
  },
)

test('a table of distances in the format [mm] is in minutes', async () => {
  const { demand } = await read('name,x,y\nA,0,0\nB,1,1')
  const sites = [{ name: 'S', at: [2, 2], role: 'candidate' }]
  const into = { ...emptyScenario({ kind: 'grid' }), demand, sites }
  const rows = [
    ['from', 'to', 'drive'],
    ['A', 'S', cell(12 / 1440, '[mm]')],
    ['B', 'S', cell(1500 / 1440, '[mm]')],
  ]
  const { metric } = await read(workbook(rows), { into })
  expect([[...metric.distances], metric.timeUnit]).toEqual([[12, 1500], 'min'])
})
