/** A network's file, read once for as long as it stays the same. */
import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { checkSize, MAX_EXTRACT_BYTES } from '../formats/limits'
import type { Network, Space } from '../location/model/scenario'
import { isOsmPath } from '../location/travel/network/network-travel'
import type { RoadMap } from '../location/travel/network/road-map'
import { InputError } from '../messages/input-error'
import { onDisk } from './faults'
import { readOsmFile } from './osm-file'
import { companionsOf, readSource } from './read'
import { cachedRoads, cacheRoads } from './road-cache'

/** A smaller file is read as quickly as its cache. */
const LEAST_CACHED_BYTES = 200_000

type NetworkFile = Network & { path: string }

/** A file's content, before it is read as roads. */
interface Content {
  readonly fingerprint: string
  readonly size: number
  readonly read: () => Promise<RoadMap>
}

/** The last reading by how its files looked, which is quick to ask at every edit; and by what they held. */
let last: { stamp: string; roads: Promise<RoadMap> } | undefined
let held: { key: string; roads: RoadMap } | undefined

export function readNetworkFile(
  network: NetworkFile,
  space: Space,
  onProgress: (share: number) => void = () => {},
): Promise<RoadMap> {
  const { path, layer, crs, speedColumn, oneWayColumn, joinCrossings, fingerprint } = network
  const settings = JSON.stringify([
    path,
    space.kind,
    layer,
    crs,
    speedColumn,
    oneWayColumn,
    !!joinCrossings,
  ])
  return onDisk('read the network', path, async () => {
    // A disk that keeps no time of change can hide one. A new fingerprint shows it all the same.
    const stamp = `${settings} ${await stampOf(path)} ${fingerprint}`
    if (last?.stamp !== stamp) {
      const content = (isOsmPath(path) ? extractContent : layerContent)(network, space, onProgress)
      last = { stamp, roads: content.then((each) => roadsOf(each, settings)) }
    }
    return last.roads.catch((error: unknown) => {
      last = undefined
      throw error instanceof InputError
        ? new InputError(`${basename(path)} cannot be used as a network. ${error.message}`)
        : error
    })
  })
}

/** Covers the side files too. A program can set a file's `mtime` back, but not its `ctime`. */
async function stampOf(path: string): Promise<string> {
  const own = await stat(path)
  if (!own.isFile() && !own.isDirectory()) throw new InputError(`The network ${path} is no file.`)
  const others = await Promise.all((await companionsOf(path)).map((other) => stat(other)))
  return [own, ...others]
    .map(({ ino, size, mtimeMs, ctimeMs }) => [ino, size, mtimeMs, ctimeMs])
    .join()
}

/** The same content gives the very same roads, so that all that was worked out on them is kept. */
async function roadsOf({ fingerprint, size, read }: Content, settings: string): Promise<RoadMap> {
  const key = `${settings} ${fingerprint}`
  if (held?.key === key) return held.roads
  held = undefined
  const isCached = size >= LEAST_CACHED_BYTES
  const cached = isCached && (await cachedRoads(key))
  const roads = cached || { ...(await read()), fingerprint }
  if (isCached && !cached) await cacheRoads(key, roads)
  held = { key, roads }
  return roads
}

async function extractContent(
  { path }: NetworkFile,
  space: Space,
  onProgress: (share: number) => void,
): Promise<Content> {
  if (space.kind === 'grid')
    throw new InputError('OpenStreetMap is for maps, and this scenario is a grid.')
  const [stamp, { size }] = [await stampOf(path), await stat(path)]
  checkSize('The file', size, MAX_EXTRACT_BYTES)
  const read = async (): Promise<RoadMap> => {
    const roads = await readOsmFile(path, onProgress)
    // It is streamed twice, and these roads must not be cached under the fingerprint of others.
    if ((await stampOf(path)) !== stamp) throw new InputError('It changed while it was being read.')
    return roads
  }
  return { fingerprint: await fingerprintOf(path), size, read }
}

async function layerContent(
  network: NetworkFile,
  space: Space,
  onProgress: (share: number) => void,
): Promise<Content> {
  const files = await readSource(network.path)
  const fingerprint = files
    .reduce((hash, { bytes }) => hash.update(bytes), createHash('sha256'))
    .digest('hex')
    .slice(0, 16)
  const read = async (): Promise<RoadMap> => {
    const { readLayerRoads } = await import('../formats/network/layer-roads')
    return readLayerRoads(files, network, space, onProgress)
  }
  return { fingerprint, size: files[0].bytes.length, read }
}

async function fingerprintOf(path: string): Promise<string> {
  const hash = createHash('sha256')
  for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 22 }))
    hash.update(chunk as Buffer)
  return hash.digest('hex').slice(0, 16)
}
