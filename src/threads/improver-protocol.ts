import type { MessagePort } from 'node:worker_threads'
import type { Scenario } from '../location/model/scenario'
import type { ImproverBrief, ImproverNews } from '../location/problem/search-aids'
import type { RoadMap } from '../location/travel/network/road-map'

/** Places in the shared buffer: whether the improver may run, and how many messages it has sent. */
export const RUNNING = 0
export const SENT = 1

export interface ImproverData {
  readonly scenario: Scenario
  readonly brief: ImproverBrief
  /** The very roads that the search is on. Their file may have changed since it was read. */
  readonly roads?: RoadMap
  readonly port: MessagePort
  readonly flags: Int32Array
}

export type FromImprover = ImproverNews | { readonly fault: string }
