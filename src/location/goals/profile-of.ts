import { goalOf } from '../model/goal'
import type { GoalKind, Scenario } from '../model/scenario'
import { COVER_OFFER, coverProfile } from './cover'
import type { GoalOffer, GoalProfile } from './profile'
import { SHARE_OFFER, shareProfile } from './share'
import { TOTAL_OFFER, totalProfile } from './total'
import { WORST_OFFER, worstProfile } from './worst'

export const GOAL_OFFERS: Readonly<Record<GoalKind, GoalOffer>> = {
  worst: WORST_OFFER,
  total: TOTAL_OFFER,
  cover: COVER_OFFER,
  share: SHARE_OFFER,
}

/** Quick enough to call wherever it is needed: only its functions look at the demand. */
export function goalProfile(scenario: Scenario): GoalProfile {
  const goal = goalOf(scenario)
  switch (goal.kind) {
    case 'worst':
      return worstProfile(scenario)
    case 'total':
      return totalProfile(scenario, goal.farthest)
    case 'cover':
      return coverProfile(scenario, goal.within)
    case 'share':
      return shareProfile(scenario, goal.share)
  }
}
