/** The problem without each of the rules that are nearest to binding. */
import type { Claim } from '../check/check-claim'
import { mention } from '../describe/sentence'
import { length, type Bounds } from '../geometry/point'
import { goalProfile } from '../goals/profile-of'
import { loadAt } from '../model/goal'
import { FARTHEST, type Assignment, type Sentence } from '../model/solution'
import { judge } from '../problem/assignment'
import type { LocationProblem } from '../problem/location-problem'
import { searchSpaceFor } from '../problem/search-space'
import { withAnyDistance, withLimits } from '../problem/variants'
import { servedUnder } from '../solvers/p-median/cost-function'
import type { Position } from '../travel/travel'
import { mentionRestriction, restrictionsOf, zoningFrom, type Restriction } from './restrictions'

/** Of each kind of rule, so many are lifted. */
const MOST_RULES = 12

export interface LiftedRule {
  readonly rule: Sentence
  readonly problem: LocationProblem
  /** Whether a plan that was found without the rule breaks it. */
  readonly isBrokenBy: (best: Claim) => boolean
}

/** `positions` are an answer's new facilities, then the existing ones. */
export function liftedRules(
  problem: LocationProblem,
  positions: readonly Position[],
  served: Assignment,
): LiftedRule[] {
  return [
    ...withoutFarthest(problem),
    ...withoutEachRestriction(problem, positions),
    ...withoutEachLimit(problem, served),
    ...withoutEachCapacity(problem, positions, served),
  ]
}

function withoutEachRestriction(
  problem: LocationProblem,
  positions: readonly Position[],
): LiftedRule[] {
  const all = restrictionsOf(problem.zoning)
  const gapTo = ([left, bottom, right, top]: Bounds, { at: [u, v] }: Position): number =>
    length(Math.max(0, left - u, u - right), Math.max(0, bottom - v, v - top))
  const remoteness = ({ zones: [zone] }: Restriction): number =>
    zone?.kind === 'forbidden' ? Math.min(...positions.map((at) => gapTo(zone.bounds, at))) : -1
  return [...all]
    .sort((a, b) => remoteness(a) - remoteness(b))
    .slice(0, MOST_RULES)
    .map((lifted) => ({
      rule: mentionRestriction(problem.scenario, lifted),
      problem: { ...problem, zoning: zoningFrom(all.filter((other) => other !== lifted)) },
      isBrokenBy: (best) =>
        best.positions.some(({ at }) => !searchSpaceFor(problem).permitted!.permits(at)),
    }))
}

function withoutEachLimit(problem: LocationProblem, { distance }: Assignment): LiftedRule[] {
  const { scenario } = problem
  const own = scenario.demand.limit
  const spare = (row: number): number => own[row] - distance[row]
  return [...own.keys()]
    .filter((row) => own[row] < Infinity)
    .sort((a, b) => spare(a) - spare(b))
    .slice(0, MOST_RULES)
    .map((index) => {
      return {
        rule: mention(scenario, { kind: 'limit', index }),
        problem: withLimits(problem, own.slice().fill(Infinity, index, index + 1)),
        isBrokenBy: (best) => servedUnder({ problem }, best).distance[index] > own[index],
      }
    })
}

function withoutFarthest(problem: LocationProblem): LiftedRule[] {
  const { scenario } = problem
  if (goalProfile(scenario).farthest === undefined) return []
  return [
    {
      rule: mention(scenario, FARTHEST),
      problem: withAnyDistance(problem),
      isBrokenBy: (best) =>
        judge(problem, servedUnder({ problem }, best).distance, 0).overLimitRow >= 0,
    },
  ]
}

/** Those of the open facilities, the fullest first. */
function withoutEachCapacity(
  problem: LocationProblem,
  positions: readonly Position[],
  { facility }: Assignment,
): LiftedRule[] {
  const { scenario } = problem
  const room = positions.map(
    ({ site }) => (site === undefined ? undefined : scenario.sites[site].capacity) ?? Infinity,
  )
  facility.forEach((index, row) => (index < 0 ? 0 : (room[index] -= loadAt(scenario.demand, row))))
  return [...room.keys()]
    .filter((i) => room[i] < Infinity)
    .sort((a, b) => room[a] - room[b])
    .slice(0, MOST_RULES)
    .map((i) => {
      const index = positions[i].site!
      const sites = scenario.sites.map((site, j) =>
        j === index ? { ...site, capacity: Infinity } : site,
      )
      return {
        rule: mention(scenario, { kind: 'capacity', index }),
        problem: { ...problem, scenario: { ...scenario, sites } },
        isBrokenBy: () => true,
      }
    })
}
