import { plural } from '../../messages/numbers'
import { toShape } from '../geometry/shape'
import type { Scenario } from '../model/scenario'
import type { Solved } from '../model/solution'
import { facilityNames } from '../model/names'
import { formatPlace } from '../travel/quantities'

/** Where the best sites are, in a sentence. */
export function whereabouts(scenario: Scenario, answer: Solved): string {
  const { facilities, status, displaced = [] } = answer
  if (facilities.length === 0) return withNoNewFacility(scenario, answer)
  if (facilities.length > 1) {
    const using =
      displaced.length === 0
        ? 'each point using its nearest'
        : `and ${plural(displaced.length, 'point')} sent past a full one`
    return `With ${plural(facilities.length, 'new facility', 'new facilities')}, ${using}.`
  }
  const [{ site, candidate, optimalSet }] = facilities
  const { polygons, lines, points } = toShape(optimalSet)
  const pieces = polygons.length + lines.length + points.length
  const here =
    candidate === undefined ? formatPlace(scenario, site) : facilityNames(scenario, facilities)[0]
  if (status === 'feasible') return `The best site so far is ${here}.`
  if (pieces === points.length) {
    return pieces > 1
      ? `${plural(pieces, 'site')} are equally good, among them ${here}.`
      : `The one best site is ${here}.`
  }
  if (pieces > 1)
    return `Every site in ${plural(pieces, 'separate piece')} is equally good, among them ${here}.`
  if (polygons.length > 0) return `Every site in an area around ${here} is equally good.`
  const [from, to] = [lines[0][0], lines[0][lines[0].length - 1]].map((at) =>
    formatPlace(scenario, at),
  )
  return `Every site on the line from ${from} to ${to} is equally good.`
}

function withNoNewFacility({ place }: Scenario, { status, assignment }: Solved): string {
  if (place.within !== undefined) return 'The existing facilities meet the standard.'
  if (place.count !== 0)
    return status === 'optimal'
      ? 'No new facility would do better than the existing ones.'
      : 'No new facility has been found to help so far.'
  return assignment
    ? 'These are today’s facilities, with the points shared out among them to fit the capacities.'
    : 'This is today’s service, with no new facility.'
}
