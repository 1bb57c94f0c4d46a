/** What the caller can lend to a search for several facilities. The core starts no threads itself. */
import type { Scenario } from '../model/scenario'
import type { RoadMap } from '../travel/network/road-map'
import type { Position } from '../travel/travel'

/** What an improver is given to start from. */
export interface ImproverBrief {
  readonly count: number
  readonly positions: readonly Position[]
  readonly rows: readonly number[]
  /** No placement costs less. */
  readonly floor: number
}

/** How far an improver has come, and the better positions that it has just found, if any. */
export interface ImproverNews {
  readonly steps: number
  readonly positions?: readonly Position[]
}

export interface ImproverLink {
  /** What is new since the last call. Waits a moment if the improver has not reached `steps` yet. */
  readonly poll: (steps: number) => ImproverNews[]
  readonly setRunning: (isRunning: boolean) => void
  readonly close: () => void
}

export interface SearchAids<Problem> {
  /** Runs the improver on another thread. The answer is the same without it, only later. */
  readonly startImprover?: (
    scenario: Scenario,
    brief: ImproverBrief,
    roads?: RoadMap,
  ) => ImproverLink
  /** Whether a search is kept, for the next one that is lent these aids to go on from. */
  readonly keepsSearch?: boolean
  /** Whether the search is to stay where it is, so that the whole budget goes into describing its answer. */
  readonly isOnHold?: () => boolean
  /** Asked at each pause. Gives the problem anew after an edit that cannot change the answer. */
  readonly followEdits?: () => Problem | undefined
}
