/** Edits that change how distance is measured. The panel, its warnings and the tools share them. */
import { amountText, measuredAmounts } from '../../location/describe/measured-amounts'
import { costFactor, costsScaled } from '../../location/editing/cost-factor'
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
import { currentScenario, editFields, tellOfEdit } from './document'
import { chooseTool, useEditor, type TravelChange } from './editor'

/**
 * The one way to change what travel is measured in. `fields` go with it, in the same step. Where the
 * scenario's limits and the like cannot be converted, nothing changes until the analyst says how.
 */
export function changeTravel(label: string, metric: Metric, fields: Partial<Scenario> = {}): void {
  const scenario = currentScenario()
  const change = { label, metric, fields }
  const factor = measuredAmounts(scenario).length > 0 ? costFactor(scenario, metric) : 1
  if (factor === undefined) return useEditor.setState({ waitingTravel: change })
  applyTravel(change, factor)
  if (travelOf(scenario).isTimed !== travelOf(currentScenario()).isTimed) tellOfConversion(scenario)
}

/** Ends the wait of a change of travel: limits and the like are multiplied by `factor`. */
export function convertAndChangeTravel(factor: number): void {
  const { waitingTravel } = useEditor.getState()
  if (waitingTravel) applyTravel(waitingTravel, factor)
}

export function cancelTravelChange(): void {
  useEditor.setState({ waitingTravel: undefined })
  // Choosing to travel along aisles took up the tool that draws them.
  if (useEditor.getState().tool === 'aisle' && !currentScenario().network) chooseTool('select')
}

function applyTravel({ label, metric, fields }: TravelChange, factor: number): void {
  const scenario = currentScenario()
  editFields(label, { ...fields, ...switchTo(scenario, metric), ...costsScaled(scenario, factor) })
}

function tellOfConversion(before: Scenario): void {
  const [[old], [now]] = [measuredAmounts(before), measuredAmounts(currentScenario())]
  if (!old) return
  const example = `${old.name} was ${amountText(old)}, and is now ${amountText(now)}`
  tellOfEdit(`Limits and the like were converted by the speed: ${example}.`)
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
  if (!travelOf(scenario).runsAlong) return editFields('Remove Network', { network: undefined })
  const { kind } = recall(scenario, 'plane') ?? DEFAULT_METRIC
  changeTravel('Remove Network', planeMetricFor(scenario, kind), { network: undefined })
}

export function removeRememberedTable(): void {
  editFields('Remove Table', withoutRememberedTable(currentScenario()))
}

export function keepOnLand(onLand: boolean): void {
  editFields('Keep on Land', { onLand: onLand || undefined })
}
