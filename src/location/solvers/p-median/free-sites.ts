/** Free sites: through a finite set that holds an optimum where there is one, and else through patches. */
import type { Plan } from '../../problem/plan'
import type { Position } from '../../travel/travel'
import { Budget } from '../search/budget'
import { MOST_ENTRIES } from './discrete/build-table'
import type { Effort } from './discrete/solve-table'
import { offerPositions, type CostFunction } from './cost-function'
import { seedsOf } from '../domain/instance'
import { crossingsOf } from '../domain/crossings'
import { gridCorners } from '../domain/plane/grid'
import { placesOf, type Places } from '../domain/places'
import { dominatingSpots } from '../domain/network/dominating-set'
import { Incumbent } from '../search/incumbent'
import { bigSquareSmallSquare } from './big-square-small-square'
import { DiscreteSearch } from './discrete-search'
import { bestAmongOthers, bestResponses, locationAllocation } from './location-allocation'

/** Among more points than this, a good plan is first looked for at some of the points themselves. */
const FEW_POINTS = 200
const MORE_SEEDS = { fewest: 300, distances: 1_000_000 }

/** The race must have a plan. */
export function searchFreeSites(
  costFunction: CostFunction,
  incumbent: Incumbent<Plan>,
  effort: Effort,
  budget: Budget,
): void {
  const { instance, reach } = costFunction
  const { surface, problem, count } = instance
  const [anchor] = [...incumbent.plan!.positions, ...seedsOf(instance, 1)]
  if (!anchor && surface) return incumbent.close()
  const isPlanarTotal = reach === undefined && problem.travel.axes !== undefined
  if (isPlanarTotal && count === 1) {
    instance.methods.add('median')
    const { site, bound } = bestAmongOthers(instance, [anchor], 0, anchor.at, budget)
    // Of sites that tie, this one is central.
    if (!offerPositions(incumbent, costFunction, [{ at: site }]))
      incumbent.adopt({ positions: [{ at: site }] })
    return incumbent.raiseBound(bound)
  }

  const isSmooth =
    surface !== undefined &&
    reach === undefined &&
    !(isPlanarTotal && instance.searchSpace.norm === 'square')
  const polish = (positions: readonly Position[]): void => {
    if (surface && reach === undefined)
      locationAllocation(costFunction, positions, incumbent, budget)
  }
  polish(incumbent.plan!.positions)
  if (isSmooth || instance.rows.length > FEW_POINTS)
    searchAtPoints(costFunction, incumbent, effort, polish, budget)
  if (incumbent.isSettled || effort === 'guess') return

  const pool = isSmooth ? undefined : dominatingSet(costFunction, budget)
  if (pool) return new DiscreteSearch(costFunction, pool, incumbent, true).run(effort, budget)
  if (isPlanarTotal) {
    instance.methods.add('median')
    offerPositions(
      incumbent,
      costFunction,
      bestResponses(instance, incumbent.plan!.positions, budget),
    )
  }
  if (effort === 'prove' || reach !== undefined)
    bigSquareSmallSquare(costFunction, incumbent, anchor, effort, budget)
}

function searchAtPoints(
  costFunction: CostFunction,
  incumbent: Incumbent<Plan>,
  effort: Effort,
  polish: (positions: readonly Position[]) => void,
  budget: Budget,
): void {
  const { instance } = costFunction
  const { rows, streets, count } = instance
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
  const seeds = placesOf(instance, seedsOf(instance, most), budget)
  const search = new DiscreteSearch(costFunction, seeds, incumbent, false)
  search.guess(budget)
  polish(search.places.map(seeds.positionOf))
  if (effort === 'guess' || incumbent.isSettled || seeds.size * rows.length > MOST_ENTRIES) return
  search.run('bound', budget)
  polish(search.places.map(seeds.positionOf))
}

/** Places that hold an optimum, if they are few enough. */
function dominatingSet(costFunction: CostFunction, budget: Budget): Places | undefined {
  const { instance, reach } = costFunction
  const [step, pool] = instance.streets
    ? (['junctions', dominatingSpots(costFunction, budget)] as const)
    : reach === undefined
      ? (['grid', gridCorners(instance, budget)] as const)
      : (['crossings', crossingsOf(instance, reach, budget)] as const)
  if (pool) instance.methods.add(step)
  return pool
}
