/** The roads that one mode may use, with each chain of plain vertices merged into one edge. */
import { MODES, type NetworkMetric } from '../../model/scenario'
import type { RoadCosts } from './road-costs'
import { BOTH_WAYS, directionsOf, type RoadMap } from './road-map'

/** For each node in turn, the edges at it. Node n has those from `starts[n]` up to `starts[n + 1]`. */
export interface Arcs {
  readonly starts: Int32Array
  readonly otherEnd: Int32Array
  readonly cost: Float64Array
  readonly edge: Int32Array
}

/** Directions are those from a facility to a point, so inbound travel has its one-ways reversed. */
export interface Edges {
  readonly nodeCount: number
  readonly from: Int32Array
  readonly to: Int32Array
  /** The offset of its `to` end. That is its cost, unless it costs nothing. */
  readonly extent: Float64Array
  readonly isCostless: Uint8Array
  readonly directions: Uint8Array
  readonly road: Int32Array
  /** Its ends, as places in the road map's `course`. */
  readonly first: Int32Array
  readonly last: Int32Array
}

export function mergeIntoEdges(
  roads: RoadMap,
  { mode, direction }: NetworkMetric,
  { along, isCostless }: RoadCosts,
): Edges {
  const { starts, course, barriers } = roads
  const open = roads.open.map((bits) => directionsOf(mode, bits))
  const closed = 1 << MODES.indexOf(mode)
  const uses = new Uint8Array(roads.x.length)
  open.forEach((directions, road) => {
    for (let i = starts[road]; directions && i < starts[road + 1]; i++)
      uses[course[i]] = uses[course[i]] ? 2 : 1
  })

  // A barrier is a node of its own to each road that meets it, so that nothing passes through.
  const nodes = new Int32Array(uses.length).fill(-1)
  let nodeCount = 0
  const nodeAt = (vertex: number): number =>
    barriers[vertex] & closed || nodes[vertex] < 0 ? (nodes[vertex] = nodeCount++) : nodes[vertex]
  const [from, to, road, first, last]: number[][] = [[], [], [], [], []]
  open.forEach((directions, index) => {
    const end = starts[index + 1] - 1
    for (let start = starts[index], i = start + 1; directions && i <= end; i++) {
      if (i < end && uses[course[i]] < 2 && !(barriers[course[i]] & closed)) continue
      from.push(nodeAt(course[start]))
      to.push(nodeAt(course[i]))
      road.push(index)
      first.push(start)
      last.push(i)
      start = i
    }
  })
  const directions = new Uint8Array(road.length)
  const extent = new Float64Array(road.length)
  for (let edge = 0; edge < road.length; edge++) {
    const allowed = open[road[edge]]
    directions[edge] = direction === 'inbound' ? reversed(allowed) : allowed
    extent[edge] = along[last[edge]] - along[first[edge]]
  }
  const packed = (column: number[]): Int32Array => new Int32Array(column)
  return {
    nodeCount,
    from: packed(from),
    to: packed(to),
    road: packed(road),
    first: packed(first),
    last: packed(last),
    extent,
    isCostless: Uint8Array.from(road, (index) => isCostless[index]),
    directions,
  }
}

export function reversed(directions: number): number {
  return directions === BOTH_WAYS ? directions : directions ^ BOTH_WAYS
}

/** With BACKWARD, the arcs lead against the traffic. */
export function arcsOf(edges: Edges, sense: number): Arcs {
  const { nodeCount, from, to, directions } = edges
  const forEachArc = (visit: (tail: number, head: number, edge: number) => void): void => {
    for (let edge = 0; edge < from.length; edge++) {
      if (directions[edge] & sense) visit(from[edge], to[edge], edge)
      if (directions[edge] & reversed(sense)) visit(to[edge], from[edge], edge)
    }
  }
  const starts = new Int32Array(nodeCount + 1)
  forEachArc((tail) => starts[tail + 1]++)
  for (let node = 0; node < nodeCount; node++) starts[node + 1] += starts[node]
  const count = starts[nodeCount]
  const arcs = {
    starts,
    otherEnd: new Int32Array(count),
    cost: new Float64Array(count),
    edge: new Int32Array(count),
  }
  const next = starts.slice()
  forEachArc((tail, head, edge) => {
    const arc = next[tail]++
    arcs.otherEnd[arc] = head
    arcs.cost[arc] = edges.isCostless[edge] ? 0 : edges.extent[edge]
    arcs.edge[arc] = edge
  })
  return arcs
}
