/** The p-median problem: the least sum of the points' costs and the opening costs. */
import { hasOpeningCosts, sumOf } from '../model/goal'
import type { Scenario } from '../model/scenario'
import type { Figure } from '../model/solution'
import { amountFault } from '../model/validity'
import {
  distanceUnit,
  formatDistance,
  hasOffsets,
  isWeighted,
  measureOf,
} from '../travel/quantities'
import { NEEDS_A_COUNT, type GoalOffer, type GoalProfile } from './profile'
import type { GoalSetting } from './settings'

export const TOTAL_OFFER: GoalOffer = {
  name: 'Least average distance',
  start: (within) => ({ kind: 'total', within }),
}

export const WORST_ALLOWED: GoalSetting = {
  field: 'farthest',
  measure: 'distance',
  name: 'the worst distance allowed',
  caption: 'No point beyond',
  label: 'Worst distance allowed',
  editLabel: 'Change Worst Distance',
  placeholder: 'any',
  fault: (distance) => amountFault('a distance', distance),
}

export function totalProfile(scenario: Scenario, farthest: number | undefined): GoalProfile {
  return {
    text() {
      const least = hasOpeningCosts(scenario)
        ? `Least total of weighted ${measureOf(scenario)} and opening costs`
        : `Least average ${measureOf(scenario)}`
      return farthest === undefined
        ? least
        : `${least}, with no point beyond ${formatDistance(scenario, farthest)}`
    },
    figure: () => totalFigure(scenario),
    settings: [WORST_ALLOWED],
    valueIn: 'cost',
    ranksPointsBy: 'distance',
    farthest,
    countsOpeningCosts: true,
    refuses: { standard: NEEDS_A_COUNT },
    words: {},
  }
}

/** A sum of weighted distances means little to read, so it is shown as an average where it is one. */
function totalFigure(scenario: Scenario): Figure {
  if (hasOpeningCosts(scenario)) return { title: 'Total cost', unit: '' }
  const measure = `${measureOf(scenario)}${hasOffsets(scenario) ? ' with offsets' : ''}`
  return {
    title: `Total ${isWeighted(scenario) ? 'weighted ' : ''}${measure}`,
    unit: distanceUnit(scenario),
    average: { title: `Average ${measure}`, divisor: sumOf(scenario.demand.weight) },
  }
}
