import type { LocationProblem } from '../../problem/location-problem'
import type { ImproverLink } from '../../problem/search-aids'
import type { Pausing } from '../search/pausing'
import { PlacementMoves, type Placement } from './placement-moves'

/**
 * What an improver has found, in two views. The analyst sees the latest. The proof sees only what
 * had been found by a given amount of work, and waits for that if it must, so that its path does
 * not depend on which thread is quicker.
 */
export class ImproverFeed {
  latest?: Placement
  private reached = 0
  private readonly found: { steps: number; placement: Placement }[] = []
  /** Apart from the proof's own, whose work must not depend on when news comes. */
  private readonly moves: PlacementMoves

  constructor(
    readonly link: ImproverLink,
    problem: LocationProblem,
  ) {
    this.moves = new PlacementMoves(problem)
  }

  takeNews(awaited = 0): void {
    for (const { steps, positions } of this.link.poll(awaited)) {
      this.reached = steps
      if (!positions) continue
      this.latest = this.moves.assess(positions)
      this.found.push({ steps, placement: this.latest })
    }
  }

  *foundBy(steps: number): Pausing<Placement | undefined> {
    while (this.reached < steps) {
      this.takeNews(steps)
      yield
    }
    while (this.found.length > 1 && this.found[1].steps <= steps) this.found.shift()
    return this.found[0]?.steps <= steps ? this.found[0].placement : undefined
  }
}
