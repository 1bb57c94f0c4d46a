import type { Point } from '../geometry/point'
import {
  angleBetween,
  bearing,
  lonLatOf,
  travelFrom,
  vectorOf,
  type Vector,
} from '../geometry/sphere'
import type { GreatCircleMetric, Scenario } from '../model/scenario'
import { EARTH_RADIUS_METRES } from '../space/ellipsoid'
import { tidyPoint } from '../space/publish'
import { atSteadySpeed } from './steady-speed'
import type { Position, Ruler, Setting, Travel } from './travel'

const ROUTE_STEP = Math.PI / 360

/** As the crow flies, with no plane in between. */
export function greatCircleTravel({ space }: Scenario, metric: GreatCircleMetric): Travel {
  return {
    ...atSteadySpeed(space, metric),
    name: 'Great circle',
    manner: 'along a great circle',
    hasFreeSites: true,
    mayLackRoutes: false,
    measuresInPlane: false,
    rulerFor: (setting) => new GlobeRuler(setting, metric.speed[0]),
  }
}

export class GlobeRuler implements Ruler {
  /** In the scenario's unit, and as a distance, which a speed makes a time. */
  readonly radius: number
  readonly perRadian: number
  readonly magnitude: number
  readonly secondsPerDistance = 2e-7
  readonly points: readonly Vector[]
  private readonly sites: readonly Vector[]

  constructor(
    private readonly setting: Setting,
    speed: number,
  ) {
    const { demand, sites } = setting.scenario
    this.radius = EARTH_RADIUS_METRES / setting.plane.metresPerUnit!
    this.perRadian = this.radius / speed
    this.magnitude = Math.max(this.radius, this.perRadian) / 2
    this.points = Array.from(demand.x, (x, row) => vectorOf([x, demand.y[row]]))
    this.sites = sites.map(({ at }) => vectorOf(at))
  }

  distance(row: number, position: Position): number {
    return this.perRadian * angleBetween(this.points[row], this.vectorAt(position))
  }

  separation(first: number, second: number): number {
    return this.perRadian * angleBetween(this.points[first], this.points[second])
  }

  positionAt(place: Point): Position {
    return this.positionOn(vectorOf(place))
  }

  positionOn(vector: Vector): Position {
    const place = tidyPoint(lonLatOf(vector))
    return { at: this.setting.plane.project(place), place, vector }
  }

  route(row: number, position: Position): Point[] {
    const from = this.vectorAt(position)
    const [heading, angle] = [bearing(from, this.points[row]), angleBetween(from, this.points[row])]
    const steps = Math.ceil(angle / ROUTE_STEP) || 1
    return Array.from({ length: steps + 1 }, (_, i) =>
      lonLatOf(travelFrom(from, heading, (angle * i) / steps)),
    )
  }

  private vectorAt({ site, vector }: Position): Vector {
    return vector ?? this.sites[site!]
  }
}
