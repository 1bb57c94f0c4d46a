/** One block of an OpenStreetMap PBF file. The numbers are the fields of its osmformat.proto. */
import { PbfReader } from 'pbf'
import { barrierOfNode, type Tags } from './osm-access'
import { OsmRoads } from './osm-roads'
import { ROAD_KEYS, TAGS_READ, traitsOfWay, type RoadTraits } from './osm-tags'

const GROUP = { node: 1, dense: 2, way: 3 }

export class PbfBlock {
  /** Where each string's length stands. Few of them are ever needed as text. */
  private readonly stringStarts: number[] = []
  private readonly strings: (string | undefined)[] = []
  private readonly groups: Uint8Array[] = []
  private readonly traits = new Map<string, RoadTraits | undefined>()
  private readonly reader: PbfReader
  private granularity = 100
  private latOffset = 0
  private lonOffset = 0

  constructor(private readonly bytes: Uint8Array) {
    this.reader = new PbfReader(bytes)
    this.reader.readFields((field, _, pbf) => {
      if (field === 1) pbf.readMessage(() => void this.stringStarts.push(pbf.pos), null)
      else if (field === 2) this.groups.push(pbf.readBytes())
      else if (field === 17) this.granularity = pbf.readVarint()
      else if (field === 19) this.latOffset = pbf.readVarint(true)
      else if (field === 20) this.lonOffset = pbf.readVarint(true)
    }, null)
  }

  /** A group holds things of one kind, so its first field tells. */
  get hasNodes(): boolean {
    return this.groups.some(
      (group) => group[0] >> 3 === GROUP.node || group[0] >> 3 === GROUP.dense,
    )
  }

  readWays(roads: OsmRoads): void {
    const roadKeys = ROAD_KEYS.map((key) => this.indexOf(key))
    for (const group of this.groups) {
      if (group[0] >> 3 !== GROUP.way || roadKeys.every((key) => key < 0)) continue
      const pbf = new PbfReader(group)
      while (pbf.nextField()) this.readWay(pbf, pbf.readVarint() + pbf.pos, roadKeys, roads)
    }
  }

  readNodes(roads: OsmRoads): void {
    for (const group of this.groups) {
      new PbfReader(group).readFields((field, _, pbf) => {
        if (field === GROUP.dense) this.readDenseNodes(pbf.readBytes(), roads)
        else if (field === GROUP.node) this.readNode(pbf.readBytes(), roads)
      }, null)
    }
  }

  private readWay(pbf: PbfReader, end: number, roadKeys: readonly number[], roads: OsmRoads): void {
    const keys: number[] = []
    const values: number[] = []
    const steps: number[] = []
    const lats: number[] = []
    const lons: number[] = []
    for (let field = pbf.nextField(end); field; field = pbf.nextField(end)) {
      if (field === 2) {
        pbf.readPackedVarint(keys)
        if (!roadKeys.some((key) => keys.includes(key))) break
      } else if (field === 3) pbf.readPackedVarint(values)
      else if (field === 8) pbf.readPackedSVarint(steps)
      else if (field === 9) pbf.readPackedSVarint(lats)
      else if (field === 10) pbf.readPackedSVarint(lons)
    }
    pbf.pos = end
    const traits = steps.length > 1 && this.traitsOf(keys, values)
    if (!traits) return
    for (let i = 1; i < steps.length; i++) steps[i] += steps[i - 1]
    roads.addWay(traits, steps)
    // A file with "locations on ways" has them here, and keeps only the nodes that have tags.
    for (let i = 0, lon = 0, lat = 0; i < lats.length; i++) {
      lon += lons[i]
      lat += lats[i]
      this.place(roads, roads.expectNode(steps[i]), lon, lat, 0)
    }
  }

  private readDenseNodes(bytes: Uint8Array, roads: OsmRoads): void {
    const columns: Uint8Array[] = []
    new PbfReader(bytes).readFields(
      (field, _, pbf) => void (columns[field] = pbf.readBytes()),
      null,
    )
    const [ids, lats, lons, tags] = [1, 8, 9, 10].map(
      (field) => new PbfReader(columns[field] ?? new Uint8Array()),
    )
    const barrierKey = this.indexOf('barrier')
    let id = 0
    let lat = 0
    let lon = 0
    while (ids.pos < ids.length) {
      id += ids.readSVarint()
      lat += lats.readSVarint()
      lon += lons.readSVarint()
      const barrier = barrierKey < 0 ? 0 : this.nextBarrier(tags, barrierKey)
      const node = roads.findNode(id)
      if (node >= 0) this.place(roads, node, lon, lat, barrier)
    }
  }

  /** Reads one node's tags: keys and values in turn, up to a zero. */
  private nextBarrier(tags: PbfReader, barrierKey: number): number {
    let key = tags.pos < tags.length ? tags.readVarint() : 0
    if (key === 0) return 0
    const [keys, values]: number[][] = [[], []]
    for (; key !== 0 && tags.pos < tags.length; key = tags.readVarint()) {
      keys.push(key)
      values.push(tags.readVarint())
    }
    return keys.includes(barrierKey) ? barrierOfNode(this.tagsOf(keys, values)) : 0
  }

  private readNode(bytes: Uint8Array, roads: OsmRoads): void {
    const node = { id: 0, lat: 0, lon: 0, keys: [] as number[], values: [] as number[] }
    new PbfReader(bytes).readFields((field, _, pbf) => {
      if (field === 1) node.id = pbf.readSVarint()
      else if (field === 2) pbf.readPackedVarint(node.keys)
      else if (field === 3) pbf.readPackedVarint(node.values)
      else if (field === 8) node.lat = pbf.readSVarint()
      else if (field === 9) node.lon = pbf.readSVarint()
    }, null)
    const found = roads.findNode(node.id)
    if (found < 0) return
    const tags = this.tagsOf(node.keys, node.values)
    this.place(roads, found, node.lon, node.lat, tags.barrier ? barrierOfNode(tags) : 0)
  }

  private place(roads: OsmRoads, node: number, lon: number, lat: number, barrier: number): void {
    const { granularity, lonOffset, latOffset } = this
    roads.placeNode(
      node,
      (lonOffset + granularity * lon) / 1e9,
      (latOffset + granularity * lat) / 1e9,
      barrier,
    )
  }

  /** Once names are left out, a block's ways have only a few sets of tags between them. */
  private traitsOf(keys: readonly number[], values: readonly number[]): RoadTraits | undefined {
    let signature = ''
    for (let i = 0; i < keys.length; i++)
      if (TAGS_READ.has(this.text(keys[i]))) signature += `${keys[i]}=${values[i]} `
    if (!this.traits.has(signature))
      this.traits.set(signature, traitsOfWay(this.tagsOf(keys, values)))
    return this.traits.get(signature)
  }

  private tagsOf(keys: readonly number[], values: readonly number[]): Tags {
    const tags: Record<string, string> = {}
    keys.forEach((key, i) => {
      if (TAGS_READ.has(this.text(key))) tags[this.text(key)] = this.text(values[i])
    })
    return tags
  }

  private text(index: number): string {
    let text = this.strings[index]
    if (text === undefined) {
      this.reader.pos = this.stringStarts[index]
      text = this.strings[index] = this.reader.readString()
    }
    return text
  }

  /** The index of a short ASCII string, or −1. */
  private indexOf(word: string): number {
    return this.stringStarts.findIndex(
      (start, index) => this.bytes[start] === word.length && this.text(index) === word,
    )
  }
}
