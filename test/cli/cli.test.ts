import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { grid, map, points } from '../support/model'

const folder = mkdtempSync(join(tmpdir(), 'tropisite-'))
afterAll(() => rmSync(folder, { recursive: true }))

const run = (line: string) =>
  spawnSync(process.execPath, [resolve('out/main/cli.cjs'), ...line.split(' ').filter(Boolean)], {
    cwd: folder,
    encoding: 'utf8',
  })
const files = {
  'good.tropisite': grid({ demand: points([0, 0], [10, 4]) }),
  'stuck.tropisite': grid({
    demand: [
      { at: [0, 0], limit: 1 },
      { at: [9, 0], limit: 1 },
    ],
  }),
  'map.tropisite': map({ demand: [{ at: [5, 5], offset: 2 }] }),
  'broken.tropisite': '{"format": "tropisite",',
  'points.csv': 'name,x,y,t\n\u001b[31mA,0,0,1\nB,10,0,4\nC,?,0,1',
  'sites.csv': 'name,x,y\nLeft,1,0\nRight,7,0',
  'times.csv': 'to,Left,Right\nPoint 1,5,1\nPoint 2,2,8',
  'seven.json': { problem: '7', p: [8, 2], q: [0, 0], h: [3, null] },
}
for (const [name, content] of Object.entries(files))
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content))

test('solve --json gives a line for each file, in order, and a bad file does not stop the rest', () => {
  const { stdout, status } = run(
    'solve broken.tropisite good.tropisite missing.csv stuck.tropisite --json',
  )
  const lines = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect([status, ...lines.map((line) => line.status)]).toEqual([
    2,
    'error',
    'optimal',
    'error',
    'infeasible',
  ])
  expect(lines[1]).toMatchObject({
    value: 5,
    lowerBound: 5,
    critical: [0, 1],
    warnings: [],
    facilities: [
      {
        site: [5, 2],
        optimalSet: {
          type: 'LineString',
          coordinates: [
            [5, -1],
            [5, 5],
          ],
        },
      },
    ],
  })
})

test('the exit status is 0 when solved and 1 when infeasible', () => {
  expect([
    run('solve good.tropisite').status,
    run('solve good.tropisite stuck.tropisite').status,
  ]).toEqual([0, 1])
})

test.each([
  ['good.tropisite --metric rectilinear', 7],
  ['good.tropisite --rotation -90 --speed 1,2', 2.5],
  ['good.tropisite --count 2', 0],
  ['map.tropisite --unit m', 2000],
  ['points.csv --weight t', 8],
  ['points.csv --candidates sites.csv', 7],
  ['points.csv --existing sites.csv --count 0', 3],
  ['good.tropisite --candidates sites.csv --distances times.csv --distance-unit min', 5],
])('solve %s', (line, value) => {
  expect(JSON.parse(run(`solve ${line} --json`).stdout).value).toBe(value)
})

test('people get sentences, warnings go to standard error, and no control code gets through', () => {
  const { stdout, stderr } = run('solve points.csv --output out.csv')
  expect(stdout).toContain('Worst distance: 5 by Chebyshev distance (proven optimal)')
  expect(stdout).not.toContain('\u001b')
  expect(stderr).toContain('Line 4: "?" in "x" is no coordinate.')
  expect(readFileSync(join(folder, 'out.csv'), 'utf8')).toContain(
    'B,10,0,1,0,,Facility 1,5,5,true,4',
  )
})

test('import prints or writes a scenario that solves', () => {
  expect(JSON.parse(run('import sites.csv').stdout).demand).toEqual([
    { name: 'Left', at: [1, 0] },
    { name: 'Right', at: [7, 0] },
  ])
  run('import sites.csv --output sites.tropisite')
  expect(JSON.parse(run('solve sites.tropisite --json').stdout).value).toBe(3)
})

test('algebra solves a problem in matrix form', () => {
  expect(JSON.parse(run('algebra seven.json --json').stdout)).toMatchObject({
    value: 5,
    least: [3, -3],
    greatest: [3, 5],
  })
  expect(run('algebra seven.json').stdout).toContain('x2 ranges from -3 to 5')
})

test.each([
  ['', /tropisite solve/],
  ['frobnicate', /no command "frobnicate"/],
  ['solve', /at least one file/],
  ['solve good.tropisite --colour', /no flag --colour/],
  ['solve good.tropisite --count', /needs a value/],
  ['solve good.tropisite --count two', /"two" is no number/],
  ['solve good.tropisite --speed 0', /above zero/],
  ['solve good.tropisite --output no/such/folder.csv', /no such file or folder/],
  ['import .', /it is a folder/],
  ['open missing.tropisite', /no file missing/],
])('"%s" is a mistake, told without a stack trace', (line, cause) => {
  const { status, stderr } = run(line)
  expect([status, stderr]).toEqual([2, expect.stringMatching(cause)])
  expect(stderr).not.toMatch(/^\s+at /m)
})

test.each(['open', 'solve', 'import', 'algebra'])('%s has --help', (command) => {
  expect(run(`${command} --help`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Usage: tropisite ${command}`),
  })
})
