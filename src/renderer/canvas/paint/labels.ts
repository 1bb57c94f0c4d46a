import { boundsMeet, padBounds, type Bounds, type Point } from '../../../location/geometry/point'
import type { Brush } from './brush'

const LINE = 14
const LONGEST = 28

/** Places names so that none covers another, or a marker. Those offered first win. */
export class Labels {
  private readonly taken: Bounds[] = []
  readonly texts = new Set<string>()

  constructor(private readonly brush: Brush) {}

  reserve([x, y]: Point, radius: number): void {
    this.taken.push([x - radius, y - radius, x + radius, y + radius])
  }

  /** Tries below, above, right and left of a marker of that radius. */
  beside(name: string, [x, y]: Point, radius: number, token: string, spacing = 0): boolean {
    const width = this.widthOf(name)
    const gap = radius + 3
    const corners: Point[] = [
      [x - width / 2, y + gap],
      [x - width / 2, y - gap - LINE],
      [x + gap + 1, y - LINE / 2],
      [x - gap - 1 - width, y - LINE / 2],
    ]
    return corners.some((corner) => this.at(name, corner, token, spacing))
  }

  centred(name: string, [x, y]: Point, token: string): boolean {
    return this.at(name, [x - this.widthOf(name) / 2, y - LINE / 2], token)
  }

  /** Draws a name from its top left corner, if there is room. */
  at(name: string, [left, top]: Point, token: string, spacing = 0): boolean {
    const { brush } = this
    const box: Bounds = [left, top, left + this.widthOf(name), top + LINE]
    const room = padBounds(box, spacing)
    const inView = brush.view.shows([box[0], box[1]]) && brush.view.shows([box[2], box[3]])
    if (!inView || this.taken.some((other) => boundsMeet(room, other))) return false
    this.taken.push(box)
    this.texts.add(name)
    brush.text(shortened(name), [left, top + LINE / 2], token)
    return true
  }

  private widthOf(name: string): number {
    return this.brush.context.measureText(shortened(name)).width
  }
}

function shortened(name: string): string {
  return name.length > LONGEST ? `${name.slice(0, LONGEST - 1)}…` : name
}
