import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { saveScenario } from '../../src/disk/save'
import { readScenario } from '../../src/formats/scenario/read'
import { grid, points } from '../support/model'

const folder = mkdtempSync(join(tmpdir(), 'tropisite-'))
afterAll(() => rmSync(folder, { recursive: true }))

const good = readScenario(grid({ demand: points([0, 0], [4, 0]) }))

test.each([
  [{ demand: { ...good.demand, x: Float64Array.of(0, NaN) } }, 'demand[1]: a point needs "at"'],
  [{ zones: [{ kind: 'allowed', box: [1, 0, 0, 1] }] }, 'zones[0]: the box'],
])('a file is not replaced by one that would not open: %#', async (damage, cause) => {
  const path = join(folder, 'plan.tropisite')
  await saveScenario(path, good)
  const before = readFileSync(path, 'utf8')
  await expect(saveScenario(path, { ...good, ...damage })).rejects.toThrow(
    `would not open again. ${cause}`,
  )
  expect([readFileSync(path, 'utf8'), readdirSync(folder)]).toEqual([before, ['plan.tropisite']])
})
