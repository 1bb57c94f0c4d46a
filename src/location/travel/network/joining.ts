/** Where a place joins the network, and where a free facility may stand. docs/travel.md has the rules. */
import { boundsOf, cornersOf, type Bounds, type Point } from '../../geometry/point'
import type { Space } from '../../model/scenario'
import { METRES_PER } from '../../space/plane'
import { EdgeIndex, type NearestSpot } from './edge-index'
import type { Graph } from './graph'
import { ACCESS_LIMIT } from './limited-access'
import { FERRY } from './road-classes'
import { lengthsIn } from './road-costs'
import { offsetOf, placeOf, vertexAt } from './spot'

/** An ordinary road is preferred to a motorway, a bridge or a tunnel that is up to so much nearer. */
const REACH_METRES = 1000
/** A site lies on a motorway or a bridge this near its centre line. Only a deliberate one is as near a tunnel's. */
const ON_ROAD_METRES = 25
const IN_TUNNEL_METRES = 3
/** But not if an ordinary road is this near, or under so many times as far. */
const BESIDE_STREET_METRES = 10
const STREET_RATIO = 3
/** Less than this, and the place is as near the gate or the junction where the piece is cut off. */
const LEAST_MOVE_METRES = 1
/** A grid has no metres, so its network is taken to be so many across. */
const GRID_WIDTH_METRES = 5000

export interface Join extends NearestSpot {
  /** Set where a nearer road was passed over, because it is cut off. */
  readonly isMoved?: boolean
}

export class JoinFinder {
  /** Around the usable edges, with longitudes running on across the antimeridian. */
  readonly bounds: Bounds
  /** For each edge, whether a free facility may stand on it. */
  readonly takesFacility: Uint8Array
  private readonly ordinary: EdgeIndex
  private readonly limited: EdgeIndex
  /** The limited-access edges that take a facility all the same. */
  private readonly remote: EdgeIndex
  private readonly cutOff: EdgeIndex

  /** The graph must have a usable edge. */
  constructor(
    private readonly graph: Graph,
    private readonly space: Space,
  ) {
    const { isUsable, accessLimit, fragments, roads, road } = graph
    const isFerry = (edge: number): boolean => roads.roadClass[road[edge]] === FERRY
    const indexOf = (includes: (edge: number) => unknown): EdgeIndex =>
      new EdgeIndex(graph, space, (edge) => Boolean(includes(edge)))
    this.ordinary = indexOf((edge) => isUsable[edge] && !accessLimit[edge])
    this.limited = indexOf((edge) => isUsable[edge] && accessLimit[edge])
    this.cutOff = indexOf((edge) => fragments.holds[edge] && !accessLimit[edge] && !isFerry(edge))
    this.bounds = boundsOf(
      [this.ordinary, this.limited].flatMap(({ bounds }) => (bounds ? cornersOf(bounds) : [])),
    )
    const takers = isUsable.map((usable, edge) =>
      Number(usable && (!accessLimit[edge] || this.isRemoteMotorway(edge))),
    )
    this.takesFacility = takers.includes(1) ? takers : isUsable
    this.remote = indexOf((edge) => this.takesFacility[edge] && accessLimit[edge])
  }

  /** So many metres in the scenario's unit. */
  lengthOf(metres: number): number {
    if (this.space.kind === 'map') return metres / METRES_PER[this.space.unit]
    const [left, bottom, right, top] = this.bounds
    return (metres / GRID_WIDTH_METRES) * Math.max(right - left, top - bottom)
  }

  joinPoint(place: Point): Join {
    const street = this.ordinary.nearest(place)
    const within = (street?.gap ?? Infinity) - this.lengthOf(REACH_METRES)
    const join = this.limited.nearest(place, within) ?? street!
    const passedOver = this.cutOff.nearest(place, join.gap - this.lengthOf(LEAST_MOVE_METRES))
    return passedOver ? { ...join, isMoved: true } : join
  }

  /** The motorway, bridge or tunnel that a site plainly lies on, if any. */
  limitedRoadUnder(place: Point): Join | undefined {
    const road = this.limited.nearest(place, this.lengthOf(ON_ROAD_METRES))
    if (!road) return undefined
    const isTunnel = this.graph.accessLimit[road.edge] === ACCESS_LIMIT.tunnel
    if (isTunnel && road.gap > this.lengthOf(IN_TUNNEL_METRES)) return undefined
    const clear = Math.max(STREET_RATIO * road.gap, this.lengthOf(BESIDE_STREET_METRES))
    return this.ordinary.nearest(place, clear) ? undefined : road
  }

  /** The nearest spot where a free facility may stand. */
  nearestStand(place: Point): NearestSpot {
    const street = this.ordinary.nearest(place)
    return this.remote.nearest(place, street?.gap) ?? street!
  }

  /** Whether it runs in the open, and all of it is out of reach of any ordinary road. */
  private isRemoteMotorway(edge: number): boolean {
    const { graph } = this
    if (graph.accessLimit[edge] !== ACCESS_LIMIT.motorway) return false
    const reach = this.lengthOf(REACH_METRES)
    const between = lengthsIn(this.space)
    for (let place = graph.first[edge]; place < graph.last[edge]; place++) {
      const [start, end] = [offsetOf(graph, edge, place), offsetOf(graph, edge, place + 1)]
      // A long segment is looked at every tenth of the reach.
      const far = between(...vertexAt(graph, place), ...vertexAt(graph, place + 1))
      const steps = Math.ceil((10 * far) / reach) || 1
      for (let step = 0; step <= steps; step++) {
        const offset = start + ((end - start) * step) / steps
        if (this.ordinary.nearest(placeOf(graph, { edge, offset }), reach)) return false
      }
    }
    return true
  }
}
