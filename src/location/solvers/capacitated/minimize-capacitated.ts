/** The least sum that keeps to the capacities: local search, the Lagrangian bound, and HiGHS for the rest. */
import type { Highs } from 'highs'
import { checkBound } from '../../check/check-claim'
import { OPTIMALITY_GAP, roundedUp, sumPrecision } from '../../geometry/tolerance'
import { hasCapacities, sumOf } from '../../model/goal'
import type { Scenario } from '../../model/scenario'
import type { Plan } from '../../problem/plan'
import type { CostFunction } from '../p-median/cost-function'
import type { LagrangianBound } from '../p-median/discrete/lagrangian-bound'
import type { Effort } from '../p-median/discrete/solve-table'
import { AT_THE_ROOT, targetOf, VolumeAlgorithm } from '../p-median/discrete/volume-algorithm'
import { firstPlan } from '../p-median/first-plan'
import { minimizeSum, type SumSolver } from '../p-median/minimize-sum'
import { Incumbent } from '../search/incumbent'
import { urgently, type Pausing } from '../search/pausing'
import { allPairs, MOST_PROGRAM_PAIRS, pairCount } from './assignment-program'
import { narrowed, searchSites } from './branching'
import { capacitatedInstanceOf, mostCapacity, planOf } from './capacitated-instance'
import { knapsackDual } from './knapsack-dual'
import { loadHighs } from './linear-model'
import { LocalSearch } from './local-search'
import { solveByProgram, wantsAnyPlan, type Branch, type CapacitatedSearch } from './solve-program'

const MOST_STEPS = 1500
const STEPS_PER_ROUND = 10
/** For each pair of a point and a site, so much local search before a proof is tried; and at most so much. */
const LOCAL_SEARCH_WORK = { perPair: 2000, most: 4e7 }

/** The solver for sums under a scenario's capacities, or the plain one where it has none. */
export async function sumSolverFor(scenario: Scenario): Promise<SumSolver> {
  if (!hasCapacities(scenario)) return minimizeSum
  const highs = await loadHighs()
  return (costFunction, incumbent, effort) =>
    minimizeCapacitated(highs, costFunction, incumbent, effort)
}

function* minimizeCapacitated(
  highs: Highs,
  costFunction: CostFunction,
  outer: Incumbent<Plan>,
  effort: Effort,
): Pausing<void> {
  const { instance } = costFunction
  const capacitated = yield* urgently(capacitatedInstanceOf(costFunction))
  const { load, cost, opening } = capacitated
  const cheapest = load.map((_, i) =>
    cost.reduce((least, costs) => Math.min(least, costs[i]), Infinity),
  )
  if (mostCapacity(capacitated) < sumOf(load) || cheapest.includes(Infinity)) return outer.close()

  const incumbent = outer.inner<Int32Array>(
    (siteOf, value) => outer.offer(planOf(instance, capacitated, siteOf), value),
    true,
  )
  const isWhole = (value: number): boolean => Number.isInteger(value) || value === Infinity
  incumbent.isWhole = [opening, ...cost].every((values) => values.every(isWhole))
  incumbent.raiseBound(sumOf(cheapest))
  const moves = new LocalSearch(capacitated, incumbent)
  const search = {
    highs,
    capacitated,
    incumbent,
    moves,
    work: { steps: 0 },
    methods: instance.methods,
  }

  yield* startUncapacitated(search, costFunction, outer.plan, effort)
  if (effort !== 'guess' && !incumbent.isSettled) {
    const all = { pairs: allPairs(capacitated), open: [] }
    const root = yield* boundAtRoot(search, all, cheapest)
    const steps = Math.min(LOCAL_SEARCH_WORK.most, LOCAL_SEARCH_WORK.perPair * pairCount(all.pairs))
    if (!incumbent.isSettled) yield* moves.iterate(effort === 'prove' ? steps : steps / 8)
    if (effort === 'prove' && !incumbent.isSettled)
      yield* prove(search, all, root, costFunction.shape === 'step')
  }
  if (incumbent.isSettled && !incumbent.meetsTarget) incumbent.close()
}

