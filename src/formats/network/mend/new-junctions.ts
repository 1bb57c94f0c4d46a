import { DisjointSets } from '../../../location/geometry/disjoint-sets'
import { unwrapLongitude } from '../../../location/geometry/longitude'
import { nearestShare, type Point } from '../../../location/geometry/point'
import type { Mesh, Segments } from './mesh'

/**
 * Collects the junctions that a mesh lacks. A line gets one by bending through the junction's vertex,
 * which is never farther from it than the tolerance. Junctions within that of each other become one.
 */
export class NewJunctions {
  private readonly places: Point[]
  private readonly heights: number[]
  private readonly attached: number[] = []
  private readonly merges: [number, number][] = []
  /** The vertices to go between two others, by the lower and then the higher number of those. */
  private readonly cuts = new Map<number, Map<number, number[]>>()

  constructor(
    private readonly segments: Segments,
    private readonly tolerance: number,
  ) {
    this.places = [...segments.places]
    this.heights = [...segments.mesh.heights]
  }

  addVertex(at: Point, height: number): number {
    this.heights.push(height)
    return this.places.push(at) - 1
  }

  /** Makes a vertex part of a segment, and of any other between the same two vertices. */
  attach(vertex: number, segment: number): void {
    const ends = [this.segments.tail[segment], this.segments.head[segment]]
    const [low, high] = ends.sort((a, b) => a - b)
    const nearer = this.gap(vertex, low) <= this.gap(vertex, high) ? low : high
    this.attached.push(vertex)
    if (this.gap(vertex, nearer) <= this.tolerance) return void this.merges.push([vertex, nearer])
    const from = this.cuts.get(low) ?? new Map<number, number[]>()
    this.cuts.set(low, from)
    if (from.has(high)) from.get(high)!.push(vertex)
    else from.set(high, [vertex])
  }

  /** Where the junctions are, and the mesh that has them. */
  finish(): { junctions: Point[]; mesh: Mesh } {
    const { mesh } = this.segments
    if (this.attached.length === 0) return { junctions: [], mesh }
    const same = new DisjointSets(this.places.length)
    for (const [a, b] of this.merges) same.join(a, b)
    for (const [low, from] of this.cuts) {
      for (const [high, between] of from) {
        const share = (vertex: number): number =>
          nearestShare(this.places[low], this.places[high], this.places[vertex])
        between.sort((a, b) => share(a) - share(b))
        // Two ends that face each other across a one-way must meet, or one could not reach the other.
        for (let i = 1; i < between.length; i++)
          if (this.gap(between[i - 1], between[i]) <= 2 * this.tolerance)
            same.join(between[i - 1], between[i])
      }
    }
    const paths = mesh.paths.map((path) => this.withCuts(path).map((vertex) => same.leader(vertex)))
    const places = this.places.map(
      (at, vertex): Point =>
        mesh.places[vertex] ?? (mesh.isMap ? [unwrapLongitude(at[0]), at[1]] : at),
    )
    const barriers = new Map<number, number>()
    for (const [vertex, bits] of mesh.barriers)
      barriers.set(same.leader(vertex), bits | (barriers.get(same.leader(vertex)) ?? 0))
    const leaders = new Set(this.attached.map((vertex) => same.leader(vertex)))
    return {
      junctions: [...leaders].map((vertex) => places[vertex]),
      mesh: { ...mesh, places, heights: this.heights, barriers, paths },
    }
  }

  private withCuts(path: readonly number[]): number[] {
    const whole = [path[0]]
    for (let i = 1; i < path.length; i++) {
      const [a, b] = [path[i - 1], path[i]]
      const between = this.cuts.get(Math.min(a, b))?.get(Math.max(a, b))
      if (between) for (const vertex of a < b ? between : [...between].reverse()) whole.push(vertex)
      whole.push(b)
    }
    return whole
  }

  private gap(vertex: number, other: number): number {
    return this.segments.between(this.places[vertex], this.places[other])
  }
}
