import Flatbush from 'flatbush'
import { crossingLeftOf, distanceToSegment } from './point'
import type { Bounds, Point, Segment } from './point'

/** Below this many segments, listing them all is quicker than a tree. */
const TREE_SIZE = 24

export class SegmentIndex {
  private readonly tree?: Flatbush
  private readonly everything: number[] = []

  constructor(readonly segments: readonly Segment[]) {
    if (segments.length < TREE_SIZE) {
      this.everything = [...segments.keys()]
      return
    }
    this.tree = new Flatbush(segments.length, 6)
    for (const [a, b] of segments) {
      const [left, right] = [Math.min(a[0], b[0]), Math.max(a[0], b[0])]
      this.tree.add(left, Math.min(a[1], b[1]), right, Math.max(a[1], b[1]))
    }
    this.tree.finish()
  }

  /** At least the segments that come within `margin` of the bounds. */
  near(bounds: Bounds, margin = 0): readonly number[] {
    if (!this.tree) return this.everything
    const [left, bottom, right, top] = bounds
    return this.tree.search(left - margin, bottom - margin, right + margin, top + margin)
  }

  through(point: Point, tolerance: number): number[] {
    return this.near([point[0], point[1], point[0], point[1]], tolerance).filter(
      (i) => distanceToSegment(this.segments[i][0], this.segments[i][1], point) <= tolerance,
    )
  }

  /** Calls back with each segment that the ray going left from `point` crosses, and its sign. */
  castLeft(point: Point, hit: (segment: number, sign: number) => void): void {
    for (const i of this.near([-Infinity, point[1], point[0], point[1]])) {
      const sign = crossingLeftOf(this.segments[i][0], this.segments[i][1], point)
      if (sign !== 0) hit(i, sign)
    }
  }
}
