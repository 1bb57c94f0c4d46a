import { formatShare } from '../../messages/numbers'
import { worstFigure } from './worst'
import { tidyCost } from '../model/cost'
import { goalOf, hasOpeningCosts, sumOf } from '../model/goal'
import type { GoalKind, Scenario } from '../model/scenario'
import type { Figure } from '../model/solution'
import { formatDistance, isWeighted, measureOf } from '../travel/quantities'
import { travelOf } from '../travel/travel-of'

/** What each goal and its value are called. */
export const GOAL_NAMES: Readonly<Record<GoalKind, string>> = {
  worst: 'Serve the worst-off point best',
  total: 'Least average distance',
  cover: 'Most demand within a reach',
  share: 'Least distance that serves a share',
}

/** The goal with its numbers. */
export function goalText(scenario: Scenario): string {
  const goal = goalOf(scenario)
  const measure = measureOf(scenario)
  switch (goal.kind) {
    case 'worst':
      return GOAL_NAMES.worst
    case 'total': {
      const least = hasOpeningCosts(scenario)
        ? `Least total of weighted ${measure} and opening costs`
        : `Least average ${measure}`
      return goal.farthest === undefined
        ? least
        : `${least}, with no point beyond ${formatDistance(scenario, goal.farthest)}`
    }
    case 'cover':
      return `Most demand within ${formatDistance(scenario, goal.within)}`
    case 'share':
      return `Least ${measure} that serves ${formatShare(goal.share)} of the demand`
  }
}

/** A sum of weighted distances means little to read, so it is shown as an average where it is one. */
export function totalFigure(scenario: Scenario): Figure {
  if (hasOpeningCosts(scenario)) return { title: 'Total cost', unit: '' }
  const { weight, offset } = scenario.demand
  const measure = `${measureOf(scenario)}${offset.some((each) => each !== 0) ? ' with offsets' : ''}`
  return {
    title: `Total ${isWeighted(scenario) ? 'weighted ' : ''}${measure}`,
    unit: travelOf(scenario).unit,
    average: { title: `Average ${measure}`, divisor: sumOf(weight) },
  }
}

export function coverFigure(scenario: Scenario, reach: number): Figure {
  const outOf = tidyCost(sumOf(scenario.demand.weight))
  return {
    title: `Demand within ${formatDistance(scenario, reach)}`,
    unit: '',
    isMaximized: true,
    outOf,
  }
}

export function shareFigure(scenario: Scenario, share: number): Figure {
  const { isTimed, unit } = travelOf(scenario)
  return {
    title: `${isTimed ? 'Travel time' : 'Distance'} that serves ${formatShare(share)}`,
    unit,
  }
}

export function figureOf(scenario: Scenario): Figure {
  const goal = goalOf(scenario)
  if (goal.kind === 'total') return totalFigure(scenario)
  if (goal.kind === 'cover') return coverFigure(scenario, goal.within)
  return goal.kind === 'share' ? shareFigure(scenario, goal.share) : worstFigure(scenario)
}
