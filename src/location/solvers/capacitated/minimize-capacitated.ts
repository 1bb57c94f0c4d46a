/** The plan with the least charges that keeps to the capacities: local search, a bound, and HiGHS for the rest. */
import { OPTIMALITY_GAP, roundedUp, sumPrecision } from '../../geometry/tolerance'
import { sumOf } from '../../model/goal'
import type { Plan } from '../../problem/plan'
import type { CostFunction } from '../p-median/cost-function'
import type { LagrangianBound } from '../p-median/discrete/lagrangian-bound'
import type { Effort } from '../p-median/discrete/solve-table'
import { targetOf } from '../p-median/discrete/table-dual'
import { LEAST_STEP_SIZE, VolumeAlgorithm } from '../p-median/discrete/volume-algorithm'
import { FIRST_ANSWER_SECONDS, firstPlan } from '../p-median/first-plan'
import { Budget, withGrace } from '../search/budget'
import { Incumbent } from '../search/incumbent'
import { allPairs, MOST_PROGRAM_PAIRS, pairCount } from './assignment-program'
import { narrowed, searchBranch } from './branching'
import { capacitatedInstanceOf, mostCapacity, planOf } from './capacitated-instance'
import { knapsackDual } from './knapsack-dual'
import { LocalSearch } from './local-search'
import { solveByProgram, wantsAnyPlan, type Branch, type CapacitatedSearch } from './solve-program'

const MOST_STEPS = 1500
const STEPS_PER_ROUND = 10
/** For each pair of a point and a site, so much wandering before a proof is tried; and at most so much. */
const LOCAL_SEARCH_WORK = { perPair: 2000, most: 4e7 }

/** Throws `OutOfTime`. */
export async function minimizeCapacitated(
  costFunction: CostFunction,
  outer: Incumbent<Plan>,
  effort: Effort,
  budget: Budget,
): Promise<void> {
  const { instance } = costFunction
  const patient = withGrace(budget, FIRST_ANSWER_SECONDS)
  const capacitated = capacitatedInstanceOf(costFunction, patient)
  const cheapest = capacitated.load.map((_, i) =>
    capacitated.cost.reduce((least, costs) => Math.min(least, costs[i]), Infinity),
  )
  if (mostCapacity(capacitated) < sumOf(capacitated.load) || cheapest.includes(Infinity))
    return outer.close()

  const incumbent: Incumbent<Int32Array> = outer.inner(
    (siteOf, value) => outer.offer(planOf(instance, capacitated, siteOf), value),
    true,
  )
  const isWhole = (value: number): boolean => Number.isInteger(value) || value === Infinity
  incumbent.isWhole = [capacitated.opening, ...capacitated.cost].every((values) =>
    values.every(isWhole),
  )
  incumbent.raiseBound(sumOf(cheapest))

  const moves = new LocalSearch(capacitated, incumbent)
  const unlimited = new Incumbent<Plan>({ outOf: outer.goalposts.outOf })
  const goOn = instance.candidates && firstPlan(costFunction, unlimited, patient)
  const tryPlan = (plan: Plan | undefined, time: Budget): void =>
    moves.tryFrom(
      (plan?.positions ?? []).map((position) => capacitated.sites.indexOf(position)),
      time,
    )
  instance.methods.add('packing')
  for (const plan of [unlimited.plan, outer.plan]) tryPlan(plan, patient)
  // Where the capacities seem to cost nothing, the much quicker search without them is a proof.
  if (
    goOn &&
    effort !== 'guess' &&
    !incumbent.isSettled &&
    unlimited.plan &&
    incumbent.value <= roundedUp(unlimited.value, sumPrecision(capacitated.rows.length))
  ) {
    goOn(budget).run(effort, budget)
    tryPlan(unlimited.plan, budget)
    incumbent.raiseBound(unlimited.bound)
  }
  if (effort !== 'guess' && !incumbent.isSettled) {
    const search = {
      capacitated,
      incumbent,
      moves,
      work: { steps: 0 },
      methods: instance.methods,
      budget,
    }
    const all = { pairs: allPairs(capacitated), open: [] }
    instance.methods.add('lagrangian')
    const lagrangian = raiseBound(search, all, cheapest)
    const work = Math.min(LOCAL_SEARCH_WORK.most, LOCAL_SEARCH_WORK.perPair * pairCount(all.pairs))
    if (!incumbent.isSettled)
      moves.iteratedLocalSearch(effort === 'prove' ? work : work / 8, budget)
    if (effort === 'prove' && !incumbent.isSettled)
      await prove(search, all, lagrangian, costFunction.reach !== undefined)
  }
  if (incumbent.isSettled && !incumbent.meetsTarget) incumbent.close()
}

function raiseBound(
  { capacitated, incumbent, moves, work, budget }: CapacitatedSearch,
  all: Branch,
  multipliers: Float64Array,
): LagrangianBound {
  const dearest = new Float64Array(multipliers.length)
  all.pairs.forEach((rows, site) =>
    rows.forEach((i) => (dearest[i] = Math.max(dearest[i], capacitated.cost[site][i]))),
  )
  // No plan that exists costs more than this.
  const ceiling =
    (sumOf(dearest) + sumOf(capacitated.opening)) * (1 + OPTIMALITY_GAP) + OPTIMALITY_GAP
  const ascent = new VolumeAlgorithm(
    knapsackDual(capacitated, all, work, budget),
    multipliers,
    0.1,
    10,
  )
  for (
    let step = 1;
    step <= MOST_STEPS && ascent.stepSize > LEAST_STEP_SIZE && !incumbent.isSettled;
    step++
  ) {
    const { chosen } = ascent.step(
      Math.min(targetOf(incumbent, ascent.best.bound), 1.5 * ceiling + 1),
    )
    incumbent.raiseBound(ascent.best.bound > ceiling ? Infinity : ascent.best.bound)
    if (step % STEPS_PER_ROUND === 0 && moves.work.steps < 2 * work.steps)
      moves.tryFrom(chosen, budget)
  }
  return ascent.best
}

/** Where most costs tie, or no plan is known, the bound prunes little, and HiGHS takes the whole. */
async function prove(
  search: CapacitatedSearch,
  all: Branch,
  lagrangian: LagrangianBound,
  hasTies: boolean,
): Promise<void> {
  const { capacitated, incumbent, moves, budget } = search
  const left = (): Branch => narrowed(capacitated, all, lagrangian, incumbent.cutoff)
  const mayBranch = !hasTies && !wantsAnyPlan(incumbent)
  const isTooLarge = (): boolean => pairCount(left().pairs) > MOST_PROGRAM_PAIRS
  const branches = (): boolean => mayBranch && incumbent.value < Infinity
  // A better answer rules more out, and until then nothing else can be done.
  while (!incumbent.isSettled && !branches() && capacitated.count > 0 && isTooLarge())
    moves.iteratedLocalSearch(LOCAL_SEARCH_WORK.most, budget)
  const isComplete = branches()
    ? await searchBranch(search, left(), lagrangian.multipliers, true)
    : await solveByProgram(search, left().pairs, true)
  if (isComplete && !incumbent.meetsTarget) incumbent.close()
}
