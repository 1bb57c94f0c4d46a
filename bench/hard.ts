/** Cases that no search proves quickly: how near its two ends are after 2 and 20 seconds, on both cores. */
import { resolve } from 'node:path'
import { DEFAULT_METRIC, type Scenario, type Site } from '../src/location/model/scenario'
import { isSolved, type Solved } from '../src/location/model/solution'
import type { ImproverBrief, ImproverLink } from '../src/location/problem/search-aids'
import { solveScenario } from '../src/location/solve'
import { formatNumber, formatPercent } from '../src/messages/numbers'
import type { RoadMap } from '../src/location/travel/network/road-map'
import { startImprover } from '../src/threads/improver-thread'
import type { Figure } from './measure'
import { scattered } from './scenarios'

const CASES = [
  { points: 3000, count: 10, atPoints: false },
  { points: 3000, count: 100, atPoints: false },
  { points: 3000, count: 50, atPoints: true },
  { points: 12_000, count: 20, atPoints: true },
]

export async function* hard(): AsyncIterable<Figure> {
  for (const { points, count, atPoints } of CASES) {
    const free = scattered(points, false, {
      metric: { ...DEFAULT_METRIC, kind: 'euclidean' },
      place: { count },
    })
    const sites = Array.from(atPoints ? free.demand.x : [], (x, row): Site => ({
      at: [x, free.demand.y[row]],
      role: 'candidate',
    }))
    const [soon, late] = [await within({ ...free, sites }, 2), await within({ ...free, sites }, 20)]
    const gapOf = ({ status, value, lowerBound }: Solved): string =>
      status === 'optimal' ? 'none' : formatPercent(1 - lowerBound / value)
    const excess = soon.value / late.value - 1
    yield {
      name: `${count} facilities ${atPoints ? 'at the points' : 'anywhere'} among ${formatNumber(points)}: the answer at 2 s against that at 20 s`,
      measured: `gap ${gapOf(soon)}, then ${gapOf(late)}`,
      result: `${formatPercent(excess)} above`,
      goal: '≤ 3%',
      met: excess <= 0.03,
    }
  }
}

async function within(scenario: Scenario, timeLimit: number): Promise<Solved> {
  const onThread = (of: Scenario, brief: ImproverBrief, roads?: RoadMap): ImproverLink =>
    startImprover(of, brief, roads, resolve('out/main'))
  const solution = await solveScenario(
    scenario,
    { timeLimit },
    { aids: { startImprover: onThread } },
  )
  if (!isSolved(solution)) throw new Error(solution.message)
  return solution
}
