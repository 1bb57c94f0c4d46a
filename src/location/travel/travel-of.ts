import type { Scenario } from '../model/scenario'
import { greatCircleTravel } from './great-circle'
import { networkTravel } from './network/network-travel'
import { planarTravel } from './planar'
import { tableTravel } from './table'
import type { Travel } from './travel'

/** Quick enough to call wherever it is needed: nothing is measured until a ruler is asked for. */
export function travelOf(scenario: Scenario): Travel {
  const { metric } = scenario
  switch (metric.kind) {
    case 'matrix':
      return tableTravel(scenario, metric)
    case 'great-circle':
      return greatCircleTravel(scenario, metric)
    case 'network':
      return networkTravel(scenario, metric)
    case 'chebyshev':
    case 'rectilinear':
    case 'euclidean':
      return planarTravel(scenario, metric)
  }
}
