/** The boundary of the permitted region, which is straight in the solving plane, as short arcs. */
import { along, separation, type Point } from '../../../geometry/point'
import {
  angleBetween,
  greatCircleThrough,
  rimCrossings,
  vectorOf,
  type Cap,
  type Vector,
} from '../../../geometry/sphere'
import { BORDER_STRAY, TOUCH_PRECISION } from '../../../geometry/tolerance'
import { PermittedRegion, type Stretch } from '../../../problem/permitted-region'
import type { Plane } from '../../../space/plane'

const MOST_HALVINGS = 18

export interface Arc {
  readonly from: Vector
  readonly to: Vector
  readonly angle: number
}

/** A run of the boundary. Its arcs are worked out only if its cap comes into play. */
export interface BorderRun {
  readonly around: Cap
  readonly arcs: () => readonly Arc[]
}

const known = new WeakMap<PermittedRegion, BorderRun[]>()

export function borderOnSphere(
  plane: Plane,
  radius: number,
  permitted?: PermittedRegion,
): BorderRun[] {
  if (!permitted) return []
  if (!known.has(permitted))
    known.set(
      permitted,
      permitted.boundary.map((stretch) => runOf(plane, radius, stretch)),
    )
  return known.get(permitted)!
}

function runOf(plane: Plane, radius: number, { segments, bounds }: Stretch): BorderRun {
  /** Undefined for a point of the plane that is off the globe. */
  const lift = (point: Point): Vector | undefined => {
    const place = plane.unproject(point)
    return separation(plane.project(place), point) < TOUCH_PRECISION * radius
      ? vectorOf(place)
      : undefined
  }
  const split = (
    a: Point,
    b: Point,
    from: Vector | undefined,
    to: Vector | undefined,
    halvings: number,
  ): Arc[] => {
    const middle = along(a, b, 0.5)
    const lifted = lift(middle)
    const isShort = separation(a, b) < 0.05 * radius
    if (from && to && lifted && isShort) {
      const angle = angleBetween(from, to)
      const stray = Math.abs(
        angleBetween(greatCircleThrough(from, to).centre, lifted) - Math.PI / 2,
      )
      if (stray <= BORDER_STRAY || angle <= BORDER_STRAY || halvings === 0)
        return [{ from, to, angle }]
    }
    if (halvings === 0 || (isShort && !from && !to && !lifted)) return []
    return [
      ...split(a, middle, from, lifted, halvings - 1),
      ...split(middle, b, lifted, to, halvings - 1),
    ]
  }
  let arcs: Arc[] | undefined
  const [low, high]: Point[] = [
    [bounds[0], bounds[1]],
    [bounds[2], bounds[3]],
  ]
  const centre = lift(along(low, high, 0.5))
  // No usable projection shrinks lengths to less than half.
  const around = centre
    ? { centre, radius: separation(low, high) / radius }
    : { centre: vectorOf([0, 0]), radius: Math.PI }
  return {
    around,
    arcs: () =>
      (arcs ??= segments.flatMap(([a, b]) => split(a, b, lift(a), lift(b), MOST_HALVINGS))),
  }
}

/** The arc's ends, and where the rims of the caps cross it. */
export function cutsOfArc(
  { from, to, angle }: Arc,
  caps: readonly Cap[],
  tolerance: number,
): Vector[] {
  const crossed = caps.filter(
    (cap) => Math.abs(angleBetween(cap.centre, from) - cap.radius) <= angle + tolerance,
  )
  const circle = angle > 0 && crossed.length > 0 && greatCircleThrough(from, to)
  const crossings = circle ? crossed.flatMap((cap) => rimCrossings(cap, circle, tolerance)) : []
  const isOnArc = (at: Vector): boolean =>
    Math.max(angleBetween(from, at), angleBetween(at, to)) <= angle
  return [from, to, ...crossings.filter(isOnArc)]
}
