/** Streams an OpenStreetMap PBF file, keeping only its roads and the nodes that they use. */
import { PbfReader } from 'pbf'
import type { RoadMap } from '../../location/travel/network/road-map'
import { InputError } from '../../messages/input-error'
import { formatNumber } from '../../messages/numbers'
import { OsmRoads } from './osm-roads'
import { PbfBlock } from './pbf-block'

/** The format's own limits, by which a damaged length is told from a real one. */
const MOST_HEADER_BYTES = 64 * 2 ** 10
const MOST_BLOCK_BYTES = 32 * 2 ** 20
/** So many blocks are being read and inflated while one is decoded. */
const BLOCKS_AHEAD = 6

const COMPRESSIONS: Readonly<Record<number, string>> = {
  4: 'LZMA',
  5: 'bzip2',
  6: 'LZ4',
  7: 'Zstandard',
}
const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes', 'LocationsOnWays']

export interface PbfSource {
  readonly size: number
  readonly read: (offset: number, length: number) => Promise<Uint8Array>
  /** Undoes zlib, and fails if the result would be larger than `size`. */
  readonly inflate: (bytes: Uint8Array, size: number) => Promise<Uint8Array>
}

interface Blob {
  readonly type: string
  readonly offset: number
  readonly size: number
}

export async function readPbf(
  source: PbfSource,
  onProgress: (share: number) => void,
): Promise<RoadMap> {
  const [header, ...rest] = await listBlobs(source)
  checkFeatures(await unpack(source, header))
  const blobs = rest.filter(({ type }) => type === 'OSMData').reverse()
  const roads = new OsmRoads()
  // A sorted file has its ways after its nodes, so from the end each block is needed only once.
  const withNodes: Blob[] = []
  let readTooEarly = 0
  await forEachBlock(source, blobs, (block, blob) => {
    const known = roads.wayCount
    block.readWays(roads)
    if (roads.wayCount > known) readTooEarly = withNodes.length
    if (block.hasNodes) {
      withNodes.push(blob)
      block.readNodes(roads)
    }
    onProgress(1 - blob.offset / source.size)
  })
  await forEachBlock(source, withNodes.slice(0, readTooEarly), (block) => block.readNodes(roads))
  return roads.finish()
}

async function forEachBlock(
  source: PbfSource,
  blobs: readonly Blob[],
  visit: (block: PbfBlock, blob: Blob) => void,
): Promise<void> {
  const ahead: Promise<Uint8Array>[] = []
  for (let next = 0, done = 0; done < blobs.length; done++) {
    for (; next < blobs.length && ahead.length < BLOCKS_AHEAD; next++) {
      ahead.push(unpack(source, blobs[next]))
      // Its failure is met in its turn.
      ahead.at(-1)!.catch(() => {})
    }
    const bytes = await ahead.shift()!
    decoding(blobs[done].offset, () => visit(new PbfBlock(bytes), blobs[done]))
  }
}

async function listBlobs(source: PbfSource): Promise<Blob[]> {
  const blobs: Blob[] = []
  for (let offset = 0; offset < source.size || offset === 0;) {
    let head = await source.read(offset, 64)
    const length =
      head.length < 4 ? Infinity : new DataView(head.buffer, head.byteOffset).getUint32(0)
    const refusal =
      offset === 0 ? new InputError('This is no OpenStreetMap PBF file.') : damaged(offset)
    if (length > MOST_HEADER_BYTES) throw refusal
    if (4 + length > head.length) head = await source.read(offset, 4 + length)
    const blob = { type: '', offset: offset + 4 + length, size: Infinity }
    decoding(offset, () =>
      new PbfReader(head.subarray(4, 4 + length)).readFields((field, _, pbf) => {
        if (field === 1) blob.type = pbf.readString()
        else if (field === 3) blob.size = pbf.readVarint()
      }, null),
    )
    if (blob.size > MOST_BLOCK_BYTES || (offset === 0 && blob.type !== 'OSMHeader')) throw refusal
    offset = blob.offset + blob.size
    if (offset > source.size)
      throw new InputError(
        'The file is damaged: it ends in the middle of a block, as a download that was cut short does.',
      )
    blobs.push(blob)
  }
  return blobs
}

async function unpack(source: PbfSource, { offset, size }: Blob): Promise<Uint8Array> {
  const bytes = await source.read(offset, size)
  const blob: { field?: number; data?: Uint8Array; rawSize: number } = { rawSize: MOST_BLOCK_BYTES }
  decoding(offset, () =>
    new PbfReader(bytes).readFields((field, _, pbf) => {
      if (field === 2) blob.rawSize = Math.min(MOST_BLOCK_BYTES, pbf.readVarint())
      else Object.assign(blob, { field, data: pbf.readBytes() })
    }, null),
  )
  const { field = 0, data, rawSize } = blob
  if (field in COMPRESSIONS) {
    throw new InputError(
      `The file is compressed with ${COMPRESSIONS[field]}, which Tropisite cannot read. Write it again with zlib, as "osmium cat" does.`,
    )
  }
  if (!data) throw damaged(offset)
  if (field === 1) return data
  return source.inflate(data, rawSize).catch(() => Promise.reject(damaged(offset)))
}

function checkFeatures(header: Uint8Array): void {
  const needed: string[] = []
  decoding(0, () =>
    new PbfReader(header).readFields((field, _, pbf) => {
      if (field === 4) needed.push(pbf.readString())
    }, null),
  )
  const unknown = needed.find((feature) => !KNOWN_FEATURES.includes(feature))
  if (unknown === 'HistoricalInformation')
    throw new InputError(
      'This is a history file, with every old version of each road. Use an extract of the current ones.',
    )
  if (unknown) throw new InputError(`The file needs "${unknown}", which Tropisite cannot read.`)
}

function decoding(offset: number, work: () => void): void {
  try {
    work()
  } catch {
    throw damaged(offset)
  }
}

function damaged(offset: number): InputError {
  return new InputError(`The file is damaged near byte ${formatNumber(offset)}.`)
}
