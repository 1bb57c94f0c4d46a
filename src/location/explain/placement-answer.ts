/** What any placement's answer has: each facility with its level sets. */
import type { Claim } from '../check/check-claim'
import type { Point } from '../geometry/point'
import { NO_SHAPE, toGeometry, type Geometry } from '../geometry/shape'
import { roundedUp } from '../geometry/tolerance'
import { nearLevel } from '../goals/goal-effects'
import { worstFigure } from '../goals/worst'
import { isBelow, tidyCost } from '../model/cost'
import { placeOfSite } from '../model/scenario'
import type { Assignment, Facility, Route } from '../model/solution'
import { assignToNearest, criticalRows } from '../problem/assignment'
import type { LocationProblem } from '../problem/location-problem'
import type { Found } from '../solvers/objective'
import { PlacementMoves, type Placement } from '../solvers/p-centre/placement-moves'
import { withoutSpares } from '../solvers/p-centre/centring'
import { publishPoint } from '../space/publish'
import type { Position } from '../travel/travel'

const MOST_ROUTES = 12

type Described = Pick<
  Found,
  | 'figure'
  | 'value'
  | 'level'
  | 'facilities'
  | 'critical'
  | 'routes'
  | 'warnings'
  | 'claim'
  | 'assign'
>

export function describePlacement(
  moves: PlacementMoves,
  best: Placement,
  proof: Pick<Claim, 'bound' | 'proven'>,
): Described {
  const { problem, searchSpace } = moves
  const { scenario } = problem
  const value = tidyCost(best.value)
  const level = nearLevel(scenario, value)
  const withTies = (cost: number): number => roundedUp(Math.max(cost, best.value))
  const positions = withoutSpares(moves, best.positions, withTies(value)).sort(
    (a, b) => a.at[0] - b.at[0] || a.at[1] - b.at[1],
  )

  const setsAt = (cost: number): Geometry[] =>
    dependants(moves, positions, withTies(cost)).map((rows, i) =>
      // A point that only ties must not leave the facility without the very place that it stands on.
      moves.domain.levelSet(
        rows,
        Math.max(withTies(cost), moves.assess([positions[i]], rows).value),
      ),
    )
  const optimalSets = setsAt(value)
  const nearSets = isBelow(level, value) ? undefined : setsAt(level)
  const facilities = positions.map((position, i): Facility => ({
    site: placeOfPosition(problem, position),
    candidate: position.site,
    optimalSet: optimalSets[i],
    nearOptimalSet: nearSets?.[i] ?? toGeometry(NO_SHAPE),
  }))

  const all = [...positions, ...problem.existing]
  const served = assignToNearest(problem, all)
  const critical = criticalRows(problem.demand, served.distance, value, searchSpace)
  const routes = routesTo(problem, all, served, critical)
  return {
    figure: worstFigure(scenario),
    value,
    level,
    facilities,
    critical,
    ...(routes && { routes }),
    warnings: [],
    claim: { positions, value, ...proof },
    assign: () => served,
  }
}

/** A position in the scenario's own coordinates. */
export function placeOfPosition(problem: LocationProblem, { at, site, place }: Position): Point {
  return site === undefined
    ? (place ?? publishPoint(problem, at))
    : placeOfSite(problem.scenario.sites[site])
}

/** The ways to the first of some points, where they are no straight lines. */
export function routesTo(
  { ruler }: LocationProblem,
  positions: readonly Position[],
  { facility }: Assignment,
  rows: readonly number[],
): Route[] | undefined {
  if (!ruler.route) return undefined
  const reached = rows.filter((row) => facility[row] >= 0).slice(0, MOST_ROUTES)
  return reached.map((point) => ({ point, path: ruler.route!(point, positions[facility[point]]) }))
}

/** For each new facility, the points that no other facility serves at `level`. */
function dependants(
  moves: PlacementMoves,
  positions: readonly Position[],
  level: number,
): number[][] {
  const lists = positions.map((): number[] => [])
  for (const row of moves.rows) {
    if (moves.ties(row, moves.toExisting[row], level)) continue
    let [servers, server] = [0, 0]
    for (let i = 0; i < positions.length && servers < 2; i++) {
      if (!moves.ties(row, moves.ruler.distance(row, positions[i]), level)) continue
      servers++
      server = i
    }
    if (servers === 1) lists[server].push(row)
  }
  return lists
}
