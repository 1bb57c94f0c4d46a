import { circleCrossings, type Disc } from '../../../geometry/discs'
import { along, separation, turn, type Point } from '../../../geometry/point'
import { TOUCH_PRECISION } from '../../../geometry/tolerance'
import type { SearchSpace } from '../../../problem/search-space'
import { normOf } from '../../../space/frame'
import { spanWithin } from '../../one-centre/on-segment'
import type { Covers } from '../covers'

/**
 * The common part of some discs (or squares) has a lowest point that two of them fix. Either the
 * region holds that point, or its boundary enters the common part where it enters one of them.
 */
export function coversInPlane(discs: readonly Disc[], searchSpace: SearchSpace): Covers {
  const { norm, tolerance, permitted } = searchSpace
  const covers: Covers = { positions: [], sets: [] }
  const [u, v] = [0, 1].map((axis) => Float64Array.from(discs, ({ centre }) => centre[axis]))
  const radius = Float64Array.from(discs, (disc) => disc.radius)
  const holds = (disc: number, point: Point, margin = 0): boolean =>
    normOf(norm, u[disc] - point[0], v[disc] - point[1]) <= radius[disc] + margin + tolerance

  discs.forEach((disc, index) => {
    if (disc.radius < 0) return
    const neighbours: number[] = []
    for (let other = 0; other < discs.length; other++)
      if (holds(other, disc.centre, disc.radius + tolerance)) neighbours.push(other)
    const offer = (at: Point): void => {
      const set: number[] = []
      for (const other of neighbours) if (holds(other, at)) set.push(other)
      covers.positions.push({ at })
      covers.sets.push(set)
    }
    const borders = permitted?.boundaryNear(disc.centre, disc.radius) ?? []
    const corners =
      norm === 'round'
        ? lowestCornersOnRim(
            disc,
            neighbours.map((other) => discs[other]),
            tolerance,
            borders.length === 0,
          )
        : neighbours.flatMap((other) => lowestCornerOfSquares(disc, discs[other]))
    for (const corner of corners) if (!permitted || permitted.permits(corner)) offer(corner)
    for (const segment of borders) {
      const span = spanWithin(norm, segment, disc.centre, disc.radius, tolerance)
      const startsEarlier = (): boolean =>
        neighbours.some((other) => other < index && holds(other, segment[0]))
      if (span && !(span[0] === 0 && startsEarlier())) offer(along(...segment, span[0]))
    }
  })
  return covers
}

/** The corner that the first square's left side makes with the second's bottom, if those two fix it. */
function lowestCornerOfSquares(first: Disc, second: Disc): Point[] {
  const low = ({ centre, radius }: Disc, axis: number): number => centre[axis] - radius
  const fixes = low(first, 0) >= low(second, 0) && low(second, 1) >= low(first, 1)
  return fixes ? [[low(first, 0), low(second, 1)]] : []
}

/** Crossings nearer than this along a rim, as a share of its radius, are taken to coincide. */
const COINCIDING = 2 * TOUCH_PRECISION

/**
 * The disc's foot, and where its rim, rising from there to the right, enters another disc at their
 * lowest common point. With `thins`, a corner is left out if the rim goes on into one more disc
 * before it leaves any, as that place serves more.
 */
function lowestCornersOnRim(
  disc: Disc,
  others: readonly Disc[],
  tolerance: number,
  thins: boolean,
): Point[] {
  const [x, y] = disc.centre
  const entries: { at: Point; other: Disc }[] = []
  const exits: number[] = []
  for (const other of others) {
    const [enters, leaves] = other === disc ? [] : crossingsInTurn(disc, other, tolerance)
    if (enters && enters[0] >= x - tolerance) entries.push({ at: enters, other })
    if (leaves && leaves[0] >= x - COINCIDING * disc.radius) exits.push(leaves[1])
  }
  // On the right half of the rim, height orders the crossings.
  entries.sort((a, b) => a.at[1] - b.at[1])
  const near = COINCIDING * disc.radius + tolerance
  const corners: Point[] = [[x, y - disc.radius]]
  entries.forEach(({ at, other }, i) => {
    if (other.centre[0] < at[0] - tolerance && disc.radius > 0) return
    const next = entries.at(i + 1)
    const isOutdone =
      thins &&
      next !== undefined &&
      next.at[1] > at[1] + near &&
      separation(at, next.other.centre) > next.other.radius + near &&
      !exits.some((height) => height >= at[1] - near && height <= next.at[1] + near)
    if (!isOutdone) corners.push(at)
  })
  return corners
}

/** Where the first disc's rim, followed counter-clockwise, enters the second and where it leaves. */
function crossingsInTurn(first: Disc, second: Disc, tolerance: number): Point[] {
  const crossings = circleCrossings(first, second, tolerance)
  return crossings.length > 0 && turn(first.centre, second.centre, crossings[0]) > 0
    ? crossings.reverse()
    : crossings
}
