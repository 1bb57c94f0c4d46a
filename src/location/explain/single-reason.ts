/** Why one facility cannot do better: the fewest points and rules that force the same value. */
import { capitalized, listOf, listOfPoints, mention, say } from '../describe/sentence'
import { boundsMeet, boundsOf, padBounds } from '../geometry/point'
import { tidyCost } from '../model/cost'
import type { Scenario } from '../model/scenario'
import type { Sentence } from '../model/solution'
import { levelWindow } from '../problem/level-window'
import type { LocationProblem } from '../problem/location-problem'
import { distanceTo, pickDemand, type DemandPoint } from '../problem/projected-demand'
import { searchSpaceOf, type SearchSpace } from '../problem/search-space'
import type { DecidingDemand } from '../solvers/one-centre/deciding-demand'
import { costTolerance, locateFew, type Located } from '../solvers/one-centre/few-points'
import { MOST_SUPPORT } from '../solvers/one-centre/locate'
import { formatCost, formatDistance } from '../travel/quantities'
import { travelOf } from '../travel/travel-of'
import { withoutNeedless } from './minimal-subset'
import { mentionRestriction, restrictionsOf, zoningFrom, type Restriction } from './restrictions'

/** Past this many corners the reason stays true, but is not cut down further while the analyst drags. */
const MOST_CORNERS = 400

export function reasonForSingle(
  problem: LocationProblem,
  deciding: DecidingDemand,
  best: Located,
): Sentence {
  const { scenario } = problem
  const { searchSpace, support } = deciding
  const least = best.value - 8 * costTolerance(support, best.value, searchSpace)
  const forces = (points: readonly DemandPoint[], on: SearchSpace = searchSpace): boolean =>
    points.some(({ weight }) => weight > 0) && (locateFew(points, on)?.value ?? Infinity) >= least

  const isSmall = support.length <= MOST_SUPPORT
  const open = { ...searchSpace, permitted: undefined }
  const isFree = !best.edges || (isSmall && forces(support, open))
  const on = isFree ? open : searchSpace
  const points = isSmall ? withoutNeedless(support, (kept) => forces(kept, on)) : support
  const matters = (point: DemandPoint, change: Partial<DemandPoint>): boolean =>
    !isSmall ||
    !forces(
      points.map((other) => (other === point ? { ...point, ...change } : other)),
      on,
    )
  const limiting = points.filter(
    (point) => point.limit < Infinity && matters(point, { limit: Infinity }),
  )
  const costly = points.filter(
    (point) => point.weight > 0 && (!limiting.includes(point) || matters(point, { weight: 0 })),
  )

  const obstacles = [
    ...(isFree ? [] : bindingRestrictions(problem, deciding, points, best, forces)).map(
      (restriction) => mentionRestriction(scenario, restriction),
    ),
    ...limiting.map(({ row }) => mention(scenario, { kind: 'limit', index: deciding.rowOf(row) })),
  ]
  const inOrder = costly
    .map((c) => ({ ...c, row: deciding.rowOf(c.row) }))
    .sort((a, b) => a.row - b.row)
  return phrase(problem, inOrder, obstacles, tidyCost(best.value))
}

function bindingRestrictions(
  { zoning, frame }: LocationProblem,
  { demand, searchSpace }: DecidingDemand,
  points: readonly DemandPoint[],
  best: Located,
  forces: (points: readonly DemandPoint[], on: SearchSpace) => boolean,
): Restriction[] {
  const rows = points.map(({ row }) => row)
  const square = { ...searchSpace, norm: 'square' } as const
  const window = boundsOf(levelWindow(pickDemand(demand, rows), square, best.value))
  const inPlay = restrictionsOf(zoning).filter(
    ({ zones: [zone] }) =>
      zone?.kind !== 'forbidden' ||
      boundsMeet(zone.bounds, padBounds(window, 4 * searchSpace.tolerance)),
  )
  const corners = zoningFrom(inPlay)
    .zones.flatMap(({ rings }) => rings)
    .reduce((sum, ring) => sum + ring.length, 0)
  if (inPlay.length === 1 || corners > MOST_CORNERS || points.length > MOST_SUPPORT) return inPlay
  return withoutNeedless(inPlay, (kept) =>
    forces(points, searchSpaceOf(frame, zoningFrom(kept), searchSpace.size)),
  )
}

function phrase(
  { scenario, frame }: LocationProblem,
  points: DemandPoint[],
  obstacles: Sentence[],
  value: number,
): Sentence {
  const names = listOfPoints(
    scenario,
    points.map(({ row }) => row),
  )
  const cost = formatCost(scenario, value)
  const plain = points.every(({ weight, offset }) => weight === 1 && offset === 0)
  const [a, b] = points

  if (obstacles.length > 0) {
    const [keep, leave] = obstacles.length === 1 ? ['keeps', 'leaves'] : ['keep', 'leave']
    const rules = capitalized(listOf(obstacles))
    if (!b && plain) return say`${rules} ${keep} the facility at least ${cost} from ${names}.`
    return say`${rules} ${leave} no site that serves ${names} for less than ${cost}.`
  }
  if (!b && a.offset === 0)
    return say`A facility can stand on ${names}, and no cost is lower than zero.`
  if (!b) return say`${names} costs ${cost}, its offset, even with the facility on top of it.`
  if (points.length > 2) {
    if (plain) return say`No site is nearer than ${cost} to all of ${names}.`
    return say`No site serves all of ${names} for less than ${cost}.`
  }
  const apart = `${formatDistance(scenario, distanceTo(frame.norm, a, b.at))} apart${axisBetween(scenario, a, b)}`
  if (plain) return say`${names} are ${apart}, so one of them is at least ${cost} from any site.`
  const extras = [
    ...(a.weight === 1 && b.weight === 1 ? [] : ['weights']),
    ...(a.offset === 0 && b.offset === 0 ? [] : ['offsets']),
  ].join(' and ')
  return say`${names} are ${apart}, so with their ${extras} one of them costs at least ${cost} at any site.`
}

/** Chebyshev distance is the distance along one axis, which is worth naming. */
function axisBetween(scenario: Scenario, a: DemandPoint, b: DemandPoint): string {
  const axis = Math.abs(a.at[0] - b.at[0]) >= Math.abs(a.at[1] - b.at[1]) ? 0 : 1
  return travelOf(scenario).alongAxes?.[axis] ?? ''
}
