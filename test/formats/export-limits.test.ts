import { read as openWorkbook, utils } from '@e965/xlsx'
import { describe, expect, test } from 'vitest'
import { exportResult } from '../../src/formats/export/export-result'
import { describe as describeDataset, withDataset, withScratch } from '../../src/gdal/dataset'
import { withGdal } from '../../src/gdal/runtime'
import { read } from '../support/imports'
import { planOf } from '../support/plans'

async function exported(format, ...properties) {
  const demand = properties.map((own, i) => ({ name: `P${i}`, at: [i, 0], properties: own }))
  const { scenario, answer } = await planOf({
    format: 'tropisite',
    version: 1,
    space: { kind: 'grid' },
    demand,
  })
  return exportResult(format, scenario, answer)
}

describe('in a workbook', () => {
  async function sheetsWith(...notes) {
    const { Sheets } = openWorkbook(await exported('xlsx', ...notes.map((note) => ({ note }))))
    return Object.fromEntries(
      Object.entries(Sheets).map(([name, sheet]) => [name, utils.sheet_to_json(sheet)]),
    )
  }

  test('a text that fills a cell is left alone', async () => {
    const sheets = await sheetsWith('a'.repeat(32_767))
    expect(sheets.Demand[0].note).toHaveLength(32_767)
    expect(sheets).not.toHaveProperty('Long texts')
  })

  test('a longer one is cut with a note, and is whole on the last sheet', async () => {
    const notes = ['=' + 'a'.repeat(32_767), '🏥'.repeat(40_000), Array(20_000).fill(1)]
    const sheets = await sheetsWith(...notes)
    const cells = Object.values(sheets).flat().flatMap(Object.values)
    expect(Math.max(...cells.map((value) => String(value).length))).toBe(32_767)
    expect(sheets.Points[1].note).toMatch(/^(🏥)+… \[cut: see text 2 on the sheet "Long texts"\]$/u)
    expect(Object.keys(sheets).at(-1)).toBe('Long texts')
    const whole = (number) =>
      sheets['Long texts'].flatMap(({ Text, Content }) => (Text === number ? Content : [])).join('')
    expect([1, 2, 3].map(whole)).toEqual([notes[0], notes[1], JSON.stringify(notes[2])])
  })
})

test('in a GeoPackage, a column of mixed values is plain text, and the others keep their types', async () => {
  const bytes = await exported(
    'gpkg',
    { code: 12, open: true, note: { a: 1 }, size: 1 },
    { code: '12B', open: 7, note: 'none', size: 2.5 },
    { code: null },
  )
  const source = { driver: 'GPKG', path: 'a.gpkg', files: { 'a.gpkg': bytes } }
  const { layers } = await withGdal((gdal) =>
    withScratch(gdal, () =>
      withDataset(gdal, source, (dataset) => describeDataset(gdal, dataset, [])),
    ),
  )
  const types = layers
    .find(({ name }) => name === 'demand')
    .fields.map(({ name, type, subType }) => [name, subType ?? type])
  expect(Object.fromEntries(types)).toMatchObject({
    code: 'String',
    open: 'String',
    note: 'String',
    size: 'Real',
  })
  const { attributes } = (await read(bytes)).demand
  expect(attributes.find(({ name }) => name === 'code').values).toEqual(['12', '12B', undefined])
})
