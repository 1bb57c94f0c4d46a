/** The least change to the limits that gives an infeasible scenario an answer. */
import { keepsEveryRule } from '../check/check-claim'
import { listOfPoints, say } from '../describe/sentence'
import { OPTIMALITY_GAP } from '../geometry/tolerance'
import { limitsOf } from '../goals/goal-effects'
import { goalProfile } from '../goals/profile-of'
import { shortIncrease, tidyCost } from '../model/cost'
import type { Infeasible } from '../model/solution'
import type { LocationProblem } from '../problem/location-problem'
import type { Plan } from '../problem/plan'
import { withGoal, withLimits } from '../problem/variants'
import type { Objective } from '../solvers/objective'
import { servedUnder } from '../solvers/p-median/cost-function'
import { Budget, unlessOutOfTime } from '../solvers/search/budget'
import { formatDistance } from '../travel/quantities'
import { infeasible } from './conflict'

const SECONDS_TO_NARROW = 3

type Mend = NonNullable<Infeasible['mend']>

/** The scenario's own objective, and minimax under the same rules. */
interface Objectives {
  readonly own: Objective
  readonly worst: Objective
}

/** Adds a mend where limits are in the conflict, but only one with which a plan has been found and checked. */
export async function withMend(
  objectives: Objectives,
  problem: LocationProblem,
  finding: Infeasible,
  budget: Budget,
): Promise<Infeasible> {
  const { scenario } = problem
  const { conflict } = finding
  const mayMend =
    scenario.place.within === undefined && conflict.subjects.some(({ kind }) => kind === 'limit')
  const mend = mayMend && (await unlessOutOfTime(() => leastMend(objectives, problem, budget)))
  if (!mend) return finding
  const [limits, change] = mend.points.length === 1 ? ['limit', 'change'] : ['limits', 'equal rise']
  const increase = formatDistance(scenario, shortIncrease(mend.increase))
  const advice = say`Raising the ${limits} of ${listOfPoints(scenario, mend.points)} by ${increase} is the least ${change} that mends it.`
  return { ...infeasible({ ...say`${conflict} ${advice}`, subjects: conflict.subjects }), mend }
}

async function leastMend(
  { own, worst }: Objectives,
  problem: LocationProblem,
  budget: Budget,
): Promise<Mend | undefined> {
  const least = await worst.optimize(excessProblem(problem), budget)
  if (!least?.proven || least.value <= 0) return undefined
  const increase = tidyCost(least.value)
  const { limit } = problem.scenario.demand
  const brokenBy = (plan: Plan, among: readonly number[]): number[] => {
    const { distance } = servedUnder({ problem }, plan)
    return among.filter((row) => distance[row] - limit[row] > OPTIMALITY_GAP * increase)
  }
  const works = (points: readonly number[], plan: Plan): boolean =>
    keepsEveryRule(withRaisedLimits(problem, { increase, points }), plan)
  /** Of these limits, those that some plan needs raised; undefined if raising them all is not enough. */
  const neededOf = async (
    points: readonly number[],
    time: Budget,
  ): Promise<number[] | undefined> => {
    const plan = await own.satisfy(withRaisedLimits(problem, { increase, points }), time)
    return plan && [brokenBy(plan, points), [...points]].find((fewer) => works(fewer, plan))
  }

  // The minimax plan knows nothing of a share, and may have no routes to enough of the demand.
  const limited = [...limit.keys()].filter((row) => limit[row] < Infinity)
  const broken = brokenBy(least, limited)
  const first = works(broken, least) ? broken : await neededOf(limited, budget)
  if (!first?.length) return undefined
  let points = first
  const time = budget.part(SECONDS_TO_NARROW)
  await unlessOutOfTime(async () => {
    for (const spared of first) {
      const others = points.filter((row) => row !== spared)
      if (others.length === points.length || others.length === 0) continue
      time.check()
      points = (await neededOf(others, time)) ?? points
    }
  })
  return { increase, points }
}

/** The least common increase is itself a minimax problem, whose cost is distance minus limit. */
function excessProblem(problem: LocationProblem): LocationProblem {
  const { scenario, travel } = problem
  const { limit, weight } = scenario.demand
  // The goal's own demands stay as they are: its worst distance, or else a route to each point that it must reach.
  const unlimited = new Float64Array(limit.length).fill(Infinity)
  const ofGoal = limitsOf({ ...scenario, demand: { ...scenario.demand, limit: unlimited } })
  const needsRoutes = travel.mayLackRoutes && goalProfile(scenario).valueIn === 'cost'
  const anyRoute = needsRoutes ? Number.MAX_VALUE : Infinity
  const demand = {
    ...problem.demand,
    weight: limit.map((each) => (each < Infinity ? 1 : 0)),
    offset: limit.map((each) => (each < Infinity ? -each : 0)),
    limit: ofGoal.map((most, row) =>
      limit[row] === Infinity && weight[row] > 0 ? Math.min(most, anyRoute) : most,
    ),
  }
  return { ...withGoal(problem, { kind: 'worst' }), demand }
}

function withRaisedLimits(problem: LocationProblem, { increase, points }: Mend): LocationProblem {
  const limit = problem.scenario.demand.limit.slice()
  for (const row of points) limit[row] += increase
  return withLimits(problem, limit)
}
