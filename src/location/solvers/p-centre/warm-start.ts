/** What a search leaves to the one after an edit. It is kept as points, which outlast any change of rules. */
import type { Demand } from '../../model/demand'
import { PlacementMoves, type Placement } from './placement-moves'

export interface WarmStart {
  readonly demand: Demand
  /** The points that each facility served. */
  readonly groups: readonly (readonly number[])[]
  readonly subset: readonly number[]
}

/** Gives each old group, as far as it is still there, the best position under the new rules. */
export function applyWarmStart(
  shared: PlacementMoves,
  { demand: old, groups, subset }: WarmStart,
  count: number,
): { placement: Placement; subset: number[] } {
  // Moves of its own, as the proof's work must not depend on there being a warm start.
  const moves = new PlacementMoves(shared.problem)
  const rowNow = rowsNow(old, moves.problem.scenario.demand)
  const counts = new Set(moves.rows)
  const still = (rows: readonly number[]): number[] =>
    rows.map(rowNow).filter((row) => counts.has(row))
  const largestFirst = groups
    .map(still)
    .filter((rows) => rows.length > 0)
    .sort((a, b) => b.length - a.length)
  const positions = largestFirst
    .slice(0, count)
    .flatMap((rows) => moves.domain.oneCentre(rows).position ?? [])
  return { placement: moves.recentre(moves.assess(positions)), subset: still(subset) }
}

/** A point keeps its row unless points came or went, and is then found by its place. */
function rowsNow(old: Demand, now: Demand): (row: number) => number {
  if (old.x.length === now.x.length) return (row) => row
  const byPlace = new Map(Array.from(now.x, (x, row) => [`${x} ${now.y[row]}`, row]))
  return (row) => byPlace.get(`${old.x[row]} ${old.y[row]}`) ?? -1
}
