/** The kinds of travel that a scenario keeps while another is in use. */
import type { Metric, RememberedTravel, Scenario } from './scenario'

export type Family = 'plane' | 'matrix' | 'great-circle' | 'network'

/** The three kinds in the plane share their axes and speeds. */
const FAMILIES: Readonly<Record<Metric['kind'], Family>> = {
  chebyshev: 'plane',
  rectilinear: 'plane',
  euclidean: 'plane',
  matrix: 'matrix',
  'great-circle': 'great-circle',
  network: 'network',
}

export function familyOf(kind: Metric['kind']): Family {
  return FAMILIES[kind]
}

/** The travel in use takes the place of one of its own family. */
export function rememberedIn({ metric, rememberedTravel = [] }: Scenario): RememberedTravel[] {
  return rememberedTravel.filter((each) => familyOf(each.metric.kind) !== familyOf(metric.kind))
}

/** The scenario's table of distances, whether it is in use or remembered. */
export function tableOf({ metric, rememberedTravel = [] }: Scenario): Float64Array | undefined {
  const metrics = [metric, ...rememberedTravel.map((each) => each.metric)]
  return metrics.find((each) => each.kind === 'matrix')?.distances
}

export function hasUnusedTable(scenario: Scenario): boolean {
  return rememberedIn(scenario).some(({ metric }) => metric.kind === 'matrix')
}

/** The field that holds that table, with other distances. */
export function withTable(scenario: Scenario, distances: Float64Array): Partial<Scenario> {
  const { metric, rememberedTravel } = scenario
  if (metric.kind === 'matrix') return { metric: { ...metric, distances } }
  return {
    rememberedTravel: rememberedTravel?.map((each) =>
      each.metric.kind === 'matrix' ? { ...each, metric: { ...each.metric, distances } } : each,
    ),
  }
}
