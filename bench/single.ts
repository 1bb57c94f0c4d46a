import { applyChange } from '../src/location/model/change'
import type { Demand } from '../src/location/model/demand'
import type { Scenario } from '../src/location/model/scenario'
import { problemOf } from '../src/location/problem/location-problem'
import { solveLocation, solveScenario } from '../src/location/solve'
import { Budget } from '../src/location/solvers/search/budget'
import { againstHighs, Program } from './highs'
import { atMost, checkSame, ms, time, type Figure } from './measure'
import { lake, proven, scattered } from './scenarios'

export async function* single(): AsyncIterable<Figure> {
  const medium = scattered(10_000, true)
  const ours = await time(() => solveScenario(medium), 1001, 3000)
  yield* againstHighs(
    '10,000 weighted points',
    { ms: ours.ms, value: proven(ours.result).value },
    chebyshevProgram(medium.demand),
    1000,
  )

  const large = scattered(1_000_000, true)
  const whole = await time(() => solveScenario(large), 31, 5)
  const { value, facilities } = proven(whole.result)
  const pass = await time(() => costAt(large.demand, Float64Array.from(facilities[0].site)), 31, 5)
  checkSame(value, pass.result)
  yield atMost('1,000,000 weighted points, against one pass at one site', whole.ms, pass.ms, 4)

  const [small, big] = [10_000, 100_000].map((size) =>
    scattered(size, true, { zones: [lake(size)] }),
  )
  for (const moved of ['point', 'zone'] as const) {
    const [first, second] = [await dragStep(small, moved), await dragStep(big, moved)]
    yield {
      name: `One step of dragging a ${moved}, 10,000 points and 10,000 zone vertices`,
      measured: ms(first),
      result: ms(first),
      goal: '< 50 ms',
      met: first < 50,
    }
    yield atMost('The same with ten times as many of both', second, first, 15)
  }
}

/** As the solver's thread does it: a changed zone is traced anew, and an unchanged one is not. */
async function dragStep(start: Scenario, moved: 'point' | 'zone'): Promise<number> {
  let problem = problemOf(start)
  let x = 0
  const step = async (): Promise<unknown> => {
    const change =
      moved === 'zone'
        ? { fields: { zones: [...start.zones] } }
        : { demand: { kind: 'set', rows: [0], values: { x: Float64Array.of(x++) } } as const }
    problem = problemOf(applyChange(problem.scenario, change), problem)
    return proven(await solveLocation(problem, new Budget(60)))
  }
  return (await time(step, 15, 5)).ms
}

/** The quickest plain pass that we could write: Math.max or boxed arguments make it several times slower. */
function costAt({ x, y, weight, offset }: Demand, site: Float64Array): number {
  const siteX = site[0]
  const siteY = site[1]
  let worst = -Infinity
  for (let row = 0; row < x.length; row++) {
    const alongX = weight[row] * Math.abs(x[row] - siteX) + offset[row]
    const alongY = weight[row] * Math.abs(y[row] - siteY) + offset[row]
    if (alongX > worst) worst = alongX
    if (alongY > worst) worst = alongY
  }
  return worst
}

/** θ ≥ ± weight × (site − point), on each axis. */
function chebyshevProgram({ x, y, weight }: Demand): Program {
  const program = new Program(3)
  for (const [axis, column] of [x, y].entries()) {
    column.forEach((at, row) => {
      for (const sign of [1, -1])
        program.row(
          [
            [axis, sign * weight[row]],
            [2, 1],
          ],
          sign * weight[row] * at,
        )
    })
  }
  return program
}
