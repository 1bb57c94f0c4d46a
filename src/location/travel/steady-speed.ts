/** What the plane and the globe share: a speed that holds everywhere, and turns lengths into times. */
import { formatNumber } from '../../messages/numbers'
import type { GreatCircleMetric, PlaneMetric, Space } from '../model/scenario'
import { isTimeUnit, SECONDS_PER } from '../model/time-units'
import type { Travel } from './travel'

type Timed = Pick<Travel, 'details' | 'isTimed' | 'unit' | 'pace' | 'inOtherUnit' | 'inTimeUnit'>

export function atSteadySpeed(space: Space, metric: PlaneMetric | GreatCircleMetric): Timed {
  const { speed, timeUnit } = metric
  const [first, second] = speed
  const isTimed = first !== 1 || second !== 1 || Boolean(timeUnit)
  return {
    details: isTimed ? [speedText(space, speed, timeUnit)] : [],
    isTimed,
    unit: (isTimed ? timeUnit : space.unit) ?? '',
    pace: { speed, changed: (timing) => ({ ...metric, ...timing }) },
    inOtherUnit: (convert) =>
      isTimed ? { metric: { ...metric, speed: [convert(first), convert(second)] } } : {},
    inTimeUnit(from, to) {
      const convert = (each: number): number => (each * SECONDS_PER[to]) / SECONDS_PER[from]
      return { ...metric, speed: [convert(first), convert(second)], timeUnit: to }
    },
  }
}

/** "at 50 km/h", or "at 2 and 0.5 m/s" along two axes. */
function speedText(
  { unit }: Space,
  speeds: readonly [number, number],
  timeUnit: string | undefined,
): string {
  const listed = (factor: number): string =>
    [...new Set(speeds)].map((speed) => formatNumber(factor * speed)).join(' and ')
  if (!unit || !timeUnit) return `at a speed of ${listed(1)}`
  if (isTimeUnit(timeUnit) && (unit === 'km' || unit === 'mi'))
    return `at ${listed(SECONDS_PER.h / SECONDS_PER[timeUnit])} ${unit === 'km' ? 'km/h' : 'mph'}`
  return `at ${listed(1)} ${unit}/${timeUnit}`
}
