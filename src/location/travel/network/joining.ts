/** Where a place joins the network: the nearest spot on an edge that may be used. */
import Flatbush from 'flatbush'
import { unwrapLongitude } from '../../geometry/longitude'
import { along, length, nearestShare, type Bounds, type Point } from '../../geometry/point'
import { TOUCH_PRECISION } from '../../geometry/tolerance'
import type { Space } from '../../model/scenario'
import { metresPerDegree } from '../../space/ellipsoid'
import type { Graph } from './graph'
import { lengthsIn } from './road-costs'
import { offsetOf, vertexAt, type Spot } from './spot'

export interface Join extends Spot {
  /** The straight distance to it, in the scenario's unit. */
  readonly gap: number
}

export class JoinFinder {
  /** Around the usable edges, with longitudes running on across the antimeridian. */
  readonly bounds: Bounds
  private readonly index: Flatbush
  private readonly edges: number[] = []
  private readonly unwrap: (x: number) => number
  private readonly between: ReturnType<typeof lengthsIn>

  constructor(
    private readonly graph: Graph,
    space: Space,
  ) {
    const { x, y, course } = graph.roads
    graph.isUsable.forEach((isUsable, edge) => isUsable && this.edges.push(edge))
    const middle = x[course[graph.first[this.edges[0]]]]
    this.unwrap = graph.isMap ? (lon) => unwrapLongitude(lon, middle) : (same) => same
    this.between = lengthsIn(space)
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

  nearest(place: Point): Join {
    const at: Point = [this.unwrap(place[0]), place[1]]
    const [east, north] = this.graph.isMap ? metresPerDegree(at[1]) : [1, 1]
    const squeeze = Math.max(east / north, TOUCH_PRECISION)
    // The nearest box gives some distance, and every nearer edge has its box within that.
    let best = this.nearestOn(this.edges[this.index.neighbors(at[0], at[1], 1)[0]], at, squeeze)
    const [wide, high] = [best.away / squeeze, best.away]
    for (const item of this.index.search(at[0] - wide, at[1] - high, at[0] + wide, at[1] + high)) {
      const other = this.nearestOn(this.edges[item], at, squeeze)
      if (other.away < best.away || (other.away === best.away && other.edge < best.edge))
        best = other
    }
    const { edge, offset, joined } = best
    return { edge, offset, gap: this.between(...at, ...joined) }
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
