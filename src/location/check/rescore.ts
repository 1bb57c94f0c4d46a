/** Each goal's value, straight from its definition in docs/goals.md. */
import type { Point } from '../geometry/point'
import { roundedDown, sumPrecision } from '../geometry/tolerance'
import { goalOf, sumOf } from '../model/goal'
import type { LocationProblem } from '../problem/location-problem'
import type { Plan } from '../problem/plan'
import { normOf } from '../space/frame'

/** A point's distance to the facility that serves it. */
export type DistanceOf = (row: number) => number

export function distancesUnder(
  { ruler, existing }: LocationProblem,
  { positions, facility }: Plan,
): DistanceOf {
  const all = [...positions, ...existing]
  if (facility)
    return (row) => (facility[row] < 0 ? Infinity : ruler.distance(row, all[facility[row]]))
  return (row) => {
    let least = Infinity
    for (const position of all) least = Math.min(least, ruler.distance(row, position))
    return least
  }
}

/** The plan's value if every distance were longer by `shift`. Infinity if it leaves out a point that it must reach. */
export function rescore(problem: LocationProblem, plan: Plan, shift = 0): number {
  const { scenario, demand } = problem
  const { weight, offset } = demand
  const distanceOf = distancesUnder(problem, plan)
  const goal = goalOf(scenario)
  switch (goal.kind) {
    case 'worst': {
      const [only, ...others] = [...plan.positions, ...problem.existing]
      if (only && others.length === 0 && problem.travel.measuresInPlane)
        return worstFrom(problem, only.at, shift)
      let worst = -Infinity
      for (let row = 0; row < weight.length; row++) {
        const cost = weight[row] * (distanceOf(row) + shift) + offset[row]
        if (cost > worst && weight[row] > 0) worst = cost
      }
      return worst
    }
    case 'total': {
      const opening = plan.positions.map(({ site }) =>
        site === undefined ? 0 : (scenario.sites[site].cost ?? 0),
      )
      const travel = weight.map((each, row) => (each > 0 ? each * (distanceOf(row) + shift) : 0))
      return sumOf(opening) + sumOf(travel) + sumOf(offset)
    }
    case 'cover':
      return sumOf(weight.map((each, row) => (distanceOf(row) + shift <= goal.within ? each : 0)))
    case 'share': {
      const distance = weight.map((_, row) => distanceOf(row) + shift)
      const nearestFirst = Int32Array.from(weight.keys()).sort(
        (a, b) => distance[a] - distance[b] || 0,
      )
      let missing = roundedDown(goal.share * sumOf(weight), 2 * sumPrecision(weight.length))
      return distance[nearestFirst.find((row) => (missing -= weight[row]) <= 0)!]
    }
  }
}

/** One facility in the plane is solved in about one pass over the demand, so its check must be a plain loop too. */
function worstFrom(
  { demand: { u, v, weight, offset }, frame: { norm } }: LocationProblem,
  at: Point,
  shift: number,
): number {
  const siteU = at[0]
  const siteV = at[1]
  let worst = -Infinity
  for (let row = 0; row < u.length; row++) {
    const cost = weight[row] * (normOf(norm, u[row] - siteU, v[row] - siteV) + shift) + offset[row]
    if (cost > worst && weight[row] > 0) worst = cost
  }
  return worst
}

/** What may have been subtracted on the way to a value, and has left its rounding in it. */
export function cancelledIn({ scenario, demand: { weight, offset } }: LocationProblem): number {
  switch (goalOf(scenario).kind) {
    case 'worst':
      return offset.reduce((most, each) => Math.max(most, Math.abs(each)), 0)
    case 'total':
      return sumOf(offset.map(Math.abs))
    case 'cover':
      return sumOf(weight)
    case 'share':
      return 0
  }
}
