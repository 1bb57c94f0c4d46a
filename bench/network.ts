/** On an invented city, or on the extract that is given as an argument. It needs SciPy and osmium. */
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { readNetworkFile } from '../src/disk/network-file'
import { readOsmFile } from '../src/disk/osm-file'
import { writeScenario } from '../src/formats/scenario/write'
import { withStoredProjection } from '../src/location/editing/recentring'
import type { Point } from '../src/location/geometry/point'
import { applyChange } from '../src/location/model/change'
import { emptyDemand } from '../src/location/model/demand'
import {
  emptyScenario,
  NETWORK_METRIC,
  type Scenario,
  type Site,
} from '../src/location/model/scenario'
import { isSolved, type Solution } from '../src/location/model/solution'
import { problemOf } from '../src/location/problem/location-problem'
import { solveLocation } from '../src/location/solve'
import { Budget } from '../src/location/solvers/search/budget'
import { buildGraph } from '../src/location/travel/network/graph'
import { isOsmPath } from '../src/location/travel/network/network-travel'
import { BACKWARD, FORWARD, type RoadMap } from '../src/location/travel/network/road-map'
import { vertexAt } from '../src/location/travel/network/spot'
import { formatNumber } from '../src/messages/numbers'
import { inventedExtract } from './extract'
import { atMost, ms, quantile, seeded, time, type Figure } from './measure'
import { runNode } from './processes'
import { proven } from './scenarios'

/** About as many nodes as Porto and its suburbs have. */
const CITY_SIDE = 250

const SCIPY_TREES = `
import sys, time, numpy, scipy.sparse as sparse, scipy.sparse.csgraph as graphs
tails, heads, costs = numpy.fromfile(sys.argv[1]).reshape(-1, 3).T
size = int(max(tails.max(), heads.max())) + 1
graph = sparse.csr_matrix((costs, (tails.astype(int), heads.astype(int))), shape=(size, size))
roots = tails[numpy.linspace(0, len(tails) - 1, 100).astype(int)].astype(int)
start = time.perf_counter()
graphs.dijkstra(graph, indices=roots)
print(1000 * (time.perf_counter() - start))`

export async function* network(): AsyncIterable<Figure> {
  const folder = mkdtempSync(join(tmpdir(), 'tropisite-'))
  const write = (name: string, content: string | Uint8Array): string => {
    writeFileSync(join(folder, name), content)
    return join(folder, name)
  }
  // A cache inside a file can never be written, so every start is a cold one.
  process.env.TROPISITE_CACHE = write('no-cache', '')
  try {
    const given = process.argv.find(isOsmPath)
    const small = write('small.osm.pbf', inventedExtract(CITY_SIDE))
    const path = given ? resolve(given) : small
    const roads = await readNetworkFile({ path }, { kind: 'map', unit: 'km' })
    yield* againstScipy(path, roads, write)
    yield await dragStep(path, roads)
    const large = write('large.osm.pbf', inventedExtract(Math.round(CITY_SIDE * Math.sqrt(10))))
    yield* growth(small, large, write)
    yield await againstOsmium(
      statSync(path).size > 30 * 2 ** 20
        ? path
        : write('vast.osm.pbf', inventedExtract(4 * CITY_SIDE + 150)),
    )
  } finally {
    rmSync(folder, { recursive: true })
  }
}

type Write = (name: string, content: string | Uint8Array) => string

/** Demand and candidates at vertices of the largest connected part, chosen at random. */
function onRoads(path: string, roads: RoadMap, points: number, candidates: number): Scenario {
  const base = {
    ...emptyScenario({ kind: 'map', unit: 'km' }),
    metric: NETWORK_METRIC,
    network: { path },
  }
  const graph = buildGraph(roads, NETWORK_METRIC, base.space)
  const sizes = new Int32Array(graph.nodeCount)
  for (const part of graph.part) sizes[part]++
  const main = sizes.indexOf(sizes.reduce((most, size) => Math.max(most, size)))
  const random = seeded(3)
  const anyPlace = (): Point => {
    const edge = Math.floor(random() * graph.from.length)
    return graph.part[graph.from[edge]] === main ? vertexAt(graph, graph.first[edge]) : anyPlace()
  }
  const demand = emptyDemand(points)
  for (let row = 0; row < points; row++) [demand.x[row], demand.y[row]] = anyPlace()
  const sites = Array.from({ length: candidates }, (): Site => ({
    at: anyPlace(),
    role: 'candidate',
  }))
  return withStoredProjection({ ...base, demand, sites, place: { count: candidates > 0 ? 5 : 1 } })
}

