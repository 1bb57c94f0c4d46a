/** Finds the nearest spot on some of a graph's edges. */
import Flatbush from 'flatbush'
import { unwrapLongitude } from '../../geometry/longitude'
import { along, length, nearestShare, type Bounds, type Point } from '../../geometry/point'
import { TOUCH_PRECISION } from '../../geometry/tolerance'
import type { Space } from '../../model/scenario'
import { metresPerDegree } from '../../space/ellipsoid'
import { METRES_PER } from '../../space/plane'
import type { Graph } from './graph'
import { lengthsIn } from './road-costs'
import { offsetOf, vertexAt, type Spot } from './spot'

export interface NearestSpot extends Spot {
  /** The straight distance to it, in the scenario's unit. */
  readonly gap: number
}

export class EdgeIndex {
  /** Around the edges, if there are any, with longitudes running on across the antimeridian. */
  readonly bounds?: Bounds
  private readonly index?: Flatbush
  private readonly edges: number[] = []
  private readonly unwrap: (x: number) => number
  private readonly between: ReturnType<typeof lengthsIn>

  /** The graph must have a usable edge. */
  constructor(
    private readonly graph: Graph,
    private readonly space: Space,
    includes: (edge: number) => boolean,
  ) {
    const { x, y, course } = graph.roads
    for (let edge = 0; edge < graph.from.length; edge++) if (includes(edge)) this.edges.push(edge)
    const middle = x[course[graph.first[graph.isUsable.indexOf(1)]]]
    this.unwrap = graph.isMap ? (lon) => unwrapLongitude(lon, middle) : (same) => same
    this.between = lengthsIn(space)
    if (this.edges.length === 0) return
    const index = (this.index = new Flatbush(this.edges.length))
    for (const edge of this.edges) {
      let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity]
      for (let i = graph.first[edge]; i <= graph.last[edge]; i++) {
        const east = this.unwrap(x[course[i]])
        left = Math.min(left, east)
        right = Math.max(right, east)
        bottom = Math.min(bottom, y[course[i]])
        top = Math.max(top, y[course[i]])
      }
      index.add(left, bottom, right, top)
    }
    index.finish()
    this.bounds = [index.minX, index.minY, index.maxX, index.maxY]
  }

  /** Undefined if none is nearer than `within`, in the scenario's unit. */
  nearest(place: Point, within = Infinity): NearestSpot | undefined {
    const { index, edges, space } = this
    if (!index || within <= 0) return undefined
    const at: Point = [this.unwrap(place[0]), place[1]]
    const [east, north] = space.kind === 'map' ? metresPerDegree(at[1]) : [1, 1]
    const squeeze = Math.max(east / north, TOUCH_PRECISION)
    let best: ReturnType<EdgeIndex['nearestOn']> | undefined
    // The nearest box gives some distance, and every nearer edge has its box within that.
    if (within === Infinity) best = this.nearestOn(edges[index.neighbors(...at, 1)[0]], at, squeeze)
    const high =
      best?.away ?? (space.kind === 'map' ? within * METRES_PER[space.unit] : within) / north
    const wide = high / squeeze
    for (const item of index.search(at[0] - wide, at[1] - high, at[0] + wide, at[1] + high)) {
      const other = this.nearestOn(edges[item], at, squeeze)
      if (!best || other.away < best.away || (other.away === best.away && other.edge < best.edge))
        best = other
    }
    if (!best) return undefined
    const gap = this.between(...at, ...best.joined)
    return gap < within ? { edge: best.edge, offset: best.offset, gap } : undefined
  }

  /** Measured around `at`, where a unit of x is `squeeze` times one of y. */
  private nearestOn(
    edge: number,
    at: Point,
    squeeze: number,
  ): Spot & { away: number; joined: Point } {
    const { graph } = this
    const local = (place: number): Point => {
      const vertex = vertexAt(graph, place)
      return [(this.unwrap(vertex[0]) - at[0]) * squeeze, vertex[1] - at[1]]
    }
    let [away, offset, nearest] = [Infinity, 0, at]
    let a = local(graph.first[edge])
    for (let place = graph.first[edge] + 1; place <= graph.last[edge]; place++) {
      const b = local(place)
      const share = nearestShare(a, b, [0, 0])
      const point = along(a, b, share)
      a = b
      if (length(point[0], point[1]) >= away) continue
      const [start, end] = [offsetOf(graph, edge, place - 1), offsetOf(graph, edge, place)]
      away = length(point[0], point[1])
      offset = share === 1 ? end : start + share * (end - start)
      nearest = point
    }
    return { edge, offset, away, joined: [at[0] + nearest[0] / squeeze, at[1] + nearest[1]] }
  }
}
