import { assignToNearest } from '../../problem/assignment'
import type { Position } from '../../travel/travel'
import type { Domain } from '../domain/domain'
import { domainOf } from '../domain/domain-of'
import type { Instance } from '../domain/instance'
import type { Pausing } from '../search/pausing'

/** What one facility has to do for a plan to cover what it does, as a one-centre problem. */
export interface CentreProblem {
  readonly domain: Domain
  readonly rows: readonly number[]
}

/** Of the points with a weight that `rivals` leave uncovered, those that a facility at `position` covers. */
export function coveredOnlyBy(
  { problem, slack, rows }: Instance,
  reach: number,
  position: Position,
  rivals: Float64Array,
): number[] {
  const { demand, ruler } = problem
  return [...rows].filter(
    (row) =>
      demand.weight[row] > 0 &&
      rivals[row] > reach + slack &&
      ruler.distance(row, position) <= reach + slack,
  )
}

/** To be near the `covered` points, and within the limits that `rivals` do not meet. */
export function centreProblemOf(
  instance: Instance,
  covered: readonly number[],
  rivals: Float64Array,
): CentreProblem {
  const { problem, slack, searchSpace } = instance
  const { demand } = problem
  const [weight, offset] = [new Float64Array(rivals.length), new Float64Array(rivals.length)]
  for (const row of covered) weight[row] = 1
  const limit = demand.limit.map((own, row) => (rivals[row] > own + slack ? own : Infinity))
  return {
    domain: domainOf({ ...problem, demand: { ...demand, weight, offset, limit } }, searchSpace),
    rows: [...instance.rows].filter((row) => weight[row] > 0 || limit[row] < Infinity),
  }
}

/** Moves each facility in turn to the centre of the points that depend on it, which uncovers none. */
export function* centred(
  instance: Instance,
  reach: number,
  start: readonly Position[],
): Pausing<Position[]> {
  const positions = [...start]
  for (let index = 0; index < positions.length; index++) {
    yield
    const others = positions.filter((_, i) => i !== index)
    const rivals = assignToNearest(instance.problem, others, {
      toBeat: instance.toExisting,
    }).distance
    const covered = coveredOnlyBy(instance, reach, positions[index], rivals)
    const { domain, rows } = centreProblemOf(instance, covered, rivals)
    if (rows.length > 0) positions[index] = domain.oneCentre(rows).position ?? positions[index]
  }
  return positions
}
