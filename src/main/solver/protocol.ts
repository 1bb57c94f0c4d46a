import type { Request, SolverUpdate } from '../../ipc/channels'
import type { Point } from '../../location/geometry/point'
import type { Change } from '../../location/model/change'
import type { Scenario } from '../../location/model/scenario'
import type { Infeasible, Solved, Trial } from '../../location/model/solution'

/**
 * A task goes on while its `ticket` is the number in the shared buffer that the worker starts
 * with. The host cancels it by changing that number, since a busy worker reads no messages.
 */
export type Task = {
  readonly ticket: number
  readonly revision: number
  /** Where it builds on an answer: the fingerprint of the network's file that the answer came from. */
  readonly roads?: string
} & (
  | { readonly kind: 'solve'; readonly seconds: number }
  | { readonly kind: 'follow-up'; readonly solution: Solved | Infeasible; readonly curve: boolean }
)

/** What keeps a thread's copy of the scenario in step. */
export type Sync =
  | { readonly kind: 'replace'; readonly scenario: Scenario }
  | { readonly kind: 'change'; readonly change: Change; readonly revision: number }

export type Inquiry =
  | ({ readonly kind: 'trial' } & Request<'solver:trial'>)
  | ({ readonly kind: 'route' } & Request<'solver:route'>)
  /** Asks only for the fingerprint of the network's file as it is now. */
  | { readonly kind: 'roads' }

export type ToWorker = Task | Sync | Inquiry

export interface FromWorker {
  readonly update?: SolverUpdate
  /** Whether the task has ended. */
  readonly done: boolean
  /** Whether this solve is a search that takes in edits that cannot change its answer. */
  readonly followsEdits?: boolean
  /** Set where the task was not done, because its `roads` are no longer those of the file. */
  readonly isOutdated?: boolean
}

export interface InquiryReply {
  readonly trial?: Trial
  readonly route?: readonly Point[]
  /** The fingerprint of the network's file that it was worked out on. */
  readonly roads?: string
}
