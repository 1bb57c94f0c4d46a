import { NO_SHAPE, toGeometry, type Geometry } from '../../geometry/shape'
import { placeOfSite } from '../../model/scenario'
import type { Plan } from '../../problem/plan'
import { Budget } from '../search/budget'
import type { Standard } from '../p-median/cost-function'
import { roomsOnStreets } from './on-network'
import { bestRoomsOnSurface, nearRoomsOnSurface } from './on-surface'
import { candidateSums } from './swap-sums'

/** For each facility of a plan, where it can move while the others stay. */
export interface Rooms {
  readonly best: readonly Geometry[]
  readonly near?: readonly Geometry[]
}

/** `best` is the plan's own standard; `near` is absent where the plan does not meet it. Throws `OutOfTime`. */
export function roomsOf(
  plan: Plan,
  best: Standard,
  near: Standard | undefined,
  isProven: boolean,
  budget: Budget,
): Rooms {
  const { ground, reach } = best.charges
  if (plan.positions.length === 0) return { best: [], near: [] }
  if (ground.candidates) {
    const sums = candidateSums(best.charges, plan, budget)
    const isAlike = near?.charges.costOf === best.charges.costOf
    return {
      best: candidatesMeeting(best, sums),
      near:
        near && candidatesMeeting(near, isAlike ? sums : candidateSums(near.charges, plan, budget)),
    }
  }
  const within = (standard: Standard): Geometry[] =>
    ground.streets
      ? roomsOnStreets(standard, plan, budget)
      : nearRoomsOnSurface(standard, plan, standard === best, budget)
  const rooms =
    ground.surface && reach === undefined
      ? bestRoomsOnSurface(ground, plan, isProven, budget)
      : within(best)
  const isSame = near?.most === best.most && near.charges.reach === reach
  return { best: rooms, near: near && (isSame ? rooms : within(near)) }
}

function candidatesMeeting(
  { charges: { ground }, most, give }: Standard,
  sums: readonly Float64Array[],
): Geometry[] {
  const { sites } = ground.problem.scenario
  return sums.map((each) => {
    const meeting = ground.candidates!.filter((_, place) => each[place] <= most + give)
    return toGeometry({ ...NO_SHAPE, points: meeting.map(({ site }) => placeOfSite(sites[site!])) })
  })
}
