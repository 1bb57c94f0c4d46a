import type { Position } from '../../travel/travel'
import type { Instance } from '../domain/instance'

/** Each point's nearest facility and the one that it would fall back on. */
export interface NearestTwo {
  /** The index of a new facility, or −1 where an existing one is as near. */
  readonly facility: Int32Array
  readonly first: Float64Array
  readonly second: Float64Array
}

export function nearestTwo(
  { problem, toExisting }: Instance,
  positions: readonly Position[],
): NearestTwo {
  const facility = new Int32Array(toExisting.length).fill(-1)
  const [first, second] = [toExisting.slice(), toExisting.slice()]
  for (let row = 0; row < first.length; row++) {
    for (let index = 0; index < positions.length; index++) {
      const distance = problem.ruler.distance(row, positions[index])
      if (distance >= second[row]) continue
      second[row] = Math.max(distance, first[row])
      if (distance >= first[row]) continue
      first[row] = distance
      facility[row] = index
    }
  }
  return { facility, first, second }
}

/** Each point's distance to the nearest facility other than one. */
export function rivalsOf({ facility, first, second }: NearestTwo, index: number): Float64Array {
  return first.map((distance, row) => (facility[row] === index ? second[row] : distance))
}
