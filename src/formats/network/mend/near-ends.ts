/** Joins each end of a line to the lines that it nearly touches. */
import type { Point } from '../../../location/geometry/point'
import { areLevel } from './flyovers'
import type { Mesh, Segments } from './mesh'
import { NewJunctions } from './new-junctions'

/**
 * In tolerances: a line that is reached within so far along the network needs no join. It is longer
 * from a junction, where the arms of a narrow fork stay close for a while.
 */
const LINKED_FROM_LOOSE_END = 2
const LINKED_FROM_JUNCTION = 20

/** With `onlyLoose`, an end that already meets another line is left as it is. */
export function joinNearEnds(
  segments: Segments,
  tolerance: number,
  onlyLoose: boolean,
): { junctions: Point[]; mesh: Mesh } {
  const { mesh, places, tail, head } = segments
  const arms = new Arms(segments)
  const junctions = new NewJunctions(segments, tolerance)
  const ends = new Set(mesh.paths.flatMap((path) => [path[0], path[path.length - 1]]))
  for (const end of ends) {
    const at = places[end]
    const others = segments
      .around(at, tolerance)
      .filter((segment) => tail[segment] !== end && head[segment] !== end)
    if (others.length === 0) continue
    const own = arms.at(end)
    const isLoose = new Set(own.map((segment) => arms.beyond(segment, end))).size < 2
    if (onlyLoose && !isLoose) continue

    /** A loose end can come down from a bridge or meet its end, but does not climb onto it. */
    const isOnSameLevel = (segment: number): boolean => {
      const level = segments.levelOf(segment)
      if (own.some((arm) => segments.levelOf(arm) === level)) return true
      const meetsItsEnd = [tail[segment], head[segment]].some(
        (vertex) => ends.has(vertex) && segments.between(at, places[vertex]) <= tolerance,
      )
      return isLoose && (level === 0 || meetsItsEnd)
    }
    const nearestFirst = others
      .map((segment) => ({ segment, ...segments.footOn(segment, at) }))
      .filter(({ gap }) => gap <= tolerance)
      .sort((a, b) => a.gap - b.gap)
    const linked = arms.reachedFrom(
      end,
      tolerance * (isLoose ? LINKED_FROM_LOOSE_END : LINKED_FROM_JUNCTION),
    )
    for (const { segment, share } of nearestFirst) {
      if (linked.has(tail[segment]) || linked.has(head[segment])) continue
      if (
        !isOnSameLevel(segment) ||
        !areLevel(mesh.heights[end], segments.heightOn(segment, share))
      )
        continue
      junctions.attach(end, segment)
      for (const vertex of [tail[segment], head[segment]])
        for (const next of arms.reachedFrom(vertex, LINKED_FROM_LOOSE_END * tolerance))
          linked.add(next)
    }
  }
  return junctions.finish()
}

/** The segments at each vertex, as linked lists. Arm 2s is segment s at its tail, and 2s + 1 at its head. */
class Arms {
  private readonly first: Int32Array
  private readonly next: Int32Array

  constructor(private readonly segments: Segments) {
    const { tail, head, places } = segments
    this.first = new Int32Array(places.length).fill(-1)
    this.next = new Int32Array(2 * tail.length)
    for (let arm = 0; arm < this.next.length; arm++) {
      const vertex = (arm % 2 === 0 ? tail : head)[arm >> 1]
      this.next[arm] = this.first[vertex]
      this.first[vertex] = arm
    }
  }

  at(vertex: number): number[] {
    const found: number[] = []
    for (let arm = this.first[vertex]; arm >= 0; arm = this.next[arm]) found.push(arm >> 1)
    return found
  }

  beyond(segment: number, vertex: number): number {
    const { tail, head } = this.segments
    return tail[segment] === vertex ? head[segment] : tail[segment]
  }

  /** The vertices within so far along the lines, in any direction. */
  reachedFrom(start: number, reach: number): Set<number> {
    const { places } = this.segments
    const far = new Map([[start, 0]])
    const waiting = [start]
    for (const vertex of waiting) {
      for (const segment of this.at(vertex)) {
        const next = this.beyond(segment, vertex)
        const through = far.get(vertex)! + this.segments.between(places[vertex], places[next])
        if (through > reach || through >= (far.get(next) ?? Infinity)) continue
        far.set(next, through)
        waiting.push(next)
      }
    }
    return new Set(far.keys())
  }
}
