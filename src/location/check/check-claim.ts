/**
 * The last look at an answer, by code that shares nothing with the searches: its plan must keep every
 * rule, have the value that it says, and agree with its bound. Each test is first made exactly, and
 * only where that fails are the tolerances worked out, so that most answers cost one pass.
 */
import { FailedCheck } from '../../messages/input-error'
import {
  BORDER_STRAY,
  isSameValue,
  NOISE,
  OPTIMALITY_GAP,
  PRECISION,
  roundedDown,
  roundedUp,
  sumPrecision,
} from '../geometry/tolerance'
import { isMaximized } from '../goals/goal-effects'
import { levelOfStandard, MOST_LENIENCE } from '../model/cost'
import { hasCapacities, loadAt, usableCapacity } from '../model/goal'
import { usesCandidates, type LocationProblem } from '../problem/location-problem'
import type { Plan } from '../problem/plan'
import { searchSpaceFor } from '../problem/search-space'
import { hasZoning, magnitudeOfZoning } from '../problem/zoning'
import { EARTH_RADIUS_METRES } from '../space/ellipsoid'
import type { Position } from '../travel/travel'
import { brokenRule } from './broken-rule'
import { cancelledIn, distancesUnder, rescore } from './rescore'

/** What a search says of a plan. */
export interface Claim extends Plan {
  readonly value: number
  /** The search's bound when it ended. The plan may have been polished since, and must not beat it. */
  readonly bound?: number
  readonly proven: boolean
}

/** The searches use up to four tolerances between them. */
const TOLERANCES = 8

/** Throws a `FailedCheck`. */
export function checkClaim(problem: LocationProblem, claim: Claim): void {
  const fault =
    ruleFault(problem, claim) ?? valueFault(problem, claim) ?? boundFault(problem, claim)
  if (fault) throw new FailedCheck(fault)
}

/** For a bound on every plan of a problem, before any pruning: one that is known cannot be below it. Throws a `FailedCheck`. */
export function checkBound(bound: number, knownValue: number): void {
  if (bound > roundedUp(knownValue, OPTIMALITY_GAP))
    throw new FailedCheck(`a plan of ${knownValue} beats a bound of ${bound}`)
}

/** Throws a `FailedCheck`. */
export function checked(problem: LocationProblem, claim: Claim | undefined): Claim | undefined {
  if (claim) checkClaim(problem, claim)
  return claim
}

/** Whether a plan is an answer at all, however poor. */
export function keepsEveryRule(problem: LocationProblem, plan: Plan): boolean {
  return ruleFault(problem, plan) === undefined && Number.isFinite(rescore(problem, plan))
}

function ruleFault(problem: LocationProblem, plan: Plan): string | undefined {
  return (
    siteFault(problem, plan) ??
    limitFault(problem, plan) ??
    loadFault(problem, plan) ??
    standardFault(problem, plan)
  )
}

function siteFault(problem: LocationProblem, { positions }: Plan): string | undefined {
  const { scenario, zoning, ruler } = problem
  const { count = 1, within } = scenario.place
  if (within === undefined && positions.length > count) return 'it has too many facilities'
  const taken = new Set(positions.map(({ site }) => site))
  const areCandidates = [...taken].every(
    (site) => site !== undefined && scenario.sites[site].role === 'candidate',
  )
  if (usesCandidates(problem) && !(areCandidates && taken.size === positions.length))
    return 'a facility has no candidate site of its own'
  if (!usesCandidates(problem) && positions.some((each) => ruler.mayStandAt?.(each) === false))
    return 'a facility stands on a road where none may'
  const breaksZoning = ({ at }: Position): boolean =>
    brokenRule(zoning, at, 0) !== undefined &&
    brokenRule(zoning, at, zoneSlack(problem)) !== undefined
  return positions.some(breaksZoning) ? 'a facility breaks a zone or a band' : undefined
}

function limitFault(problem: LocationProblem, plan: Plan): string | undefined {
  const { limit } = problem.demand
  const distanceOf = distancesUnder(problem, plan)
  let excess = 0
  for (let row = 0; row < limit.length; row++)
    if (limit[row] < Infinity) excess = Math.max(excess, distanceOf(row) - limit[row])
  return excess === 0 || excess <= distanceSlack(problem)
    ? undefined
    : 'a point is beyond its limit'
}

