/** For `cover` in the plane and on the globe: the crossings of the points' reach hold an optimum. */
import type { LocationProblem } from '../../problem/location-problem'
import { evenSample, indicesBelow } from '../search/order'
import type { Pausing } from '../search/pausing'
import { maximalSets } from '../set-cover/reduction'
import type { Covers } from './covers'
import { openCircles, type Circle, type DemandToServe } from './demand-to-serve'
import { placesOf, type DominatingSet } from './places'

const MOST_CIRCLES = 4000
/** The tests cannot pause, so they start only if they will end at about the time limit or before. */
const SECONDS = { forMostTests: 2, overrun: 0.2 }

/** `coversOf` is the surface's own, and can do `mostTests`. Undefined where there would be more. */
export function* crossingsOf(
  demand: DemandToServe,
  reach: number,
  coversOf: (circles: readonly Circle[]) => Covers,
  mostTests: number,
): Pausing<DominatingSet | undefined> {
  const circles = openCircles(demand, reach)
  if (circles.length > MOST_CIRCLES) return undefined
  const seconds = (SECONDS.forMostTests * testsFor(demand.problem, circles)) / mostTests
  if (seconds > SECONDS.forMostTests) return undefined
  let budget = yield
  while (seconds > budget.secondsLeft + SECONDS.overrun) budget = yield 'idle'

  const { positions, sets } = coversOf(circles)
  yield
  const useful = maximalSets(sets, circles.length).map((index) => positions[index])
  return { ...placesOf(demand.problem, useful), method: 'crossings' }
}

/** Each pair of circles that meet gives a place, which is tested against the circles near it. */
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
