import { NO_SHAPE, toGeometry, type Geometry } from '../../geometry/shape'
import { placeOfSite } from '../../model/scenario'
import type { Plan } from '../../problem/plan'
import { Budget } from '../search/budget'
import type { Threshold } from '../p-median/cost-function'
import { setsOnNetwork } from './on-network'
import { optimalSetsOfTotal, setsOnSurface } from './on-surface'
import { candidateSums } from './swap-sums'

/** For each facility of a plan, where it can move while the others stay. */
export interface LevelSets {
  readonly best: readonly Geometry[]
  readonly near?: readonly Geometry[]
}

/** `best` is the plan's own standard; `near` is absent where the plan does not meet it. Throws `OutOfTime`. */
export function levelSetsOf(
  plan: Plan,
  best: Threshold,
  near: Threshold | undefined,
  isProven: boolean,
  budget: Budget,
): LevelSets {
  const { instance, reach } = best.costFunction
  if (plan.positions.length === 0) return { best: [], near: [] }
  if (instance.candidates) {
    const sums = candidateSums(best.costFunction, plan, budget)
    const isAlike = near?.costFunction.costOf === best.costFunction.costOf
    return {
      best: candidatesMeeting(best, sums),
      near:
        near &&
        candidatesMeeting(near, isAlike ? sums : candidateSums(near.costFunction, plan, budget)),
    }
  }
  const within = (threshold: Threshold): Geometry[] =>
    instance.streets
      ? setsOnNetwork(threshold, plan, budget)
      : setsOnSurface(threshold, plan, threshold === best, budget)
  const sets =
    instance.surface && reach === undefined
      ? optimalSetsOfTotal(instance, plan, isProven, budget)
      : within(best)
  const isSame = near?.most === best.most && near.costFunction.reach === reach
  return { best: sets, near: near && (isSame ? sets : within(near)) }
}

function candidatesMeeting(
  { costFunction: { instance }, most, tolerance }: Threshold,
  sums: readonly Float64Array[],
): Geometry[] {
  const { sites } = instance.problem.scenario
  return sums.map((each) => {
    const meeting = instance.candidates!.filter((_, place) => each[place] <= most + tolerance)
    return toGeometry({ ...NO_SHAPE, points: meeting.map(({ site }) => placeOfSite(sites[site!])) })
  })
}
