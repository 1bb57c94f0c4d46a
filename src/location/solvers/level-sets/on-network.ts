import type { Span } from '../../geometry/point'
import type { Geometry } from '../../geometry/shape'
import type { Plan } from '../../problem/plan'
import type { NetworkSpace } from '../domain/network/network-space'
import { commonSpans } from '../domain/network/spans'
import { geometryOfStretches } from '../domain/network/stretch-geometry'
import type { Places } from '../domain/places'
import type { Threshold } from '../p-median/cost-function'
import { nearestTwo, rivalsOf } from '../p-median/nearest-two'
import { Budget } from '../search/budget'
import { nearestOnEdge, spansMeeting } from './edge-spans'
import { swapSums } from './swap-sums'

/** Where each facility can move along a network, while the others stay. */
export function setsOnNetwork(
  space: NetworkSpace,
  threshold: Threshold,
  { positions }: Plan,
  budget: Budget,
): Geometry[] {
  const { costFunction, most, tolerance } = threshold
  const { instance, costOf } = costFunction
  const two = nearestTwo(instance, positions)
  const floors = swapSums(costFunction, edgesAsPlaces(space), positions, two, budget)
  return floors.map((floor, index) => {
    const rivals = rivalsOf(two, index)
    const rows = [...instance.rows].filter((row) => costOf(row, rivals[row]) > 0)
    const trees = rows.map((row) => {
      budget.check()
      return space.treeOf(row)
    })
    const stretches = new Map<number, readonly Span[]>()
    floor.forEach((least, edge) => {
      const permitted = least <= most + tolerance ? space.permittedSpans(edge) : []
      if (permitted.length === 0) return
      budget.check()
      const spans = commonSpans(
        permitted,
        spansMeeting(space, threshold, edge, { rows, trees, rivals }),
        space.tolerance,
      )
      if (spans.length > 0) stretches.set(edge, spans)
    })
    return geometryOfStretches(space, stretches)
  })
}

/** Each edge, as if a facility on it were at its nearest to every point at once. */
function edgesAsPlaces(space: NetworkSpace): Places {
  return {
    size: space.graph.from.length,
    *distancesTo(row, edges, distances) {
      yield
      const [tree, access] = [space.treeOf(row), space.ruler.access[row]]
      for (let i = 0; i < edges.length; i++)
        distances[i] = access + nearestOnEdge(space, tree, edges[i])
    },
    positionOf: (edge) => space.ruler.positionOn({ edge, offset: 0 }),
  }
}
