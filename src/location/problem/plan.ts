import type { Position } from '../travel/travel'

/** New facilities. With capacities, also each point's facility: a new one, or an existing one after them. */
export interface Plan {
  readonly positions: readonly Position[]
  readonly facility?: Int32Array
}
