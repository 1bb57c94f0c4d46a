import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { describe, OPEN_VECTOR } from '../../src/gdal/dataset'
import { withGdal } from '../../src/gdal/runtime'

const NOTICES = readFileSync('resources/gdal-notices.txt', 'utf8')
const CREDITS = readFileSync('CREDITS.md', 'utf8')

test('the credits and the notices name the versions that are running', async () => {
  const sql = `SELECT ogr_version() AS GDAL, geos_version() AS GEOS, proj_version() AS PROJ,
    spatialite_version() AS SpatiaLite, sqlite_version() AS SQLite`
  const stated = await withGdal((gdal) => {
    const database = gdal.call(
      'GDALOpenEx',
      '/usr/share/proj/proj.db',
      OPEN_VECTOR,
      ['SQLite'],
      0,
      0,
    )
    return describe(gdal, database, ['-features', '-sql', sql]).layers[0].features[0].properties
  })
  const { version } = JSON.parse(readFileSync('node_modules/gdal3.js/package.json', 'utf8'))
  const names = Object.entries({ ...stated, 'gdal3.js': version }).map(
    ([name, text]) => `${name} ${/\d+\.\d+\.\d+/.exec(text)[0]}`,
  )
  expect(names).toHaveLength(6)
  expect(names.filter((name) => !NOTICES.includes(name) || !CREDITS.includes(name))).toEqual([])
})

test('the notices hold the licence file that GDAL carries', async () => {
  const own = await withGdal(({ wasm }) => wasm.FS.readFile('/usr/share/gdal/LICENSE.TXT'))
  const words = (text: string) => text.replace(/\s+/g, ' ').trim()
  expect(words(NOTICES)).toContain(words(Buffer.from(own).toString()))
})