function loadFault(problem: LocationProblem, plan: Plan): string | undefined {
  const { scenario, existing } = problem
  const { positions, facility } = plan
  if (!hasCapacities(scenario)) return undefined
  if (!facility) return 'it does not say who serves whom'
  const all = [...positions, ...existing]
  const distanceOf = distancesUnder(problem, plan)
  const loads = new Float64Array(all.length)
  for (let row = 0; row < facility.length; row++) {
    const load = loadAt(scenario.demand, row)
    if (load === 0) continue
    if (distanceOf(row) === Infinity) return 'a load has no route to its facility'
    loads[facility[row]] += load
  }
  const fits = ({ site }: Position, index: number): boolean =>
    roundedDown(loads[index], sumPrecision(facility.length)) <= usableCapacity(scenario, site!)
  return all.every(fits) ? undefined : 'a facility is over its capacity'
}

function standardFault(problem: LocationProblem, plan: Plan): string | undefined {
  const { within } = problem.scenario.place
  if (within === undefined) return undefined
  // The least worst cost for the count can be a tolerance above the standard, and any point may then have it.
  const heaviest = problem.demand.weight.reduce((most, weight) => Math.max(most, weight))
  const level = roundedUp(levelOfStandard(within))
  const reach =
    Math.abs(level) + problem.demand.offset.reduce((most, offset) => Math.max(most, -offset), 0)
  const most = level + Math.min(heaviest * distanceSlack(problem), 2 * MOST_LENIENCE * reach)
  return rescore(problem, plan) <= most ? undefined : 'it does not meet the standard'
}

function valueFault(problem: LocationProblem, claim: Claim): string | undefined {
  const found = rescore(problem, claim)
  if (!Number.isFinite(found)) return 'a point has no route to a facility'
  if (isSameValue(found, claim.value)) return undefined
  const [low, high] = rangeOfValue(problem, claim, distanceSlack(problem))
  return low <= claim.value && claim.value <= high
    ? undefined
    : `its value is ${found}, not ${claim.value}`
}

function boundFault(problem: LocationProblem, claim: Claim): string | undefined {
  const { value, bound = value, proven } = claim
  const sense = isMaximized(problem.scenario) ? -1 : 1
  const isBeaten = sense * bound > sense * value
  if (isSameValue(bound, value) || (!isBeaten && !proven)) return undefined
  const [low, high] = rangeOfValue(problem, claim, touchSlack(problem, claim))
  if (low <= bound && bound <= high) return undefined
  return `its value of ${value} ${isBeaten ? 'beats' : 'is not proven by'} its bound of ${bound}`
}

/** The values that the plan could be said to have, if each distance is known to within `slack`. */
function rangeOfValue(
  problem: LocationProblem,
  plan: Plan,
  slack: number,
): [low: number, high: number] {
  const ends = [-slack, slack].map((shift) => rescore(problem, plan, shift))
  const [low, high] = [Math.min(...ends), Math.max(...ends)]
  const margin = 2 * OPTIMALITY_GAP * (Math.abs(high) + cancelledIn(problem))
  return [low - margin, high + margin]
}

function distanceSlack(problem: LocationProblem): number {
  return TOLERANCES * searchSpaceFor(problem).tolerance
}

function zoneSlack(problem: LocationProblem): number {
  const stray = followsBorders(problem)
    ? (BORDER_STRAY * EARTH_RADIUS_METRES) / problem.plane.metresPerUnit!
    : 0
  // The distance to a very long edge has the rounding of its far ends.
  const ofEdges = NOISE * PRECISION * magnitudeOfZoning(problem.zoning, problem.frame)
  return distanceSlack(problem) + ofEdges + TOLERANCES * stray
}

/** How far apart two searches can place the same free facility: where rules touch, that is more than a tolerance. */
function touchSlack(problem: LocationProblem, plan: Plan): number {
  const { size, tolerance } = searchSpaceFor(problem)
  const slack = TOLERANCES * (tolerance + (followsBorders(problem) ? BORDER_STRAY * size : 0))
  if (usesCandidates(problem)) return slack
  const distances = Array.from(problem.demand.weight.keys(), distancesUnder(problem, plan))
  const farthest = distances.filter(Number.isFinite).reduce((most, each) => Math.max(most, each), 0)
  return slack + Math.sqrt(TOLERANCES * tolerance * farthest)
}

/** Whether facilities move on the globe or along a map's roads, up to edges that are straight in the plane. */
function followsBorders(problem: LocationProblem): boolean {
  const { scenario, travel, zoning } = problem
  return (
    scenario.space.kind === 'map' &&
    !travel.measuresInPlane &&
    !usesCandidates(problem) &&
    hasZoning(zoning)
  )
}
