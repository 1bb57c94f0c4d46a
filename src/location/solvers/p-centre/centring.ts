/** Among equally good placements, one where every facility is useful and central. */
import { roundedUp } from '../../geometry/tolerance'
import type { Position } from '../../travel/travel'
import { PlacementMoves, type Placement } from './placement-moves'

/** Centring settles in a few rounds. A large case gets fewer, so that its answer is not held up. */
const MOST_ROUNDS = 30
const MOST_DISTANCES = 3e7

/** Leaves out facilities that nobody depends on, and centres each of the others on its own points. */
export function centreFacilities(moves: PlacementMoves, best: Placement): Placement {
  const level = roundedUp(best.value)
  const rounds = Math.min(
    MOST_ROUNDS,
    1 + MOST_DISTANCES / (moves.rows.length * (best.positions.length + 10)),
  )
  let placement = best
  const centredOn = new Map<Position, readonly number[]>()
  for (let round = 0; round < rounds; round++) {
    const { positions, groups } = placement
    const centred = positions.map((position, i) => {
      const { rows } = groups[i]
      const known = centredOn.get(position)
      if (known?.length === rows.length && known.every((row, k) => row === rows[k])) return position
      const centre = (rows.length > 0 && moves.domain.oneCentre(rows).position) || position
      centredOn.set(centre, rows)
      return centre
    })
    if (centred.every((position, i) => position === positions[i])) break
    const next = moves.assess(centred)
    if (next.value > level) break
    placement = next
  }
  const useful = withoutSpares(moves, placement.positions, level)
  if (useful.length < placement.positions.length)
    return centreFacilities(moves, moves.assess(useful))
  return { ...placement, value: Math.min(placement.value, best.value) }
}

/** Leaves out, one by one, the facilities that nobody depends on. */
export function withoutSpares(
  moves: PlacementMoves,
  positions: readonly Position[],
  level: number,
): Position[] {
  const uncovered = moves.rows.filter((row) => !moves.ties(row, moves.toExisting[row], level))
  const servedBy = (position: Position): number[] =>
    uncovered.filter((row) => moves.ties(row, moves.ruler.distance(row, position), level))
  const servers = new Int32Array(moves.toExisting.length)
  for (const position of positions) for (const row of servedBy(position)) servers[row]++
  return positions.filter((position) => {
    const rows = servedBy(position)
    if (rows.some((row) => servers[row] === 1)) return true
    for (const row of rows) servers[row]--
    return false
  })
}
