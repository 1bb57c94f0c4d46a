import type { Scenario } from '../model/scenario'
import type { Figure } from '../model/solution'
import { costUnit, isWeighted } from '../travel/quantities'
import { travelOf } from '../travel/travel-of'

export function worstFigure(scenario: Scenario): Figure {
  const measure = travelOf(scenario).isTimed ? 'travel time' : 'distance'
  const unit = costUnit(scenario)
  if (isWeighted(scenario)) return { title: `Worst weighted ${measure}`, unit }
  const hasOffsets = scenario.demand.offset.some((each) => each !== 0)
  return { title: `Worst ${measure}${hasOffsets ? ' with offsets' : ''}`, unit }
}
