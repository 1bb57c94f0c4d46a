/**
 * Local search for the p-centre, which proves nothing. It aims a little below the best value, and swaps
 * positions until they cover a subset of the demand there; the points that such a cover leaves out
 * join the subset. It reads nothing from the proof, so its path is the same on any thread.
 */
import { OPTIMALITY_GAP } from '../../geometry/tolerance'
import type { LocationProblem } from '../../problem/location-problem'
import type { ImproverBrief, ImproverLink, ImproverNews } from '../../problem/search-aids'
import type { Position } from '../../travel/travel'
import { finish } from '../search/pausing'
import { SECOND } from '../search/work'
import { unheldElement } from '../set-cover/reduction'
import { SwapSearch } from '../set-cover/swap-search'
import { PlacementMoves, POLISH_ROUNDS, type Placement } from './placement-moves'

/**
 * How far below the best value it aims, as a share of the way down to the floor. The aim grows after a
 * success and halves after a failure. Below the least comes any improvement at all, and then a restart.
 */
const AIM = { first: 0.02, least: 0.0005, restart: 0.004, growth: 1.3 }
/** The work that an aim gets before a nearer one is tried; it grows with each restart, and covers the setting up. */
const PATIENCE = { first: 0.4 * SECOND, growth: 1.5, timesSetUp: 3 }
/** The work that one call does. */
const SLICE = 0.01 * SECOND
/** After polishing a cover that leaves points out, so many times that work goes into swaps. */
const SWAPS_PER_POLISH = 4

/** The subset at one level, with the positions that may cover it. */
interface Attempt {
  readonly level: number
  readonly rows: number[]
  readonly positions: Position[]
  readonly search: SwapSearch
  /** The work at which it is given up. */
  readonly deadline: number
}

export class Improver {
  private readonly moves: PlacementMoves
  private best: Placement
  /** The subset, with how hard each point has been to cover. */
  private readonly weights = new Map<number, number>()
  /** Where the swaps had got to. */
  private current: readonly Position[]
  private attempt?: Attempt
  private aim = AIM.first
  private patience = PATIENCE.first
  private nextPolish = 0

  constructor(
    problem: LocationProblem,
    private readonly brief: ImproverBrief,
  ) {
    this.moves = new PlacementMoves(problem)
    this.best = this.moves.assess(brief.positions)
    this.current = brief.positions
    for (const row of brief.rows) this.weights.set(row, 1)
  }

  /** Does a slice of work. */
  advance(): ImproverNews {
    const { work } = this.moves
    const before = this.best
    const attempt = (this.attempt ??= this.begin())
    if (!attempt) work.steps += SLICE
    else if (attempt.search.run(work.steps + SLICE)) this.examine(attempt)
    else if (work.steps > attempt.deadline) this.giveUp(attempt)
    return { steps: work.steps, positions: this.best === before ? undefined : this.best.positions }
  }

  /** Undefined where the aim is plainly out of reach. */
  private begin(): Attempt | undefined {
    const { moves, brief } = this
    const { value } = this.best
    const level =
      value -
      Math.max(this.aim * (value - brief.floor), OPTIMALITY_GAP * Math.abs(value), Number.MIN_VALUE)
    const rows = moves.uncovered(this.weights.keys(), level)
    const started = moves.work.steps
    const { positions, sets } = moves.bestCovers(rows, level)
    if (unheldElement(sets, rows.length) >= 0) return this.aimNearer()
    const start = this.current.map((position) => {
      positions.push(position)
      return sets.push(moves.servedBy(position, rows, level)) - 1
    })
    while (start.length < brief.count) start.push(0)
    const search = new SwapSearch(
      sets,
      rows.map((row) => this.weights.get(row)!),
      start,
      moves.work,
    )
    const setUp = moves.work.steps - started
    return {
      level,
      rows,
      positions,
      search,
      deadline: moves.work.steps + Math.max(this.patience, PATIENCE.timesSetUp * setUp),
    }
  }

  /** The subset is covered. Either everyone is, or the subset grows. */
  private examine(attempt: Attempt): void {
    const { moves } = this
    const { level, rows, positions, search } = attempt
    const trial = moves.assess(search.chosen.map((set) => positions[set]))
    const leftOut = trial.groups
      .filter(({ worst }) => worst > level)
      .map(({ worstRow }) => worstRow)
      .filter((row) => !rows.includes(row))
    if (leftOut.length === 0 || trial.value < this.best.value || moves.work.steps > this.nextPolish)
      this.offer(trial)
    if (leftOut.length === 0 || this.best.value <= level) {
      this.end(attempt, this.best.positions)
      this.aim = Math.min(AIM.first, Math.max(AIM.least, AIM.growth * this.aim))
      return
    }
    for (const row of leftOut) {
      const holders: number[] = []
      for (let set = 0; set < positions.length; set++)
        if (moves.serves(row, moves.ruler.distance(row, positions[set]), level)) holders.push(set)
      moves.work.steps += 5 * positions.length
      if (holders.length === 0) {
        // Only positions made for a subset with this point can reach it.
        this.weights.set(row, 1)
        return this.end(attempt, trial.positions)
      }
      rows.push(row)
      search.addElement(holders, 1)
    }
  }

  private giveUp(attempt: Attempt): void {
    const chosen = attempt.search.chosen.map((set) => attempt.positions[set])
    this.offer(this.moves.assess(chosen))
    this.end(attempt, chosen)
    this.aimNearer()
  }

  private aimNearer(): undefined {
    if (this.aim > 0) this.aim = this.aim > AIM.least ? this.aim / 2 : 0
    else {
      this.aim = AIM.restart
      this.patience *= PATIENCE.growth
    }
    return undefined
  }

  private end({ rows, search }: Attempt, current: readonly Position[]): void {
    rows.forEach((row, i) => this.weights.set(row, search.weight[i]))
    this.current = current
    this.attempt = undefined
  }

  private offer(placement: Placement): void {
    const { work } = this.moves
    const started = work.steps
    const polished = finish(this.moves.polishing(placement, POLISH_ROUNDS.full))
    this.nextPolish = work.steps + SWAPS_PER_POLISH * (work.steps - started)
    if (polished.value < this.best.value) this.best = polished
  }
}

/** The improver on the caller's own thread. It works only when it is waited for. */
export function improverInline(problem: LocationProblem, brief: ImproverBrief): ImproverLink {
  const improver = new Improver(problem, brief)
  let reached = 0
  return {
    poll(steps) {
      if (reached >= steps) return []
      const news = improver.advance()
      reached = news.steps
      return [news]
    },
    setRunning() {},
    close() {},
  }
}
