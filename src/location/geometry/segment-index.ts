import Flatbush from 'flatbush'
import {
  crossingLeftOf,
  distanceToSegment,
  padBounds,
  type Bounds,
  type Point,
  type Segment,
} from './point'

/** So many segments that follow each other share a leaf of the tree, and a search of it. */
const RUN_LENGTH = 8

export class SegmentIndex {
  private readonly tree?: Flatbush
  /** Left, bottom, right and top of each segment in turn. */
  private readonly boxes: Float64Array
  /** The first segment of each run, and then the number of segments. */
  private readonly starts: number[] = []

  constructor(readonly segments: readonly Segment[]) {
    const { starts } = this
    const boxes = (this.boxes = new Float64Array(4 * segments.length))
    segments.forEach((segment, i) => {
      const [a, b] = [segment[0], segment[1]]
      boxes[4 * i] = Math.min(a[0], b[0])
      boxes[4 * i + 1] = Math.min(a[1], b[1])
      boxes[4 * i + 2] = Math.max(a[0], b[0])
      boxes[4 * i + 3] = Math.max(a[1], b[1])
      const follows = i > 0 && segments[i - 1][1] === a
      if (!follows || i - starts[starts.length - 1] === RUN_LENGTH) starts.push(i)
    })
    const runs = starts.push(segments.length) - 1
    if (runs === 0) return
    this.tree = new Flatbush(runs, 6)
    for (let run = 0; run < runs; run++) this.tree.add(...this.boundsOfRun(run))
    this.tree.finish()
  }

  /** Calls back, in both orders, with each two segments whose bounds come within `margin`. */
  forEachPair(margin: number, visit: (first: number, second: number) => void): void {
    const { boxes, starts } = this
    for (let run = 0; run < starts.length - 1; run++) {
      const others = this.near(this.boundsOfRun(run), margin)
      for (let i = starts[run]; i < starts[run + 1]; i++) {
        const [left, bottom] = [boxes[4 * i] - margin, boxes[4 * i + 1] - margin]
        const [right, top] = [boxes[4 * i + 2] + margin, boxes[4 * i + 3] + margin]
        for (const j of others) if (j !== i && this.meets(j, left, bottom, right, top)) visit(i, j)
      }
    }
  }

  through(point: Point, tolerance: number): number[] {
    return this.near([point[0], point[1], point[0], point[1]], tolerance).filter(
      (i) => distanceToSegment(this.segments[i][0], this.segments[i][1], point) <= tolerance,
    )
  }

  /** Calls back with each segment that the ray going left from `point` crosses, and its sign. */
  castLeft(point: Point, hit: (segment: number, sign: number) => void): void {
    for (const i of this.near([-Infinity, point[1], point[0], point[1]], 0)) {
      const sign = crossingLeftOf(this.segments[i][0], this.segments[i][1], point)
      if (sign !== 0) hit(i, sign)
    }
  }

  private near(bounds: Bounds, margin: number): number[] {
    const [left, bottom, right, top] = padBounds(bounds, margin)
    const found: number[] = []
    for (const run of this.tree?.search(left, bottom, right, top) ?? []) {
      for (let i = this.starts[run]; i < this.starts[run + 1]; i++)
        if (this.meets(i, left, bottom, right, top)) found.push(i)
    }
    return found
  }

  private meets(i: number, left: number, bottom: number, right: number, top: number): boolean {
    const { boxes } = this
    return (
      boxes[4 * i] <= right &&
      boxes[4 * i + 1] <= top &&
      boxes[4 * i + 2] >= left &&
      boxes[4 * i + 3] >= bottom
    )
  }

  private boundsOfRun(run: number): Bounds {
    const { boxes, starts } = this
    let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity]
    for (let i = starts[run]; i < starts[run + 1]; i++) {
      left = Math.min(left, boxes[4 * i])
      bottom = Math.min(bottom, boxes[4 * i + 1])
      right = Math.max(right, boxes[4 * i + 2])
      top = Math.max(top, boxes[4 * i + 3])
    }
    return [left, bottom, right, top]
  }
}
