/**
 * Lower bounds from the linear relaxation, in which facilities may be split. Like the whole problem, this is solved on a subset
 * of the demand that grows by the points that its answer leaves short.
 */
import type { Position } from '../../travel/travel'
import type { Pausing } from '../search/pausing'
import { fractionalCover, isOver } from '../set-cover/linear-relaxation'
import { unheldElement } from '../set-cover/reduction'
import { PlacementMoves } from './placement-moves'

/** How hard a level is tried. A point is left short below that much of a facility. */
export const ROUGH = { rounds: 25, short: 0.9, patience: 3 }
export const CAREFUL = { rounds: 150, short: 0.98, patience: 12 }
/** A position with a smaller share is passed over. */
const LEAST_SHARE = 0.004

export class LinearBound {
  /** The subset, with each point's last multiplier. */
  readonly multipliers = new Map<number, number>()
  /** The points that carried the last bound. */
  proof: readonly number[] = []

  constructor(
    private readonly moves: PlacementMoves,
    rows: Iterable<number>,
  ) {
    for (const row of rows) this.multipliers.set(row, 0)
  }

  /** Whether `count` facilities are shown not to serve everyone at `level`. */
  *rulesOut(level: number, count: number, care: typeof ROUGH): Pausing<boolean> {
    const { moves } = this
    for (let before = -Infinity; ;) {
      yield
      const rows = moves.uncovered(this.multipliers.keys(), level)
      const { positions, sets } = moves.bestCovers(rows, level)
      const beyondReach = unheldElement(sets, rows.length)
      if (beyondReach >= 0) {
        this.proof = [rows[beyondReach]]
        return true
      }
      const start = Float64Array.from(rows, (row) => this.multipliers.get(row)!)
      const aim = {
        count,
        rounds: care.rounds,
        within: 0.03 * count,
        start: { multipliers: start },
      }
      const { bound, shares, total, multipliers } = yield* fractionalCover(
        sets,
        rows.length,
        aim,
        moves.work,
      )
      rows.forEach((row, i) => this.multipliers.set(row, multipliers[i]))
      if (isOver(bound, count)) {
        this.proof = rows.filter((_, i) => multipliers[i] > 0)
        this.dropSlackRows()
        return true
      }
      // At the rate at which new points raise the total, it would take too long to pass the count.
      if (count - total > care.patience * Math.max(0, total - before)) return false
      before = total
      const used = [...positions.keys()].filter((set) => shares[set] > LEAST_SHARE)
      const short = yield* this.leftShort(
        used.map((set) => positions[set]),
        used.map((set) => shares[set]),
        level,
        care.short,
      )
      this.dropSlackRows(2)
      if (short.length === 0) return false
      for (const row of short) this.multipliers.set(row, 0)
    }
  }

  /** Points with a multiplier of zero only slow the next step down, and come back if they are left short. */
  private dropSlackRows(ratio = 1): void {
    const slack = [...this.multipliers].filter(([, multiplier]) => multiplier === 0)
    const surplus = slack.length - ratio * (this.multipliers.size - slack.length)
    for (const [row] of slack.slice(0, Math.max(0, surplus))) this.multipliers.delete(row)
  }

  /** Of the points around each position, the one that is left shortest. */
  private *leftShort(
    positions: readonly Position[],
    shares: readonly number[],
    level: number,
    short: number,
  ): Pausing<number[]> {
    const { moves } = this
    const rows = moves.uncovered(moves.rows, level).filter((row) => !this.multipliers.has(row))
    const [cover, nearest] = [
      new Float64Array(rows.length),
      new Float64Array(rows.length).fill(Infinity),
    ]
    const group = new Int32Array(rows.length)
    for (const [index, position] of positions.entries()) {
      yield
      for (let i = 0; i < rows.length; i++) {
        const distance = moves.ruler.distance(rows[i], position)
        if (moves.serves(rows[i], distance, level)) cover[i] += shares[index]
        if (distance >= nearest[i]) continue
        nearest[i] = distance
        group[i] = index
      }
    }
    moves.work.steps += 3 * rows.length * positions.length
    const shortest = new Map<number, number>()
    for (let i = 0; i < rows.length; i++) {
      const rival = shortest.get(group[i])
      const isShorter =
        rival === undefined ||
        cover[i] < cover[rival] ||
        (cover[i] === cover[rival] && nearest[i] > nearest[rival])
      if (cover[i] < short && isShorter) shortest.set(group[i], i)
    }
    return [...shortest.values()].map((i) => rows[i])
  }
}
