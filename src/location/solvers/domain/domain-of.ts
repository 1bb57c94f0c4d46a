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
  const { ruler } = problem
  if (usesCandidates(problem)) return candidateDomain(problem, searchSpace)
  if (ruler instanceof NetworkRuler) return networkDomain(problem, ruler, searchSpace)
  if (ruler instanceof GlobeRuler) return sphereDomain(problem, ruler, searchSpace)
  return planeDomain(problem, searchSpace)
}
