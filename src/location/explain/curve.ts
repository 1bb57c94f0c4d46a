import { tidyCost } from '../model/cost'
import type { CurvePoint } from '../model/solution'
import type { LocationProblem } from '../problem/location-problem'
import { withCount } from '../problem/variants'
import { unlessOutOfTime, type Budget } from '../solvers/search/budget'
import type { Objective } from '../solvers/objective'
import { refusalOf } from './refusal'

const POINTS = 10
const SECONDS_PER_POINT = 5

/** The best value for each number of new facilities around `current`. `known` saves repeats. */
export async function traceCurve(
  objective: Objective,
  problem: LocationProblem,
  current: number,
  known: Map<number, CurvePoint>,
  budget: Budget,
  report: (curve: CurvePoint[], complete: boolean) => void,
): Promise<void> {
  const first = Math.max(problem.existing.length > 0 ? 0 : 1, current + 3 - POINTS)
  const counts = Array.from({ length: POINTS }, (_, i) => first + i).filter(
    (count) => !refusalOf(withCount(problem, count)),
  )
  const soFar = (): CurvePoint[] => counts.flatMap((count) => known.get(count) ?? [])
  for (const count of counts.filter((each) => !known.has(each))) {
    report(soFar(), false)
    const point = await unlessOutOfTime(async () => {
      const best = await objective.optimize(
        withCount(problem, count),
        budget.part(SECONDS_PER_POINT),
      )
      return { count, value: best && tidyCost(best.value), proven: best?.proven ?? true }
    })
    if (budget.secondsLeft === 0) return
    known.set(count, point ?? { count, proven: false })
  }
  report(soFar(), true)
}
