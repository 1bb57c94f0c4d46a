import type { Point } from '../../geometry/point'
import { cornersOfShape, NO_SHAPE, toShape, type Shape } from '../../geometry/shape'
import { roundedUp } from '../../geometry/tolerance'
import { publishPoint } from '../../space/publish'
import type { Position } from '../../travel/travel'
import { Budget } from '../budget'
import { indicesBelow } from '../choice/order'
import type { Standard } from '../ground/charges'
import type { Ground } from '../ground/ground'
import { rivalsOf, type NearestTwo } from '../ground/nearest-two'
import { crossingPool } from '../pools/crossing-pool'
import { dutiesOf } from '../sum/dependants'
import { swapSums } from './swap-sums'

/** Other places that tie are looked for while there are at most so many points, and listed up to so many. */
const TIES = { mostRows: 600, mostPieces: 40 }

/** For each facility, the exact set for each group of points that it could cover and meet the standard. */
export function coverPieces(
  { charges, most, give }: Standard,
  positions: readonly Position[],
  two: NearestTwo,
  budget: Budget,
): Shape[][] {
  const { ground } = charges
  const reach = charges.reach!
  const pool = ground.rows.length <= TIES.mostRows ? crossingPool(ground, reach, budget) : undefined
  const sums = pool && swapSums(charges, pool, positions, two, budget)
  return positions.map((position, index) => {
    const rivals = rivalsOf(two, index)
    const places = sums
      ? [...indicesBelow(pool.size)].filter((place) => sums[index][place] <= most + give)
      : []
    const pieces = new Map<string, Shape>()
    for (const stand of [
      position,
      ...places.slice(0, 10 * TIES.mostPieces).map((place) => pool!.positionOf(place)),
    ]) {
      budget.check()
      const { siting, rows, key } = dutiesOf(ground, reach, stand, rivals)
      if (pieces.has(key) || pieces.size >= TIES.mostPieces) continue
      const room = toShape(siting.room(rows, roundedUp(reach)))
      pieces.set(
        key,
        cornersOfShape(room).length > 0 ? room : { ...NO_SHAPE, points: [placeOn(ground, stand)] },
      )
    }
    return [...pieces.values()]
  })
}

export function placeOn({ problem }: Ground, { at, place }: Position): Point {
  return place ?? publishPoint(problem, at)
}