async function* againstScipy(path: string, roads: RoadMap, write: Write): AsyncIterable<Figure> {
  const scenario = onRoads(path, roads, 2000, 100)
  const ours = await runNode(
    'out/main/cli.cjs',
    'solve',
    write('plan.tropisite', writeScenario(scenario)),
    '--json',
  )
  proven(JSON.parse(ours.output) as Solution)
  const graph = buildGraph(roads, NETWORK_METRIC, scenario.space)
  const [plain, merged]: number[][] = [[], []]
  graph.directions.forEach((directions, edge) => {
    const add = (arcs: number[], tail: number, head: number, cost: number): void => {
      if (directions & FORWARD) arcs.push(tail, head, cost)
      if (directions & BACKWARD) arcs.push(head, tail, cost)
    }
    add(merged, graph.from[edge], graph.to[edge], graph.extent[edge])
    for (let i = graph.first[edge]; i < graph.last[edge]; i++)
      add(plain, roads.course[i], roads.course[i + 1], graph.along[i + 1] - graph.along[i])
  })
  const python = ['python3', '/usr/bin/python3'].find(
    (name) => spawnSync(name, ['-c', 'import scipy']).status === 0,
  )
  if (!python) throw new Error('This suite needs Python with SciPy.')
  const scipy = (arcs: number[]): number =>
    Number(
      execFileSync(python, [
        '-c',
        SCIPY_TREES,
        write('arcs', new Uint8Array(Float64Array.from(arcs).buffer)),
      ]),
    )
  const size = `${formatNumber(roads.x.length)} nodes`
  yield atMost(
    `5 of 100 candidates for 2,000 points on ${size}, from a cold start, against SciPy's 100 trees alone`,
    ours.ms,
    scipy(plain),
    1,
  )
  yield atMost(
    'The same, when SciPy is given the graph with its chains merged',
    ours.ms,
    scipy(merged),
  )
}

/** The dragged point sets the worst cost at first, so that the answer has to move. */
async function dragStep(path: string, roads: RoadMap): Promise<Figure> {
  let problem = problemOf(onRoads(path, roads, 200, 0), undefined, { roads })
  const [row] = proven(await solveLocation(problem, new Budget(60))).critical
  const times: number[] = []
  for (let step = 0; step < 60; step++) {
    const { x, y } = problem.scenario.demand
    const values = {
      x: Float64Array.of(x[row] + 2e-4 * Math.sign(x[0] - x[row])),
      y: Float64Array.of(y[row] + 1e-4),
    }
    const start = performance.now()
    problem = problemOf(
      applyChange(problem.scenario, { demand: { kind: 'set', rows: [row], values } }),
      problem,
      { roads },
    )
    const found = await solveLocation(problem, new Budget(60))
    if (isSolved(found)) found.assign()
    times.push(performance.now() - start)
    proven(found)
  }
  const [median, slow] = [quantile(times, 0.5), quantile(times, 0.95)]
  return {
    name: 'One step of dragging one of 200 points on it, with one free facility (95th percentile)',
    measured: `median ${ms(median)}`,
    result: ms(slow),
    goal: '< 100 ms',
    met: slow < 100,
  }
}

async function* growth(small: string, large: string, write: Write): AsyncIterable<Figure> {
  const points = write('two.csv', 'lon,lat\n-7.99,41.01\n-7.9,41.1\n')
  const solveOn = (path: string): ReturnType<typeof runNode> =>
    runNode('out/main/cli.cjs', 'solve', points, '--network', path, '--json')
  const [one, ten] = [await solveOn(small), await solveOn(large)]
  yield atMost('A cold `solve` on ten times the network', ten.ms, one.ms, 12)
  const ratio = ten.megabytes / one.megabytes
  yield {
    name: 'Its peak memory',
    measured: `${Math.round(ten.megabytes)} MB against ${Math.round(one.megabytes)} MB`,
    result: `${ratio.toPrecision(3)}×`,
    goal: '≤ 12×',
    met: ratio <= 12,
  }
}

async function againstOsmium(path: string): Promise<Figure> {
  const ours = await time(async () => (await readOsmFile(path, () => {})).x.length, 3)
  const theirs = await time(() => execFileSync('osmium', ['fileinfo', '-e', path]), 3)
  const size = Math.round(statSync(path).size / 2 ** 20)
  return atMost(
    `Reading a PBF of ${size} MB, against \`osmium fileinfo -e\``,
    ours.ms,
    theirs.ms,
    3,
  )
}
