/** The best spot for a few points: the least level at which their stretches meet, on any edge. */
import { roundedUp } from '../../../geometry/tolerance'
import { isBelow } from '../../../model/cost'
import { costInTree, type Tree } from '../../../travel/network/shortest-paths'
import type { Spot } from '../../../travel/network/spot'
import type { Position } from '../../../travel/travel'
import type { FewPoints, PointCosts } from '../../one-centre/row-generation'
import { EdgeBounds } from './edge-bounds'
import { commonSpans, spansInTree } from './spans'
import type { NetworkSpace } from './network-space'

interface Best extends Spot {
  readonly value: number
}

export function fewOnNetwork(space: NetworkSpace, pointCosts: PointCosts): FewPoints {
  const { ruler, graph, tolerance } = space
  const points: { row: number; tree: Tree; access: number }[] = []
  const floors = new EdgeBounds(graph, ruler.streets.finder.takesFacility)
  const floor = floors.values

  const add = (row: number): void => {
    const [tree, access] = [space.treeOf(row), ruler.access[row]]
    points.push({ row, tree, access })
    floors.raise(
      tree,
      pointCosts.weight[row],
      pointCosts.costOf(row, access),
      pointCosts.limit[row] + tolerance - access,
    )
  }

  /** Bisects to the last digit. Undefined if the edge has no spot at or below the ceiling. */
  const bestOn = (edge: number, ceiling: number): Best | undefined => {
    let allowed = space.permittedSpans(edge)
    for (const { row, tree, access } of points)
      allowed = commonSpans(
        allowed,
        spansInTree(graph, edge, tree, pointCosts.limit[row] - access, tolerance),
        tolerance,
      )
    const spotAt = (level: number): Best | undefined => {
      let spans = allowed
      for (const { row, tree, access } of points) {
        if (spans.length === 0) break
        spans = commonSpans(
          spans,
          spansInTree(graph, edge, tree, pointCosts.reachOf(row, level) - access),
        )
      }
      if (spans.length === 0) return undefined
      const offset = (spans[0][0] + spans[0][1]) / 2
      const costs = points.map(({ row, tree, access }) =>
        pointCosts.costOf(row, access + costInTree(graph, tree, edge, offset)),
      )
      return { edge, offset, value: Math.max(...costs) }
    }
    let best = spotAt(ceiling)
    if (!best) return undefined
    let [low, high] = [floor[edge], Math.min(ceiling, best.value)]
    for (let level = low; level < high; level = (low + high) / 2) {
      const found = spotAt(level)
      if (found) [best, high] = [found, level]
      else low = level
      if ((low + high) / 2 <= low) break
    }
    return best
  }

  const best = (): Position | undefined => {
    const { lowest } = floors
    if (floor[lowest] === Infinity) return undefined
    let leader = bestOn(lowest, Infinity)
    const ceiling = (): number => (leader ? roundedUp(leader.value) : Number.MAX_VALUE)
    for (const edge of floors.upTo(ceiling())) {
      if (edge === lowest) continue
      if (floor[edge] > ceiling()) break
      const found = bestOn(edge, leader ? ceiling() : Infinity)
      // Of equals the first edge wins, so that the order in which points were added plays no part.
      if (found && (!leader || isBelow(found.value, leader.value) || edge < leader.edge))
        leader = found
    }
    return leader && ruler.positionOn({ edge: leader.edge, offset: leader.offset })
  }
  return { add, best }
}
