/** A network made ready for one way of travelling. */
import type { NetworkMetric, Space } from '../../model/scenario'
import { arcsOf, mergeIntoEdges, type Arcs, type Edges } from './edges'
import { findFragments, noFragments, stronglyConnected, type Fragments } from './fragments'
import { accessLimits } from './limited-access'
import { FERRY } from './road-classes'
import { costsAlong, type RoadCosts } from './road-costs'
import { BACKWARD, BOTH_WAYS, FORWARD, type RoadMap } from './road-map'

export interface Graph extends Edges, Pick<RoadCosts, 'along' | 'offsetTolerance'> {
  readonly roads: RoadMap
  readonly isMap: boolean
  readonly leaving: Arcs
  readonly entering: Arcs
  /** Nodes that can all reach each other have the same number. */
  readonly part: Int32Array
  /** Whether anything can join an edge: not so on a ferry or a fragment. */
  readonly isUsable: Uint8Array
  /** For each edge, one of `ACCESS_LIMIT`. */
  readonly accessLimit: Uint8Array
  readonly fragments: Fragments
}

export function buildGraph(roads: RoadMap, metric: NetworkMetric, space: Space): Graph {
  const costs = costsAlong(roads, metric, space)
  const edges = mergeIntoEdges(roads, metric, costs)
  const leaving = arcsOf(edges, FORWARD)
  const isTwoWay = edges.directions.every((each) => each === BOTH_WAYS)
  const part = stronglyConnected(leaving)
  const fragments = roads.source === 'drawn' ? noFragments(edges) : findFragments(edges, part)
  const isUsable = Uint8Array.from(edges.road, (road, edge) =>
    Number(roads.roadClass[road] !== FERRY && !fragments.holds[edge]),
  )
  const entering = isTwoWay ? leaving : arcsOf(edges, BACKWARD)
  return {
    ...edges,
    roads,
    isMap: space.kind === 'map',
    along: costs.along,
    offsetTolerance: costs.offsetTolerance,
    leaving,
    entering,
    part,
    isUsable,
    accessLimit: accessLimits(roads, edges),
    fragments,
  }
}
