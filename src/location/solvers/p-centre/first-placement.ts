/** How a search starts: from a number of facilities, or from a standard that the fewest must meet. */
import { roundedDown } from '../../geometry/tolerance'
import { levelOfStandard } from '../../model/cost'
import { withLenientCosts } from '../../problem/variants'
import { finish, type Pausing } from '../search/pausing'
import { LinearBound, ROUGH } from './linear-bound'
import { costBound, countBound } from './pair-bound'
import { PlacementMoves, POLISH_ROUNDS } from './placement-moves'
import { Proof, unlessUnsettled } from './row-generation'

/** Finds a first placement that meets every limit, or the obstacle to one. */
export function* placeFirst(proof: Proof, count: number): Pausing<void> {
  const { moves } = proof
  if (count > 0) proof.methods.add('farthest-first')
  // These steps do not pause, so that even a search with no time has an answer.
  const { positions, picked } = finish(moves.farthestFirst(count, -Infinity))
  proof.include(picked)
  const bound = costBound(moves, picked, count)
  if (bound < Infinity) proof.incumbent.raiseBound(roundedDown(bound))
  const first = moves.recentre(moves.assess(positions))
  if (first.value < Infinity) proof.adopt(first)
  const polished = yield* moves.polishing(first, POLISH_ROUNDS.few)
  const feasible = polished.value < Infinity ? polished : yield* proof.placeAtLevel(Infinity, count)
  if (feasible) proof.adopt(feasible)
  else proof.obstacle = { rows: [...proof.subset], level: Infinity, count }
}

/** Finds the fewest facilities that meet a standard, or the obstacle to meeting it. */
export function* placeFewest(proof: Proof, within: number): Pausing<void> {
  // The count is taken on a copy of the problem in which ties are safe, and each placement is scored again here.
  const level = levelOfStandard(within)
  const counting = new Proof(
    new PlacementMoves(withLenientCosts(proof.moves.problem, level)),
    proof.methods,
  )
  const course = countFewest(counting, level)
  for (let [isDone, taken] = [false, counting.incumbent.plan]; !isDone;) {
    isDone = course.next().done === true
    if (counting.incumbent.plan !== taken)
      proof.adopt(proof.moves.assess((taken = counting.incumbent.plan)!.positions))
    proof.countLowerBound = counting.countLowerBound
    if (!isDone) yield
  }
  proof.include(counting.subset)
  proof.obstacle = counting.obstacle
}

function* countFewest(proof: Proof, level: number): Pausing<void> {
  const { moves } = proof
  proof.methods.add('farthest-first')
  const { positions, picked } = yield* moves.farthestFirst(Infinity, level)
  const first = moves.assess(positions)
  if (first.value > level) {
    proof.obstacle = { rows: picked.slice(-1), level, count: 1 }
    return
  }
  proof.include(picked)
  proof.countLowerBound = countBound(moves, picked, level)
  proof.adopt(moves.recentre(first))

  const placed = (): number => proof.incumbent.plan!.positions.length
  function* narrow(nextCount: () => number, isQuick: boolean): Pausing<void> {
    while (proof.countLowerBound < placed()) {
      const count = nextCount()
      const found = yield* proof.placeAtLevel(level, count, { isQuick })
      if (found) proof.adopt(found)
      else proof.countLowerBound = count + 1
    }
  }
  const oneFewer = (): number => placed() - 1
  yield* unlessUnsettled(narrow(() => (proof.countLowerBound + 3 * placed()) >> 2, true))
  const linearBound = new LinearBound(moves, proof.subset)
  for (let open = placed(); proof.countLowerBound < open;) {
    const count = (proof.countLowerBound + open) >> 1
    proof.methods.add('linear-relaxation')
    if (yield* linearBound.rulesOut(level, count, ROUGH)) proof.countLowerBound = count + 1
    else open = count
  }
  yield* narrow(oneFewer, false)
}
