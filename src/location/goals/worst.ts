/** Minimax, the p-centre problem: the least worst cost. */
import type { Scenario } from '../model/scenario'
import type { Figure } from '../model/solution'
import { costUnit, hasOffsets, isWeighted, measureOf } from '../travel/quantities'
import type { GoalOffer, GoalProfile } from './profile'

export const WORST_OFFER: GoalOffer = {
  name: 'Serve the worst-off point best',
  start: (within) => ({ kind: 'worst', within }),
}

export function worstProfile(scenario: Scenario): GoalProfile {
  return {
    text: () => WORST_OFFER.name,
    figure: () => worstFigure(scenario),
    settings: [],
    valueIn: 'cost',
    ranksPointsBy: 'cost',
    refuses: {},
    words: {
      heading: 'Worst cost',
      improve: 'lower the worst cost',
      critical: { legend: 'Sets the worst cost', list: 'Served worst' },
    },
  }
}

export function worstFigure(scenario: Scenario): Figure {
  const [measure, unit] = [measureOf(scenario), costUnit(scenario)]
  if (isWeighted(scenario)) return { title: `Worst weighted ${measure}`, unit }
  return { title: `Worst ${measure}${hasOffsets(scenario) ? ' with offsets' : ''}`, unit }
}
