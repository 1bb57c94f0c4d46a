/** No path of another computer is opened here: the rule is tested on text, and its use on local files. */
import { afterEach, expect, test, vi } from 'vitest'
import { choosing, notices, openScenario, workspace, write } from '../support/workspace'
import { NamedFiles } from '../../src/main/files/named-files'
import { ask } from '../../src/renderer/bridge'
import { map, points } from '../support/model'
import { osmXml, town } from '../support/osm'

afterEach(() => vi.restoreAllMocks())

test('a share is followed only from a scenario on that share, or once the user has chosen it', () => {
  const files = new NamedFiles()
  const roads = String.raw`\\office\maps\town.osm`
  const [home, office] = [String.raw`C:\plans\a.tropisite`, String.raw`\\office\maps\a.tropisite`]
  expect([files.mayFollow(roads, home), files.mayFollow(roads, office)]).toEqual([false, true])
  files.choose(roads)
  expect(files.mayFollow(roads, home)).toBe(true)
})

const onRoads = map({
  version: 2,
  demand: points([0, 0], [0.04, 0.04]),
  metric: { kind: 'network' },
  network: { path: write('town.osm', osmXml(town(5))) },
})

test('a file to compare with is solved only if its network may be read', async () => {
  const path = write('other.tropisite', onRoads)
  expect((await choosing(path, 'compare:choose')).answer.value).toBeCloseTo(4.438, 3)
  const mayFollow = vi.spyOn(workspace.namedFiles, 'mayFollow').mockReturnValue(false)
  expect(await choosing(path, 'compare:choose')).toBeUndefined()
  expect(mayFollow).toHaveBeenCalledWith(onRoads.network.path, path)
  expect(notices().at(-1)).toContain('other.tropisite names a network on another computer')
})

test('so is fairness against efficiency', async () => {
  vi.spyOn(workspace.namedFiles, 'mayFollow').mockReturnValue(false)
  await openScenario(onRoads)
  expect(await ask('trade-off:trace', 1)).toBeUndefined()
  expect(notices().at(-1)).toBe('The network’s file has not been read.')
})
