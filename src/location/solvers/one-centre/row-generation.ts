/** Row generation for one facility: solve for a few, add the point that is served worst, and repeat. */
import { roundedUp } from '../../geometry/tolerance'
import { costAt, reachAt } from '../../model/cost'
import type { LocationProblem } from '../../problem/location-problem'
import type { ProjectedDemand } from '../../problem/projected-demand'
import type { SearchSpace } from '../../problem/search-space'
import type { Position } from '../../travel/travel'

type CostColumns = Pick<ProjectedDemand, 'weight' | 'offset' | 'limit'>

/** What the points ask of one facility. */
export interface PointCosts extends CostColumns {
  readonly costOf: (row: number, distance: number) => number
  /** How far the facility may be before the cost passes a level, whatever the limit. */
  readonly reachOf: (row: number, level: number) => number
}

export interface Centre {
  /** Absent where no position meets the limits. */
  readonly position?: Position
  /** Rows that alone have the same optimum, or the same conflict. */
  readonly support: readonly number[]
}

/** An exact solver for the few points that it has been given. */
export interface FewPoints {
  readonly add: (row: number) => void
  readonly best: () => Position | undefined
}

export function pointCostsOf({ weight, offset, limit }: CostColumns): PointCosts {
  return {
    costOf: (row, distance) => costAt(weight[row], offset[row], distance),
    reachOf: (row, level) => reachAt(weight[row], offset[row], level),
    weight,
    offset,
    limit,
  }
}

/** `isQuick` marks the rows whose distances cost little to know, which are tried first. */
export function locateByRowGeneration(
  { demand, ruler }: LocationProblem,
  { tolerance }: SearchSpace,
  rows: readonly number[],
  solverFor: (pointCosts: PointCosts) => FewPoints,
  isQuick: (row: number) => boolean = () => false,
): Centre {
  const costly = rows.filter((row) => demand.weight[row] > 0)
  // Points that only have limits are drawn in by nothing, so their distance stands in as a cost.
  const { weight, offset, limit } = demand
  const pointCosts = pointCostsOf(
    costly.length > 0
      ? demand
      : { weight: weight.map(() => 1), offset: offset.map(() => 0), limit },
  )
  const few = solverFor(pointCosts)
  const support: number[] = []
  for (let next = costly.find(isQuick) ?? costly[0] ?? rows[0]; ;) {
    support.push(next)
    few.add(next)
    const position = few.best()
    if (!position) return { support }
    const costWithinLimit = (row: number): number => {
      const distance = ruler.distance(row, position)
      return distance > pointCosts.limit[row] + 2 * tolerance
        ? Infinity
        : pointCosts.costOf(row, distance)
    }
    const value = Math.max(...support.map(costWithinLimit))
    const worstAmong = (some: readonly number[]): number | undefined => {
      let [worst, worstRow]: [number, number?] = [roundedUp(value)]
      for (const row of some)
        if (costWithinLimit(row) > worst) [worst, worstRow] = [costWithinLimit(row), row]
      return worstRow
    }
    const worst = worstAmong(rows.filter(isQuick)) ?? worstAmong(rows)
    if (worst === undefined) return { position, support }
    next = worst
  }
}
