/** How the demand sits on the network: what an analyst should check before believing the answer. */
import type { Scenario } from '../../model/scenario'
import type { FarPlace, Survey } from '../../model/solution'
import type { Join } from './joining'
import { ACCESS_LIMIT } from './limited-access'
import { costInTree } from './shortest-paths'
import { placeOf } from './spot'
import { Streets, type Joins } from './streets'

const FAR_METRES = 500

export function surveyNetwork(
  { network }: Scenario,
  streets: Streets,
  joins: Joins,
  siteJoins: readonly Join[],
): Survey {
  const { graph, finder } = streets
  const farFrom = finder.lengthOf(FAR_METRES)
  const isFar = ({ gap }: Join): boolean => gap > farFrom
  const isMoved = (join: Join): boolean => join.isMoved === true
  const isOnLimitedAccess = ({ edge }: Join): boolean =>
    graph.accessLimit[edge] !== ACCESS_LIMIT.none
  const farthestFirst = (list: readonly Join[], holds: (join: Join) => boolean): FarPlace[] =>
    indicesWhere(list, holds)
      .map((index) => ({ index, gap: list[index].gap, joinsAt: placeOf(graph, list[index]) }))
      .sort((a, b) => b.gap - a.gap)
  const { fingerprint, notices, mends } = graph.roads
  return {
    farFrom,
    farPoints: farthestFirst(joins.each, isFar),
    farSites: farthestFirst(siteJoins, isFar),
    movedPoints: farthestFirst(joins.each, isMoved),
    movedSites: farthestFirst(siteJoins, isMoved),
    pointsOnLimitedAccess: indicesWhere(joins.each, isOnLimitedAccess),
    sitesOnLimitedAccess: indicesWhere(siteJoins, isOnLimitedAccess),
    cutOff: cutOffRows(streets, joins),
    fragments: graph.fragments.count,
    joins: mends?.joins.length ?? 0,
    openCrossings: mends?.openCrossings.length ?? 0,
    hasChanged: network?.fingerprint !== undefined && network.fingerprint !== fingerprint,
    notices,
  }
}

function indicesWhere(list: readonly Join[], holds: (join: Join) => boolean): number[] {
  const indices: number[] = []
  for (let index = 0; index < list.length; index++) if (holds(list[index])) indices.push(index)
  return indices
}

/** The points that have no route to or from the part of the network where most of them are. */
function cutOffRows(streets: Streets, joins: Joins): number[] {
  const { from, to, part } = streets.graph
  const groups = new Map<number, { count: number; join: Join }>()
  for (const [row, join] of joins.each.entries()) {
    // A one-way between two parts is in neither.
    const key = part[from[join.edge]] === part[to[join.edge]] ? part[from[join.edge]] : -1 - row
    groups.set(key, { count: (groups.get(key)?.count ?? 0) + 1, join })
  }
  if (groups.size < 2) return []
  const main = [...groups.values()].reduce((most, group) =>
    group.count > most.count ? group : most,
  )
  const costs = streets.costsFrom({ edge: main.join.edge, offset: main.join.offset }, joins)
  const isLinked = (row: number): boolean => costs[row] < Infinity
  const back = streets.treeTo(main.join)
  return [...joins.each.keys()].filter(
    (row) =>
      !isLinked(row) &&
      costInTree(streets.graph, back, joins.each[row].edge, joins.each[row].offset) === Infinity,
  )
}
