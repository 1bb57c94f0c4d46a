import { aidsFor, type LocationProblem } from '../../problem/location-problem'
import { Budget } from '../search/budget'
import { Incumbent } from '../search/incumbent'
import type { Pausing } from '../search/pausing'
import { Search } from '../search/search'
import { climb, narrowQuickly, relax } from './bisection'
import { placeFewest, placeFirst } from './first-placement'
import { improverInline } from './improver'
import { ImproverFeed } from './improver-feed'
import { PlacementMoves, type Placement } from './placement-moves'
import { Proof, unlessUnsettled } from './row-generation'
import { applyWarmStart, type WarmStart } from './warm-start'

/**
 * The search for several facilities. A case that quick tries do not settle is worked on from both
 * sides: an improver lowers the value, while the proof raises the bound. The search only ever
 * pauses, so that it can go on later exactly as if it had not been stopped.
 */
export class PCentreSearch extends Search<Placement> {
  readonly proof: Proof
  readonly incumbent: Incumbent<Placement>
  private warmPlacement?: Placement

  constructor(
    private readonly problem: LocationProblem,
    private warmStart?: WarmStart,
  ) {
    super()
    this.proof = new Proof(new PlacementMoves(problem))
    this.incumbent = this.proof.incumbent
  }

  /** The best placement so far; once proven, always the proof's own. */
  get best(): Placement | undefined {
    const { incumbent, feed } = this.proof
    const others = this.isOver ? [] : [feed?.latest, this.warmPlacement]
    return others.reduce(
      (best, other) => (best && other && other.value < best.value ? other : best),
      incumbent.plan,
    )
  }

  /** What the search after an edit can start from. An easy case leaves nothing, and needs nothing. */
  get nextWarmStart(): WarmStart | undefined {
    const { best, proof, problem } = this
    if (!proof.feed || !best) return this.warmStart
    return {
      demand: problem.scenario.demand,
      groups: best.groups.slice(0, -1).map(({ rows }) => rows),
      subset: [...proof.subset],
    }
  }

  override get state(): readonly unknown[] {
    return [this.best, this.incumbent.bound, this.proof.countLowerBound]
  }

  /** The improver's thread runs for just as long. */
  override run(budget: Budget, onPause?: () => void): void {
    this.proof.feed?.link.setRunning(true)
    try {
      super.run(budget, () => {
        this.proof.feed?.takeNews()
        onPause?.()
      })
    } finally {
      this.proof.feed?.link.setRunning(false)
      if (this.isOver || !aidsFor(this.problem).keepsSearch) this.close()
    }
  }

  override close(): void {
    super.close()
    this.proof.feed?.link.close()
  }

  protected *search(): Pausing<void> {
    const { proof, problem } = this
    const { count: asked = 1, within } = problem.scenario.place
    const warm =
      within === undefined
        ? this.warmStart && applyWarmStart(proof.moves, this.warmStart, asked)
        : undefined
    this.warmPlacement = warm?.placement
    yield* within === undefined ? placeFirst(proof, asked) : placeFewest(proof, within)
    const { incumbent } = proof
    if (!incumbent.plan) return
    const count = within === undefined ? asked : incumbent.plan.positions.length

    // Quick tries ignore the warm start, so that what they prove does not depend on the edits before.
    if (!(yield* unlessUnsettled(narrowQuickly(proof, count)))) {
      if (this.warmPlacement) proof.offer(this.warmPlacement)
      proof.include(warm?.subset ?? [])
      const brief = {
        count,
        positions: incumbent.plan.positions,
        rows: [...proof.subset],
        floor: incumbent.floor,
      }
      const link =
        aidsFor(problem).startImprover?.(problem.scenario, brief, problem.roads) ??
        improverInline(problem, brief)
      proof.follow(new ImproverFeed(link, problem))
      yield* relax(proof, count)
      yield* climb(proof, count)
    }
    this.warmStart = undefined
  }
}
