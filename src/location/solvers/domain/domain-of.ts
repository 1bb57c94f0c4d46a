import { usesCandidates, type LocationProblem } from '../../problem/location-problem'
import type { SearchSpace } from '../../problem/search-space'
import { GlobeRuler } from '../../travel/great-circle'
import { NetworkRuler } from '../../travel/network/network-ruler'
import { globeSiting } from './sphere/sphere'
import { streetSiting } from './network/network'
import { candidateSiting } from './candidates'
import { planeSiting } from './plane/plane'
import type { Siting } from './domain'

export function sitingFor(problem: LocationProblem, searchSpace: SearchSpace): Siting {
  const { ruler } = problem
  if (usesCandidates(problem)) return candidateSiting(problem, searchSpace)
  if (ruler instanceof NetworkRuler) return streetSiting(problem, ruler, searchSpace)
  if (ruler instanceof GlobeRuler) return globeSiting(problem, ruler, searchSpace)
  return planeSiting(problem, searchSpace)
}
