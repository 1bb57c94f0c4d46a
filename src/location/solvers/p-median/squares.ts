import { centreOf, type Bounds } from '../../geometry/point'
import type { Position } from '../../travel/travel'
import { Budget } from '../search/budget'
import { evenSample } from '../search/order'
import type { Ground } from '../domain/instance'
import type { Surface } from '../domain/surface'
import { poolOfPositions, type Pool } from '../domain/places'

/** A part of the surface, as one place that is as near to each point as any of it is. */
export interface Patch {
  readonly box: Bounds
  readonly centre: Position
  readonly radius: number
  /** A permitted place in it or close by. */
  readonly stand: Position
}

export const FIRST_PATCHES = 300

/** They hold every place that is of use, and are finest among the demand. */
export function firstPatches(ground: Ground, anchor: Position): Patch[] {
  const surface = ground.surface!
  const sample = evenSample(ground.rows, 200)
  const isAmongDemand = ({ centre, radius }: Patch): boolean =>
    sample.some((row) => ground.problem.ruler.distance(row, centre) <= 1.5 * radius)
  let patches = patchesOf(surface, [
    surface.around(surface.pointOf(anchor), 2 * farthestFrom(ground, anchor)),
  ])
  for (let depth = 0; depth < 12 && patches.length < FIRST_PATCHES; depth++)
    patches = patches.flatMap((patch) =>
      isAmongDemand(patch) ? quartered(surface, [patch]) : patch,
    )
  return patches
}

/** Twice as far from the anchor as this, a place is farther than the anchor from every point. */
export function farthestFrom({ problem, rows, slack }: Ground, anchor: Position): number {
  return rows.reduce((most, row) => Math.max(most, problem.ruler.distance(row, anchor)), slack)
}

function quartersOf(box: Bounds): Bounds[] {
  const [left, bottom, right, top] = box
  const [x, y] = centreOf(box)
  return [
    [left, bottom, x, y],
    [x, bottom, right, y],
    [x, y, right, top],
    [left, y, x, top],
  ]
}

export function quartered(surface: Surface, patches: readonly Patch[]): Patch[] {
  return patchesOf(
    surface,
    patches.flatMap(({ box }) => quartersOf(box)),
  )
}

function patchesOf(surface: Surface, boxes: readonly Bounds[]): Patch[] {
  return boxes.flatMap((box) => {
    const radius = surface.radiusOf(box)
    const stand = surface.permittedNear(centreOf(box), radius)
    return stand ? { box, centre: surface.probe(centreOf(box)), radius, stand } : []
  })
}

export function poolOfPatches(ground: Ground, patches: readonly Patch[], budget: Budget): Pool {
  const centres = poolOfPositions(
    ground,
    patches.map(({ centre }) => centre),
    budget,
  )
  const radii = Float64Array.from(patches, ({ radius }) => radius)
  return {
    size: patches.length,
    distancesTo(row, places, distances) {
      centres.distancesTo(row, places, distances)
      for (let i = 0; i < places.length; i++)
        distances[i] = Math.max(0, distances[i] - radii[places[i]])
    },
    positionOf: (place) => patches[place].stand,
  }
}
