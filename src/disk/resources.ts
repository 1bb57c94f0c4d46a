import type { Scenario } from '../location/model/scenario'
import type { Resources } from '../location/problem/location-problem'
import { travelOf } from '../location/travel/travel-of'

/** Loads what a scenario needs besides itself, and no more: each part takes a moment. */
export async function loadResources(
  scenario: Scenario,
  onProgress?: (share: number) => void,
): Promise<Resources> {
  const { space, sites, onLand } = scenario
  const { runsAlong: network, hasFreeSites } = travelOf(scenario)
  const path = network?.path
  const mayBeInWater = hasFreeSites && !network && !sites.some(({ role }) => role === 'candidate')
  return {
    roads: path
      ? await (
          await import('./network-file')
        ).readNetworkFile({ ...network, path }, space, onProgress)
      : undefined,
    land:
      space.kind === 'map' && (onLand || mayBeInWater)
        ? (await import('./base-land')).BASE_LAND
        : undefined,
  }
}
