/**
 * Speeds and units of time. A scenario holds its speed in its own lengths per unit of time; an
 * analyst gives it as 50 km/h, and reads times in minutes.
 */
import { MAP_UNITS, type Metric, type Scenario, type Space } from '../model/scenario'
import { SECONDS_PER, TIME_UNITS, type TimeUnit } from '../model/time-units'
import { METRES_PER } from '../space/plane'
import { travelOf } from '../travel/travel-of'

const SPELLINGS: Readonly<Record<TimeUnit, RegExp>> = {
  s: /^(s|secs?|seconds?)$/i,
  min: /^(mins?|minutes?)$/i,
  h: /^(h|hrs?|hours?)$/i,
}

export interface SpeedUnit {
  readonly name: string
  /** In the scenario's lengths. */
  readonly length: number
  readonly time: TimeUnit
}

const USUAL_SPEEDS = [
  ['km/h', 'km', 'h'],
  ['mph', 'mi', 'h'],
  ['m/s', 'm', 's'],
  ['m/min', 'm', 'min'],
  ['ft/s', 'ft', 's'],
  ['ft/min', 'ft', 'min'],
] as const

/** The units that suit a space, the likeliest first. */
export function speedUnitsFor({ kind, unit }: Space): SpeedUnit[] {
  const own = MAP_UNITS.find((each) => each === unit)
  if (!own)
    return TIME_UNITS.map((time) => ({ name: `${unit || 'units'}/${time}`, length: 1, time }))
  const likeliest = kind === 'grid' ? own : own === 'mi' || own === 'ft' ? 'mi' : 'km'
  return [...USUAL_SPEEDS]
    .sort((a, b) => Number(b[1] === likeliest) - Number(a[1] === likeliest))
    .map(([name, length, time]) => ({ name, length: METRES_PER[length] / METRES_PER[own], time }))
}

/** Undefined unless distances are times, in a unit that can be converted. */
export function timeUnitOf(scenario: Scenario): TimeUnit | undefined {
  const { isTimed, unit } = travelOf(scenario)
  return isTimed ? TIME_UNITS.find((each) => SPELLINGS[each].test(unit)) : undefined
}

/** One of the scenario's speeds as the analyst reads it; as it stands where its time has no unit. */
export function speedIn(scenario: Scenario, speed: number, unit: SpeedUnit): number {
  const perTime = SECONDS_PER[unit.time] / SECONDS_PER[timeUnitOf(scenario) ?? unit.time]
  return Number(((speed * perTime) / unit.length).toPrecision(12))
}

/** For a travel that has a pace. A first speed brings the unit of time that reads best with it. */
export function withSpeeds(
  scenario: Scenario,
  speeds: readonly [number, number],
  unit: SpeedUnit,
): Metric {
  const { pace, isTimed } = travelOf(scenario)
  const readable = unit.time === 'h' ? 'min' : unit.time
  const timeUnit = timeUnitOf(scenario) ?? (isTimed ? unit.time : readable)
  const [first, second] = speeds.map(
    (speed) => (speed * unit.length * SECONDS_PER[timeUnit]) / SECONDS_PER[unit.time],
  )
  return pace!.changed({ speed: [first, second], timeUnit })
}

export function withoutSpeed(scenario: Scenario): Metric {
  return travelOf(scenario).pace!.changed({ speed: [1, 1], timeUnit: undefined })
}

/** The same travel, with its times in another unit. */
export function inTimeUnit(scenario: Scenario, timeUnit: TimeUnit): Metric {
  return travelOf(scenario).inTimeUnit!(timeUnitOf(scenario) ?? timeUnit, timeUnit)
}

/** From one scenario's times to another's, where both are in units that can be converted. */
export function timeFactor(before: Scenario, after: Scenario): number | undefined {
  const [from, to] = [timeUnitOf(before), timeUnitOf(after)]
  return from && to && SECONDS_PER[from] / SECONDS_PER[to]
}
