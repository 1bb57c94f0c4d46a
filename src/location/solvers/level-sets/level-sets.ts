import { NO_SHAPE, toGeometry, type Geometry } from '../../geometry/shape'
import { placeOfSite } from '../../model/scenario'
import type { Plan } from '../../problem/plan'
import { candidatesOf } from '../domain/domain'
import { requireKnownShape, type Threshold } from '../p-median/cost-function'
import { Budget } from '../search/budget'
import { setsOnNetwork } from './on-network'
import { optimalSetsOfTotal, setsOnSurface } from './on-surface'
import { candidateSums } from './swap-sums'

/** For each facility of a plan, where it can move while the others stay. */
export interface LevelSets {
  readonly best: readonly Geometry[]
  readonly near?: readonly Geometry[]
}

/** `best` is the plan's own threshold; `near` is absent where the plan does not meet it. Throws `OutOfTime`. */
export function levelSetsOf(
  plan: Plan,
  best: Threshold,
  near: Threshold | undefined,
  isProven: boolean,
  budget: Budget,
): LevelSets {
  if (plan.positions.length === 0) return { best: [], near: [] }
  const { instance, reach } = best.costFunction
  const { domain } = instance
  if (domain.kind !== 'candidates') requireKnownShape(best.costFunction)
  const isSame = near?.most === best.most && near.costFunction.reach === reach
  const withNear = (sets: Geometry[], within: (threshold: Threshold) => Geometry[]): LevelSets => ({
    best: sets,
    near: near && (isSame ? sets : within(near)),
  })
  switch (domain.kind) {
    case 'candidates': {
      const sums = candidateSums(best.costFunction, plan, budget)
      const sumsFor = ({ costFunction }: Threshold): Float64Array[] =>
        costFunction.costOf === best.costFunction.costOf
          ? sums
          : candidateSums(costFunction, plan, budget)
      return {
        best: candidatesMeeting(best, sums),
        near: near && candidatesMeeting(near, sumsFor(near)),
      }
    }
    case 'network': {
      const within = (threshold: Threshold): Geometry[] =>
        setsOnNetwork(domain.space, threshold, plan, budget)
      return withNear(within(best), within)
    }
    case 'plane':
    case 'sphere': {
      const within = (threshold: Threshold): Geometry[] =>
        setsOnSurface(domain, threshold, plan, threshold === best, budget)
      return withNear(
        reach === undefined ? optimalSetsOfTotal(instance, plan, isProven, budget) : within(best),
        within,
      )
    }
  }
}

function candidatesMeeting(
  { costFunction: { instance }, most, tolerance }: Threshold,
  sums: readonly Float64Array[],
): Geometry[] {
  const { sites } = instance.problem.scenario
  return sums.map((each) => {
    const meeting = candidatesOf(instance.domain).filter(
      (_, place) => each[place] <= most + tolerance,
    )
    return toGeometry({ ...NO_SHAPE, points: meeting.map(({ site }) => placeOfSite(sites[site!])) })
  })
}
