/** Going from one kind of travel to another, and back to the first as it was. */
import { familyOf, rememberedIn, type Family } from '../model/remembered-travel'
import {
  DEFAULT_METRIC,
  NETWORK_METRIC,
  type GreatCircleMetric,
  type Metric,
  type NetworkMetric,
  type PlaneMetric,
  type Scenario,
} from '../model/scenario'
import { travelOf } from '../travel/travel-of'
import { lengthConverter } from './edits'

const GLOBE_METRIC: GreatCircleMetric = { kind: 'great-circle', speed: [1, 1] }

type MetricOf<F extends Family> = F extends 'plane' ? PlaneMetric : Extract<Metric, { kind: F }>

/** The travel of a family, in use or remembered, in the scenario's present unit. */
export function recall<F extends Family>(scenario: Scenario, family: F): MetricOf<F> | undefined {
  const { space } = scenario
  const known = [{ metric: scenario.metric, unit: undefined }, ...rememberedIn(scenario)]
  const { metric, unit } = known.find((each) => familyOf(each.metric.kind) === family) ?? {}
  const converted =
    metric && space.kind === 'map' && unit && unit !== space.unit
      ? travelOf({ ...scenario, metric }).inOtherUnit(lengthConverter(unit, space.unit)).metric
      : undefined
  return (converted ?? metric) as MetricOf<F> | undefined
}

/** The plane and the globe share a speed, unless the plane has one for each axis. */
export function planeMetricFor(scenario: Scenario, kind: PlaneMetric['kind']): PlaneMetric {
  const [plane, globe] = [recall(scenario, 'plane'), recall(scenario, 'great-circle')]
  const takesSpeed = globe && (!plane || (globe === scenario.metric && hasOneSpeed(plane)))
  return { ...(plane ?? DEFAULT_METRIC), ...(takesSpeed && timingOf(globe)), kind }
}

export function globeMetricFor(scenario: Scenario): GreatCircleMetric {
  const [plane, globe] = [recall(scenario, 'plane'), recall(scenario, 'great-circle')]
  const takesSpeed = plane && hasOneSpeed(plane) && (!globe || plane === scenario.metric)
  return { ...(globe ?? GLOBE_METRIC), ...(takesSpeed && timingOf(plane)) }
}

/**
 * A map in times stays in times on its first roads. Aisles have no speeds until they are given some,
 * and a network that the scenario has already was left on the plain settings, if none are remembered.
 */
export function networkMetricFor(scenario: Scenario): NetworkMetric {
  const staysTimed =
    scenario.space.kind === 'map' && !scenario.network && travelOf(scenario).isTimed
  return (
    recall(scenario, 'network') ??
    (staysTimed ? { ...NETWORK_METRIC, cost: 'time' } : NETWORK_METRIC)
  )
}

/** The fields that put a metric in use, and remember the one that it replaces. */
export function switchTo(scenario: Scenario, metric: Metric): Partial<Scenario> {
  const { metric: old, space } = scenario
  const family = familyOf(metric.kind)
  if (family === familyOf(old.kind)) return { metric }
  const remembered = rememberedIn(scenario).filter((each) => familyOf(each.metric.kind) !== family)
  // A plain metric is worth its place only beside a speed that would otherwise be taken for its own.
  const lendsSpeed = remembered.some((each) => 'speed' in each.metric)
  if (!isPlain(old) || (lendsSpeed && 'speed' in old))
    remembered.push({ metric: old, ...(space.kind === 'map' && { unit: space.unit }) })
  return { metric, rememberedTravel: remembered.length > 0 ? remembered : undefined }
}

export function withoutRememberedTable(scenario: Scenario): Partial<Scenario> {
  return {
    rememberedTravel: rememberedIn(scenario).filter(({ metric }) => metric.kind !== 'matrix'),
  }
}

export function hasOneSpeed({ speed }: Pick<PlaneMetric, 'speed'>): boolean {
  return speed[0] === speed[1]
}

function timingOf({
  speed,
  timeUnit,
}: PlaneMetric | GreatCircleMetric): Pick<PlaneMetric, 'speed' | 'timeUnit'> {
  return { speed, timeUnit }
}

/** Whether it says no more than choosing its kind afresh does. */
function isPlain({ kind, ...settings }: Metric): boolean {
  const plain = new Map<string, unknown>(
    Object.entries(kind === 'network' ? NETWORK_METRIC : DEFAULT_METRIC),
  )
  return Object.entries(settings).every(
    ([key, value]) =>
      value === undefined ||
      (plain.has(key) && JSON.stringify(value) === JSON.stringify(plain.get(key))),
  )
}
