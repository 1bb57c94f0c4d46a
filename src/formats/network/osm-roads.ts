import { metresBetween } from '../../location/space/ellipsoid'
import type { RoadMap } from '../../location/travel/network/road-map'
import { InputError } from '../../messages/input-error'
import { plural } from '../../messages/numbers'
import { Growing } from './growing'
import { IdTable } from './id-table'
import type { RoadTraits } from './osm-tags'

/** Collects an extract's roads and their nodes, in whatever order they come. */
export class OsmRoads {
  private readonly ids = new IdTable()
  private readonly lon = new Growing(Float64Array)
  private readonly lat = new Growing(Float64Array)
  private readonly barriers = new Growing(Uint8Array)
  private readonly course = new Growing(Int32Array)
  private readonly ends = new Growing(Int32Array)
  private readonly traits: RoadTraits[] = []

  get wayCount(): number {
    return this.traits.length
  }

  addWay(traits: RoadTraits, nodeIds: readonly number[]): void {
    const start = this.course.length
    this.course.extendTo(start + nodeIds.length)
    const { values } = this.course
    for (let i = 0; i < nodeIds.length; i++) values[start + i] = this.ids.add(nodeIds[i])
    this.ends.push(this.course.length)
    this.traits.push(traits)
  }

  /** The node's number; −1 if no road so far runs through it. */
  findNode(id: number): number {
    return this.ids.find(id)
  }

  expectNode(id: number): number {
    return this.ids.add(id)
  }

  /** A node can come twice, once without its tags or its place. Neither undoes the other. */
  placeNode(node: number, lon: number, lat: number, barrier: number): void {
    if (node >= this.lon.length) this.makeRoom()
    this.barriers.values[node] |= barrier
    if (!(Math.abs(lon) <= 180 && Math.abs(lat) <= 90)) return
    this.lon.values[node] = lon
    this.lat.values[node] = lat
  }

  /**
   * A road that the extract's edge has cut is kept in the pieces that have their nodes.
   * `remarks` are what the file says of itself, in sentences.
   */
  finish(remarks: readonly string[] = []): RoadMap {
    this.makeRoom()
    const [x, y, whole] = [this.lon.finish(), this.lat.finish(), this.course.values]
    const starts = new Growing(Int32Array)
    const pieces: RoadTraits[] = []
    const speed = new Growing(Float64Array)
    let [kept, clipped] = [0, 0]
    this.traits.forEach((traits, way) => {
      const [first, end] = [way === 0 ? 0 : this.ends.values[way - 1], this.ends.values[way]]
      for (let from = first, to = first; to <= end; to++) {
        if (to < end && !Number.isNaN(x[whole[to]])) continue
        const isWhole = from === first && to === end
        if (to - from >= 2) {
          starts.push(kept)
          for (let i = from; i < to; i++) whole[kept++] = whole[i]
          pieces.push(traits)
          speed.push(
            isWhole && traits.hours > 0
              ? kilometresOf(whole.subarray(kept - (to - from), kept), x, y) / traits.hours || NaN
              : NaN,
          )
        }
        if (to === end && !isWhole) clipped++
        from = to + 1
      }
    })
    if (starts.length === 0) {
      const lack =
        this.wayCount > 0
          ? 'The extract has roads, but not the nodes that they run through.'
          : 'The extract has no roads.'
      throw new InputError([lack, ...remarks].join(' '))
    }
    starts.push(kept)
    const notice = `${plural(clipped, 'road lacks', 'roads lack')} some nodes, as at the edge of an extract. The rest of each is used.`
    return {
      source: 'OpenStreetMap',
      x,
      y,
      barriers: this.barriers.finish(),
      starts: starts.finish(),
      course: whole.slice(0, kept),
      ...columnsOfTraits(pieces),
      speed: speed.finish(),
      length: new Float64Array(pieces.length).fill(NaN),
      notices: [...remarks, ...(clipped > 0 ? [notice] : [])],
    }
  }

  /** For every node that is expected so far. One that never comes stays NaN. */
  private makeRoom(): void {
    const known = this.lon.length
    for (const column of [this.lon, this.lat, this.barriers]) column.extendTo(this.ids.size)
    this.lon.values.fill(NaN, known, this.ids.size)
  }
}

export function columnsOfTraits(
  roads: readonly RoadTraits[],
): Pick<RoadMap, 'roadClass' | 'open' | 'form' | 'speedLimit'> {
  return {
    roadClass: new Uint8Array(roads.map(({ roadClass }) => roadClass)),
    open: new Uint8Array(roads.map(({ open }) => open)),
    form: new Uint8Array(roads.map(({ form }) => form)),
    speedLimit: new Float64Array(roads.map(({ speedLimit }) => speedLimit)),
  }
}

export function kilometresOf(nodes: Int32Array, x: Float64Array, y: Float64Array): number {
  let metres = 0
  for (let i = 1; i < nodes.length; i++)
    metres += metresBetween(x[nodes[i - 1]], y[nodes[i - 1]], x[nodes[i]], y[nodes[i]])
  return metres / 1000
}
