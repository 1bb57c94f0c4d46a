import type { Point } from '../../geometry/point'
import { cornersOfShape, NO_SHAPE, toShape, type Shape } from '../../geometry/shape'
import { roundedUp } from '../../geometry/tolerance'
import { publishPoint } from '../../space/publish'
import type { Position } from '../../travel/travel'
import type { SurfaceDomain } from '../domain/domain'
import type { Instance } from '../domain/instance'
import { costOfPlan, type Threshold } from '../p-median/cost-function'
import { coveredOnlyBy, centreProblemOf } from '../p-median/dependants'
import { rivalsOf, type NearestTwo } from '../p-median/nearest-two'
import { Budget } from '../search/budget'
import { indicesBelow } from '../search/order'
import { finish } from '../search/pausing'
import { swapSums } from './swap-sums'

/** Other places that tie are looked for while there are at most so many points, and listed up to so many. */
const TIES = { mostRows: 600, mostPieces: 40 }

/** Where one facility can stand, as the exact set for each of some groups of points that it could cover. */
export interface CoverPieces {
  readonly pieces: readonly Shape[]
  /** Whether a group has a point to spare, so that there is more room than the groups' own. */
  readonly hasSpare: boolean
}

/** For each facility. With `letsGo`, the groups that are left when spare points are let go get pieces too. */
export function coverPieces(
  surface: SurfaceDomain,
  reach: number,
  { costFunction, most, tolerance }: Threshold,
  positions: readonly Position[],
  two: NearestTwo,
  letsGo: boolean,
  budget: Budget,
): CoverPieces[] {
  const { instance } = costFunction
  const { weight } = instance.problem.demand
  const crossings =
    instance.rows.length <= TIES.mostRows
      ? finish(surface.placesForCover(instance, reach), budget)
      : undefined
  const sums = crossings && swapSums(costFunction, crossings, positions, two, budget)
  const ownCost = costOfPlan(costFunction, { positions })
  return positions.map((position, index) => {
    const rivals = rivalsOf(two, index)
    const tied = sums
      ? [...indicesBelow(crossings.size)].filter((place) => sums[index][place] <= most + tolerance)
      : []
    const options = [
      { at: position, cost: ownCost },
      ...tied
        .slice(0, 10 * TIES.mostPieces)
        .map((place) => ({ at: crossings!.positionOf(place), cost: sums![index][place] })),
    ]
    const groups = options.map(({ at, cost }) => {
      budget.check()
      return {
        at,
        covered: coveredOnlyBy(instance, reach, at, rivals),
        spare: most + tolerance - cost,
      }
    })

    const pieces = new Map<string, Shape>()
    const addPiece = (covered: readonly number[], at: Position): void => {
      if (pieces.has(covered.join()) || pieces.size >= TIES.mostPieces) return
      budget.check()
      const { domain, rows } = centreProblemOf(instance, covered, rivals)
      const levelSet = toShape(domain.levelSet(rows, roundedUp(reach)))
      const isEmpty = cornersOfShape(levelSet).length === 0
      pieces.set(
        covered.join(),
        isEmpty ? { ...NO_SHAPE, points: [placeOn(instance, at)] } : levelSet,
      )
    }
    for (const { covered, at } of groups) addPiece(covered, at)
    for (const { covered, at, spare } of letsGo ? groups : [])
      for (const fewer of leastGroups(covered, weight, spare)) addPiece(fewer, at)
    const hasSpare = groups.some(({ covered, spare }) =>
      covered.some((row) => weight[row] <= spare),
    )
    return { pieces: [...pieces.values()], hasSpare }
  })
}

/** Some of the groups that are left when points of up to `spare` in weight are let go, and no more can be. */
function leastGroups(group: readonly number[], weight: Float64Array, spare: number): number[][] {
  const light = group.filter((row) => weight[row] <= spare).sort((a, b) => weight[b] - weight[a])
  const groups: number[][] = []
  let tries = 10 * TIES.mostPieces
  const letGo = (gone: readonly number[], from: number, left: number): void => {
    if (light.every((row) => weight[row] > left || gone.includes(row)))
      groups.push(group.filter((row) => !gone.includes(row)))
    for (let next = from; next < light.length && tries > 0; next++) {
      if (weight[light[next]] > left) continue
      tries--
      letGo([...gone, light[next]], next + 1, left - weight[light[next]])
    }
  }
  letGo([], 0, spare)
  return groups
}

export function placeOn({ problem }: Instance, { at, place }: Position): Point {
  return place ?? publishPoint(problem, at)
}
