import { centreOf, type Bounds } from '../../geometry/point'
import type { Position } from '../../travel/travel'
import type { Instance } from '../domain/instance'
import { placesOf, type Places } from '../domain/places'
import type { Surface } from '../domain/surface'
import { evenSample } from '../search/order'

/** A part of the surface, as one place that is as near to each point as any of it is. */
export interface Square {
  readonly box: Bounds
  readonly centre: Position
  readonly radius: number
  /** A permitted place in it or close by. */
  readonly position: Position
}

export const FIRST_SQUARES = 300

/** They hold every place that is of use, and are finest among the demand. */
export function firstSquares(surface: Surface, instance: Instance, anchor: Position): Square[] {
  const sample = evenSample(instance.rows, 200)
  const isAmongDemand = ({ centre, radius }: Square): boolean =>
    sample.some((row) => instance.problem.ruler.distance(row, centre) <= 1.5 * radius)
  let squares = squaresOf(surface, [
    surface.around(surface.pointOf(anchor), 2 * farthestFrom(instance, anchor)),
  ])
  for (let depth = 0; depth < 12 && squares.length < FIRST_SQUARES; depth++)
    squares = squares.flatMap((square) =>
      isAmongDemand(square) ? quartered(surface, [square]) : square,
    )
  return squares
}

/** Twice as far from the anchor as this, a place is farther than the anchor from every point. */
export function farthestFrom({ problem, rows, slack }: Instance, anchor: Position): number {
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

export function quartered(surface: Surface, squares: readonly Square[]): Square[] {
  return squaresOf(
    surface,
    squares.flatMap(({ box }) => quartersOf(box)),
  )
}

function squaresOf(surface: Surface, boxes: readonly Bounds[]): Square[] {
  return boxes.flatMap((box) => {
    const radius = surface.radiusOf(box)
    const position = surface.permittedNear(centreOf(box), radius)
    return position ? { box, centre: surface.probe(centreOf(box)), radius, position } : []
  })
}

export function placesOfSquares(instance: Instance, squares: readonly Square[]): Places {
  const centres = placesOf(
    instance.problem,
    squares.map(({ centre }) => centre),
  )
  const radii = Float64Array.from(squares, ({ radius }) => radius)
  return {
    size: squares.length,
    *distancesTo(row, places, distances) {
      yield* centres.distancesTo(row, places, distances)
      for (let i = 0; i < places.length; i++)
        distances[i] = Math.max(0, distances[i] - radii[places[i]])
    },
    positionOf: (place) => squares[place].position,
  }
}
