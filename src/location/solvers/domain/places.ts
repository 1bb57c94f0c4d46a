import { length } from '../../geometry/point'
import { sumOf } from '../../model/goal'
import type { LocationProblem } from '../../problem/location-problem'
import { normOf } from '../../space/frame'
import type { Position } from '../../travel/travel'
import type { CostFunction } from '../p-median/cost-function'
import type { DiscreteProblem } from '../p-median/discrete/build-table'
import type { Pausing } from '../search/pausing'
import type { Instance } from './instance'

/** A finite set of places to choose from. */
export interface Places {
  readonly size: number
  /** Writes the distances from some of its places to a point. */
  readonly distancesTo: (row: number, places: Int32Array, distances: Float64Array) => Pausing<void>
  readonly positionOf: (place: number) => Position
  /** Set where its places are candidate sites. */
  readonly candidates?: readonly Position[]
}

export function placesOf({ problem }: Instance, positions: readonly Position[]): Places {
  const { ruler, travel } = problem
  const candidates = positions[0]?.site === undefined ? undefined : positions
  const positionOf = (place: number): Position => positions[place]
  if (travel.axes) {
    const [u, v] = [0, 1].map((axis) => Float64Array.from(positions, ({ at }) => at[axis]))
    return { ...placesInPlane(problem, u, v), positionOf, candidates }
  }
  // On a network, the first distance from a place takes a search of the whole of it.
  const isSlow = travel.network !== undefined
  return {
    size: positions.length,
    *distancesTo(row, places, distances) {
      yield
      for (let i = 0; i < places.length; i++) {
        if (isSlow && i % 8 === 0) yield
        distances[i] = ruler.distance(row, positions[places[i]])
      }
    },
    positionOf,
    candidates,
  }
}

/** Places by their coordinates in the frame: several times quicker than a call to the ruler for each. */
export function placesInPlane(
  { demand, frame }: LocationProblem,
  us: Float64Array,
  vs: Float64Array,
): Places {
  const { norm } = frame
  return {
    size: us.length,
    *distancesTo(row, places, distances) {
      yield
      const [u, v] = [demand.u[row], demand.v[row]]
      if (norm === 'round')
        for (let i = 0; i < places.length; i++)
          distances[i] = length(us[places[i]] - u, vs[places[i]] - v)
      else
        for (let i = 0; i < places.length; i++)
          distances[i] = normOf('square', us[places[i]] - u, vs[places[i]] - v)
    },
    positionOf: (place) => ({ at: [us[place], vs[place]] }),
  }
}

export function discreteProblemOf(
  { instance, costOf, openingOf }: CostFunction,
  pool: Places,
  enough = 0,
): DiscreteProblem {
  const { weight } = instance.problem.demand
  const typical = sumOf(weight) / instance.rows.length
  return {
    count: instance.count,
    enough,
    openingOf: (place) => (pool.candidates ? openingOf(pool.candidates[place]) : 0),
    fallback: instance.toExisting.map((distance, row) => costOf(row, distance)),
    scale: weight.map((each) => each || typical),
    *costsOf(row, places, costs) {
      yield* pool.distancesTo(row, places, costs)
      for (let i = 0; i < places.length; i++) costs[i] = costOf(row, costs[i])
    },
  }
}
