import { InputError } from '../../../messages/input-error'
import { formatNumber } from '../../../messages/numbers'
import { boundsOf, cornersOf, magnitudeOf, separation, type Point } from '../../geometry/point'
import { placeOfSite, type NetworkMetric } from '../../model/scenario'
import type { Survey } from '../../model/solution'
import type { Position, Ruler, Setting } from '../travel'
import type { Join } from './joining'
import { costOffRoad } from './road-costs'
import type { RoadMap } from './road-map'
import { routeTo } from './route'
import { costInTree } from './shortest-paths'
import { placeOf, type Spot } from './spot'
import { Streets, streetsFor, type Joins } from './streets'
import { surveyNetwork } from './survey'

/** A few moved points are cheaper to measure to than every site is to measure from again. */
const FEW_TREES = 4
const MOST_DISTANCES = 100_000_000

export class NetworkRuler implements Ruler {
  readonly streets: Streets
  readonly joins: Joins
  /** For each point, the cost of its leg to the network. */
  readonly access: Float64Array
  readonly magnitude: number
  readonly isSlowAtFirst = true
  private readonly siteJoins: Join[] = []
  private readonly ofSites: (Reach | undefined)[] = []
  private readonly ofSpots = new WeakMap<Spot, Float64Array>()

  constructor(
    private readonly setting: Setting,
    private readonly metric: NetworkMetric,
    roads: RoadMap,
  ) {
    const { space, demand, sites } = setting.scenario
    if (demand.x.length * sites.length > MOST_DISTANCES) {
      throw new InputError(
        `On a network, points × sites may be at most ${formatNumber(MOST_DISTANCES)}.`,
      )
    }
    this.streets = streetsFor(roads, metric, space)
    this.joins = this.streets.join(demand.x, demand.y)
    this.access = Float64Array.from(this.joins.each, ({ gap }) => costOffRoad(gap, metric, space))
    const corners = cornersOf(this.streets.finder.bounds).map((corner) => this.enter(corner))
    const longest = this.streets.graph.extent.reduce((most, cost) => Math.max(most, cost), 0)
    this.magnitude = Math.max(magnitudeOf(boundsOf(corners)) || 0, 16 * longest)
  }

  distance(row: number, { site, spot }: Position): number {
    if (site !== undefined) {
      const { costs, access } = (this.ofSites[site] ??= this.reachOfSite(site))
      return costs[row] + this.access[row] + access
    }
    if (!spot) return Infinity
    const costs = this.ofSpots.get(spot)
    const tree = costs ? undefined : this.streets.knownTree(this.joins.each[row])
    if (tree) return costInTree(this.streets.graph, tree, spot.edge, spot.offset) + this.access[row]
    return (costs ?? this.costsFrom(spot))[row] + this.access[row]
  }

  costsFrom(spot: Spot): Float64Array {
    if (!this.ofSpots.has(spot)) this.ofSpots.set(spot, this.streets.costsFrom(spot, this.joins))
    return this.ofSpots.get(spot)!
  }

  positionAt(place: Point): Position {
    return this.positionOn(this.streets.finder.nearestStand(place))
  }

  mayStandAt({ spot }: Position): boolean {
    return spot !== undefined && this.streets.finder.takesFacility[spot.edge] === 1
  }

  positionOn(spot: Spot): Position {
    const place = placeOf(this.streets.graph, spot)
    return { at: this.enter(place), place, spot }
  }

  route(row: number, { site, spot }: Position): Point[] {
    const { demand, sites } = this.setting.scenario
    const start = site === undefined ? spot : this.joinOfSite(site)
    const path = start
      ? routeTo(this.streets.graph, this.streets.treeTo(this.joins.each[row]), start)
      : []
    if (path.length === 0) return path
    const from: Point[] = site === undefined ? [] : [placeOfSite(sites[site])]
    const whole: Point[] = [...from, ...path, [demand.x[row], demand.y[row]]]
    return whole.filter((at, i) => i === 0 || separation(at, whole[i - 1]) > 0)
  }

  survey(): Survey {
    const { scenario } = this.setting
    return surveyNetwork(
      scenario,
      this.streets,
      this.joins,
      scenario.sites.map((_, site) => this.joinOfSite(site)),
    )
  }

  /** From the scenario's coordinates to the frame. */
  enter(place: Point): Point {
    return this.setting.frame.enter(this.setting.plane.project(place))
  }

  private joinOfSite(site: number): Join {
    return (this.siteJoins[site] ??= this.findJoinOfSite(this.setting.scenario.sites[site].at))
  }

  /** A site at the very place of a point is at that address, and joins where the point does. */
  private findJoinOfSite(at: Point): Join {
    const { finder } = this.streets
    const { x, y } = this.joins
    const under = finder.limitedRoadUnder(at)
    const isAtPoint = under && x.some((east, row) => east === at[0] && y[row] === at[1])
    return under && !isAtPoint ? under : finder.joinPoint(at)
  }

  private reachOfSite(site: number): Reach {
    const { sites, space } = this.setting.scenario
    const join = this.joinOfSite(site)
    // With fewer points than sites, trees to the points serve all the sites.
    const mostTrees = Math.min(Math.max(FEW_TREES, sites.length - 1), this.streets.treeCapacity)
    const costs = this.streets.costsFromSite(join, this.joins, sites.length, mostTrees)
    return { costs, access: costOffRoad(join.gap, this.metric, space) }
  }
}

interface Reach {
  readonly costs: Float64Array
  readonly access: number
}
