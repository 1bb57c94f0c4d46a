/** How the demand sits on the network: what an analyst should check before believing the answer. */
import type { Scenario } from '../../model/scenario'
import type { FarPlace, Survey } from '../../model/solution'
import { METRES_PER } from '../../space/plane'
import type { Join } from './joining'
import { costInTree } from './shortest-paths'
import { placeOf } from './spot'
import { Streets, type Joins } from './streets'

const FAR_METRES = 500
/** On a grid, far is this share of the network's width. */
const FAR_SHARE = 0.1

export function surveyNetwork(
  { space, network }: Scenario,
  streets: Streets,
  joins: Joins,
  siteJoins: readonly Join[],
): Survey {
  const { graph, finder } = streets
  const [left, bottom, right, top] = finder.bounds
  const farFrom =
    space.kind === 'map'
      ? FAR_METRES / METRES_PER[space.unit]
      : FAR_SHARE * Math.max(right - left, top - bottom)
  const farAmong = (list: readonly Join[]): FarPlace[] =>
    list
      .flatMap((join, index) =>
        join.gap > farFrom ? { index, gap: join.gap, joinsAt: placeOf(graph, join) } : [],
      )
      .sort((a, b) => b.gap - a.gap)
  const { fingerprint, notices } = graph.roads
  return {
    farFrom,
    farPoints: farAmong(joins.each),
    farSites: farAmong(siteJoins),
    cutOff: cutOffRows(streets, joins),
    fragments: graph.fragments.count,
    hasChanged: network?.fingerprint !== undefined && network.fingerprint !== fingerprint,
    notices,
  }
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