/** Tries the sites that would be best without capacities, and those of a plan that is known. */
function* startUncapacitated(
  { capacitated, incumbent, moves, methods }: CapacitatedSearch,
  costFunction: CostFunction,
  known: Plan | undefined,
  effort: Effort,
): Pausing<void> {
  const tryPlan = (plan: Plan | undefined): Pausing<void> =>
    moves.tryFrom((plan?.positions ?? []).map((position) => capacitated.sites.indexOf(position)))
  const relaxed = new Incumbent<Plan>({ outOf: incumbent.criteria.outOf })
  const search =
    costFunction.instance.domain.kind === 'candidates' && (yield* firstPlan(costFunction, relaxed))
  methods.add('packing')
  for (const plan of [relaxed.plan, known]) yield* urgently(tryPlan(plan))

  // Where the capacities seem to cost nothing, the much quicker search without them is a proof.
  const seemsFree =
    relaxed.plan &&
    incumbent.value <= roundedUp(relaxed.value, sumPrecision(capacitated.rows.length))
  if (!search || !seemsFree || effort === 'guess' || incumbent.isSettled) return
  yield* search.run(effort)
  yield* tryPlan(relaxed.plan)
  incumbent.raiseBound(relaxed.bound)
}

function* boundAtRoot(
  { capacitated, incumbent, moves, work, methods }: CapacitatedSearch,
  all: Branch,
  multipliers: Float64Array,
): Pausing<LagrangianBound> {
  methods.add('lagrangian')
  const dearest = new Float64Array(multipliers.length)
  all.pairs.forEach((rows, site) =>
    rows.forEach((i) => (dearest[i] = Math.max(dearest[i], capacitated.cost[site][i]))),
  )
  // No plan costs more than this, so a bound above it shows that there is none.
  const ceiling =
    roundedUp(sumOf(dearest) + sumOf(capacitated.opening), OPTIMALITY_GAP) + OPTIMALITY_GAP
  const ascent = new VolumeAlgorithm(knapsackDual(capacitated, all, work), multipliers, AT_THE_ROOT)
  for (let step = 1; step <= MOST_STEPS && !ascent.hasConverged && !incumbent.isSettled; step++) {
    yield
    const { chosen } = ascent.step(
      Math.min(targetOf(incumbent, ascent.best.bound), 1.5 * ceiling + 1),
    )
    checkBound(ascent.best.bound, incumbent.value)
    incumbent.raiseBound(ascent.best.bound > ceiling ? Infinity : ascent.best.bound)
    if (step % STEPS_PER_ROUND === 0 && moves.work.steps < 2 * work.steps)
      yield* moves.tryFrom(chosen)
  }
  return ascent.best
}

/** Where most costs tie, or no plan is known, the bound prunes little, and HiGHS takes the whole. */
function* prove(
  search: CapacitatedSearch,
  all: Branch,
  root: LagrangianBound,
  hasTies: boolean,
): Pausing<void> {
  const { capacitated, incumbent, moves } = search
  const left = (): Branch => narrowed(capacitated, all, root, incumbent.cutoff)
  const mayBranch = (): boolean =>
    !hasTies && !wantsAnyPlan(incumbent) && incumbent.value < Infinity
  const isTooLarge = (): boolean => pairCount(left().pairs) > MOST_PROGRAM_PAIRS
  // A better answer rules more out, and until then nothing else can be done.
  while (!incumbent.isSettled && !mayBranch() && capacitated.count > 0 && isTooLarge())
    yield* moves.iterate(LOCAL_SEARCH_WORK.most)
  if (incumbent.isSettled) return
  if (mayBranch()) return yield* searchSites(search, left(), root.multipliers)
  const isComplete = yield* solveByProgram(search, left().pairs, (bound) =>
    incumbent.raiseBound(bound),
  )
  if (isComplete && !incumbent.meetsTarget) incumbent.close()
}
