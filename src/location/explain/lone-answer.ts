/** One free facility on a network or on the globe, with the fewest points and rules that force its value. */
import { capitalized, everyOneOf, listOf, mention, say } from '../describe/sentence'
import { OPTIMALITY_GAP, roundedDown } from '../geometry/tolerance'
import { tidyCost } from '../model/cost'
import { methodOf } from '../model/method'
import type { Sentence } from '../model/solution'
import type { LocationProblem } from '../problem/location-problem'
import type { Found } from '../solvers/objective'
import { PlacementMoves } from '../solvers/p-centre/placement-moves'
import { formatCost } from '../travel/quantities'
import type { Position } from '../travel/travel'
import { withoutNeedless } from './minimal-subset'
import { describePlacement } from './placement-answer'
import { mentionRestriction, restrictionsOf, zoningFrom, type Restriction } from './restrictions'

/** With more than these, the reason stays true but is not cut down, as each try is a solve. */
const MOST_POINTS = 12
const MOST_RESTRICTIONS = 6

export function describeLone(
  moves: PlacementMoves,
  position: Position,
  support: readonly number[],
): Found {
  const best = moves.assess([position])
  const described = describePlacement(moves, best, {
    bound: moves.assess([position], support).value,
    proven: true,
  })
  return {
    status: 'optimal',
    lowerBound: described.value,
    ...described,
    reason: reasonForLone(moves.problem, support, best.value),
    method: methodOf([moves.domain.kind === 'network' ? 'streets' : 'caps'], support.length),
  }
}

function reasonForLone(
  problem: LocationProblem,
  support: readonly number[],
  value: number,
): Sentence {
  const { scenario, demand } = problem
  const movesWith = (kept: readonly Restriction[], lifted?: number): PlacementMoves => {
    const limit =
      lifted === undefined ? demand.limit : demand.limit.slice().fill(Infinity, lifted, lifted + 1)
    const zoning = kept === all ? problem.zoning : zoningFrom(kept)
    return new PlacementMoves({ ...problem, zoning, demand: { ...demand, limit } })
  }
  const forces = (moves: PlacementMoves, rows: readonly number[]): boolean => {
    if (!rows.some((row) => demand.weight[row] > 0)) return false
    const position = moves.domain.oneCentre(rows).position
    return !position || moves.assess([position], rows).value >= roundedDown(value, OPTIMALITY_GAP)
  }

  const all = restrictionsOf(problem.zoning)
  let binding = all.length > 0 && forces(movesWith([]), support) ? [] : all
  if (binding.length > 1 && binding.length <= MOST_RESTRICTIONS)
    binding = withoutNeedless(all, (kept) => forces(movesWith(kept), support))
  const moves = movesWith(binding)
  const isSmall = support.length <= MOST_POINTS
  const rows = (
    isSmall ? withoutNeedless(support, (kept) => forces(moves, kept)) : [...support]
  ).sort((a, b) => a - b)
  const limiting = rows.filter(
    (row) => demand.limit[row] < Infinity && !(isSmall && forces(movesWith(binding, row), rows)),
  )

  const whom = everyOneOf(
    scenario,
    rows.filter((row) => demand.weight[row] > 0),
  )
  const cost = formatCost(scenario, tidyCost(value))
  const site = `site${problem.travel.whereSitesLie ?? ''}`
  const obstacles = [
    ...binding.map((restriction) => mentionRestriction(scenario, restriction)),
    ...limiting.map((index) => mention(scenario, { kind: 'limit', index })),
  ]
  if (obstacles.length === 0) return say`No ${site} serves ${whom} for less than ${cost}.`
  const leave = obstacles.length === 1 ? 'leaves' : 'leave'
  return say`${capitalized(listOf(obstacles))} ${leave} no ${site} that serves ${whom} for less than ${cost}.`
}
