import { formatNumber, plural } from '../../messages/numbers'
import { mention, say } from '../describe/sentence'
import { roundedDown, sumPrecision } from '../geometry/tolerance'
import { tidyCost } from '../model/cost'
import { sumOf } from '../model/goal'
import type { Infeasible, Sentence } from '../model/solution'
import { withoutCapacities } from '../problem/variants'
import {
  allPairs,
  assignmentProgram,
  MOST_PROGRAM_PAIRS,
  pairCount,
} from '../solvers/capacitated/assignment-program'
import {
  capacitatedInstanceOf,
  mostCapacity,
  type CapacitatedInstance,
} from '../solvers/capacitated/capacitated-instance'
import { loadHighs } from '../solvers/capacitated/linear-model'
import type { CostFunction } from '../solvers/p-median/cost-function'
import { Budget } from '../solvers/search/budget'
import { Incumbent } from '../solvers/search/incumbent'
import { finish } from '../solvers/search/pausing'
import { infeasible } from './conflict'

/** Why the demand does not fit the capacities, and by how much. */
const SECONDS = 5

export async function explainShortfall(
  costFunction: CostFunction,
  budget: Budget,
): Promise<Infeasible> {
  const { problem } = costFunction.instance
  const { scenario } = problem
  const capacitated = finish(capacitatedInstanceOf(costFunction))
  const [load, most] = [
    sumOf(capacitated.load),
    tidyCost(Number(mostCapacity(capacitated).toPrecision(12))),
  ]
  const facilities = facilitiesIn(capacitated)
  const short = (amount: number, sentence: Sentence): Infeasible => ({
    ...infeasible(sentence),
    shortfall: tidyCost(amount),
  })
  if (most < roundedDown(load, sumPrecision(capacitated.load.length))) {
    return short(
      load - most,
      say`Capacity is short by ${formatNumber(load - most)}: the load is ${formatNumber(load)}, and ${facilities} can take at most ${formatNumber(most)}.`,
    )
  }

  // The same sites without their capacities, so that only routes and limits rule a pair out.
  const instance = { ...costFunction.instance, problem: withoutCapacities(problem) }
  const loose = {
    ...finish(capacitatedInstanceOf({ ...costFunction, instance })),
    capacity: capacitated.capacity,
  }
  const usable = [...loose.sites.keys()].slice(loose.count === 0 ? loose.candidateCount : 0)
  for (const [i, row] of loose.rows.entries()) {
    const largest = usable.reduce(
      (best, site) =>
        loose.cost[site][i] < Infinity ? Math.max(best, loose.capacity[site]) : best,
      -1,
    )
    const name = mention(scenario, { kind: 'demand', index: row })
    if (largest < 0)
      return infeasible(
        say`With capacities every point needs a facility, and none can serve ${name}.`,
      )
    if (loose.load[i] <= largest) continue
    const lacking = loose.load[i] - Number(largest.toPrecision(12))
    return short(
      lacking,
      say`Capacity is short by ${formatNumber(lacking)} for ${name} alone: its load is ${formatNumber(loose.load[i])}, no site that can serve it takes more than ${formatNumber(largest)}, and a point is not split.`,
    )
  }

  const overload = await leastOverload(loose, budget.part(SECONDS))
  const cause = say`${facilities} could take ${most < Infinity ? `${formatNumber(most)} in all, for a load of ${formatNumber(load)}` : 'the load'}, but each point goes whole to one facility that it may use`
  if (overload.isSettled && !overload.plan)
    return infeasible(
      say`With capacities every point needs a facility, and ${facilities} cannot reach them all.`,
    )
  if (!overload.plan) return infeasible(say`The demand does not fit: ${cause}.`)
  return short(
    overload.value,
    say`Capacity is short by ${overload.isSettled ? '' : 'at most '}${formatNumber(overload.value)}: ${cause}.`,
  )
}

function facilitiesIn({ count, sites, candidateCount }: CapacitatedInstance): string {
  const existing = sites.length - candidateCount
  const parts = [
    ...(count > 0 ? [plural(count, 'new facility', 'new facilities')] : []),
    ...(existing > 0 ? [existing === 1 ? 'the existing facility' : 'the existing facilities'] : []),
  ]
  return parts.join(' and ')
}

/** The least load beyond the capacities that any plan has. */
async function leastOverload(
  capacitated: CapacitatedInstance,
  budget: Budget,
): Promise<Incumbent<Int32Array>> {
  const incumbent = new Incumbent<Int32Array>()
  const pairs = allPairs(capacitated)
  if (pairCount(pairs) > MOST_PROGRAM_PAIRS || budget.secondsLeft === 0) return incumbent
  const { model, siteOf } = assignmentProgram(capacitated, pairs, 'overload')
  const onSolution = (values: Float64Array): void => {
    const carried = new Float64Array(capacitated.sites.length)
    const sites = siteOf(values)
    sites.forEach((site, i) => (carried[site] += capacitated.load[i]))
    const over = carried.map((each, site) =>
      Math.max(0, each - Number(capacitated.capacity[site].toPrecision(12))),
    )
    incumbent.offer(sites, sumOf(over))
  }
  const watcher = {
    cutoff: Infinity,
    gap: incumbent.gapTolerance,
    onSolution,
    onBound: () => {},
    isDone: () => false,
  }
  if (model.minimize(await loadHighs(), watcher, sumOf(capacitated.load), budget)) incumbent.close()
  return incumbent
}
