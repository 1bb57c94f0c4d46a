import { readNetworkFile } from '../../disk/network-file'
import type { NetworkRead } from '../../ipc/channels'
import { NETWORK_METRIC, type Mode, type Network, type Space } from '../../location/model/scenario'
import { buildGraph } from '../../location/travel/network/graph'
import { hasClasses } from '../../location/travel/network/road-map'
import { pictureOf } from '../../location/travel/network/street-picture'

export interface NetworkJob {
  readonly network: Network & { path: string }
  readonly space: Space
  readonly mode: Mode
}

/** Reading the file also fills the cache, from which the solver's threads then take it. */
export async function readNetwork(
  { network, space, mode }: NetworkJob,
  onProgress: (share: number) => void,
): Promise<NetworkRead> {
  const roads = await readNetworkFile(network, space, onProgress)
  const { fingerprint, columns } = roads
  const picture = pictureOf(buildGraph(roads, { ...NETWORK_METRIC, mode }, space))
  return {
    fingerprint,
    columns,
    picture,
    hasClasses: hasClasses(roads),
    credit: hasClasses(roads) ? '© OpenStreetMap contributors' : undefined,
  }
}
