import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { writeFile, writeFiles } from '../support/gis'
import { collection, point, polygon } from '../support/features'
import { near } from '../support/model'

const folder = mkdtempSync(join(tmpdir(), 'tropisite-'))
afterAll(() => rmSync(folder, { recursive: true }))

const run = (line: string, nodeFlags: string[] = []) =>
  spawnSync(process.execPath, [...nodeFlags, resolve('out/main/cli.cjs'), ...line.split(' ')], {
    cwd: folder,
    encoding: 'utf8',
  })
const imported = (line: string) => JSON.parse(run(`import ${line}`).stdout)

// On the equator, an easting of 500,000 is 3° E in UTM zone 31, and 9° E in zone 32.
const files = {
  'utm.csv': 'name,Easting,Northing\nA,500000,0',
  'degrees.csv': 'name,lat,lon\nB,1,2',
  'odd.csv': 'kind,ref,N,E\nshop,C,1,2',
  'zone.csv': 'wkt\n"POLYGON ((500000 0, 500010 0, 500000 10, 500000 0))"',
  'broken.geojson': collection([polygon('0 0, 1 0, 0 1'), polygon('1 1, 2 2')]),
  'metres.csv': 'from,to,distance\nB,A,200000',
  'both.gpkg': await writeFile('a.gpkg', { towns: [point([9, 0])], depots: [point([9, 1])] }, [
    '-t_srs',
    'EPSG:32632',
  ]),
  ...(await writeFiles('a.gdb', { towns: [point([9, 0])] }, ['-f', 'OpenFileGDB'])),
}
mkdirSync(join(folder, 'a.gdb'))
for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)

test.each([
  ['utm.csv --candidates utm.csv --crs 32631', [3, 0], [3, 0]],
  ['utm.csv --candidates degrees.csv --crs 32631', [3, 0], [2, 1]],
  ['degrees.csv --existing utm.csv --crs 32631', [2, 1], [3, 0]],
  ['utm.csv --candidates utm.csv --crs 32631 --candidates-crs 32632', [3, 0], [9, 0]],
  ['both.gpkg --layer towns --candidates utm.csv --crs 32631', [9, 0], [3, 0]],
  ['both.gpkg --layer towns --candidates degrees.csv --crs 32631', [3, 0], [2, 1]],
  ['a.gdb --existing both.gpkg --existing-layer depots', [9, 0], [9, 1]],
  ['odd.csv --candidates utm.csv --lat N --lon E --crs 32631', [2, 1], [3, 0]],
  ['odd.csv --candidates odd.csv --lat N --lon E', [2, 1], [2, 1]],
  ['degrees.csv --candidates odd.csv --candidates-lat E --candidates-lon N', [2, 1], [1, 2]],
])(
  'each file is placed by its own settings, or else by the shared ones: %s',
  (line, demand, site) => {
    expect(imported(line)).toMatchObject({
      demand: [{ at: near(demand) }],
      sites: [{ at: near(site) }],
    })
  },
)

test('--crs reaches the zones, and --name the files that have its column', () => {
  expect(imported('utm.csv --forbidden zone.csv --crs 32631').zones[0].polygon[0][0]).toEqual(
    near([3, 0]),
  )
  const { sites } = imported(
    'odd.csv --lat N --lon E --name ref --candidates odd.csv --existing degrees.csv',
  )
  expect(sites.map(({ name }) => name)).toEqual(['C', 'B'])
})

test.each([
  ['--candidates both.gpkg', '--candidates-sheet', 'towns'],
  ['--candidates utm.csv', '--candidates-crs', '32631'],
  ['--forbidden broken.geojson', '--skip-broken-areas', '--metric euclidean'],
  ['--candidates utm.csv --crs 32631 --distances metres.csv', '--distance-unit', 'm'],
])('a refusal names the flag that settles it: %s', (line, flag, value) => {
  const { status, stdout, stderr } = run(`solve degrees.csv --json ${line}`)
  expect([status, JSON.parse(stdout).message, stderr]).toEqual([
    2,
    expect.stringContaining(flag),
    expect.stringContaining(flag),
  ])
  expect(run(`solve degrees.csv ${line} ${flag} ${value}`).status).toBe(0)
})

test('GDAL is loaded only for a file that needs it', () => {
  const probe = join(folder, 'probe.cjs')
  writeFileSync(probe, "process.on('exit', () => console.error(Object.keys(require.cache).join()))")
  const loads = (line) => run(line, ['--require', probe]).stderr.includes('gdal3')
  expect(['solve degrees.csv', 'import a.gdb'].map(loads)).toEqual([false, true])
})

test('rows with a code for no data are left out only by the flag that the refusal names', () => {
  writeFileSync(join(folder, 'coded.csv'), 'name,x,y,weight\nA,0,0,5\nB,1,1,-666666666')
  expect(run('import coded.csv')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Line 3.*code for no data.*Leave it out with --skip-no-data\./),
  })
  const { stdout, stderr } = run('import coded.csv --skip-no-data')
  expect(JSON.parse(stdout).demand).toMatchObject([{ name: 'A' }])
  expect(stderr).toContain('Left out. Line 3')
})

test('a column of roles is pointed out with its flag, and taken only by that', () => {
  writeFileSync(join(folder, 'typed.csv'), 'name,lat,lon,FacilityType\nS,1,1,0\nT,2,2,1')
  const roles = (line: string) => imported(line).sites.map(({ role }) => role)
  const added = 'degrees.csv --candidates typed.csv'
  expect(roles(added)).toEqual(['candidate', 'candidate'])
  expect(run(`import ${added}`).stderr).toContain('with --candidates-role FacilityType.')
  expect(run('import typed.csv').stderr).toContain('with --as candidate --role FacilityType.')
  for (const start of [
    `${added} --candidates-role`,
    `${added} --role`,
    'typed.csv --as candidate --role',
  ])
    expect(roles(`${start} FacilityType`)).toEqual(['candidate', 'existing'])
  expect(run(`import ${added} --role Type`).stderr).toContain('There is no column "Type"')
  expect(run('import typed.csv --role FacilityType').stderr).toContain('a file of sites')
})

test('sums of money that a saved scenario has kept can become its costs', () => {
  writeFileSync(join(folder, 'rents.csv'), 'name;lat;lon;rent\nS;1;1;1.500 €\nT;2;2;900 €')
  run('import degrees.csv --candidates rents.csv --output rents.tropisite')
  const { sites } = imported('rents.tropisite --opening-cost rent')
  expect(sites.map(({ cost }) => cost)).toEqual([1500, 900])
  expect(run('import rents.tropisite --opening-cost rent').stderr).toContain('read as 1500')
  expect(imported('rents.tropisite --opening-cost rent --decimal .').sites[0].cost).toBe(1.5)
})

test('an existing site of a saved scenario needs no opening cost', () => {
  writeFileSync(join(folder, 'mixed.csv'), 'name,lat,lon,is,rent\nS,1,1,new,7\nT,2,2,existing,N/A')
  run('import degrees.csv --candidates mixed.csv --role is --output mixed.tropisite')
  const { sites } = imported('mixed.tropisite --opening-cost rent')
  expect(sites.map(({ cost }) => cost)).toEqual([7, undefined])
})
