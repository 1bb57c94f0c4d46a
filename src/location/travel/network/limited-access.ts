/** The roads that one travels along but cannot enter from the side: motorways, tunnels and bridges. */
import { DisjointSets } from '../../geometry/disjoint-sets'
import type { Edges } from './edges'
import { MOTORWAY, SERVICE } from './road-classes'
import { FORM, type RoadMap } from './road-map'

/** What keeps an edge from being an ordinary road. A motorway's tunnel counts as a tunnel. */
export const ACCESS_LIMIT = { none: 0, motorway: 1, bridge: 2, tunnel: 3 } as const

/** For each edge, one of `ACCESS_LIMIT`. */
export function accessLimits(roads: RoadMap, edges: Edges): Uint8Array {
  const limits = new Uint8Array(edges.road.length)
  edges.road.forEach((road, edge) => {
    if (roads.form[road] & FORM.tunnel) limits[edge] = ACCESS_LIMIT.tunnel
    else if (roads.form[road] & FORM.bridge) limits[edge] = ACCESS_LIMIT.bridge
    else if (isMotorway(roads, road)) limits[edge] = ACCESS_LIMIT.motorway
  })
  if (limits.includes(ACCESS_LIMIT.motorway))
    for (const edge of serviceAreas(roads, edges)) limits[edge] ||= ACCESS_LIMIT.motorway
  return limits
}

function isMotorway({ roadClass, form }: RoadMap, road: number): boolean {
  return roadClass[road] === MOTORWAY || (form[road] & FORM.motorroad) !== 0
}

/** The service roads that lead nowhere but to a motorway, as those of a rest area do. */
function serviceAreas(roads: RoadMap, { road, from, to, nodeCount }: Edges): number[] {
  const isService = (edge: number): boolean =>
    roads.roadClass[road[edge]] === SERVICE && !isMotorway(roads, road[edge])
  const areas = new DisjointSets(nodeCount)
  const service: number[] = []
  for (let edge = 0; edge < road.length; edge++) {
    if (!isService(edge)) continue
    service.push(edge)
    areas.join(from[edge], to[edge])
  }
  const [meetsMotorway, meetsOther] = [new Uint8Array(nodeCount), new Uint8Array(nodeCount)]
  for (let edge = 0; edge < road.length; edge++) {
    if (isService(edge)) continue
    const meets = isMotorway(roads, road[edge]) ? meetsMotorway : meetsOther
    meets[areas.leader(from[edge])] = meets[areas.leader(to[edge])] = 1
  }
  return service.filter((edge) => {
    const area = areas.leader(from[edge])
    return meetsMotorway[area] && !meetsOther[area]
  })
}
