/** Free sites: through a finite set that holds an optimum where there is one, and else through patches. */
import type { Plan } from '../../problem/plan'
import type { Position } from '../../travel/travel'
import { crossingsOf } from '../domain/crossings'
import { seedsOf } from '../domain/instance'
import { dominatingSpots } from '../domain/network/dominating-set'
import { placesOf, type Places } from '../domain/places'
import { gridCorners } from '../domain/plane/grid'
import { Incumbent } from '../search/incumbent'
import type { Pausing } from '../search/pausing'
import { bigSquareSmallSquare } from './big-square-small-square'
import { offerPositions, type CostFunction } from './cost-function'
import { DiscreteSearch } from './discrete-search'
import { MOST_ENTRIES } from './discrete/build-table'
import type { Effort } from './discrete/solve-table'
import { bestAmongOthers, bestResponses, locationAllocation } from './location-allocation'

/** Among more points than this, a good plan is first looked for at some of the points themselves. */
const FEW_POINTS = 200
const MORE_SEEDS = { fewest: 300, distances: 1_000_000 }

/** The race must have a plan. */
export function* searchFreeSites(
  costFunction: CostFunction,
  incumbent: Incumbent<Plan>,
  effort: Effort,
): Pausing<void> {
  const { instance, reach } = costFunction
  const { surface, problem, count } = instance
  const [anchor] = [...incumbent.plan!.positions, ...seedsOf(instance, 1)]
  if (!anchor && surface) return incumbent.close()
  const isPlanarTotal = reach === undefined && problem.travel.axes !== undefined
  if (isPlanarTotal && count === 1) {
    instance.methods.add('median')
    const { site, bound } = yield* bestAmongOthers(instance, [anchor], 0)
    // Of sites that tie, this one is central.
    if (!offerPositions(incumbent, costFunction, [{ at: site }]))
      incumbent.adopt({ positions: [{ at: site }] })
    return incumbent.raiseBound(bound)
  }

  const isSmooth =
    surface !== undefined &&
    reach === undefined &&
    !(isPlanarTotal && instance.searchSpace.norm === 'square')
  function* polish(positions: readonly Position[]): Pausing<void> {
    if (surface && reach === undefined)
      yield* locationAllocation(costFunction, positions, incumbent)
  }
  yield* polish(incumbent.plan!.positions)
  if (isSmooth || instance.rows.length > FEW_POINTS)
    yield* searchAtPoints(costFunction, incumbent, effort, polish)
  if (incumbent.isSettled || effort === 'guess') return

  const pool = isSmooth ? undefined : yield* dominatingSet(costFunction)
  if (pool) return yield* new DiscreteSearch(costFunction, pool, incumbent, true).run(effort)
  if (isPlanarTotal) {
    instance.methods.add('median')
    offerPositions(
      incumbent,
      costFunction,
      yield* bestResponses(instance, incumbent.plan!.positions),
    )
  }
  if (effort === 'prove' || reach !== undefined)
    yield* bigSquareSmallSquare(costFunction, incumbent, anchor, effort)
}

function* searchAtPoints(
  costFunction: CostFunction,
  incumbent: Incumbent<Plan>,
  effort: Effort,
  polish: (positions: readonly Position[]) => Pausing<void>,
): Pausing<void> {
  const { instance } = costFunction
  const { rows, streets, count } = instance
  // The proof will want a tree to each point, and these serve every seed as well.
  for (const row of streets && rows.length <= streets.ruler.streets.treeCapacity ? rows : []) {
    yield
    streets!.treeOf(row)
  }
  const most = Math.max(
    MORE_SEEDS.fewest,
    Math.floor(MORE_SEEDS.distances / rows.length),
    3 * count,
  )
  const seeds = placesOf(instance, seedsOf(instance, most))
  const search = new DiscreteSearch(costFunction, seeds, incumbent, false)
  yield* search.guess()
  yield* polish(search.places.map(seeds.positionOf))
  if (effort === 'guess' || incumbent.isSettled || seeds.size * rows.length > MOST_ENTRIES) return
  yield* search.run('bound')
  yield* polish(search.places.map(seeds.positionOf))
}

/** Places that hold an optimum, if they are few enough. */
function* dominatingSet(costFunction: CostFunction): Pausing<Places | undefined> {
  const { instance, reach } = costFunction
  const [step, pool] = instance.streets
    ? (['junctions', yield* dominatingSpots(costFunction)] as const)
    : reach === undefined
      ? (['grid', yield* gridCorners(instance)] as const)
      : (['crossings', yield* crossingsOf(instance, reach)] as const)
  if (pool) instance.methods.add(step)
  return pool
}
