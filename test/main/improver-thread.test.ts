import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { expect, test, vi } from 'vitest'
import { loadResources } from '../../src/disk/resources'
import { readScenario } from '../../src/formats/scenario/read'
import { problemOf } from '../../src/location/problem/location-problem'
import { improverInline } from '../../src/location/solvers/p-centre/improver'
import { startImprover } from '../../src/threads/improver-thread'
import { map, points } from '../support/model'
import { osmXml, town } from '../support/osm'

test('the improver’s thread works on the search’s roads, whatever has become of their file', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'tropisite-'))
  const path = join(folder, 'town.osm')
  writeFileSync(path, osmXml(town(5)))
  const demand = points([0, 0], [0.04, 0], [0, 0.04], [0.04, 0.04])
  const scenario = readScenario(
    map({ version: 2, demand, metric: { kind: 'network' }, network: { path } }),
  )
  const problem = problemOf(scenario, undefined, await loadResources(scenario))
  rmSync(folder, { recursive: true })

  const positions = demand.slice(0, 2).map(({ at }) => problem.ruler.positionAt(at))
  const brief = { count: 2, positions, rows: [0, 1, 2, 3], floor: 0 }
  const link = startImprover(scenario, brief, problem.roads, resolve('out/main'))
  const first = await vi.waitUntil(() => link.poll(1)[0], { timeout: 60_000 })
  link.close()
  expect(first).toEqual(improverInline(problem, brief).poll(1)[0])
})
