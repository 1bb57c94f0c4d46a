import type { Claim } from '../../check/check-claim'
import type { LocationProblem } from '../../problem/location-problem'
import type { Position } from '../../travel/travel'
import { findDecidingDemand } from '../one-centre/deciding-demand'
import { Budget, OutOfTime } from '../search/budget'
import type { Pausing } from '../search/pausing'
import { placeFirst } from './first-placement'
import { PCentreSearch } from './p-centre-search'
import { PlacementMoves } from './placement-moves'
import { Proof } from './row-generation'

/** One new facility, free to go anywhere, with no other facility about. */
export function isAlone({ scenario: { place, sites }, travel }: LocationProblem): boolean {
  const one = place.within === undefined && (place.count ?? 1) === 1
  return one && sites.length === 0 && travel.hasFreeSites
}

/** The same in the plane, which has the paper's closed forms. */
export function isSingle(problem: LocationProblem): boolean {
  return isAlone(problem) && problem.travel.measuresInPlane
}

/** The least worst cost and its sites. Undefined if the rules permit none. Throws `OutOfTime`. */
export function minimizeWorstCost(problem: LocationProblem, budget: Budget): Claim | undefined {
  if (isSingle(problem)) {
    const { best } = findDecidingDemand(problem)
    return best && { value: best.value, positions: [{ at: best.site }], proven: true }
  }
  if (isAlone(problem)) {
    const moves = new PlacementMoves(problem)
    const position = moves.domain.oneCentre(moves.rows).position
    return (
      position && { value: moves.assess([position]).value, positions: [position], proven: true }
    )
  }
  const search = new PCentreSearch(problem)
  search.run(budget)
  const { best, isOver: proven } = search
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

/** Any sites that meet every rule, at whatever cost. */
export function* meetLimits(problem: LocationProblem): Pausing<readonly Position[] | undefined> {
  if (isAlone(problem)) return minimizeWorstCost(problem, new Budget(Infinity))?.positions
  const proof = new Proof(new PlacementMoves(problem))
  yield* placeFirst(proof, problem.scenario.place.count ?? 1)
  return proof.incumbent.plan?.positions
}
