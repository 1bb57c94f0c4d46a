import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { map } from '../support/model'

const folder = mkdtempSync(join(tmpdir(), 'tropisite-'))
afterAll(() => rmSync(folder, { recursive: true }))

const run = (line: string) =>
  spawnSync(process.execPath, [resolve('out/main/cli.cjs'), ...line.split(' ')], {
    cwd: folder,
    encoding: 'utf8',
  })
const result = (line: string) => JSON.parse(run(`solve ${line} --json`).stdout)
const files = {
  'towns.csv': 'name,x,y,weight,load\nCity,0,0,6,1\nSuburb,2,0,3,1\nFarm,20,0,1,1',
  'sites.csv': 'name;x;y;capacity;rent\nWest;0;0;6,5;2,5\nMiddle;10;0;;30',
  'old.csv': 'name,x,y\nOld,40,0',
  'vague.csv': 'name,x,y,capacity\nWest,0,0,lots',
  'map.tropisite': JSON.stringify(
    map({
      version: 2,
      objective: { kind: 'total', within: 2, farthest: 3 },
      demand: [{ at: [0, 0] }],
      sites: [{ at: [0, 0], role: 'candidate', cost: 4 }],
    }),
  ),
}
for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)
const BOTH = 'towns.csv --candidates sites.csv'

test.each([
  ['', 20],
  [' --objective total', 26],
  [' --objective total --farthest 12', 94],
  [' --objective cover --reach 2', 9],
  [' --objective share --share 0.9', 2],
  [' --objective total --count 2', 16],
  [' --objective total --count 2 --opening-cost rent', 28.5],
  [' --objective total --count 2 --capacity capacity', 34],
  [' --objective total --count 2 --capacity capacity --load load', 16],
  [' --objective total --count 2 --capacity capacity --existing old.csv', 34],
])('the flags%s give %d, and no column is taken unasked', (flags, value) => {
  expect(result(BOTH + flags)).toMatchObject({ status: 'optimal', value })
})

test('a saved scenario takes them from the columns that it kept', () => {
  run(`solve ${BOTH} --objective total --count 2 --output kept.tropisite`)
  expect(result('kept.tropisite --load load').value).toBe(16)
  expect(result('kept.tropisite --opening-cost rent').value).toBe(28.5)
})

test.each([
  [`${BOTH} --objective cover`, '--objective cover needs --reach.'],
  [`${BOTH} --objective share`, '--objective share needs --share'],
  [`${BOTH} --share 0.5`, '--share is for --objective share.'],
  [`${BOTH} --objective share --share 90`, 'such as 0.9 for 90%'],
  [`${BOTH} --objective total --within 5`, 'only for the worst-off point'],
  [`${BOTH} --capacity beds`, 'no site has a value in a column "beds"'],
  [`${BOTH} --load beds`, 'There is no column "beds"'],
  [
    'towns.csv --candidates vague.csv --capacity capacity',
    'Line 2: the capacity "lots" is no number.',
  ],
])('%s is refused', (line, message) => {
  const { status, stderr } = run(`solve ${line}`)
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)])
})

test('people get the average, the runners-up, the scorecard and the trade-off', () => {
  const { stdout } = run(`solve ${BOTH} --objective total --reach 2 --trade-off`)
  for (const line of [
    'Average distance: 2.6 by Chebyshev distance (proven optimal)',
    'Runners-up: Middle (+6.8)',
    'Within 2: 90% of the demand',
    'Worst 10, average 9.4\n  Worst 20, average 2.6',
  ])
    expect(stdout).toContain(line)
})

test('another unit converts the reach, the worst distance and the opening costs', () => {
  run('solve map.tropisite --unit m --output metres.tropisite')
  expect(JSON.parse(readFileSync(join(folder, 'metres.tropisite'), 'utf8'))).toMatchObject({
    objective: { within: 2000, farthest: 3000 },
    sites: [{ cost: 4000 }],
  })
})
