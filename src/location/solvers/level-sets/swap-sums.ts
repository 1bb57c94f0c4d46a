import { loadAt, sumOf, usableCapacity } from '../../model/goal'
import type { Plan } from '../../problem/plan'
import type { Position } from '../../travel/travel'
import { candidatesOf } from '../domain/domain'
import { placesOf, type Places } from '../domain/places'
import { costOfPlan, discreteProblemOf, type CostFunction } from '../p-median/cost-function'
import { nearestTwo, type NearestTwo } from '../p-median/nearest-two'
import { Budget } from '../search/budget'
import { indicesBelow } from '../search/order'
import { finish } from '../search/pausing'

/**
 * For each facility of a plan and each of some places, the plan's sum if the facility moved
 * there. It takes one pass: what a place saves with all open, and what each facility's points then lose.
 */
export function swapSums(
  costFunction: CostFunction,
  places: Places,
  positions: readonly Position[],
  { facility, first, second }: NearestTwo,
  budget: Budget,
): Float64Array[] {
  const { instance, costOf, openingOf } = costFunction
  const { costsOf, openingOf: openingAt } = discreteProblemOf(costFunction, places)
  const all = indicesBelow(places.size)
  const costs = new Float64Array(places.size)
  const shared = Float64Array.from(all, (place) => openingAt(place))
  const losses = positions.map(() => new Float64Array(places.size))
  const ofExisting = new Float64Array(places.size)
  for (const row of instance.rows) {
    const [now, next] = [costOf(row, first[row]), costOf(row, second[row])]
    if (next === 0) continue
    finish(costsOf(row, all, costs), budget)
    addRow(costs, now, next, shared, losses[facility[row]] ?? ofExisting)
  }
  const opening = sumOf(positions.map(openingOf))
  return losses.map((lost, i) => {
    const others = opening - openingOf(positions[i])
    return lost.map((loss, place) => loss + shared[place] + others)
  })
}

function addRow(
  costs: Float64Array,
  now: number,
  next: number,
  shared: Float64Array,
  lost: Float64Array,
): void {
  for (let place = 0; place < costs.length; place++) {
    const cost = costs[place]
    if (cost >= next) {
      shared[place] += now
      lost[place] += next - now
    } else if (cost > now) {
      shared[place] += now
      lost[place] += cost - now
    } else shared[place] += cost
  }
}

/** The same with capacities, where a place takes over all of a facility's points, if they fit. */
function handoverSums(costFunction: CostFunction, plan: Plan, budget: Budget): Float64Array[] {
  const { instance, costOf, openingOf } = costFunction
  const { scenario, ruler } = instance.problem
  const whole = costOfPlan(costFunction, plan)
  return rowsOfEach(plan).map((rows, index) => {
    const load = sumOf(rows.map((row) => loadAt(scenario.demand, row)))
    const sumAt = (position: Position): number =>
      rows.reduce((sum, row) => {
        const distance = ruler.distance(row, position)
        const isLost = distance === Infinity && loadAt(scenario.demand, row) > 0
        return sum + (isLost ? Infinity : costOf(row, distance))
      }, openingOf(position))
    const others = whole - sumAt(plan.positions[index])
    return Float64Array.from(candidatesOf(instance.domain), (position) => {
      budget.check()
      return load <= usableCapacity(scenario, position.site!) ? others + sumAt(position) : Infinity
    })
  })
}

/** For each new facility and each permitted candidate. Infinity where another facility stands. */
export function candidateSums(
  costFunction: CostFunction,
  plan: Plan,
  budget: Budget,
): Float64Array[] {
  const { instance } = costFunction
  const { positions } = plan
  const candidates = candidatesOf(instance.domain)
  const sums = plan.facility
    ? handoverSums(costFunction, plan, budget)
    : swapSums(
        costFunction,
        placesOf(instance.problem, candidates),
        positions,
        nearestTwo(instance, positions),
        budget,
      )
  const indexOf = new Map(positions.map(({ site }, index) => [site, index]))
  return sums.map((each, index) =>
    each.map((sum, place) =>
      (indexOf.get(candidates[place].site) ?? index) === index ? sum : Infinity,
    ),
  )
}

function rowsOfEach({ positions, facility }: Plan): number[][] {
  const rows = positions.map((): number[] => [])
  facility!.forEach((index, row) => rows[index]?.push(row))
  return rows
}
