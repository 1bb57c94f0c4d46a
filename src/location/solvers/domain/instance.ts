import type { MethodStep } from '../../model/method'
import { assignToNearest } from '../../problem/assignment'
import type { LocationProblem } from '../../problem/location-problem'
import { searchSpaceFor } from '../../problem/search-space'
import { indicesBelow } from '../search/order'
import type { DemandToServe } from './demand-to-serve'
import type { Domain } from './domain'
import { domainOf } from './domain-of'

/** What every search works from, whatever the goal: the demand, and where a facility can stand. */
export interface Instance extends DemandToServe {
  readonly domain: Domain
  /** The most new facilities: the p of the p-median. */
  readonly count: number
  /** What has been run on it. */
  readonly methods: Set<MethodStep>
}

export function instanceOf(problem: LocationProblem): Instance {
  const { demand, scenario } = problem
  const searchSpace = searchSpaceFor(problem)
  return {
    problem,
    searchSpace,
    slack: 2 * searchSpace.tolerance,
    rows: indicesBelow(demand.u.length).filter(
      (row) => demand.weight[row] > 0 || demand.limit[row] < Infinity,
    ),
    toExisting: assignToNearest(problem, problem.existing).distance,
    domain: domainOf(problem, searchSpace),
    count: scenario.place.count ?? 1,
    methods: new Set(),
  }
}
