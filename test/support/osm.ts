/** OpenStreetMap files, written from a few nodes and ways. */
import { deflateSync } from 'node:zlib'
import { PbfWriter } from 'pbf'

/** `nodes` are [id, lon, lat, tags?], and `ways` are [node ids, tags]. */
export function osmXml({ nodes, ways }) {
  const tagged = (tags = {}) =>
    Object.entries(tags)
      .map(([k, v]) => `<tag k="${k}" v="${String(v)}"/>`)
      .join('')
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<osm version="0.6">',
    ...nodes.map(
      ([id, lon, lat, tags]) => `<node id="${id}" lon="${lon}" lat="${lat}">${tagged(tags)}</node>`,
    ),
    ...ways.map(
      ([ids, tags], i) =>
        `<way id="${i + 1}">${ids.map((id) => `<nd ref="${id}"/>`).join('')}${tagged(tags)}</way>`,
    ),
    '</osm>',
  ].join('\n')
}

const message = (write) => {
  const pbf = new PbfWriter()
  write(pbf)
  return pbf.finish()
}
const steps = (values) => values.map((value, i) => value - (values[i - 1] ?? 0))

function blob(type, data, compression) {
  const body = message((pbf) => {
    pbf.writeVarintField(2, data.length)
    pbf.writeBytesField(compression, deflateSync(data))
  })
  const header = message((pbf) => {
    pbf.writeStringField(1, type)
    pbf.writeVarintField(3, body.length)
  })
  return Buffer.concat([Uint8Array.of(0, 0, 0, header.length), header, body])
}

function block(writeGroup) {
  const strings = ['']
  const idOf = (text) => (strings.includes(text) ? strings.indexOf(text) : strings.push(text) - 1)
  const group = message((pbf) => writeGroup(pbf, idOf))
  return message((pbf) => {
    pbf.writeBytesField(
      1,
      message((table) => strings.forEach((text) => table.writeStringField(1, text))),
    )
    pbf.writeBytesField(2, group)
  })
}

export function osmPbf(
  { nodes: all, ways },
  { waysFirst = false, compression = 3, feature = 'DenseNodes', onWays = false } = {},
) {
  const byId = new Map(onWays ? all.map((node) => [node[0], node]) : [])
  // osmium writes the largest integer for a node that it lacks.
  const placesOf = (ids, axis) =>
    steps(ids.map((id) => (byId.has(id) ? Math.round(1e7 * byId.get(id)[axis]) : 2 ** 31 - 1)))
  const nodes = onWays ? all.filter(([, , , tags]) => tags) : all
  const ofNodes = block((group, idOf) =>
    group.writeBytesField(
      2,
      message((dense) => {
        dense.writePackedSVarint(1, steps(nodes.map(([id]) => id)))
        dense.writePackedSVarint(8, steps(nodes.map((node) => Math.round(1e7 * node[2]))))
        dense.writePackedSVarint(9, steps(nodes.map((node) => Math.round(1e7 * node[1]))))
        dense.writePackedVarint(
          10,
          nodes.flatMap(([, , , tags = {}]) => [...Object.entries(tags).flat().map(idOf), 0]),
        )
      }),
    ),
  )
  const ofWays = block((group, idOf) =>
    ways.forEach(([ids, tags], i) =>
      group.writeBytesField(
        3,
        message((way) => {
          way.writeVarintField(1, i + 1)
          way.writePackedVarint(2, Object.keys(tags).map(idOf))
          way.writePackedVarint(3, Object.values(tags).map(idOf))
          way.writePackedSVarint(8, steps(ids))
          if (!onWays) return
          way.writePackedSVarint(9, placesOf(ids, 2))
          way.writePackedSVarint(10, placesOf(ids, 1))
        }),
      ),
    ),
  )
  const blocks = waysFirst ? [ofWays, ofNodes] : [ofNodes, ofWays]
  const header = blob(
    'OSMHeader',
    message((pbf) => pbf.writeStringField(4, feature)),
    3,
  )
  return Buffer.concat([header, ...blocks.map((data) => blob('OSMData', data, compression))])
}

/** A square lattice of residential streets, a hundredth of a degree apart, north-east of `origin`. */
export function town(size, [west, south] = [0, 0]) {
  const idAt = (x, y) => 9_000_000_000 + y * size + x
  const range = [...Array(size).keys()]
  return {
    idAt,
    nodes: range.flatMap((y) => range.map((x) => [idAt(x, y), west + x / 100, south + y / 100])),
    ways: range.flatMap((i) => [
      [range.map((x) => idAt(x, i)), { highway: 'residential' }],
      [range.map((y) => idAt(i, y)), { highway: 'residential' }],
    ]),
  }
}

/** So many metres east and north of where the equator meets the prime meridian. */
export const atMetres = ([east, north]) => [east / 111_319.491, north / 110_574.276]

/** XML for ways that are each [tags, ...places in metres]. They share a node where they share a place. */
export function extractInMetres(ways) {
  const places = [...new Set(ways.flatMap(([, ...path]) => path.map(String)))]
  return osmXml({
    nodes: places.map((at, i) => [i + 1, ...atMetres(at.split(',').map(Number))]),
    ways: ways.map(([tags, ...path]) => [path.map((at) => places.indexOf(String(at)) + 1), tags]),
  })
}
