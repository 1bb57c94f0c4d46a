/** A network as the backdrop. Small roads appear as the view comes nearer. */
import { RADIANS } from '../../../location/space/ellipsoid'
import { ROAD_CLASSES, type RoadClass } from '../../../location/travel/network/road-classes'
import type { StreetPicture } from '../../../location/travel/network/street-picture'
import { mercator } from '../viewport'
import { Brush, type Ink } from './brush'
import { paintMends } from './mends'

interface Style {
  readonly ink: Ink
  /** Drawn while a pixel spans no more than so many metres. */
  readonly upTo: number
}

const major = (width: number, upTo: number): Style => ({
  ink: { stroke: 'road-major', width },
  upTo,
})
const minor = (width: number, upTo: number): Style => ({ ink: { stroke: 'road', width }, upTo })
const STYLES: Readonly<Partial<Record<RoadClass, Style>>> = {
  motorway: major(2, Infinity),
  trunk: major(2, Infinity),
  primary: major(1.5, Infinity),
  secondary: major(1, 600),
  tertiary: minor(1, 200),
  unclassified: minor(1, 80),
  residential: minor(1, 60),
  ferry: { ink: { stroke: 'road-major', dash: [4, 4] }, upTo: Infinity },
  line: minor(1, Infinity),
}
const SMALLEST = minor(0.75, 15)
const PASSED_OVER: Style = { ink: { stroke: 'passed-over', width: 1.25, dash: [2, 2] }, upTo: 60 }
const METRES_PER_DEGREE = 111_000

interface Prepared {
  /** On the screen's own scale, from the origin's. */
  readonly heights: Float32Array
  /** Left, bottom, right and top of each line in turn. */
  readonly boxes: Float32Array
  /** The lines of each style, the smallest roads first, so that larger ones are drawn over them. */
  readonly groups: readonly (readonly [Style, readonly number[]])[]
}

const prepared = new WeakMap<StreetPicture, Prepared>()

export function paintStreets(brush: Brush, picture: StreetPicture): void {
  const { view } = brush
  if (!prepared.has(picture)) prepared.set(picture, prepare(picture, view.isMap))
  const { heights, boxes, groups } = prepared.get(picture)!
  const { starts, x, origin } = picture
  const { scale } = view
  const [originX, originY] = view.toScreen(origin)
  const [left, right] = [-originX / scale, (view.width - originX) / scale]
  const [bottom, top] = [(originY - view.height) / scale, originY / scale]
  const metres = view.isMap ? (METRES_PER_DEGREE * Math.cos(origin[1] * RADIANS)) / scale : 0

  for (const [{ ink, upTo }, lines] of groups) {
    if (metres > upTo) continue
    brush.draw(ink, (context) => {
      for (const line of lines) {
        const box = 4 * line
        if (
          boxes[box] > right ||
          boxes[box + 1] > top ||
          boxes[box + 2] < left ||
          boxes[box + 3] < bottom
        )
          continue
        let last = starts[line]
        context.moveTo(originX + scale * x[last], originY - scale * heights[last])
        for (let i = last + 1, end = starts[line + 1] - 1; i <= end; i++) {
          if (
            i < end &&
            scale * (Math.abs(x[i] - x[last]) + Math.abs(heights[i] - heights[last])) < 2
          )
            continue
          context.lineTo(originX + scale * x[i], originY - scale * heights[i])
          last = i
        }
      }
    })
  }
  if (picture.mends) paintMends(brush, picture.mends)
}

function prepare(
  { starts, x, y, origin, roadClass, isPassedOver }: StreetPicture,
  isMap: boolean,
): Prepared {
  const base = mercator(origin[1])
  const heights = isMap ? y.map((north) => mercator(origin[1] + north) - base) : y
  const boxes = new Float32Array(4 * roadClass.length)
  const groups = new Map<Style, number[]>()
  for (let line = roadClass.length - 1; line >= 0; line--) {
    const box = [Infinity, Infinity, -Infinity, -Infinity]
    for (let i = starts[line]; i < starts[line + 1]; i++) {
      box[0] = Math.min(box[0], x[i])
      box[1] = Math.min(box[1], heights[i])
      box[2] = Math.max(box[2], x[i])
      box[3] = Math.max(box[3], heights[i])
    }
    boxes.set(box, 4 * line)
    const style = isPassedOver[line]
      ? PASSED_OVER
      : (STYLES[ROAD_CLASSES[roadClass[line]]] ?? SMALLEST)
    if (!groups.has(style)) groups.set(style, [])
    groups.get(style)!.push(line)
  }
  return { heights, boxes, groups: [...groups] }
}
