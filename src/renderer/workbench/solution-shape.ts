/** A two-dimensional solution set as a shape, cut off where it is unbounded. */
import { overlay } from '../../location/geometry/overlay'
import {
  boundsOf,
  cornersOf,
  magnitudeOf,
  padBounds,
  type Bounds,
  type Point,
} from '../../location/geometry/point'
import { clipRing, type Ring } from '../../location/geometry/ring'
import { unite, type Shape } from '../../location/geometry/shape'
import type { ProblemResult } from '../../tropical/problems'
import type { Scalar, Semifield, Vector } from '../../tropical/semifield'

type Answer = Extract<ProblemResult, { status: 'optimal' }>

/** The shape is built in max-plus, where every edge is upright, level or at 45°. */
export function solutionShape(
  answer: Answer,
  semifield: Semifield,
): { shape: Shape; extent: Bounds } {
  const { least = [], greatest = [], generator, staircase, families } = answer
  const lifted = (entry: Scalar | undefined, absent: number): number =>
    typeof entry === 'number' ? semifield.toMaxPlus(entry) : absent
  const pointOf = (vector: Vector, absent: Point): Point => [
    lifted(vector[0], absent[0]),
    lifted(vector[1], absent[1]),
  ]
  const x = pointOf(answer.x, [0, 0])
  const known = boundsOf([x, pointOf(least, x), pointOf(greatest, x)])
  const size =
    Math.max(known[2] - known[0], known[3] - known[1]) || Math.max(1, magnitudeOf(known) / 4)
  const isLogarithmic = semifield.one === 1
  const horizon = padBounds(known, isLogarithmic ? 4 : 40 * size)
  const tolerance = 1e-11 * magnitudeOf(horizon)
  const box = cornersOf([
    ...pointOf(least, [horizon[0], horizon[1]]),
    ...pointOf(greatest, [horizon[2], horizon[3]]),
  ])

  /** Keeps the part where x₁ − x₂ lies from `low` to `high`. */
  const band = (low: number, high: number): Ring =>
    [
      [-1, -low],
      [1, high],
    ].reduce<Ring>(
      (ring, [sign, limit]) =>
        clipRing(
          ring,
          { normal: [sign * Math.SQRT1_2, -sign * Math.SQRT1_2], limit: limit * Math.SQRT1_2 },
          tolerance,
        ),
      box,
    )
  const [low, high] = generator
    ? [lifted(generator[0][1], -Infinity), -lifted(generator[1][0], -Infinity)]
    : [-Infinity, Infinity]
  // A generator moves any difference that is out of its range to the nearer end.
  const generated = (difference: number): number => Math.max(low, Math.min(high, difference))
  const windows = families
    ? families.flatMap(({ bound, tight }) => {
        const [first, second] = pointOf(bound, x)
        return tight.map((k) =>
          k === 0 ? band(generated(first - second), high) : band(low, generated(first - second)),
        )
      })
    : [staircase || generator ? band(low, high) : band(x[0] - x[1], x[0] - x[1])]
  const beyond = padBounds(horizon, 1)
  const forbidden = (staircase?.thresholds ?? []).map((row) =>
    cornersOf([beyond[0], beyond[1], ...pointOf(row, [beyond[2], beyond[3]])]),
  )
  const shape = unite(
    windows.map((window) => overlay(window, { allowed: [], forbidden }, tolerance)),
  )

  const back = ([u, v]: Point): Point => [semifield.fromMaxPlus(u), semifield.fromMaxPlus(v)]
  return {
    shape: {
      polygons: shape.polygons.map((rings) => rings.map((ring) => ring.map(back))),
      lines: shape.lines.map((line) => line.map(back)),
      points: shape.points.map(back),
    },
    extent: boundsOf(
      cornersOf(padBounds(known, Math.min(0.6 * size, isLogarithmic ? 0.7 : Infinity))).map(back),
    ),
  }
}
