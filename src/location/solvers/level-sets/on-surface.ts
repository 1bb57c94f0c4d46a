/** Where each free facility can move on the plane or the globe, while the others stay. */
import { unionOf } from '../../geometry/overlay'
import { boundsOf, magnitudeOf } from '../../geometry/point'
import { encloses, touches } from '../../geometry/ring'
import {
  cornersOfShape,
  NO_SHAPE,
  partsOf,
  ringsOfShape,
  toGeometry,
  toShape,
  unite,
  type Geometry,
  type Shape,
} from '../../geometry/shape'
import { PRECISION } from '../../geometry/tolerance'
import { sumOf } from '../../model/goal'
import type { Plan } from '../../problem/plan'
import { publishShape } from '../../space/publish'
import type { Position } from '../../travel/travel'
import type { SurfaceDomain } from '../domain/domain'
import type { Instance } from '../domain/instance'
import type { Surface } from '../domain/surface'
import { costOfPlan, type CostFunction, type Threshold } from '../p-median/cost-function'
import { centreProblemOf } from '../p-median/dependants'
import { bestAmongOthers } from '../p-median/location-allocation'
import { nearestTwo, rivalsOf } from '../p-median/nearest-two'
import { farthestFrom } from '../p-median/squares'
import { Budget } from '../search/budget'
import { finish } from '../search/pausing'
import { centralSite } from '../weber/ties'
import { coarsened } from './coarsen'
import { coverPieces, placeOn } from './cover-pieces'
import { outlineWithin } from './outline'

/** About so many distances for a level of squares, shared among the facilities. */
const OUTLINE_WORK = 1_500_000
export function setsOnSurface(
  domain: SurfaceDomain,
  threshold: Threshold,
  { positions }: Plan,
  isOptimalSet: boolean,
  budget: Budget,
): Geometry[] {
  const { instance, reach } = threshold.costFunction
  const two = nearestTwo(instance, positions)
  const covers =
    reach === undefined
      ? undefined
      : coverPieces(domain, reach, threshold, positions, two, isOptimalSet, budget)
  const coarse = covers ? undefined : coarsened(domain, threshold.costFunction)
  // Merging points shifts the total a little, and the threshold with it.
  const shift = (costFunction: CostFunction): number =>
    costOfPlan(costFunction, { positions }) - costOfPlan(threshold.costFunction, { positions })
  const drawn = coarse
    ? { ...threshold, costFunction: coarse, most: threshold.most + shift(coarse) }
    : threshold
  return positions.map((position, index) => {
    const exact = covers?.[index].pieces ?? [{ ...NO_SHAPE, points: [placeOn(instance, position)] }]
    if (covers && !covers[index].hasSpare) return toGeometry(unite(exact))
    const outline = toShape(
      outlineOf(domain, drawn, position, rivalsOf(two, index), positions.length, budget),
    )
    // The outline misses what is smaller than its squares, and whatever has no area.
    const isMissed = (piece: Shape): boolean => {
      const marks = piece.polygons.length > 0 ? [centralSite(piece)!] : cornersOfShape(piece)
      return marks.some(
        (at) => !outline.polygons.some((rings) => encloses(rings, at) || touches(rings, at, 0)),
      )
    }
    const missed = exact
      .flatMap(partsOf)
      .filter((piece) => isMissed(piece) && (covers || outline.polygons.length === 0))
    const rings = missed.flatMap(ringsOfShape)
    const tolerance = 8 * PRECISION * magnitudeOf(boundsOf(rings.flat()))
    return toGeometry(unite([outline, unionOf(rings, tolerance)]))
  })
}

/** Under `total`. Off the plane, or without a proof, only the site itself is known to be as good. */
export function optimalSetsOfTotal(
  instance: Instance,
  { positions }: Plan,
  isProven: boolean,
  budget: Budget,
): Geometry[] {
  const { problem } = instance
  const two = nearestTwo(instance, positions)
  return positions.map((position, index) => {
    const rivals = rivalsOf(two, index)
    const savesTravel = instance.rows.some(
      (row) => problem.demand.weight[row] > 0 && rivals[row] > two.first[row] + instance.slack,
    )
    if (isProven && !savesTravel) {
      const { domain, rows } = centreProblemOf(instance, [], rivals)
      return domain.levelSet(rows, 0)
    }
    return isProven && instance.domain.kind === 'plane'
      ? publishShape(problem, finish(bestAmongOthers(instance, positions, index), budget).ties)
      : { type: 'Point', coordinates: placeOn(instance, position) }
  })
}

function outlineOf(
  surface: Surface,
  threshold: Threshold,
  position: Position,
  rivals: Float64Array,
  among: number,
  budget: Budget,
): Geometry {
  const { instance, costOf, reach = 0 } = threshold.costFunction
  const farthest = farthestFrom(instance, position)
  const isSpare =
    instance.rows.reduce((sum, row) => sum + costOf(row, rivals[row]), 0) <=
    threshold.most + threshold.tolerance
  const isLinear = threshold.costFunction.shape === 'linear'
  const average = isLinear ? threshold.most / sumOf(instance.problem.demand.weight) : 0
  // A facility that could be anywhere has its set cut to the surroundings of the demand.
  const radius = isSpare ? 1.25 * farthest : 1.1 * (farthest + Math.max(farthest, reach, average))
  const window = surface.around(surface.pointOf(position), radius)
  const rings = outlineWithin(
    surface,
    threshold,
    rivals,
    window,
    OUTLINE_WORK / among,
    isLinear,
    budget,
  )
  return rings.length > 0 ? surface.publish(rings) : toGeometry(NO_SHAPE)
}
