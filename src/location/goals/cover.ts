/** Maximal covering: the greatest weight within a reach. */
import { roundStep } from '../../messages/numbers'
import { tidyCost } from '../model/cost'
import { sumOf } from '../model/goal'
import type { Scenario } from '../model/scenario'
import type { Figure } from '../model/solution'
import { formatDistance } from '../travel/quantities'
import { NEEDS_A_COUNT, type GoalOffer, type GoalProfile } from './profile'
import { REACH } from './settings'

export const COVER_OFFER: GoalOffer = {
  name: 'Most demand within a reach',
  start: (within, average) => ({ kind: 'cover', within: within ?? roundStep(average || 1) }),
}

export function coverProfile(scenario: Scenario, reach: number): GoalProfile {
  const within = (): string => `within ${formatDistance(scenario, reach)}`
  return {
    text: () => `Most demand ${within()}`,
    figure: () => coverFigure(scenario, reach),
    settings: [REACH],
    valueIn: 'demand',
    ranksPointsBy: 'distance',
    reachAt: () => reach,
    refuses: { standard: NEEDS_A_COUNT },
    words: { proviso: { topic: 'Demand covered', text: within, why: 'For different reaches' } },
  }
}

function coverFigure(scenario: Scenario, reach: number): Figure {
  return {
    title: `Demand within ${formatDistance(scenario, reach)}`,
    unit: '',
    isMaximized: true,
    outOf: tidyCost(sumOf(scenario.demand.weight)),
  }
}
