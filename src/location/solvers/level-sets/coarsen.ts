import { separation, type Point } from '../../geometry/point'
import type { Surface } from '../domain/surface'
import type { CostFunction } from '../p-median/cost-function'
import { evenSample } from '../search/order'

/** For the outline of a total over many points: neighbours count as one, at the point nearest their centre. */
const BINS = 48

/** Undefined where the points are few. Those with limits stay as they are. */
export function coarsened(
  { pointOfRow }: Surface,
  costFunction: CostFunction,
): CostFunction | undefined {
  const { instance, costOf } = costFunction
  const { weight, limit } = instance.problem.demand
  if (instance.rows.length <= BINS * BINS) return undefined
  const sample = Array.from(evenSample(instance.rows, 20 * BINS), pointOfRow)
  const edges = [0, 1].map((axis) =>
    Float64Array.from(sample, (at) => at[axis])
      .sort()
      .filter((_, i) => i % 20 === 19),
  )
  const binOf = (at: Point): number =>
    placeIn(edges[0], at[0]) * (BINS + 1) + placeIn(edges[1], at[1])

  const merged = instance.rows.filter((row) => limit[row] === Infinity)
  const binOfRow = merged.map((row) => binOf(pointOfRow(row)))
  const bins = Array.from({ length: (BINS + 1) ** 2 }, () => ({
    weight: 0,
    x: 0,
    y: 0,
    row: -1,
    gap: Infinity,
  }))
  merged.forEach((row, i) => {
    const [bin, at] = [bins[binOfRow[i]], pointOfRow(row)]
    bin.weight += weight[row]
    bin.x += weight[row] * at[0]
    bin.y += weight[row] * at[1]
  })
  merged.forEach((row, i) => {
    const bin = bins[binOfRow[i]]
    const gap = separation(pointOfRow(row), [bin.x / bin.weight, bin.y / bin.weight])
    if (gap < bin.gap) Object.assign(bin, { row, gap })
  })

  const used = bins.filter(({ row }) => row >= 0)
  const factor = new Float64Array(weight.length).fill(1)
  for (const bin of used) factor[bin.row] = bin.weight / weight[bin.row]
  const rows = Int32Array.from([
    ...used.map(({ row }) => row),
    ...instance.rows.filter((row) => limit[row] < Infinity),
  ])
  return {
    ...costFunction,
    instance: { ...instance, rows },
    costOf: (row, distance) => factor[row] * costOf(row, distance),
  }
}

/** How many of the sorted edges lie below a value. */
function placeIn(edges: Float64Array, value: number): number {
  let [low, high] = [0, edges.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (edges[middle] < value) low = middle + 1
    else high = middle
  }
  return low
}
