/** Every place on the globe from which one facility serves some points at a level. */
import { rimsOfCommonPart, rimWithin, ringsOfPaths } from '../../../geometry/caps'
import type { Point } from '../../../geometry/point'
import { encloses, signedArea } from '../../../geometry/ring'
import {
  NO_SHAPE,
  ringsOfShape,
  toGeometry,
  toShape,
  type Geometry,
  type Shape,
} from '../../../geometry/shape'
import { angleBetween, lonLatOf, vectorOf, type Cap, type Vector } from '../../../geometry/sphere'
import { BORDER_STRAY, PRECISION, TOUCH_PRECISION } from '../../../geometry/tolerance'
import type { LocationProblem } from '../../../problem/location-problem'
import { PermittedRegion } from '../../../problem/permitted-region'
import {
  areaOnMap,
  geometryOnMap,
  publishPath,
  publishPoint,
  tidyPoint,
} from '../../../space/publish'
import { pointCostsOf, type Centre } from '../../one-centre/row-generation'
import { capsAt, commonPlaces, holds, type SphereSpace } from './sphere-space'

/** Optimal places nearer to each other than this share of the largest cap are one place. */
const SAME_PLACE = 20 * TOUCH_PRECISION

export function levelSetOnSphere(
  problem: LocationProblem,
  space: SphereSpace,
  permitted: PermittedRegion | undefined,
  rows: readonly number[],
  level: number,
  { position, support }: Centre,
): Geometry {
  if (!position?.vector) return toGeometry(NO_SHAPE)
  const centre = position.vector
  const pointCosts = pointCostsOf(problem.demand)
  const [caps] = capsAt(space, pointCosts, rows, level)
  const spare = ({ centre: at, radius }: Cap): number => radius - angleBetween(at, centre)
  caps.sort((a, b) => spare(a) - spare(b) || 0)

  const few = capsAt(space, pointCosts, support, level)
  const size = Math.min(1, Math.max(...few[0].map(({ radius }) => radius)))
  // Caps that overlap by a rounding share a sliver as long as its square root.
  const sliver = SAME_PLACE * size + 4 * Math.sqrt(size * space.tolerance) + space.tolerance
  // A heavy point's cap can be smaller than that, and the whole of it is no sliver.
  const smallest = caps.reduce((least, { radius }) => Math.min(least, radius), Infinity)
  const blur = Math.min(sliver, Math.max(smallest / 2, BORDER_STRAY) + 4 * space.tolerance)
  const isSame = (a: Vector, b: Vector): boolean => angleBetween(a, b) <= blur
  const pieces = pathsOfCommonPart(caps, space.tolerance, isSame)
  const shape = permitted ? permittedPart(problem, permitted, space, pieces) : wholeOf(pieces, caps)

  // At the optimum the caps only touch, in places that have no outline.
  const places = [centre]
  const isTight = spare(caps[0]) <= 4 * space.tolerance + 4 * PRECISION * caps[0].radius
  const hasExtent = shape.polygons.length + shape.lines.length > 0
  if (hasExtent && !(isTight && isSliver(shape, isSame))) return published(shape)
  for (const at of commonPlaces(space, ...few)) {
    if (
      !places.some((other) => isSame(at, other)) &&
      caps.every((cap) => holds(cap, at, space.tolerance))
    )
      places.push(at)
  }
  return toGeometry({ ...NO_SHAPE, points: places.map((at) => tidyPoint(lonLatOf(at))) })
}

/** A cap around the demand, for a facility that nobody depends on. */
export function capAroundDemand(
  problem: LocationProblem,
  space: SphereSpace,
  permitted?: PermittedRegion,
): Geometry {
  const [centre] = space.ruler.points
  const farthest = space.ruler.points.reduce(
    (most, at) => Math.max(most, angleBetween(centre, at)),
    0,
  )
  const caps = [{ centre, radius: Math.min(3, 1.5 * farthest || 0.01) }]
  const pieces = { rings: ringsOfPaths(rimsOfCommonPart(caps)), lines: [] }
  return published(
    permitted ? permittedPart(problem, permitted, space, pieces) : wholeOf(pieces, caps),
  )
}

/** The areas are cut at the antimeridian already, and an edge along a parallel can span the whole map. */
function published({ polygons, ...rest }: Shape): Geometry {
  const others = toShape(geometryOnMap({ ...rest, polygons: [] }))
  return toGeometry({ ...others, polygons })
}

interface Pieces {
  readonly rings: readonly Vector[][]
  readonly lines: readonly Vector[][]
}

function pathsOfCommonPart(
  caps: readonly Cap[],
  tolerance: number,
  isSame: (a: Vector, b: Vector) => boolean,
): Pieces {
  // Two points on opposite sides of the globe can leave a whole circle between them.
  const [first] = caps
  const isOpposite = ({ centre, radius }: Cap): boolean =>
    Math.PI - angleBetween(centre, first.centre) <= tolerance &&
    radius + first.radius - Math.PI <= 16 * tolerance + 16 * PRECISION
  if (caps.some(isOpposite))
    return {
      rings: [],
      lines: rimWithin(
        first,
        caps.slice(1).filter((cap) => !isOpposite(cap)),
      ),
    }
  const rings = ringsOfPaths(rimsOfCommonPart(caps))
  return { rings: rings.filter((ring) => !ring.every((at) => isSame(at, ring[0]))), lines: [] }
}

function isSliver({ polygons, lines }: Shape, isSame: (a: Vector, b: Vector) => boolean): boolean {
  return [...polygons.flat(), ...lines].every((path) =>
    path.every((at) => isSame(vectorOf(at), vectorOf(path[0]))),
  )
}

function wholeOf({ rings, lines }: Pieces, caps: readonly Cap[]): Shape {
  const hasArea = rings.length > 0 || caps.every(({ radius }) => radius >= Math.PI)
  const area = areaOnMap(
    rings.map((ring) => ring.map(lonLatOf)),
    (place) => hasArea && caps.every((cap) => holds(cap, vectorOf(place), 0)),
  )
  return { ...area, lines: lines.map((line) => line.map(lonLatOf)) }
}

function permittedPart(
  problem: LocationProblem,
  permitted: PermittedRegion,
  { ruler }: SphereSpace,
  { rings, lines }: Pieces,
): Shape {
  const { project } = problem.plane
  const inPlane = (path: readonly Vector[]): Point[] =>
    path.map((at) => project(lonLatOf(at))).filter(([x, y]) => Number.isFinite(x + y))
  const window = [
    ...rings.map(inPlane),
    ...ringsOfShape({ ...NO_SHAPE, lines: lines.map(inPlane) }),
  ]
  // An area that holds the far side of the plane's centre is turned inside out, up to the plane's rim.
  if (rings.reduce((sum, _, i) => sum + signedArea(window[i]), 0) < 0) {
    const rim = 0.99 * Math.PI * ruler.radius
    window.push(
      Array.from({ length: 720 }, (_, i): Point => [
        rim * Math.cos((i * Math.PI) / 360),
        rim * Math.sin((i * Math.PI) / 360),
      ]),
    )
  }
  const clipped = permitted.clipRings(window)
  const outlines = clipped.polygons.flat()
  const onMap = outlines.map((ring) => publishPath(problem, [...ring, ring[0]]).slice(0, -1))
  return {
    polygons: areaOnMap(onMap, (place) => encloses(outlines, project(place))).polygons,
    lines: clipped.lines.map((line) => publishPath(problem, line)),
    points: clipped.points.map((point) => publishPoint(problem, point)),
  }
}
