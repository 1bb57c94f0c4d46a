import { assignToNearest } from '../../problem/assignment'
import type { Position } from '../../travel/travel'
import { Budget } from '../search/budget'
import type { Ground } from '../domain/instance'
import type { Siting } from '../domain/domain'
import { sitingFor } from '../domain/domain-of'

/** What one facility has to do for a plan to cover what it does: a minimax problem of its own. */
export interface Duties {
  readonly siting: Siting
  readonly rows: readonly number[]
}

/** Of the points with a weight that `rivals` leave uncovered, those that a facility at `position` covers. */
export function coveredOnlyBy(
  { problem, slack, rows }: Ground,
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
export function dutiesOf(ground: Ground, covered: readonly number[], rivals: Float64Array): Duties {
  const { problem, slack, searchSpace } = ground
  const { demand } = problem
  const [weight, offset] = [new Float64Array(rivals.length), new Float64Array(rivals.length)]
  for (const row of covered) weight[row] = 1
  const limit = demand.limit.map((own, row) => (rivals[row] > own + slack ? own : Infinity))
  return {
    siting: sitingFor({ ...problem, demand: { ...demand, weight, offset, limit } }, searchSpace),
    rows: [...ground.rows].filter((row) => weight[row] > 0 || limit[row] < Infinity),
  }
}

/** Moves each facility in turn to the centre of the points that depend on it, which uncovers none. */
export function centred(
  ground: Ground,
  reach: number,
  start: readonly Position[],
  budget: Budget,
): Position[] {
  const positions = [...start]
  for (let index = 0; index < positions.length && budget.secondsLeft > 0; index++) {
    const others = positions.filter((_, i) => i !== index)
    const rivals = assignToNearest(ground.problem, others, { toBeat: ground.toExisting }).distance
    const covered = coveredOnlyBy(ground, reach, positions[index], rivals)
    const { siting, rows } = dutiesOf(ground, covered, rivals)
    if (rows.length > 0) positions[index] = siting.centre(rows) ?? positions[index]
  }
  return positions
}
