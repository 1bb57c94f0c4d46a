import type { ReactNode } from 'react'
import { goalProfile } from '../../location/goals/profile-of'
import { costAt } from '../../location/model/cost'
import type { Answered } from '../../location/model/solution'
import { formatCost, formatDistance } from '../../location/travel/quantities'

/** A point's cost beside its real distance, where a weight or an offset sets the two apart. */
export function PointFigures({ scenario, answer, row }: Answered & { row: number }): ReactNode {
  const distance = answer.served.distance[row]
  const cost = costAt(scenario.demand.weight[row], scenario.demand.offset[row], distance)
  const { ranksPointsBy } = goalProfile(scenario)
  if (ranksPointsBy !== 'cost' || !Number.isFinite(cost) || cost === distance) return null
  return (
    <p className="hint point-figures">
      Cost {formatCost(scenario, cost)}, at {formatDistance(scenario, distance)} from its facility
    </p>
  )
}
