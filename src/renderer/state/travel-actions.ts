/** Edits that change how distance is measured. The panel, its warnings and the tools share them. */
import {
  globeMetricFor,
  networkMetricFor,
  planeMetricFor,
  recall,
  switchTo,
  withoutRememberedTable,
} from '../../location/editing/switch-travel'
import {
  DEFAULT_METRIC,
  type Metric,
  type Network,
  type PlaneMetric,
  type Scenario,
} from '../../location/model/scenario'
import { travelOf } from '../../location/travel/travel-of'
import { currentScenario, editFields } from './document'

/** The one way to put a metric in use. `fields` go with it, in the same step. */
export function changeTravel(label: string, metric: Metric, fields: Partial<Scenario> = {}): void {
  editFields(label, { ...fields, ...switchTo(currentScenario(), metric) })
}

export function travelInPlane(kind: PlaneMetric['kind']): void {
  changeTravel('Change Distance', planeMetricFor(currentScenario(), kind))
}

export function travelOnGlobe(): void {
  changeTravel('Change Distance', globeMetricFor(currentScenario()))
}

export function travelOnNetwork(label: string, network: Network): void {
  changeTravel(label, networkMetricFor(currentScenario()), { network })
}

export function travelByTable(): void {
  const table = recall(currentScenario(), 'matrix')
  if (table) changeTravel('Change Distance', table)
}

export function removeNetwork(): void {
  const scenario = currentScenario()
  if (!travelOf(scenario).network) return editFields('Remove Network', { network: undefined })
  const { kind } = recall(scenario, 'plane') ?? DEFAULT_METRIC
  changeTravel('Remove Network', planeMetricFor(scenario, kind), { network: undefined })
}

export function removeRememberedTable(): void {
  editFields('Remove Table', withoutRememberedTable(currentScenario()))
}

export function keepOnLand(onLand: boolean): void {
  editFields('Keep on Land', { onLand: onLand || undefined })
}
