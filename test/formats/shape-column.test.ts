import { expect, test } from 'vitest'
import { ImportReport } from '../../src/formats/import/options'
import { readLines } from '../../src/formats/import/read-lines'
import { path, rings } from '../support/features'
import { read } from '../support/imports'

const POLYGON = '"POLYGON ((0 0, 4 0, 0 4, 0 0))"'
const LAKE = { name: 'Mere', polygon: rings('0 0, 4 0, 0 4') }

test.each([
  ['coordinates', `name,x,y,outline\nMere,1,2,${POLYGON}`],
  ['a column of points', `name,geom,outline\nMere,POINT (1 2),${POLYGON}`],
])('a table with polygons beside %s is points or zones, as wanted', async (_, text) => {
  const asZones = await read(text, { pointsAs: 'none', areasAs: 'forbidden', crs: 'grid' })
  expect([asZones.zones, asZones.leftOut]).toMatchObject([[{ ...LAKE, kind: 'forbidden' }], []])

  const { rows, notices, report } = await read(text, { crs: 'grid' })
  expect(rows).toEqual([['Mere', 1, 2, 1]])
  expect(notices).toContain('the column "outline" holds polygons')
  const taken = await read(text, { crs: 'grid', ...report.offers[0].options })
  expect(taken.zones).toMatchObject([{ ...LAKE, kind: 'allowed' }])
  expect((await read(text, { pointsAs: 'candidate' })).report.offers).toEqual([])
})

test('a table with lines beside coordinates is a network', async () => {
  const bytes = Buffer.from('x,y,the_geom\n1,1,"LINESTRING (0 0, 2 2)"')
  const { features } = await readLines(
    [{ name: 'a.csv', bytes }],
    { crs: 'grid' },
    new ImportReport(),
  )
  expect(features.map(({ parts }) => parts)).toEqual([[path('0 0, 2 2')]])
})
