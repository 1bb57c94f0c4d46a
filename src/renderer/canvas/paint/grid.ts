import type { Point } from '../../../location/geometry/point'
import type { Brush } from './brush'

const crisp = (pixel: number): number => Math.round(pixel) + 0.5
const zeros = (values: number[]): number[] => values.filter((value) => value === 0)
const label = (value: number): string =>
  value.toLocaleString('en-US', { maximumFractionDigits: 14 }).replace('-', '−')

export function paintGrid(brush: Brush): void {
  const { view } = brush
  const { width, height, gridStep } = view
  const [[left, top], [right, bottom]] = [view.fromScreen([0, 0]), view.fromScreen([width, height])]
  const ticks = (from: number, to: number): number[] => {
    const first = Math.ceil(from / gridStep)
    const length = Math.max(0, Math.floor(to / gridStep) - first + 1)
    return Array.from({ length }, (_, i) => Number(((first + i) * gridStep).toPrecision(14)))
  }
  const [xs, ys] = [ticks(left, right), ticks(bottom, top)]
  const lines = (columns: number[], rows: number[]): Point[][] => [
    ...columns.map((x) => [0, height].map((y): Point => [crisp(view.screenX(x)), y])),
    ...rows.map((y) => [0, width].map((x): Point => [x, crisp(view.screenY(y))])),
  ]
  brush.wash('sunken')
  brush.paths({ stroke: 'grid' }, lines(xs, ys))
  brush.paths({ stroke: 'axis' }, lines(zeros(xs), zeros(ys)))

  brush.setFont(11)
  const widest = Math.max(0, ...xs.map((x) => brush.context.measureText(label(x)).width))
  const every = Math.ceil((widest + 12) / (gridStep * view.scale))
  for (const x of xs) {
    if (Math.round(x / gridStep) % every === 0)
      brush.text(label(x), [view.screenX(x) + 4, height - 10], 'muted')
  }
  for (const y of ys) {
    if (view.screenY(y) < height - 18) brush.text(label(y), [5, view.screenY(y) - 7], 'muted')
  }
}
