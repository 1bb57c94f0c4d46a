import { usesCandidates, type LocationProblem } from '../../problem/location-problem'
import type { SearchSpace } from '../../problem/search-space'
import { GlobeRuler } from '../../travel/great-circle'
import { NetworkRuler } from '../../travel/network/network-ruler'
import { sphereDomain } from './sphere/sphere'
import { networkDomain } from './network/network'
import { candidateDomain } from './candidates'
import { planeDomain } from './plane/plane'
import type { Domain } from './domain'

export function domainOf(problem: LocationProblem, searchSpace: SearchSpace): Domain {
  const { scenario, ruler } = problem
  if (usesCandidates(problem)) return candidateDomain(problem, searchSpace)
  switch (scenario.metric.kind) {
    case 'chebyshev':
    case 'rectilinear':
    case 'euclidean':
      return planeDomain(problem, searchSpace)
    case 'great-circle':
      return sphereDomain(problem, ruler as GlobeRuler, searchSpace)
    case 'network':
      return networkDomain(problem, ruler as NetworkRuler, searchSpace)
    case 'matrix':
      return candidateDomain(problem, searchSpace)
  }
}
