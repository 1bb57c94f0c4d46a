/** The plan with the least charges, for every kind of travel. */
import { hasCapacities } from '../../model/goal'
import type { LocationProblem } from '../../problem/location-problem'
import type { Plan } from '../../problem/plan'
import { withCount } from '../../problem/variants'
import { Budget } from '../search/budget'
import { packLoads } from '../capacitated/minimize-capacitated'
import type { Effort } from './discrete/solve-table'
import { withGrace } from '../search/grace'
import { offerPositions, type Charges } from './cost-function'
import { Race } from '../search/incumbent'
import { meetLimits } from '../p-centre/minimize-worst'
import { searchFreeSites } from './free-sites'
import { FIRST_ANSWER_SECONDS, guessPlan } from './first-plan'

/** Ends with the race settled, or with as much as the effort gives. Throws `OutOfTime`. */
export async function minimizeSum(
  charges: Charges,
  race: Race<Plan>,
  effort: Effort,
  budget: Budget,
): Promise<void> {
  const { ground } = charges
  if (hasCapacities(ground.problem.scenario)) return packLoads(charges, race, effort, budget)
  const first = guessPlan(charges, race, withGrace(budget, FIRST_ANSWER_SECONDS))
  if (ground.count === 0) return race.close()
  if (!race.best) {
    const positions = await meetLimits(withOnlyDuties(charges), budget)
    if (!positions) return race.close()
    offerPositions(race, charges, positions)
  }
  if (race.isSettled) return
  if (ground.candidates) return effort === 'guess' ? undefined : first(budget).run(effort, budget)
  searchFreeSites(charges, race, effort, budget)
}

/** The problem of meeting the rules alone: each point that has to be served counts, and no other. */
export function withOnlyDuties({ ground, costOf }: Charges): LocationProblem {
  const { problem } = ground
  const weight = problem.demand.weight.map((_, row) => Number(costOf(row, Infinity) === Infinity))
  const demand = { ...problem.demand, weight, offset: new Float64Array(weight.length) }
  return withCount({ ...problem, demand }, ground.count)
}
