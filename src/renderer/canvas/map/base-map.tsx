/** Natural Earth's coasts, lakes and borders, drawn as vectors at the scale that suits the zoom. */
import { useCallback, type ReactNode } from 'react'
import { boundsMeet, boundsOf, type Bounds, type Point } from '../../../location/geometry/point'
import { PaintLayer, type Paint } from '../paint-layer'
import type { Brush, Ink } from '../paint/brush'
import { useMapValue } from '../use-map-value'
import { mercator, type Viewport } from '../viewport'
import { useMapFile } from './use-map-file'

type Layer = 'land' | 'lakes' | 'states' | 'borders'

/** Longitudes and Mercator heights, in turn. */
interface Path {
  readonly coordinates: Float64Array
  readonly bounds: Bounds
}

/** The files hold whole steps of this size from each vertex to the next. */
const STEP = 1e-4

const INKS: readonly (readonly [Layer, Ink])[] = [
  ['land', { fill: 'land', stroke: 'coast' }],
  ['lakes', { fill: 'sea', stroke: 'coast' }],
  ['states', { stroke: 'border-line', alpha: 0.5 }],
  ['borders', { stroke: 'border-line' }],
]

export function BaseMap(): ReactNode {
  const zoom = useMapValue((map) => map.getZoom())
  const outlines = useMapFile(`outlines-${zoom < 3 ? '110m' : zoom < 5.5 ? '50m' : '10m'}`, prepare)
  const paint = useCallback<Paint>((brush) => paintOutlines(brush, outlines), [outlines])
  return <PaintLayer depth="ground" paint={paint} />
}

function prepare(raw: unknown): Map<Layer, Path[]> {
  const layers = raw as Record<Layer, number[][]>
  return new Map(
    INKS.map(([layer]) => [layer, layers[layer].map((steps) => decode(steps, layer === 'land'))]),
  )
}

function decode(steps: number[], closed: boolean): Path {
  const points: Point[] = []
  let [x, y] = [0, 0]
  for (let i = 0; i < steps.length; i += 2) {
    x += steps[i]
    y += steps[i + 1]
    points.push([x * STEP, mercator(y * STEP)])
  }
  // Antarctica's coast runs once around the globe, and is closed along the foot of the map.
  if (closed && Math.abs(x * STEP - points[0][0]) > 180)
    points.push([x * STEP, -180], [points[0][0], -180])
  const coordinates = new Float64Array(2 * points.length)
  points.forEach((point, i) => coordinates.set(point, 2 * i))
  return { coordinates, bounds: boundsOf(points) }
}

function paintOutlines(brush: Brush, outlines: Map<Layer, Path[]> | undefined): void {
  const { view } = brush
  const { origin, scale, width, height } = view
  brush.wash('sea')
  const nearestCopy = Math.round(view.middle / 360)
  for (const [layer, ink] of INKS) {
    brush.draw(ink, (context) => {
      for (let copy = nearestCopy - 2; copy <= nearestCopy + 2; copy++) {
        const left = origin[0] + 360 * copy * scale
        const shown: Bounds = [
          -left / scale,
          (origin[1] - height) / scale,
          (width - left) / scale,
          origin[1] / scale,
        ]
        for (const path of outlines?.get(layer) ?? [])
          if (boundsMeet(path.bounds, shown)) trace(context, view, path, left)
      }
    })
  }
}

/** Skips vertices that move less than a pixel, and runs that stay beyond one side of the view. */
function trace(
  context: CanvasRenderingContext2D,
  view: Viewport,
  { coordinates }: Path,
  originX: number,
): void {
  const { scale, width, height } = view
  const originY = view.origin[1]
  let [lastX, lastY, skippedX, skippedY, shared] = [0, 0, NaN, 0, 0]
  for (let i = 0; i < coordinates.length; i += 2) {
    const x = originX + scale * coordinates[i]
    const y = originY - scale * coordinates[i + 1]
    const sides = (x < -4 ? 1 : x > width + 4 ? 2 : 0) | (y < -4 ? 4 : y > height + 4 ? 8 : 0)
    const isEnd = i === 0 || i === coordinates.length - 2
    if (!isEnd && shared & sides) {
      shared &= sides
      skippedX = x
      skippedY = y
      continue
    }
    if (!isEnd && sides === 0 && shared === 0 && Math.abs(x - lastX) + Math.abs(y - lastY) < 1)
      continue
    if (!Number.isNaN(skippedX)) context.lineTo(skippedX, skippedY)
    if (i === 0) context.moveTo(x, y)
    else context.lineTo(x, y)
    lastX = x
    lastY = y
    skippedX = NaN
    shared = sides
  }
}
