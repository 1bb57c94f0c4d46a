import type { Plan } from '../../problem/plan'
import type { Position } from '../../travel/travel'
import type { Surface } from '../domain/surface'
import { DEFAULT_TIME_LIMIT } from '../search/budget'
import { Incumbent } from '../search/incumbent'
import type { Pausing } from '../search/pausing'
import type { CostFunction } from './cost-function'
import { DiscreteSearch } from './discrete-search'
import { likeliestFirst } from './discrete/core'
import { FIRST_SQUARES, firstSquares, placesOfSquares, quartered } from './squares'

/**
 * A bound for free sites where no finite set will do. Cut the surface into squares, and let a facility
 * be, for each point, at the nearest place of its square. Squares that the bound rules out are dropped,
 * and the likeliest are cut finer.
 */

const MOST_SQUARES = 8000
const MOST_DISTANCES = 100_000_000
const MOST_ROUNDS = 40

/** The incumbent must have a plan, which says how far out a facility is of any use. Gives a place in each square that is left. */
export function* bigSquareSmallSquare(
  surface: Surface,
  costFunction: CostFunction,
  incumbent: Incumbent<Plan>,
  anchor: Position,
  polish?: (positions: readonly Position[]) => Pausing<void>,
): Pausing<Position[]> {
  const { instance } = costFunction
  const usual = Math.min(MOST_SQUARES, MOST_DISTANCES / instance.rows.length)
  // A longer time limit buys finer squares.
  const allowance = Math.min(8, Math.max(1, (yield).secondsLeft / DEFAULT_TIME_LIMIT))
  const most = Math.max(4 * FIRST_SQUARES, 8 * instance.count, allowance * usual)
  instance.methods.add('patches')
  let squares = firstSquares(surface, instance, anchor)
  let multipliers: Float64Array | undefined
  for (let round = 0; round < MOST_ROUNDS && !incumbent.isSettled; round++) {
    const search = new DiscreteSearch(
      costFunction,
      placesOfSquares(instance, squares),
      incumbent,
      true,
      multipliers,
    )
    yield* search.run('bound')
    if (polish) yield* polish(search.chosen.map((place) => squares[place].position))
    yield* search.priceAllPlaces()
    multipliers = search.multipliers
    const { alive, reducedCost } = search
    if (!reducedCost) return []
    const likeliest = likeliestFirst(alive, reducedCost).map((place) => squares[place])
    const left = likeliest.length
    const cut = Math.min(left, Math.floor((most - left) / 3), Math.max(FIRST_SQUARES, left / 2.5))
    if (cut <= 0.02 * left) break
    squares = [...quartered(surface, likeliest.slice(0, cut)), ...likeliest.slice(cut)]
  }
  return squares.map(({ position }) => position)
}
