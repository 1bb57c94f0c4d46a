import { costAt, tidyCost } from '../model/cost'
import type { RunnerUp } from '../model/scorecard'
import type { Solved } from '../model/solution'
import { positionsOf } from '../problem/assignment'
import { usesCandidates, type LocationProblem } from '../problem/location-problem'
import { candidatesOf } from '../solvers/domain/domain'
import { instanceOf, type Instance } from '../solvers/domain/instance'
import { candidateSums } from '../solvers/level-sets/swap-sums'
import type { Objective } from '../solvers/objective'
import { servedUnder, type CostFunction } from '../solvers/p-median/cost-function'
import { nearestTwo } from '../solvers/p-median/nearest-two'
import { Budget, ifInTime } from '../solvers/search/budget'
import type { Position } from '../travel/travel'

/** On candidates: for each new facility, the next best sites, and what the swap would cost. */
const RUNNERS_UP = 3
/** Swaps are ranked by a sum under a cost function. About so many distances go into scoring the leaders exactly. */
const SCORING_WORK = 400_000

/** Undefined with free sites, or if time runs out. */
export function runnersUpOf(
  objective: Objective,
  problem: LocationProblem,
  answer: Solved,
  budget: Budget,
): RunnerUp[] | undefined {
  if (!usesCandidates(problem) || answer.facilities.length === 0) return undefined
  const instance = instanceOf(problem)
  const candidates = candidatesOf(instance.domain)
  const positions = positionsOf(problem, answer.facilities).slice(0, answer.facilities.length)
  const plan = { positions, facility: answer.assignment && Int32Array.from(answer.assignment) }
  const costFunction =
    objective.swapCosts?.(instance, answer.value) ?? excessCosts(instance, answer.value)
  const sense = answer.figure.isMaximized ? -1 : 1
  const scored = Math.max(
    2 * RUNNERS_UP,
    Math.floor(SCORING_WORK / (positions.length * problem.demand.u.length)),
  )
  const two = nearestTwo(instance, positions)
  const served = servedUnder(instance, plan)

  const valueWith = (index: number, position: Position): number => {
    budget.check()
    const distance = served.distance.map((now, row) => {
      const isOwn = (plan.facility ?? two.facility)[row] === index
      if (plan.facility) return isOwn ? problem.ruler.distance(row, position) : now
      return Math.min(isOwn ? two.second[row] : now, problem.ruler.distance(row, position))
    })
    const all = [
      ...positions.map((each, i) => (i === index ? position : each)),
      ...problem.existing,
    ]
    return tidyCost(objective.score(problem, all, { facility: served.facility, distance }))
  }
  return ifInTime(() =>
    candidateSums(costFunction, plan, budget).flatMap((sums, facility) =>
      [...sums.keys()]
        .filter(
          (place) => sums[place] < Infinity && candidates[place].site !== positions[facility].site,
        )
        .sort((a, b) => sums[a] - sums[b])
        .slice(0, scored)
        .map((place) => candidates[place])
        .map((position) => ({
          facility,
          candidate: position.site!,
          value: valueWith(facility, position),
        }))
        .filter(({ value }) => Number.isFinite(value))
        .sort((a, b) => sense * (a.value - b.value))
        .slice(0, RUNNERS_UP),
    ),
  )
}

/** For the worst cost: how far each point passes it. The power lets the worst point dominate the sum. */
export function excessCosts(instance: Instance, worst: number): CostFunction {
  const { weight, offset, limit } = instance.problem.demand
  return {
    instance,
    shape: 'other',
    costOf(row, distance) {
      if (distance > limit[row] + instance.slack) return Infinity
      const excess = Math.max(0, costAt(weight[row], offset[row], distance) - worst)
      return excess * excess * excess * excess
    },
    openingOf: () => 0,
  }
}
