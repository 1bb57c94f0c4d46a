/** Lines that share a vertex in plan, but pass over each other. */
import type { Mesh } from './mesh'

/** In the layer's unit of height. No road fits under less. */
export const LEAST_CLEARANCE = 2
/** No flyover is this high. A layer writes zero for a line that was drawn without heights. */
const MOST_ABOVE_ZERO = 30

/** An unknown height is level with any. */
export function areLevel(height: number, other: number): boolean {
  const apart = Math.abs(height - other)
  const isOneUnknown = (height === 0 || other === 0) && apart > MOST_ABOVE_ZERO
  return !(apart >= LEAST_CLEARANCE) || isOneUnknown
}

/**
 * Gives each vertex its height, and makes two of one where its lines are not level.
 * `heightsOf` has each line's own heights, where the layer gives them.
 */
export function separateFlyovers(
  flat: Omit<Mesh, 'heights'>,
  heightsOf: readonly (readonly number[] | undefined)[],
): { mesh: Mesh; flyovers: number } {
  const places = [...flat.places]
  const heights = places.map(() => NaN)
  /** For a vertex, the others at its place. */
  const twins = new Map<number, number[]>()
  const vertexAt = (vertex: number, height: number): number => {
    // An unknown height gives way to a known one, which a third line may then differ from.
    const isUnknown =
      heights[vertex] === 0 ? Math.abs(height) > MOST_ABOVE_ZERO : Number.isNaN(heights[vertex])
    if (isUnknown) heights[vertex] = height
    if (areLevel(heights[vertex], height)) return vertex
    const others = twins.get(vertex) ?? []
    const twin = others.find((other) => areLevel(heights[other], height))
    if (twin !== undefined) return twin
    twins.set(vertex, [...others, places.length])
    heights.push(height)
    return places.push(places[vertex]) - 1
  }
  const paths = flat.paths.map((path, line) => {
    const own = heightsOf[line]
    return own ? path.map((vertex, i) => vertexAt(vertex, own[i])) : path
  })
  return { mesh: { ...flat, places, heights, paths }, flyovers: twins.size }
}
