/** The one map of messages between the window and the main process. */
import type { z } from 'zod'
import type { ImportReport } from '../formats/import/options'
import type { Overlap } from '../formats/import/update-layer'
import type { Baseline } from '../location/describe/comparison'
import type { Point } from '../location/geometry/point'
import type { Change } from '../location/model/change'
import type { Network, Scenario } from '../location/model/scenario'
import type { RunnerUp, TradeOffPoint } from '../location/model/scorecard'
import type { Assignment, CurvePoint, RuleCost, Solution, Trial } from '../location/model/solution'
import type { StreetPicture } from '../location/travel/network/street-picture'
import type { Failure } from '../messages/input-error'
import type { AlgebraProblem, ProblemResult } from '../tropical/problems'
import type { requests } from './requests'

export type Channel = keyof typeof requests
export type Request<C extends Channel> = z.infer<(typeof requests)[C]>
export type FileAction = Request<'file:act'>

interface Replies {
  'network:read': NetworkRead
  'solver:route': readonly Point[] | undefined
  'solver:trial': Trial | undefined
  /** Nothing, when it was cancelled. */
  'trade-off:trace': readonly TradeOffPoint[] | undefined
  'import:preview': ImportPreview
  /** Nothing, when the file was opened as a scenario of its own. */
  'import:commit': PreparedChange | undefined
  'compare:choose': Baseline | undefined
  'backdrop:choose': string | undefined
  'backdrop:read': Uint8Array
  'tiles:get': Uint8Array
  'algebra:solve': ProblemResult
  'algebra:open': AlgebraProblem | undefined
}

export type Reply<C extends Channel> = C extends keyof Replies ? Replies[C] : void

/** A thrown error would reach the window as a bare message, so failures travel as values. */
export type Outcome<T> = { readonly status: 'done'; readonly value: T } | Failure

export interface Events {
  'app:state': AppState
  /** Asks the window to commit what is being typed, and to answer with 'app:flushed'. */
  'app:flush': undefined
  'document:opened': OpenDocument | undefined
  'solver:update': SolverUpdate
  'import:offered': { name: string; opens: boolean }
  'import:progress': number
  /** A file that the user wants as the network. */
  'network:offered': Network & { readonly path: string }
  'network:progress': number
  'trade-off:progress': number
  command: WindowCommand
  notice: Notice
}

export interface Notice {
  readonly tone: 'error' | 'info'
  readonly text: string
}

export interface OpenDocument {
  readonly id: number
  readonly revision: number
  readonly state: number
  readonly scenario: Scenario
}

/** A change, and the one revision that it may be applied to. */
export interface PreparedChange {
  readonly change: Change
  readonly revision: number
}

export interface AppState {
  readonly fileName?: string
  readonly edited: boolean
  readonly recent: readonly { name: string; folder: string }[]
  readonly examples: readonly { name: string; summary: string }[]
  readonly onlineTiles: 'on' | 'off' | 'unavailable'
}

export interface SolverUpdate {
  readonly revision: number
  readonly solution?: Solution
  /** Comes with its solution, or after a drag that held it back. */
  readonly served?: Assignment
  /** Sent with a solution: the fingerprint of the network's file as it was read for it. */
  readonly roads?: string
  /** The network's file has changed under this revision. Nothing that was said about it holds. */
  readonly isOutdated?: boolean
  /** Sent with a solution: whether a better one may follow. */
  readonly searching?: boolean
  readonly ruleCosts?: readonly RuleCost[]
  readonly runnersUp?: readonly RunnerUp[]
  readonly curve?: {
    readonly points: readonly CurvePoint[]
    readonly state: 'working' | 'complete' | 'failed'
  }
}

export interface NetworkRead {
  readonly picture: StreetPicture
  readonly fingerprint?: string
  readonly columns?: readonly string[]
  /** Whether its roads have OpenStreetMap's classes. */
  readonly hasClasses: boolean
  readonly credit?: string
}

export interface ImportPreview extends Readonly<Omit<ImportReport, 'ask' | 'onProgress'>> {
  /** What would be imported, in words, or why nothing can be. */
  readonly summary?: string
  readonly error?: string
  /** Set where the scenario has some of the file's places already. */
  readonly overlap?: Overlap
}

export type WindowCommand =
  | 'undo'
  | 'redo'
  | 'select-all'
  | 'delete'
  | 'zoom-fit'
  | 'zoom-in'
  | 'zoom-out'
  | 'show-scenario'
  | 'show-workbench'
  | 'open-problem'
  | 'save-problem'
  | 'export-png'
  | 'export-pdf'
  | 'export-xlsx'
  | `export-${Request<'export:data'>}`
  | 'keep-baseline'
  | 'compare-file'
  | 'help'

export interface Bridge {
  readonly request: <C extends Exclude<Channel, 'file:dropped'>>(
    channel: C,
    payload: Request<C>,
  ) => Promise<Outcome<Reply<C>>>
  readonly drop: (files: File[]) => Promise<Outcome<void>>
  /** Returns the function that stops listening. */
  readonly listen: <E extends keyof Events>(
    event: E,
    listener: (payload: Events[E]) => void,
  ) => () => void
}
