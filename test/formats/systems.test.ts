import { describe, expect, test } from 'vitest'
import { systemSearch } from '../../src/formats/import/system-search'
import { listSystems } from '../../src/gdal/registry'
import { withGdal } from '../../src/gdal/runtime'
import { read } from '../support/imports'

const at = (x, y, crs) => read(`x,y\n${x},${y}`, { crs })

// The grid coordinates are pyproj's, for the longitude and latitude beside them.
test.each([
  ['EPSG:30169', -11772.83, -33631.11, 139.7, 35.7],
  ['31370', 152183.74, 210003.57, 4.4, 51.2],
  ['Amersfoort / RD New', 121841.81, 490351.66, 4.9, 52.4],
  ['urn:ogc:def:crs:EPSG::2053', 80298.15, 2843841.98, 28.2, -25.7],
  ['EPSG:31467', 3514768.21, 5406965.75, 9.2, 48.8],
  ['ESRI:102003', 507398.54, 296214.14, -90, 40],
  ['EPSG:102100', 1113194.91, 6446275.84, 10, 50],
  ['900913', 1113194.91, 6446275.84, 10, 50],
])('%s is right to a few decimetres', async (crs, x, y, longitude, latitude) => {
  const [[, east, north]] = (await at(x, y, crs)).rows
  expect([east, north]).toEqual([expect.closeTo(longitude, 5), expect.closeTo(latitude, 5)])
})

describe('a datum shift', () => {
  // The accuracies are those that the EPSG dataset states.
  test.each([
    ['EPSG:27700', 530000, 180000, /OSGB36.*off by about 2 m/],
    ['EPSG:4301', 139.7, 35.7, /Tokyo.*off by about 9 m/],
    ['EPSG:27572', 600000, 2200000, /NTF.*off by about 2 m/],
    ['EPSG:4150', 18, 47, /CH1903\+.*no stated accuracy for this place/],
    ['EPSG:4267', 20, 47, /No datum shift.*hundreds of metres/],
    ['+proj=longlat +ellps=bessel', 10, 50, /No datum shift/],
    ['+proj=longlat +ellps=airy +nadgrids=OSTN15_NTv2_OSGBtoETRS.gsb', -1, 52, /several metres/],
  ])('from %s is said to be approximate', async (crs, x, y, notice) => {
    expect((await at(x, y, crs)).notices).toMatch(notice)
  })

  test.each(['EPSG:32631', 'EPSG:25832', 'EPSG:28992'])('from %s needs no notice', async (crs) => {
    expect((await at(200000, 450000, crs)).notices).toBe('')
  })

  // The EPSG dataset has one shift for each, good to 1 m. The expected degrees are pyproj's.
  test.each([
    ['EPSG:2056', 2600000, 1200000, 7.438632, 46.951083],
    ['EPSG:2326', 835000, 820000, 114.164567, 22.319002],
  ])('from %s, which has only one, is applied without a warning', async (crs, x, y, ...lonLat) => {
    const { rows, notices } = await at(x, y, crs)
    expect(rows[0].slice(1, 3)).toEqual(lonLat.map((degrees) => expect.closeTo(degrees, 5)))
    expect(notices).toBe('')
  })

  test('is not missed for a system that has none, on the ellipsoid of WGS 84', async () => {
    expect((await at(110, 30, 'EPSG:4490')).notices).toBe('')
  })
})

describe('a search by name', async () => {
  const search = systemSearch(await withGdal(listSystems))

  test.each([
    ['british national grid', 'EPSG:27700'],
    ['wgs84 utm 33n', 'EPSG:32633'],
    ['2154', 'EPSG:2154'],
    ['usa contiguous albers equal', 'ESRI:102003'],
  ])('for "%s" finds %s first', (text, code) => {
    expect(search(text)[0][0]).toBe(code)
  })

  test('also looks at where a system is used', () => {
    expect(search('netherlands').map(([code]) => code)).toContain('EPSG:28992')
  })

  test('never picks a system from part of its name', async () => {
    await expect(at(1, 2, 'Lambert 72')).rejects.toMatchObject({
      message: expect.stringContaining('EPSG:31370'),
      open: ['crs'],
    })
  })
})
