/** The plan with the least charges that keeps to the capacities: local search, a bound, and HiGHS for the rest. */
import { OPTIMALITY_GAP, roundedUp, sumPrecision } from '../../geometry/tolerance'
import { sumOf } from '../../model/goal'
import type { Plan } from '../../problem/plan'
import { Budget } from '../search/budget'
import { Ascent, LEAST_STRIDE } from '../p-median/discrete/volume-algorithm'
import type { Effort } from '../p-median/discrete/solve-table'
import type { Relaxation } from '../p-median/discrete/lagrangian-bound'
import { targetOf } from '../p-median/discrete/table-dual'
import { withGrace } from '../search/grace'
import type { Charges } from '../p-median/cost-function'
import { Race } from '../search/incumbent'
import { FIRST_ANSWER_SECONDS, guessPlan } from '../p-median/first-plan'
import { knapsackPricing } from './knapsack-dual'
import { loadingOf, mostCapacity, planOf } from './capacitated-instance'
import { allPairs, MOST_PROGRAM_PAIRS, pairCount } from './assignment-program'
import { settleByProgram, wantsAnyPlan, type Branch, type Packings } from './solve-program'
import { narrowed, searchBranch } from './branching'
import { SiteMoves } from './local-search'

const MOST_STEPS = 1500
const STEPS_PER_ROUND = 10
/** For each pair of a point and a site, so much wandering before a proof is tried; and at most so much. */
const WANDER = { perPair: 2000, most: 4e7 }

/** Throws `OutOfTime`. */
export async function packLoads(
  charges: Charges,
  outer: Race<Plan>,
  effort: Effort,
  budget: Budget,
): Promise<void> {
  const { ground } = charges
  const patient = withGrace(budget, FIRST_ANSWER_SECONDS)
  const loading = loadingOf(charges, patient)
  const cheapest = loading.load.map((_, i) =>
    loading.cost.reduce((least, costs) => Math.min(least, costs[i]), Infinity),
  )
  if (mostCapacity(loading) < sumOf(loading.load) || cheapest.includes(Infinity))
    return outer.close()

  let taken: Int32Array | undefined
  const race: Race<Int32Array> = outer.inner(() => {
    if (race.best && race.best !== taken)
      outer.offer(planOf(ground, loading, (taken = race.best)), race.value)
    outer.raise(race.bound)
  })
  const isWhole = (value: number): boolean => Number.isInteger(value) || value === Infinity
  race.isWhole = [loading.opening, ...loading.cost].every((values) => values.every(isWhole))
  race.raise(sumOf(cheapest))

  const moves = new SiteMoves(loading, race)
  const unlimited = new Race<Plan>()
  unlimited.outOf = outer.outOf
  const goOn = ground.candidates && guessPlan(charges, unlimited, patient)
  const tryPlan = (plan: Plan | undefined, time: Budget): void =>
    moves.tryFrom(
      (plan?.positions ?? []).map((position) => loading.sites.indexOf(position)),
      time,
    )
  ground.steps.add('packing')
  for (const plan of [unlimited.best, outer.best]) tryPlan(plan, patient)
  // Where the capacities seem to cost nothing, the much quicker search without them is a proof.
  if (
    goOn &&
    effort !== 'guess' &&
    !race.isSettled &&
    unlimited.best &&
    race.value <= roundedUp(unlimited.value, sumPrecision(loading.rows.length))
  ) {
    goOn(budget).run(effort, budget)
    tryPlan(unlimited.best, budget)
    race.raise(unlimited.bound)
  }
  if (effort !== 'guess' && !race.isSettled) {
    const search = { loading, race, moves, meter: { work: 0 }, steps: ground.steps, budget }
    const all = { pairs: allPairs(loading), open: [] }
    ground.steps.add('lagrangian')
    const relaxation = raiseBound(search, all, cheapest)
    const work = Math.min(WANDER.most, WANDER.perPair * pairCount(all.pairs))
    if (!race.isSettled) moves.wander(effort === 'prove' ? work : work / 8, budget)
    if (effort === 'prove' && !race.isSettled)
      await prove(search, all, relaxation, charges.reach !== undefined)
  }
  if (race.isSettled && !race.hasEnough) race.close()
}

function raiseBound(
  { loading, race, moves, meter, budget }: Packings,
  all: Branch,
  prices: Float64Array,
): Relaxation {
  const dearest = new Float64Array(prices.length)
  all.pairs.forEach((rows, site) =>
    rows.forEach((i) => (dearest[i] = Math.max(dearest[i], loading.cost[site][i]))),
  )
  // No plan that exists costs more than this.
  const ceiling = (sumOf(dearest) + sumOf(loading.opening)) * (1 + OPTIMALITY_GAP) + OPTIMALITY_GAP
  const ascent = new Ascent(knapsackPricing(loading, all, meter, budget), prices, 0.1, 10)
  for (
    let step = 1;
    step <= MOST_STEPS && ascent.stride > LEAST_STRIDE && !race.isSettled;
    step++
  ) {
    const { chosen } = ascent.step(Math.min(targetOf(race, ascent.best.bound), 1.5 * ceiling + 1))
    race.raise(ascent.best.bound > ceiling ? Infinity : ascent.best.bound)
    if (step % STEPS_PER_ROUND === 0 && moves.work < 2 * meter.work) moves.tryFrom(chosen, budget)
  }
  return ascent.best
}

/** Where most costs tie, or no plan is known, the bound prunes little, and HiGHS takes the whole. */
async function prove(
  search: Packings,
  all: Branch,
  relaxation: Relaxation,
  hasTies: boolean,
): Promise<void> {
  const { loading, race, moves, budget } = search
  const left = (): Branch => narrowed(loading, all, relaxation, race.cutoff)
  const mayBranch = !hasTies && !wantsAnyPlan(race)
  const isTooLarge = (): boolean => pairCount(left().pairs) > MOST_PROGRAM_PAIRS
  const branches = (): boolean => mayBranch && race.value < Infinity
  // A better answer rules more out, and until then nothing else can be done.
  while (!race.isSettled && !branches() && loading.count > 0 && isTooLarge())
    moves.wander(WANDER.most, budget)
  const isComplete = branches()
    ? await searchBranch(search, left(), relaxation.prices, true)
    : await settleByProgram(search, left().pairs, true)
  if (isComplete && !race.hasEnough) race.close()
}
