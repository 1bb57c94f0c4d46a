/** Layers of lines, written from places in metres. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect } from 'vitest'
import { collection, feature } from './features'
import { map } from './model'
import { atMetres } from './osm'

const folder = mkdtempSync(join(tmpdir(), 'tropisite-'))
afterAll(() => rmSync(folder, { recursive: true }))

let files = 0
export function written(extension, content) {
  const path = join(folder, `${files++}.${extension}`)
  writeFileSync(path, content)
  return path
}

/** Each line is [properties, ...places]. A place may have a height as its third number. */
export const featuresInMetres = (lines) =>
  lines.map(([properties, ...path]) =>
    feature(
      { type: 'LineString', coordinates: path.map((at) => [...atMetres(at), ...at.slice(2)]) },
      properties,
    ),
  )

export const layerInMetres = (lines) => written('geojson', collection(featuresInMetres(lines)))

/** The trip from one place to another along a network's file, in metres or in minutes. */
export const tripAlong = (network, from, to, metric = {}) =>
  map(
    {
      version: network.joinCrossings ? 3 : 2,
      metric: { kind: 'network', ...metric },
      network,
      demand: [{ at: atMetres(to) }],
      sites: [{ at: atMetres(from), role: 'existing' }],
      place: { count: 0 },
    },
    { unit: 'm' },
  )

/** To within half a metre. */
export const metres = (length) => expect.closeTo(length, 0)
