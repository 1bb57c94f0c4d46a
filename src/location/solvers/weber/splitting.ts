/** Where a cell is cut: for |a| + |b|, where a distance bends, so that the bound becomes exact. */
import { centreOf, type Bounds } from '../../geometry/point'
import type { Cell } from './cell-bound'
import type { WeberProblem } from './weber-problem'

/** Of the points' coordinates that are inside a cell on one axis, the most central. */
export function kinkIn(
  problem: WeberProblem,
  { rows, bounds }: Cell,
  axis: 0 | 1,
): { at: number } | undefined {
  const values = axis === 0 ? problem.a : problem.b
  const middle = centreOf(bounds)[axis]
  let [least, at] = [bounds[axis + 2] - middle - problem.searchSpace.tolerance / 8, NaN]
  for (const i of rows) {
    if (Math.abs(values[i] - middle) >= least) continue
    at = values[i]
    least = Math.abs(at - middle)
  }
  return Number.isNaN(at) ? undefined : { at }
}

export function halvesOf(problem: WeberProblem, cell: Cell): Bounds[] {
  const [left, bottom, right, top] = cell.bounds
  const cutAt = (axis: number, at: number): Bounds[] =>
    axis === 0
      ? [
          [left, bottom, at, top],
          [at, bottom, right, top],
        ]
      : [
          [left, bottom, right, at],
          [left, at, right, top],
        ]
  const axes = right - left >= top - bottom ? ([0, 1] as const) : ([1, 0] as const)
  for (const axis of problem.isRound ? [] : axes) {
    const kink = kinkIn(problem, cell, axis)
    if (kink) return cutAt(axis, kink.at)
  }
  return cutAt(axes[0], centreOf(cell.bounds)[axes[0]])
}
