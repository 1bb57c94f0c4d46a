/**
 * Row generation, which decides whether a level can be met: cover a small subset of the
 * demand exactly, add the points that the cover leaves out, and repeat. What the subset rules out
 * is ruled out for the whole.
 */
import type { MethodStep } from '../../model/method'
import { floorOfWorst } from '../../problem/projected-demand'
import { Incumbent } from '../search/incumbent'
import type { Pausing } from '../search/pausing'
import { Unsettled } from '../set-cover/set-cover'
import { ImproverFeed } from './improver-feed'
import { PlacementMoves, POLISH_ROUNDS, type Placement } from './placement-moves'

/** The proof counts on the improver having done this share of its own work. */
const IMPROVER_PACE = 0.6

/** No `count` facilities serve these rows at `level`. */
export interface Obstacle {
  readonly rows: readonly number[]
  readonly level: number
  readonly count: number
}

interface Patience {
  readonly isQuick?: boolean
  /** The work at which a quick try is given up. */
  readonly until?: number
  /** Whether better placements that turn up on the way are kept. */
  readonly improves?: boolean
}

export class Proof {
  /** Its placement meets every limit, and the standard if there is one. */
  readonly incumbent: Incumbent<Placement>
  countLowerBound = 0
  obstacle?: Obstacle
  readonly subset = new Set<number>()
  feed?: ImproverFeed
  private feedStart = 0

  constructor(
    readonly moves: PlacementMoves,
    readonly methods = new Set<MethodStep>(),
  ) {
    this.incumbent = new Incumbent({ floor: floorOfWorst(moves.problem.demand) })
  }

  /** Gaps and steps between levels are shares of this. */
  get scale(): number {
    return this.incumbent.value - this.incumbent.floor
  }

  get gap(): number {
    return (this.incumbent.value - this.incumbent.bound) / this.scale
  }

  include(rows: Iterable<number>): void {
    for (const row of rows) this.subset.add(row)
  }

  offer(placement: Placement): boolean {
    return this.incumbent.offer(placement, placement.value)
  }

  adopt(placement: Placement): void {
    this.incumbent.adopt(placement, placement.value)
  }

  follow(feed: ImproverFeed): void {
    this.methods.add('swap-search')
    this.feed = feed
    this.feedStart = this.moves.work.steps
  }

  /** Runs work on a level while taking in the improver's finds. Undefined if one of them meets the level first. */
  *atLevel<Result>(level: number, pausing: Pausing<Result>): Pausing<Result | undefined> {
    for (let step = pausing.next(); ; step = pausing.next()) {
      if (step.done) return step.value
      yield
      const found =
        this.feed &&
        (yield* this.feed.foundBy(IMPROVER_PACE * (this.moves.work.steps - this.feedStart)))
      if (found) this.offer(found)
      if (found && found.value <= level) return undefined
    }
  }

  /** Brings the value down to a level, or the bound up to it. */
  *decideLevel(level: number, count: number, patience: Patience = {}): Pausing<void> {
    const found = yield* this.atLevel(
      level,
      this.placeAtLevel(level, count, { ...patience, improves: true }),
    )
    const isBetter = found && this.offer(found)
    if (!isBetter && this.incumbent.value > level) this.incumbent.ruleOut(level)
  }

  /** A placement of at most `count` facilities that serves everyone at `level`, if there is one. */
  *placeAtLevel(
    level: number,
    count: number,
    { isQuick, until = Infinity, improves }: Patience = {},
  ): Pausing<Placement | undefined> {
    const { moves } = this
    let near = this.incumbent.plan?.positions
    for (;;) {
      yield
      if (moves.work.steps > until) throw new Unsettled()
      this.methods.add('set-cover')
      const rows = [...this.subset]
      const cover = yield* moves.covering(rows, { level, count, near, isQuick })
      if (!cover) return undefined
      near = moves.recentre(moves.assess(cover, rows), rows).positions
      const trial = moves.assess(near)
      const leftOut = trial.groups
        .filter(({ worst }) => worst > level || worst === Infinity)
        .map(({ worstRow }) => worstRow)
        .filter((row) => !this.subset.has(row))
      // With an improver at work, polishing what leaves points out is left to it.
      const isLeft = this.feed && leftOut.length > 0
      const polished = isLeft
        ? trial
        : yield* moves.polishing(trial, leftOut.length > 0 ? POLISH_ROUNDS.few : POLISH_ROUNDS.full)
      const meetsLevel = polished.value <= level && polished.value < Infinity
      if (meetsLevel || leftOut.length === 0)
        return polished.value < Infinity ? polished : undefined
      if (improves) this.offer(polished)
      this.include(leftOut)
    }
  }
}

/** Whether quick tries were enough. */
export function* unlessUnsettled(pausing: Pausing<void>): Pausing<boolean> {
  try {
    yield* pausing
    return true
  } catch (error) {
    if (error instanceof Unsettled) return false
    throw error
  }
}
