/** For `cover` in the plane and on the globe: the crossings of the points' reach hold an optimum. */
import { pickRows } from '../../model/demand'
import type { LocationProblem } from '../../problem/location-problem'
import { pickDemand } from '../../problem/projected-demand'
import { evenSample, indicesBelow } from '../search/order'
import type { Pausing } from '../search/pausing'
import { maximalSets } from '../set-cover/reduction'
import { domainOf } from './domain-of'
import type { Instance } from './instance'
import { placesOf, type Places } from './places'

/** Each pair of circles that meet gives a place, which is tested against the circles near it. */
const MOST_TESTS = { plane: 4e7, globe: 8e6 }
const MOST_CIRCLES = 4000
/** About so long for the most tests. They cannot be broken off. */
const SECONDS = 2

export interface Circle {
  readonly row: number
  readonly radius: number
}

/** The reaches and the limits that no existing facility meets. */
export function openCircles(
  { problem, rows, toExisting, slack }: Instance,
  reach = Infinity,
): Circle[] {
  const { weight, limit } = problem.demand
  return [...rows].flatMap((row) =>
    [limit[row], weight[row] > 0 && reach < limit[row] ? reach : Infinity]
      .filter((radius) => toExisting[row] > radius + slack)
      .map((radius) => ({ row, radius })),
  )
}

/** Undefined where there would be too many. */
export function* crossingsOf(instance: Instance, reach: number): Pausing<Places | undefined> {
  const { problem, searchSpace } = instance
  const circles = openCircles(instance, reach)
  if (circles.length > MOST_CIRCLES) return undefined
  const load =
    testsFor(problem, circles) / (problem.travel.axes ? MOST_TESTS.plane : MOST_TESTS.globe)
  if (load > 1) return undefined
  for (let budget = yield; load * SECONDS > budget.secondsLeft + 0.2;) budget = yield 'idle'

  // Each circle becomes a point of its own that only has a limit.
  const rows = circles.map(({ row }) => row)
  const picked = pickDemand(problem.demand, rows)
  const demand = {
    ...picked,
    weight: picked.weight.fill(0),
    limit: Float64Array.from(circles, ({ radius }) => radius),
  }
  const setting = {
    ...problem,
    demand,
    scenario: { ...problem.scenario, demand: pickRows(problem.scenario.demand, rows) },
  }
  const domain = domainOf({ ...setting, ruler: problem.travel.rulerFor(setting) }, searchSpace)
  const { positions, sets } = domain.covers([...circles.keys()], 0)
  yield
  const useful = maximalSets(sets, circles.length).map((index) => positions[index])
  return placesOf(instance, useful)
}

function testsFor({ ruler }: LocationProblem, circles: readonly Circle[]): number {
  const sample = evenSample(indicesBelow(circles.length), 100)
  let tests = 0
  for (const index of sample) {
    const { row, radius } = circles[index]
    const meeting = circles.filter(
      (other) => ruler.separation!(row, other.row) <= radius + other.radius,
    )
    tests += meeting.length ** 2 / 2 + circles.length
  }
  return (tests * circles.length) / (sample.length || 1)
}
