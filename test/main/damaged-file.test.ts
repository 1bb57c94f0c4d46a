/** The fixture is as the second release saved it, after an import into a scenario that had changed. */
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { notices, open, save, settled, workspace, write } from '../support/workspace'

const DAMAGED = 'test/fixtures/lost-point-v2.tropisite'
const NOTICE = 'Left out: 1 point with no position (demand[2]).'

test('a file with a point that has no position opens without it and its distances, and says so', async () => {
  await open(write('plan.tropisite', readFileSync(DAMAGED)))
  expect(notices()).toEqual([expect.stringContaining(`plan.tropisite is damaged. ${NOTICE}`)])
  expect(workspace.edited).toBe(true)
  // West is 3 and 8 from the two points, and East is 9 and 6.
  expect((await settled()).value).toBe(8)
  expect(await save()).toMatchObject({
    version: 1,
    demand: [{ name: 'Birch' }, { name: 'Cedar' }],
    metric: {
      distances: [
        [3, 9],
        [8, 6],
      ],
    },
  })
})

test('the command line solves it with the same warning', () => {
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['out/main/cli.cjs', 'solve', DAMAGED, '--json'],
    { encoding: 'utf8' },
  )
  expect(JSON.parse(stdout)).toMatchObject({
    value: 8,
    warnings: [expect.stringContaining(NOTICE)],
  })
  expect(stderr).toContain(NOTICE)
})
