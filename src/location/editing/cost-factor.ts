/** What becomes of limits, the reach and the like when travel is measured in another unit. */
import { familyOf } from '../model/remembered-travel'
import type { Metric, Scenario } from '../model/scenario'
import { travelOf } from '../travel/travel-of'
import { costsConverted } from './costs-converted'
import { hasOneSpeed } from './switch-travel'
import { timeFactor } from './timing'

/**
 * What they are multiplied by to mean the same under `metric`. A time stays that time, whatever the
 * speed. Between a time and a length it takes one speed that holds everywhere; with a table, a network
 * or a speed for each axis there is none, and only the analyst can say.
 */
export function costFactor(scenario: Scenario, metric: Metric): number | undefined {
  const changed = { ...scenario, metric }
  const [before, after] = [travelOf(scenario), travelOf(changed)]
  if (before.isTimed && after.isTimed) {
    const factor = timeFactor(scenario, changed)
    if (factor) return factor
    // Within one kind of travel, a unit that cannot be converted is only being named.
    if (before.unit === after.unit || familyOf(scenario.metric.kind) === familyOf(metric.kind))
      return 1
  }
  const [from, to] = [lengthPerUnit(scenario), lengthPerUnit(changed)]
  return from && to && from / to
}

function lengthPerUnit(scenario: Scenario): number | undefined {
  const { isTimed, pace } = travelOf(scenario)
  if (!isTimed) return 1
  return pace && hasOneSpeed(pace) ? pace.speed[0] : undefined
}

export function costsScaled(scenario: Scenario, factor: number): Partial<Scenario> {
  return factor === 1 ? {} : costsConverted(scenario, (cost) => withoutRounding(cost * factor))
}

/** Only what is a short number but for rounding is made one, so that converting back gives what was typed. */
function withoutRounding(value: number): number {
  const short = Number(value.toPrecision(12))
  return Math.abs(short - value) <= 16 * Number.EPSILON * Math.abs(value) ? short : value
}
