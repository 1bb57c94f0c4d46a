import type { Claim } from '../../check/check-claim'
import type { LocationProblem } from '../../problem/location-problem'
import type { Position } from '../../travel/travel'
import { findDecidingDemand } from '../one-centre/deciding-demand'
import { OutOfTime, type Budget } from '../search/budget'
import { finish } from '../search/pausing'
import { placeFirst } from './first-placement'
import { Search } from './p-centre-search'
import { PlacementMoves } from './placement-moves'
import { Proof } from './row-generation'

/** One new facility, free to go anywhere, with no other facility about. */
export function isAlone({ scenario: { place, sites }, travel }: LocationProblem): boolean {
  const one = place.within === undefined && (place.count ?? 1) === 1
  return one && sites.length === 0 && travel.hasFreeSites
}

/** The same in the plane, which has the paper's closed forms. */
export function isSingle(problem: LocationProblem): boolean {
  return isAlone(problem) && problem.travel.axes !== undefined
}

/** The least worst cost and its sites. Undefined if the rules permit none. Throws `OutOfTime`. */
export async function minimizeWorstCost(
  problem: LocationProblem,
  budget: Budget,
): Promise<Claim | undefined> {
  if (isSingle(problem)) {
    const { best } = findDecidingDemand(problem)
    return best && { value: best.value, positions: [{ at: best.site }], proven: true }
  }
  if (isAlone(problem)) {
    const moves = new PlacementMoves(problem)
    const position = moves.domain.centre(moves.rows)
    return (
      position && { value: moves.assess([position]).value, positions: [position], proven: true }
    )
  }
  const search = new Search(problem)
  search.run(budget)
  const { best, proven } = search
  if (!best && !search.proof.obstacle) throw new OutOfTime()
  return (
    best && {
      value: best.value,
      positions: best.positions,
      bound: search.proof.incumbent.bound,
      proven,
    }
  )
}

/** Any sites that meet every rule, at whatever cost. Throws `OutOfTime` if that is not settled. */
export async function meetLimits(
  problem: LocationProblem,
  budget: Budget,
): Promise<readonly Position[] | undefined> {
  if (isAlone(problem)) return (await minimizeWorstCost(problem, budget))?.positions
  const proof = new Proof(new PlacementMoves(problem))
  finish(placeFirst(proof, problem.scenario.place.count ?? 1), budget)
  return proof.incumbent.plan?.positions
}
