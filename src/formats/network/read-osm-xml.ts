/** Streams OpenStreetMap XML. Nodes come before the ways that need them, so all are kept. */
import sax from 'sax'
import type { RoadMap } from '../../location/travel/network/road-map'
import { InputError } from '../../messages/input-error'
import { remarkNotice } from '../import/read-overpass'
import { barrierOfNode } from './osm-access'
import { OsmRoads } from './osm-roads'
import { TAGS_READ, traitsOfWay } from './osm-tags'

interface Element {
  readonly attributes: Readonly<Record<string, string>>
  readonly tags: Record<string, string>
  readonly nodeIds: number[]
}

export async function readOsmXml(text: AsyncIterable<string>): Promise<RoadMap> {
  const roads = new OsmRoads()
  const parser = sax.parser(true)
  let root: string | undefined
  let element: Element | undefined
  const remarks: string[] = []
  const addRemark = (remark: string): void => {
    if (remark.trim()) remarks.push(remarkNotice(remark))
  }

  parser.onerror = ({ message }) => {
    if (!root) throw notOsm()
    const cause =
      message.startsWith('Unclosed root') || message.startsWith('Unexpected end')
        ? 'it ends before it is complete'
        : message.split('\n')[0]
    throw new InputError(`The file is damaged on line ${parser.line + 1}: ${cause}.`)
  }
  parser.onopentag = (tag) => {
    const { name, attributes } = tag as sax.Tag
    root ??= name
    if (root !== 'osm') throw notOsm()
    if (name === 'node' || name === 'way') element = { attributes, tags: {}, nodeIds: [] }
    else if (name === 'remark') parser.ontext = parser.oncdata = addRemark
    else if (name === 'tag' && element && TAGS_READ.has(attributes.k))
      element.tags[attributes.k] = attributes.v
    else if (name === 'nd' && element) {
      element.nodeIds.push(Number(attributes.ref))
      // Overpass can write a way's coordinates with it, in place of its nodes.
      if (attributes.lat) place(roads, attributes.ref, attributes, 0)
    }
  }
  parser.onclosetag = (name) => {
    if (name === 'remark') parser.ontext = parser.oncdata = () => {}
    if (!element || (name !== 'node' && name !== 'way')) return
    const { attributes, tags, nodeIds } = element
    element = undefined
    // An editor keeps what it has deleted until that is uploaded.
    if (attributes.action === 'delete' || attributes.visible === 'false') return
    if (name === 'node')
      return place(roads, attributes.id, attributes, tags.barrier ? barrierOfNode(tags) : 0)
    const traits = traitsOfWay(tags)
    if (traits) roads.addWay(traits, nodeIds.filter(Number.isFinite))
  }
  for await (const chunk of text) parser.write(chunk)
  parser.close()
  if (!root) throw notOsm()
  return roads.finish(remarks)
}

function place(
  roads: OsmRoads,
  id: string,
  { lon, lat }: Element['attributes'],
  barrier: number,
): void {
  if (!Number.isFinite(Number(id))) return
  roads.placeNode(
    roads.expectNode(Number(id)),
    Number.parseFloat(lon),
    Number.parseFloat(lat),
    barrier,
  )
}

function notOsm(): InputError {
  return new InputError('This is no OpenStreetMap XML file: it does not start with <osm>.')
}
