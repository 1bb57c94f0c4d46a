/** One facility as the paper's problem 7, 9 or 10. */
import { solveProblem, type AlgebraProblem } from '../../../tropical/problems'
import type { Scalar } from '../../../tropical/semifield'
import { along, length, separation, type Point } from '../../geometry/point'
import { edgesOf, type HalfPlane } from '../../geometry/ring'
import { NO_SHAPE, type Shape } from '../../geometry/shape'
import type { Method } from '../../model/method'
import type { LocationProblem } from '../../problem/location-problem'
import type { ProjectedDemand } from '../../problem/projected-demand'
import type { ZoneRule } from '../../problem/zoning'

export interface ClosedForm {
  readonly value: number
  readonly site: Point
  readonly optimalSet: Shape
  readonly method: Method
}

/**
 * Applies where weights are equal, there are no limits, and every rule bounds u, v or u − v.
 * `deciding` must hold the points that set p and q.
 */
export function closedForm(
  problem: LocationProblem,
  deciding: ProjectedDemand,
  tolerance: number,
): ClosedForm | undefined {
  const constraints = problem.frame.norm === 'square' && constraintsOf(problem)
  const weight = constraints && commonWeight(problem.demand)
  if (!constraints || !weight) return undefined

  const { B, g, h } = constraints
  const [hasBox, hasBand] = [[...g, ...h], B.flat()].map((list) => list.some((x) => x !== null))
  const demand = collapse(deciding, weight)
  const tropical: AlgebraProblem = !hasBand
    ? { problem: '7', ...demand, g, h }
    : hasBox
      ? { problem: '9', ...demand, B, g, h }
      : { problem: '10', ...demand, B }
  const result = solveProblem(tropical)
  if (result.status !== 'optimal' || result.value === undefined || !result.terms) return undefined

  // The set has no area and is closed under ⊕, so it runs from its least to its greatest point.
  const [least, greatest] = [result.least, result.greatest] as Point[]
  const site = along(least, greatest, 0.5)
  const isPoint = separation(least, greatest) <= 2 * tolerance
  return {
    value: weight * result.value,
    site,
    optimalSet: { ...NO_SHAPE, ...(isPoint ? { points: [site] } : { lines: [[least, greatest]] }) },
    method: { kind: 'closed-form', problem: tropical, terms: result.terms },
  }
}

function commonWeight({ weight, limit }: ProjectedDemand): number | undefined {
  let common = 0
  for (let row = 0; row < weight.length; row++) {
    common ||= weight[row]
    if ((weight[row] !== common && weight[row] > 0) || limit[row] < Infinity) return undefined
  }
  return common
}

/** p = max(point + offset) and q = min(point − offset), on each axis. */
function collapse(
  { u, v, weight, offset }: ProjectedDemand,
  common: number,
): { p: number[]; q: number[] } {
  const extreme = (axis: Float64Array, sign: number): number =>
    axis.reduce(
      (most, at, row) =>
        weight[row] > 0 ? Math.max(most, sign * at + offset[row] / common) : most,
      -Infinity,
    )
  return { p: [extreme(u, 1), extreme(v, 1)], q: [0 - extreme(u, -1), 0 - extreme(v, -1)] }
}

function constraintsOf({
  zoning,
}: LocationProblem): { B: Scalar[][]; g: Scalar[]; h: Scalar[] } | undefined {
  const boxSides =
    zoning.zones.length === 0 ? [] : zoning.zones.length === 1 && sidesOf(zoning.zones[0])
  if (!boxSides) return undefined
  const none = (): Scalar[] => [null, null]
  const [B, g, h] = [[none(), none()], none(), none()]
  for (const { normal, limit } of [...boxSides, ...zoning.bands.flatMap((band) => band.sides)]) {
    const axis = normal[1] === 0 ? 0 : normal[0] === 0 ? 1 : undefined
    if (axis !== undefined && normal[axis] > 0) h[axis] = Math.min(h[axis] ?? Infinity, limit)
    else if (axis !== undefined) g[axis] = Math.max(g[axis] ?? -Infinity, 0 - limit)
    else if (normal[0] !== -normal[1]) return undefined
    else {
      // x[j] − x[i] ≤ bound is the entry −bound of B in row i and column j.
      const [i, j] = normal[0] > 0 ? [1, 0] : [0, 1]
      B[i][j] = Math.max(B[i][j] ?? -Infinity, 0 - roundTrip(limit * length(1, 1)))
    }
  }
  return { B, g, h }
}

/** Undoes the rounding of a division and a multiplication by √2. */
function roundTrip(bound: number): number {
  return Number(bound.toPrecision(15))
}

/** The sides of an allowed zone that is a rectangle along the frame's axes. */
function sidesOf({ kind, rings, bounds }: ZoneRule): HalfPlane[] | undefined {
  const [left, bottom, right, top] = bounds
  const [ring] = rings
  const isBox =
    rings.length === 1 &&
    ring.length === 4 &&
    edgesOf(ring).every(([a, b]) => a[0] === b[0] || a[1] === b[1]) &&
    Math.abs(ring[0][0] - ring[2][0]) === right - left &&
    Math.abs(ring[0][1] - ring[2][1]) === top - bottom &&
    separation(ring[1], ring[3]) === separation(ring[0], ring[2])
  if (kind !== 'allowed' || !isBox) return undefined
  return [
    { normal: [-1, 0], limit: -left },
    { normal: [0, -1], limit: -bottom },
    { normal: [1, 0], limit: right },
    { normal: [0, 1], limit: top },
  ]
}
