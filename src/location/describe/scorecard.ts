import { formatShare, plural } from '../../messages/numbers'
import type { Point } from '../geometry/point'
import { OPTIMALITY_GAP, roundedUp } from '../geometry/tolerance'
import { reachDecides } from '../goals/goal-effects'
import { goalProfile } from '../goals/profile-of'
import { tidyCost } from '../model/cost'
import { gather } from '../model/demand'
import { goalOf, sumOf } from '../model/goal'
import type { Scenario } from '../model/scenario'
import type { FacilityScore, Scorecard } from '../model/scorecard'
import type { Answer } from '../model/solution'
import { formatDistance, measureOf } from '../travel/quantities'
import { facilitySummaries, type FacilitySummary } from './facility-list'

/** How well an answer serves, in the same terms under every goal. It only sums up the assignment. */
const CURVE_STEPS = 120

/** Over the points that have a weight and a route. */
export function spreadOf(
  weight: Float64Array,
  distance: Float64Array,
): { worst: number; average: number; unreached: number } {
  let [worst, sum, reached, unreached] = [0, 0, 0, 0]
  for (let row = 0; row < weight.length; row++) {
    if (weight[row] === 0) continue
    if (distance[row] === Infinity) {
      unreached++
      continue
    }
    if (distance[row] > worst) worst = distance[row]
    sum += weight[row] * distance[row]
    reached += weight[row]
  }
  return { worst, average: sum / reached || 0, unreached }
}

export function scorecardOf(scenario: Scenario, answer: Answer): Scorecard {
  const { weight } = scenario.demand
  const { distance, tolerance = 0 } = answer.served
  const { worst, average, unreached } = spreadOf(weight, distance)
  const whole = sumOf(weight)
  const goal = goalOf(scenario)
  const reach = goal.within ?? goalProfile(scenario).reachAt?.(answer.value)

  const edge = roundedUp(reach ?? 0, OPTIMALITY_GAP) + tolerance
  const steps = new Float64Array(CURVE_STEPS + 1)
  let within = 0
  for (let row = 0; row < weight.length; row++) {
    if (distance[row] <= edge) within += weight[row]
    if (distance[row] <= worst)
      steps[Math.ceil(CURVE_STEPS * (distance[row] / worst)) || 0] += weight[row]
  }
  // The solver decides ties at the very edge of the reach that it was asked about.
  if (answer.leftOut && (reachDecides(scenario) || goal.within === undefined))
    within = whole - sumOf(gather(weight, answer.leftOut))
  let sum = 0
  return {
    worst: tidyCost(worst),
    average: tidyCost(average),
    weight: tidyCost(whole),
    ...(unreached > 0 && { unreached }),
    ...(reach !== undefined && {
      within: { reach, weight: tidyCost(within), share: within / whole },
    }),
    facilities: facilitySummaries({ scenario, answer }).map(scoreOf),
    shareByDistance: Array.from(steps, (step, i): Point => [
      (worst * i) / CURVE_STEPS,
      Math.min(1, (sum += step) / whole),
    ]),
  }
}

/** The part of a summary that a result holds. */
function scoreOf(summary: FacilitySummary): FacilityScore {
  const { points, weight, worst, average, covered, load, capacity } = summary
  return {
    points,
    weight,
    worst,
    average,
    ...(covered !== undefined && { covered }),
    ...(load !== undefined && { load, capacity }),
  }
}

/** The figures in words, for reports, sheets and the terminal. */
export function scorecardLines(
  scenario: Scenario,
  { worst, average, within, unreached }: Scorecard,
): [topic: string, text: string][] {
  const measure = measureOf(scenario)
  const lines: [string, string][] = [
    [`Worst ${measure}`, formatDistance(scenario, worst)],
    [`Average ${measure}`, formatDistance(scenario, average)],
  ]
  if (within)
    lines.push([
      `Within ${formatDistance(scenario, within.reach)}`,
      `${formatShare(within.share)} of the demand`,
    ])
  if (unreached) lines.push(['With no route', plural(unreached, 'point')])
  return lines
}
