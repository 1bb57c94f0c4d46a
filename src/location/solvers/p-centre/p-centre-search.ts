import { asksTheSame } from '../../model/same-question'
import type { Scenario } from '../../model/scenario'
import { aidsFor, type LocationProblem } from '../../problem/location-problem'
import type { SearchAids } from '../../problem/search-aids'
import { Budget } from '../search/budget'
import type { Pausing } from '../search/pausing'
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
export class Search {
  proven = false
  readonly proof: Proof
  private readonly course: Pausing<void>
  private isOver = false
  private warmPlacement?: Placement

  constructor(
    private readonly problem: LocationProblem,
    private warmStart?: WarmStart,
  ) {
    this.proof = new Proof(new PlacementMoves(problem))
    this.course = this.search()
  }

  /** The best placement so far; once proven, always the proof's own. */
  get best(): Placement | undefined {
    const { incumbent, feed } = this.proof
    const others = this.proven ? [] : [feed?.latest, this.warmPlacement]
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

  /** Runs until it is done or the budget is spent, and calls `onPause` in between. */
  run(budget: Budget, onPause?: () => void): void {
    this.proof.feed?.link.setRunning(true)
    try {
      // A search that was stopped and has no time stays where it is; a new one takes its first step.
      for (
        let goesOn = !this.best || budget.secondsLeft > 0;
        goesOn && !this.isOver;
        goesOn = budget.secondsLeft > 0
      ) {
        this.isOver = this.course.next().done === true
        this.proof.feed?.takeNews()
        if (!this.isOver) onPause?.()
      }
    } finally {
      this.proof.feed?.link.setRunning(false)
      if (this.isOver || !aidsFor(this.problem).keepsSearch) this.close()
    }
  }

  close(): void {
    this.proof.feed?.link.close()
  }

  private *search(): Pausing<void> {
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

    // Quick tries ignore the legacy, so that what they prove does not depend on the edits before.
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
        aidsFor(problem).startImprover?.(problem.scenario, brief) ?? improverInline(problem, brief)
      proof.follow(new ImproverFeed(link, problem))
      yield* relax(proof, count)
      yield* climb(proof, count)
    }
    this.warmStart = undefined
    this.proven = true
  }
}

const kept = new WeakMap<SearchAids<LocationProblem>, { search: Search; scenario: Scenario }>()

/** Where searches are kept: the last one if it answers the same question, or a new one that starts from it. */
export function searchFor(problem: LocationProblem): Search {
  const aids = aidsFor(problem)
  const last = kept.get(aids)
  if (
    last &&
    asksTheSame(last.scenario, problem.scenario) &&
    last.search.proof.moves.problem.roads === problem.roads
  )
    return last.search
  last?.search.close()
  const search = new Search(problem, last?.search.nextWarmStart)
  if (aids.keepsSearch) kept.set(aids, { search, scenario: problem.scenario })
  return search
}
