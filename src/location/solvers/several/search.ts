import { asksTheSame } from '../../goals/same-question'
import type { Scenario } from '../../model/scenario'
import { aidsFor, type LocationProblem } from '../../problem/location-problem'
import type { SearchAids } from '../../problem/search-aids'
import { Budget } from '../budget'
import type { Pausing } from '../set-cover/work'
import { climb, narrowQuickly, relax } from './closing-gap'
import { improverInline } from './improver'
import { ImproverFeed } from './improver-feed'
import { inherit, type Legacy } from './legacy'
import { placeFewest, placeFirst } from './opening'
import { PlacementMoves, type Placement } from './placement-moves'
import { Proof, unlessUnsettled } from './proof'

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
  private inherited?: Placement

  constructor(
    private readonly problem: LocationProblem,
    private legacy?: Legacy,
  ) {
    this.proof = new Proof(new PlacementMoves(problem))
    this.course = this.search()
  }

  /** The best placement so far; once proven, always the proof's own. */
  get best(): Placement | undefined {
    const { held, feed } = this.proof
    const others = this.proven ? [] : [feed?.latest, this.inherited]
    return others.reduce(
      (best, other) => (best && other && other.value < best.value ? other : best),
      held,
    )
  }

  /** What the search after an edit can start from. An easy case leaves nothing, and needs nothing. */
  get bequest(): Legacy | undefined {
    const { best, proof, problem } = this
    if (!proof.feed || !best) return this.legacy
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
    const inheritance =
      within === undefined ? this.legacy && inherit(proof.moves, this.legacy, asked) : undefined
    this.inherited = inheritance?.placement
    yield* within === undefined ? placeFirst(proof, asked) : placeFewest(proof, within)
    if (!proof.held) return
    const count = within === undefined ? asked : proof.held.positions.length

    // Quick tries ignore the legacy, so that what they prove does not depend on the edits before.
    if (!(yield* unlessUnsettled(narrowQuickly(proof, count)))) {
      if (this.inherited && this.inherited.value < proof.held.value) proof.accept(this.inherited)
      proof.include(inheritance?.subset ?? [])
      const brief = {
        count,
        positions: proof.held.positions,
        rows: [...proof.subset],
        floor: proof.floor,
      }
      const link =
        aidsFor(problem).startImprover?.(problem.scenario, brief) ?? improverInline(problem, brief)
      proof.follow(new ImproverFeed(link, problem))
      yield* relax(proof, count)
      yield* climb(proof, count)
    }
    this.legacy = undefined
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
  const search = new Search(problem, last?.search.bequest)
  if (aids.keepsSearch) kept.set(aids, { search, scenario: problem.scenario })
  return search
}
