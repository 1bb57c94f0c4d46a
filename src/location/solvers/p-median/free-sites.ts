/** Free sites: through a finite set that holds an optimum where there is one, and else through patches. */
import type { Plan } from '../../problem/plan'
import type { Position } from '../../travel/travel'
import { Budget } from '../search/budget'
import { MOST_ENTRIES } from './discrete/build-table'
import type { Effort } from './discrete/solve-table'
import { offerPositions, type Charges } from './cost-function'
import { seedsOf } from '../domain/instance'
import { crossingPool } from '../domain/crossings'
import { gridPool } from '../domain/plane/grid'
import { poolOfPositions, type Pool } from '../domain/places'
import { streetPool } from '../domain/network/dominating-set'
import { Race } from '../search/incumbent'
import { searchPatches } from './big-square-small-square'
import { PoolSearch } from './discrete-search'
import { bestAmongOthers, respond, settle } from './location-allocation'

/** Among more points than this, a good plan is first looked for at some of the points themselves. */
const FEW_POINTS = 200
const MORE_SEEDS = { fewest: 300, distances: 1_000_000 }

/** The race must have a plan. */
export function searchFreeSites(
  charges: Charges,
  race: Race<Plan>,
  effort: Effort,
  budget: Budget,
): void {
  const { ground, reach } = charges
  const { surface, problem, count } = ground
  const [anchor] = [...race.best!.positions, ...seedsOf(ground, 1)]
  if (!anchor && surface) return race.close()
  const isPlanarTotal = reach === undefined && problem.travel.axes !== undefined
  if (isPlanarTotal && count === 1) {
    ground.steps.add('median')
    const { site, bound } = bestAmongOthers(ground, [anchor], 0, anchor.at, budget)
    // Of sites that tie, this one is central.
    if (!offerPositions(race, charges, [{ at: site }])) race.best = { positions: [{ at: site }] }
    return race.raise(bound)
  }

  const isSmooth =
    surface !== undefined &&
    reach === undefined &&
    !(isPlanarTotal && ground.searchSpace.norm === 'square')
  const polish = (positions: readonly Position[]): void => {
    if (surface && reach === undefined) settle(charges, positions, race, budget)
  }
  polish(race.best!.positions)
  if (isSmooth || ground.rows.length > FEW_POINTS)
    searchAtPoints(charges, race, effort, polish, budget)
  if (race.isSettled || effort === 'guess') return

  const pool = isSmooth ? undefined : finitePool(charges, budget)
  if (pool) return new PoolSearch(charges, pool, race, true).run(effort, budget)
  if (isPlanarTotal) {
    ground.steps.add('median')
    offerPositions(race, charges, respond(ground, race.best!.positions, budget))
  }
  if (effort === 'prove' || reach !== undefined)
    searchPatches(charges, race, anchor, effort, budget)
}

function searchAtPoints(
  charges: Charges,
  race: Race<Plan>,
  effort: Effort,
  polish: (positions: readonly Position[]) => void,
  budget: Budget,
): void {
  const { ground } = charges
  const { rows, streets, count } = ground
  // The proof will want a tree to each point, and these serve every seed as well.
  for (const row of streets && rows.length <= streets.ruler.streets.treeCapacity ? rows : []) {
    budget.check()
    streets!.treeOf(row)
  }
  const most = Math.max(
    MORE_SEEDS.fewest,
    Math.floor(MORE_SEEDS.distances / rows.length),
    3 * count,
  )
  const seeds = poolOfPositions(ground, seedsOf(ground, most), budget)
  const search = new PoolSearch(charges, seeds, race, false)
  search.guess(budget)
  polish(search.places.map(seeds.positionOf))
  if (effort === 'guess' || race.isSettled || seeds.size * rows.length > MOST_ENTRIES) return
  search.run('bound', budget)
  polish(search.places.map(seeds.positionOf))
}

/** Places that hold an optimum, if they are few enough. */
function finitePool(charges: Charges, budget: Budget): Pool | undefined {
  const { ground, reach } = charges
  const [step, pool] = ground.streets
    ? (['junctions', streetPool(charges, budget)] as const)
    : reach === undefined
      ? (['grid', gridPool(ground, budget)] as const)
      : (['crossings', crossingPool(ground, reach, budget)] as const)
  if (pool) ground.steps.add(step)
  return pool
}
