import { roundedUp, sumPrecision } from '../../geometry/tolerance'
import { loadAt, usableCapacity } from '../../model/goal'
import type { Plan } from '../../problem/plan'
import type { Position } from '../../travel/travel'
import type { Pausing } from '../search/pausing'
import { costOfPlan, type CostFunction } from './cost-function'
import { centred } from './dependants'
import { bestResponses } from './location-allocation'
import { nearestTwo } from './nearest-two'

/** A plan as it is shown: no worse, with no facility to spare, and in an order that never varies. */
export function tidyPlan(costFunction: CostFunction, plan: Plan): Plan {
  const positions = plan.facility ? plan.positions : withoutSpares(costFunction, plan.positions)
  const order = [...positions.keys()].sort(
    (a, b) => positions[a].at[0] - positions[b].at[0] || positions[a].at[1] - positions[b].at[1],
  )
  const renumbered = new Map(order.map((was, index) => [was, index]))
  const sorted = {
    positions: order.map((was) => positions[was]),
    facility: plan.facility?.map((was) => renumbered.get(was) ?? was),
  }
  return plan.facility ? withNearestWherePossible(costFunction, sorted) : sorted
}

/** Leaves out, one by one, the facilities that save nothing. One stays if there would be none at all. */
function withoutSpares(
  { instance, costOf }: CostFunction,
  start: readonly Position[],
): readonly Position[] {
  const fewest = instance.problem.existing.length > 0 ? 0 : 1
  let positions =
    start.length < fewest ? instance.domain.seeds(instance.rows, 1).slice(0, 1) : start
  while (positions.length > fewest) {
    const { facility, first, second } = nearestTwo(instance, positions)
    const isNeeded = new Uint8Array(positions.length)
    for (const row of instance.rows)
      if (facility[row] >= 0 && costOf(row, second[row]) > costOf(row, first[row]))
        isNeeded[facility[row]] = 1
    const spare = isNeeded.lastIndexOf(0)
    if (spare < 0) break
    positions = positions.filter((_, index) => index !== spare)
  }
  return positions
}

/** Under a goal that is indifferent, a point may have been sent past a facility that has room for it. */
function withNearestWherePossible(
  { instance }: CostFunction,
  { positions, facility: start }: Plan,
): Plan {
  const { scenario, ruler, existing } = instance.problem
  const all = [...positions, ...existing]
  const facility = start!.slice()
  const room = all.map(({ site }) => usableCapacity(scenario, site!))
  facility.forEach((index, row) => (index < 0 ? 0 : (room[index] -= loadAt(scenario.demand, row))))
  for (let hasMoved = true; hasMoved;) {
    hasMoved = false
    facility.forEach((from, row) => {
      const load = loadAt(scenario.demand, row)
      all.forEach((position, to) => {
        if (
          from < 0 ||
          load > room[to] ||
          ruler.distance(row, position) >= ruler.distance(row, all[facility[row]])
        )
          return
        room[facility[row]] += load
        room[to] -= load
        facility[row] = to
        hasMoved = true
      })
    })
  }
  const inUse = new Set(facility)
  const kept = [...all.keys()].filter((index) => index >= positions.length || inUse.has(index))
  const renumbered = new Map(kept.map((was, index) => [was, index]))
  return {
    positions: positions.filter((_, index) => inUse.has(index)),
    facility: facility.map((was) => renumbered.get(was) ?? was),
  }
}

/** Of the free sites that serve equally well, central ones. */
export function* centralPlan(costFunction: CostFunction, plan: Plan): Pausing<Plan> {
  const { instance, reach } = costFunction
  if (instance.domain.kind === 'candidates' || plan.facility) return plan
  const hasFlats = instance.domain.kind === 'plane' && plan.positions.length > 1
  if (reach === undefined && !hasFlats) return plan
  const positions =
    reach === undefined
      ? yield* bestResponses(instance, plan.positions)
      : yield* centred(instance, reach, plan.positions)
  return costOfPlan(costFunction, { positions }) <=
    roundedUp(costOfPlan(costFunction, plan), sumPrecision(instance.rows.length))
    ? { positions }
    : plan
}
