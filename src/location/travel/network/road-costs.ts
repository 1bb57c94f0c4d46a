/** What it costs to travel a road: its length in the scenario's unit, or the time that takes. */
import { length } from '../../geometry/point'
import { DEGREES_TOLERANCE, PRECISION } from '../../geometry/tolerance'
import type { NetworkMetric, Space } from '../../model/scenario'
import { metresBetween } from '../../space/ellipsoid'
import { METRES_PER } from '../../space/plane'
import { addJunctionDelays, junctionSeconds } from './junction-delays'
import { MOTORWAY } from './road-classes'
import { directionsOf, type RoadMap } from './road-map'
import { speedOffRoad, speedOnRoad, type RoadSpeed } from './road-speeds'

export interface RoadCosts {
  /**
   * For each place in `course`, its offset from the start of its road. That is the cost of getting
   * there; but on a road that costs nothing it is the length, which keeps the road's places apart.
   */
  readonly along: Float64Array
  /** For each road. */
  readonly isCostless: Uint8Array
  /** For each road: offsets that differ by no more than this are one place. */
  readonly offsetTolerance: Float64Array
}

/** Closed roads are left at zero. */
export function costsAlong(roads: RoadMap, metric: NetworkMetric, space: Space): RoadCosts {
  const { starts, course, x, y } = roads
  const along = new Float64Array(course.length)
  const isCostless = new Uint8Array(roads.open.length)
  const offsetTolerance = new Float64Array(roads.open.length)
  const between = lengthsIn(space)
  const tolerance = lengthTolerance(roads, space)
  let delays: Uint8Array | undefined
  for (let road = 0; road < roads.open.length; road++) {
    if (!directionsOf(metric.mode, roads.open[road])) continue
    const [first, last] = [starts[road], starts[road + 1] - 1]
    for (let i = first + 1; i <= last; i++)
      along[i] =
        along[i - 1] + between(x[course[i - 1]], y[course[i - 1]], x[course[i]], y[course[i]])
    const measured = along[last]
    const whole = Number.isNaN(roads.length[road]) ? measured : roads.length[road]
    isCostless[road] = Number(whole === 0)
    const { speed, isBetweenJunctions } = speedOf(roads, road, metric, space)
    const extent = costOfLength(whole, speed, metric, space) || measured
    for (let i = first + 1; i <= last && extent !== measured; i++)
      along[i] = extent * (measured > 0 ? along[i] / measured : (i - first) / (last - first))
    if (isBetweenJunctions && roads.roadClass[road] !== MOTORWAY) {
      delays ??= junctionSeconds(roads)
      addJunctionDelays(along.subarray(first, last + 1), course.subarray(first, last + 1), delays)
    }
    if (measured > 0) offsetTolerance[road] = (tolerance * along[last]) / measured
  }
  return { along, isCostless, offsetTolerance }
}

function lengthTolerance({ x, y }: RoadMap, space: Space): number {
  if (space.kind === 'map') return lengthsIn(space)(0, 0, DEGREES_TOLERANCE, 0)
  const largest = (most: number, each: number): number => Math.max(most, Math.abs(each))
  return PRECISION * y.reduce(largest, x.reduce(largest, 0))
}

/** The cost of a straight leg to the network. */
export function costOffRoad(gap: number, metric: NetworkMetric, space: Space): number {
  const speed = space.kind === 'map' ? speedOffRoad(metric) : 1
  return metric.access ? costOfLength(gap, speed, metric, space) : 0
}

export function lengthsIn(
  space: Space,
): (x1: number, y1: number, x2: number, y2: number) => number {
  if (space.kind === 'grid') return (x1, y1, x2, y2) => length(x2 - x1, y2 - y1)
  const unit = METRES_PER[space.unit]
  return (x1, y1, x2, y2) => metresBetween(x1, y1, x2, y2) / unit
}

function speedOf(roads: RoadMap, road: number, metric: NetworkMetric, space: Space): RoadSpeed {
  if (space.kind === 'map' && metric.cost === 'time') return speedOnRoad(roads, road, metric)
  return { speed: roads.speed[road] || 1, isBetweenJunctions: false }
}

/** On a map, speeds are km/h and times are minutes. */
function costOfLength(far: number, speed: number, { cost }: NetworkMetric, space: Space): number {
  if (cost === 'distance') return far
  return space.kind === 'map' ? (60 * far * METRES_PER[space.unit]) / (1000 * speed) : far / speed
}
