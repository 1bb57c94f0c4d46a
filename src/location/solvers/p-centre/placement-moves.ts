import { costAt } from '../../model/cost'
import { assignToNearest } from '../../problem/assignment'
import type { LocationProblem } from '../../problem/location-problem'
import type { SearchSpace } from '../../problem/search-space'
import type { Position, Ruler } from '../../travel/travel'
import type { Covers } from '../domain/covers'
import type { Domain } from '../domain/domain'
import { instanceOf } from '../domain/instance'
import { servesAt, tiesAt, type Serves } from '../domain/serves-at-level'
import type { Pausing } from '../search/pausing'
import type { Work } from '../search/work'
import { entriesOf, maximalSets } from '../set-cover/reduction'
import { findCover } from '../set-cover/set-cover'

/** Rounds of location-allocation: for a placement that may be of no use, and for one that is kept. */
export const POLISH_ROUNDS = { few: 2, full: 20 }

/** New facilities, and how some rows fare with them. */
export interface Placement {
  readonly positions: readonly Position[]
  /** The worst cost, or Infinity where a limit is broken. */
  readonly value: number
  /** The rows that are nearest to each facility, and last those left to the existing ones. */
  readonly groups: readonly Group[]
}

export interface Group {
  readonly rows: number[]
  worst: number
  worstRow: number
  worstDistance: number
}

export interface CoverAim {
  readonly level: number
  readonly count: number
  /** Positions like those of a likely cover. */
  readonly near?: readonly Position[]
  readonly isQuick?: boolean
}

/** The moves that a search for several facilities is made of. */
export class PlacementMoves {
  readonly searchSpace: SearchSpace
  readonly domain: Domain
  readonly ruler: Ruler
  readonly serves: Serves
  readonly ties: Serves
  /** Each point's distance to its nearest existing facility. */
  readonly toExisting: Float64Array
  /** The points that have a weight or a limit. */
  readonly rows: readonly number[]
  readonly work: Work = { steps: 0 }

  constructor(readonly problem: LocationProblem) {
    const { searchSpace, domain, toExisting, rows } = instanceOf(problem)
    this.searchSpace = searchSpace
    this.domain = domain
    this.ruler = problem.ruler
    this.serves = servesAt(problem, searchSpace)
    this.ties = tiesAt(problem, searchSpace)
    this.toExisting = toExisting
    this.rows = [...rows]
  }

  /** A point's cost at a distance, or Infinity past its limit. */
  costWithinLimit(row: number, distance: number): number {
    const { weight, offset, limit } = this.problem.demand
    if (distance > limit[row] + 2 * this.searchSpace.tolerance) return Infinity
    return costAt(weight[row], offset[row], distance)
  }

  assess(positions: readonly Position[], rows = this.rows): Placement {
    const groups = [...positions, undefined].map((): Group => ({
      rows: [],
      worst: -Infinity,
      worstRow: -1,
      worstDistance: 0,
    }))
    this.work.steps += 3 * rows.length * (positions.length + 4)
    const nearest = assignToNearest(this.problem, positions, { rows, toBeat: this.toExisting })
    for (let i = 0; i < rows.length; i++) {
      const [row, distance] = [rows[i], nearest.distance[i]]
      const group = groups.at(nearest.facility[i])!
      const cost = this.costWithinLimit(row, distance)
      group.rows.push(row)
      if (cost > group.worst || (cost === group.worst && distance > group.worstDistance)) {
        Object.assign(group, { worst: cost, worstRow: row, worstDistance: distance })
      }
    }
    const value = groups.reduce((most, group) => Math.max(most, group.worst), -Infinity)
    return { positions, value, groups }
  }

  /** Moves each facility to the centre of the points that use it, which makes nothing worse. */
  recentre({ positions, groups }: Placement, rows = this.rows): Placement {
    const moved = positions.flatMap((position, i) =>
      groups[i].rows.length > 0 ? (this.domain.oneCentre(groups[i].rows).position ?? position) : [],
    )
    this.work.steps +=
      positions.length * (20_000 + 20 * this.problem.candidates.length) + 30 * rows.length
    return this.assess(moved, rows)
  }

  /** Location-allocation: recentres until that stops helping, or for as long as the rounds last. */
  *polishing(start: Placement, rounds: number): Pausing<Placement> {
    let placement = this.recentre(start)
    for (let round = 1; round < rounds; round++) {
      yield
      const next = this.recentre(placement)
      if (!(next.value < placement.value)) break
      placement = next
    }
    return placement
  }

  /**
   * Farthest-first traversal: gives the worst-served point a facility of its own, again and again, until there are `count`
   * or all are served at `level`. Also returns the points that it picked, which lie far apart.
   */
  *farthestFirst(
    count: number,
    level: number,
  ): Pausing<{ positions: Position[]; picked: number[] }> {
    let distance = this.toExisting
    const [positions, picked]: [Position[], number[]] = [[], []]
    for (;;) {
      let [worstRow, worst] = [-1, -Infinity]
      for (const row of this.rows) {
        const cost = this.costWithinLimit(row, distance[row])
        if (cost <= worst || this.serves(row, distance[row], level)) continue
        worstRow = row
        worst = cost
      }
      if (worstRow >= 0) picked.push(worstRow)
      const position =
        worstRow >= 0 && positions.length < count && this.domain.oneCentre([worstRow]).position
      if (!position || !(this.ruler.distance(worstRow, position) < distance[worstRow])) {
        return { positions, picked }
      }
      yield
      positions.push(position)
      distance = assignToNearest(this.problem, [position], { toBeat: distance }).distance
    }
  }

  /** The rows that the existing facilities do not serve at `level`. */
  uncovered(rows: Iterable<number>, level: number): number[] {
    return [...rows].filter((row) => !this.serves(row, this.toExisting[row], level))
  }

  /** The indices of the rows that a position serves at `level`. */
  servedBy(position: Position, rows: readonly number[], level: number): number[] {
    const served: number[] = []
    for (let i = 0; i < rows.length; i++)
      if (this.serves(rows[i], this.ruler.distance(rows[i], position), level)) served.push(i)
    this.work.steps += 3 * rows.length
    return served
  }

  /** Positions that between them serve all that one facility can, none of them only a part of another's. */
  bestCovers(rows: readonly number[], level: number): Covers {
    const { positions, sets } = this.domain.covers(rows, level)
    const kept = maximalSets(sets, rows.length)
    this.work.steps += 30 * entriesOf(sets) + 100 * sets.length
    return { positions: kept.map((set) => positions[set]), sets: kept.map((set) => sets[set]) }
  }

  /** At most `count` positions that serve these rows at `level`, or undefined if there are none. */
  *covering(
    rows: readonly number[],
    { level, count, near = [], isQuick }: CoverAim,
  ): Pausing<Position[] | undefined> {
    const uncovered = this.uncovered(rows, level)
    const { positions, sets } = this.domain.covers(uncovered, level)
    this.work.steps += 20 * entriesOf(sets)
    const hints = near.map((position) => this.servedBy(position, uncovered, level))
    yield
    const chosen = yield* findCover(sets, uncovered.length, count, {
      hints,
      isQuick,
      work: this.work,
    })
    return chosen?.map((set) => positions[set])
  }
}
