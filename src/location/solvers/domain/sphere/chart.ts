import { unwrapLongitude } from '../../../geometry/longitude'
import { overlay } from '../../../geometry/overlay'
import { centreOf, cornersOf, type Point } from '../../../geometry/point'
import { toGeometry } from '../../../geometry/shape'
import {
  angleBetween,
  bearing,
  greatCircleThrough,
  lonLatOf,
  travelFrom,
  vectorOf,
  type Vector,
} from '../../../geometry/sphere'
import {
  BORDER_STRAY,
  DEGREES_TOLERANCE,
  NOISE,
  PRECISION,
  roundedUp,
} from '../../../geometry/tolerance'
import type { LocationProblem } from '../../../problem/location-problem'
import type { ProjectedDemand } from '../../../problem/projected-demand'
import type { SearchSpace } from '../../../problem/search-space'
import { RADIANS } from '../../../space/ellipsoid'
import { publishShape } from '../../../space/publish'
import { GlobeRuler } from '../../../travel/great-circle'
import type { Surface } from '../surface'
import type { Arc } from './border'
import type { SphereSpace } from './sphere-space'

const LIMIT_PASSES = 50

/** The globe, charted by longitude and latitude. A longitude may run past 180. */
export function sphereChart(
  problem: LocationProblem,
  space: SphereSpace,
  searchSpace: SearchSpace,
): Surface {
  const { ruler } = space
  const { x, y, weight } = problem.scenario.demand
  return {
    probe: (point) => ({ at: point, vector: vectorOf(point) }),
    pointOf: ({ vector }) => lonLatOf(vector!),
    pointOfRow: (row) => [x[row], y[row]],
    around([longitude, latitude], distance) {
      const high = distance / ruler.perRadian / RADIANS
      const hasPole = Math.abs(latitude) + high >= 90
      const wide = hasPole
        ? 180
        : Math.asin(Math.sin(high * RADIANS) / Math.cos(latitude * RADIANS)) / RADIANS
      return [
        longitude - wide,
        Math.max(-90, latitude - high),
        longitude + wide,
        Math.min(90, latitude + high),
      ]
    },
    radiusOf(box) {
      if (box[2] - box[0] > 180) return Math.PI * ruler.perRadian
      const centre = vectorOf(centreOf(box))
      return (
        ruler.perRadian *
        Math.max(...cornersOf(box).map((corner) => angleBetween(centre, vectorOf(corner))))
      )
    },
    permittedNear(point, distance) {
      const at = vectorOf(point)
      const nearest = space.permits(at)
        ? at
        : nearestOnBorder(space, at, distance / ruler.perRadian)
      return nearest && ruler.positionOn(nearest)
    },
    /** Weiszfeld's step: on the sphere, a point pulls by its weight over the sine of its angle. */
    towardsMedian(rows, from) {
      const here = vectorOf(from)
      const sum: [number, number, number] = [0, 0, 0]
      for (const row of rows) {
        const sine = Math.sin(angleBetween(here, ruler.points[row]))
        for (let axis = 0; sine > PRECISION && axis < 3; axis++)
          sum[axis] += (weight[row] * ruler.points[row][axis]) / sine
      }
      if (sum.every((part) => part === 0)) return from
      const [longitude, latitude] = lonLatOf(
        withinLimits(problem.demand, ruler, rows, vectorOf(lonLatOf(sum))),
      )
      return [unwrapLongitude(longitude, from[0]), latitude]
    },
    publish(rings) {
      const { permitted } = searchSpace
      if (permitted) {
        const inPlane = rings.map((ring) =>
          ring.map(([lon, lat]) => problem.plane.project([unwrapLongitude(lon), lat])),
        )
        return publishShape(
          problem,
          permitted.clipRings(
            inPlane.map((ring) => ring.filter(([u, v]) => Number.isFinite(u + v))),
          ),
        )
      }
      const allowed = [-360, 0, 360].flatMap((shift) =>
        rings.map((ring) => ring.map(([lon, lat]): Point => [lon + shift, lat])),
      )
      return toGeometry(
        overlay(cornersOf([-180, -90, 180, 90]), { allowed, forbidden: [] }, DEGREES_TOLERANCE),
      )
    },
  }
}

/** Pulls a place straight towards each point whose limit it breaks, so that a step can slide along one. */
function withinLimits(
  demand: ProjectedDemand,
  { points, perRadian }: GlobeRuler,
  rows: readonly number[],
  start: Vector,
): Vector {
  const limited = rows.filter((row) => demand.limit[row] < Infinity)
  let at = start
  for (let pass = 0; pass < LIMIT_PASSES; pass++) {
    const before = at
    for (const row of limited) {
      const radius = demand.limit[row] / perRadian
      if (angleBetween(points[row], at) > roundedUp(radius, NOISE * PRECISION))
        at = travelFrom(points[row], bearing(points[row], at), radius)
    }
    if (at === before) break
  }
  return at
}

function nearestOnBorder({ border }: SphereSpace, at: Vector, within: number): Vector | undefined {
  // An arc strays a little from the border that it stands for.
  let [least, nearest]: [number, Vector?] = [within + 10 * BORDER_STRAY]
  const runs = border
    .map((run) => ({ run, gap: angleBetween(at, run.around.centre) - run.around.radius }))
    .filter(({ gap }) => gap <= least)
    .sort((one, other) => one.gap - other.gap)
  for (const { run, gap } of runs) {
    if (gap > least) break
    for (const arc of run.arcs()) {
      if (angleBetween(at, arc.from) - arc.angle > least) continue
      for (const place of nearestPlaces(arc, at))
        if (angleBetween(at, place) < least) [least, nearest] = [angleBetween(at, place), place]
    }
  }
  return nearest
}

function nearestPlaces({ from, to, angle }: Arc, at: Vector): Vector[] {
  if (angle === 0) return [from]
  const pole = greatCircleThrough(from, to).centre
  const foot = travelFrom(pole, bearing(pole, at), Math.PI / 2)
  return Math.max(angleBetween(from, foot), angleBetween(foot, to)) <= angle ? [foot] : [from, to]
}
