/** The places where lines cross on one level, and share no vertex. */
import { DisjointSets } from '../../../location/geometry/disjoint-sets'
import { crossingOf } from '../../../location/geometry/noding'
import {
  boundsOf,
  distanceToSegment,
  magnitudeOf,
  type Point,
} from '../../../location/geometry/point'
import { PRECISION } from '../../../location/geometry/tolerance'
import { areLevel } from './flyovers'
import type { Mesh, Segments } from './mesh'
import { NewJunctions } from './new-junctions'

/** Where they are, and the mesh as it would be with a junction at each. */
export function joinCrossings(
  segments: Segments,
  tolerance: number,
): { junctions: Point[]; mesh: Mesh } {
  const { index, tail, head, line, places, mesh } = segments
  const rounding = PRECISION * magnitudeOf(boundsOf(places))
  const junctions = new NewJunctions(segments, tolerance)
  const heightAt = (segment: number, at: Point): number =>
    segments.heightOn(segment, segments.footOn(segment, at).share)

  index.forEachPair(rounding, (own, other) => {
    const isMetBy = (vertex: number): boolean => vertex === tail[other] || vertex === head[other]
    if (isMetBy(tail[own]) || isMetBy(head[own])) return
    if (segments.levelOf(own) !== segments.levelOf(other)) return
    if (!mesh.takesCrossroads[line[own]] || !mesh.takesCrossroads[line[other]]) return
    // One line can have a vertex at the crossing that the other lacks.
    for (const vertex of [tail[own], head[own]]) {
      const at = places[vertex]
      const touches = distanceToSegment(...index.segments[other], at) <= rounding
      if (touches && areLevel(mesh.heights[vertex], heightAt(other, at)))
        junctions.attach(vertex, other)
    }
    const at = own < other && crossingOf(index.segments[own], index.segments[other], rounding)
    if (!at || !areLevel(heightAt(own, at), heightAt(other, at))) return
    const vertex = junctions.addVertex(at, heightAt(own, at))
    junctions.attach(vertex, own)
    junctions.attach(vertex, other)
  })
  return junctions.finish()
}

/** The number of pieces that no shared vertex links. */
export function countPieces({ places, paths }: Mesh): number {
  const pieces = new DisjointSets(places.length)
  for (const path of paths) for (const vertex of path) pieces.join(path[0], vertex)
  return new Set(paths.map((path) => pieces.leader(path[0]))).size
}
