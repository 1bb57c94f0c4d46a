/** Networks as they were read, so that reopening one is quick. Nothing depends on the cache working. */
import { createHash } from 'node:crypto'
import { mkdir, readdir, readFile, rm, stat, utimes } from 'node:fs/promises'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { deserialize, serialize } from 'node:v8'
import type { RoadMap } from '../location/travel/network/road-map'
import { writeSafely } from './atomic'

/** Raise this whenever the same file would be read differently. */
const READER_VERSION = 3
const MOST_BYTES = 2 * 2 ** 30
const MOST_FILES = 12

function folder(): string {
  return join(process.env.TROPISITE_CACHE ?? join(homedir(), '.cache', 'tropisite'), 'networks')
}

function pathFor(key: string): string {
  return join(
    folder(),
    createHash('sha256').update(`${READER_VERSION} ${key}`).digest('hex').slice(0, 32),
  )
}

export async function cachedRoads(key: string): Promise<RoadMap | undefined> {
  try {
    const roads = deserialize(await readFile(pathFor(key))) as RoadMap
    await utimes(pathFor(key), new Date(), new Date())
    return roads
  } catch {
    return undefined
  }
}

/** Those used longest ago make room. */
export async function cacheRoads(key: string, roads: RoadMap): Promise<void> {
  try {
    await mkdir(folder(), { recursive: true })
    await writeSafely(pathFor(key), serialize(roads))
    const paths = (await readdir(folder())).map((name) => join(folder(), name))
    const files = await Promise.all(paths.map(async (path) => ({ path, stats: await stat(path) })))
    let bytes = 0
    for (const [rank, { path, stats }] of files
      .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)
      .entries()) {
      bytes += stats.size
      if (rank > 0 && (rank >= MOST_FILES || bytes > MOST_BYTES)) await rm(path)
    }
  } catch {
    // A full or read-only disk only makes the next opening slower.
  }
}
