import { length } from '../../geometry/point'
import type { MethodStep } from '../../model/method'
import type { LocationProblem } from '../../problem/location-problem'
import { normOf } from '../../space/frame'
import type { Position } from '../../travel/travel'
import type { Pausing } from '../search/pausing'

/** A finite set of places to choose from, known by their indices. */
export interface Places {
  readonly size: number
  /** Writes the distances from some of them to a point. */
  readonly distancesTo: (row: number, some: Int32Array, distances: Float64Array) => Pausing<void>
  readonly positionOf: (place: number) => Position
  /** Set where they are candidate sites. */
  readonly candidates?: readonly Position[]
}

/** Places among which some optimum lies, and the argument by which it does. */
export interface DominatingSet extends Places {
  readonly method: MethodStep
}

const SLOW_PLACES_PER_PAUSE = 8

export function placesOf(problem: LocationProblem, positions: readonly Position[]): Places {
  const { ruler, travel } = problem
  const candidates = positions[0]?.site === undefined ? undefined : positions
  const positionOf = (place: number): Position => positions[place]
  if (travel.measuresInPlane) {
    const [u, v] = [0, 1].map((axis) => Float64Array.from(positions, ({ at }) => at[axis]))
    return { ...placesInPlane(problem, u, v), positionOf, candidates }
  }
  const perPause = ruler.isSlowAtFirst ? SLOW_PLACES_PER_PAUSE : Infinity
  return {
    size: positions.length,
    *distancesTo(row, some, distances) {
      for (let i = 0; i < some.length; i++) {
        if (i === 0 || i % perPause === 0) yield
        distances[i] = ruler.distance(row, positions[some[i]])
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
    *distancesTo(row, some, distances) {
      yield
      const [u, v] = [demand.u[row], demand.v[row]]
      if (norm === 'round')
        for (let i = 0; i < some.length; i++)
          distances[i] = length(us[some[i]] - u, vs[some[i]] - v)
      else
        for (let i = 0; i < some.length; i++)
          distances[i] = normOf('square', us[some[i]] - u, vs[some[i]] - v)
    },
    positionOf: (place) => ({ at: [us[place], vs[place]] }),
  }
}
