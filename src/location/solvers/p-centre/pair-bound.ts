/** Bounds that take no search: what two points cost if they have to share a facility. */
import type { PlacementMoves } from './placement-moves'

/** At least the worst cost of two points with one facility. */
function sharedCost({ problem, ruler }: PlacementMoves, a: number, b: number): number {
  const { weight, offset } = problem.demand
  if (!ruler.separation || weight[a] === 0 || weight[b] === 0) return -Infinity
  const apart = ruler.separation(a, b)
  return (apart + offset[a] / weight[a] + offset[b] / weight[b]) / (1 / weight[a] + 1 / weight[b])
}

/** With more rows than new facilities, two rows share one, or a row is left to the existing ones. */
export function costBound(moves: PlacementMoves, rows: readonly number[], count: number): number {
  if (rows.length <= count) return -Infinity
  let least = Infinity
  rows.forEach((row, i) => {
    least = Math.min(least, moves.costWithinLimit(row, moves.toExisting[row]))
    for (let j = 0; j < i; j++) least = Math.min(least, sharedCost(moves, row, rows[j]))
  })
  return least
}

/** Rows that each need a new facility at `level`, and of which no two can share one, need as many. */
export function countBound(
  moves: PlacementMoves,
  uncovered: readonly number[],
  level: number,
): number {
  const apart: number[] = []
  for (const row of uncovered)
    if (apart.every((other) => sharedCost(moves, row, other) > level)) apart.push(row)
  return apart.length
}
