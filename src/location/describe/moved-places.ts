import { hasUnusedTable } from '../model/remembered-travel'
import type { Scenario } from '../model/scenario'
import { travelOf } from '../travel/travel-of'

const WITH_UNUSED_TABLE =
  'The table of distances that is kept does not follow this move. If you go back to it, it has the old distances.'

/** What to tell someone whose edit has moved a point or a site that a table has distances for. */
export function noticeOfMove(before: Scenario, after: Scenario): string | undefined {
  const notice = hasUnusedTable(after) ? WITH_UNUSED_TABLE : travelOf(after).whenMoved
  return notice && hasMoved(before, after) ? notice : undefined
}

/** An edit adds places after those that there are, and one that removes some moves none. */
function hasMoved(before: Scenario, { demand, sites }: Scenario): boolean {
  const differs = (old: Float64Array, now: Float64Array): boolean =>
    old !== now && old.length <= now.length && old.some((value, row) => value !== now[row])
  return (
    differs(before.demand.x, demand.x) ||
    differs(before.demand.y, demand.y) ||
    (before.sites.length <= sites.length &&
      before.sites.some(({ at: [x, y] }, i) => x !== sites[i].at[0] || y !== sites[i].at[1]))
  )
}
