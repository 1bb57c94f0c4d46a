/** Free sites: among a finite dominating set where there is one, and else by big square, small square. */
import type { Plan } from '../../problem/plan'
import type { Position } from '../../travel/travel'
import type { AnyFreeDomain, SurfaceDomain } from '../domain/domain'
import { placesOf } from '../domain/places'
import { Incumbent } from '../search/incumbent'
import type { Pausing } from '../search/pausing'
import { bigSquareSmallSquare } from './big-square-small-square'
import { offerPositions, requireKnownShape, type CostFunction } from './cost-function'
import { DiscreteSearch } from './discrete-search'
import { MOST_ENTRIES } from './discrete/build-table'
import type { Effort } from './discrete/solve-table'
import { bestAmongOthers, bestResponses, locationAllocation } from './location-allocation'

/** Among more points than this, a good plan is first looked for at some of the points themselves. */
const FEW_POINTS = 200
const MORE_SEEDS = { fewest: 300, distances: 1_000_000 }

/** The incumbent must have a plan. */
export function* searchFreeSites(
  domain: AnyFreeDomain,
  costFunction: CostFunction,
  incumbent: Incumbent<Plan>,
  effort: Effort,
): Pausing<void> {
  requireKnownShape(costFunction)
  if (domain.kind !== 'network')
    return yield* searchSurface(domain, costFunction, incumbent, effort)
  const { rows } = costFunction.instance
  const { treeOf, ruler } = domain.space
  if (rows.length > FEW_POINTS) {
    // The proof will want a tree to each point, and these serve every seed as well.
    for (const row of rows.length <= ruler.streets.treeCapacity ? rows : []) {
      yield
      treeOf(row)
    }
    yield* searchAtPoints(costFunction, incumbent, effort)
  }
  if (!incumbent.isSettled && effort !== 'guess')
    yield* searchDominatingSet(domain, costFunction, incumbent, effort)
}

function* searchSurface(
  domain: SurfaceDomain,
  costFunction: CostFunction,
  incumbent: Incumbent<Plan>,
  effort: Effort,
): Pausing<void> {
  const { instance } = costFunction
  const [anchor] = [...incumbent.plan!.positions, ...domain.seeds(instance.rows, 1)]
  if (!anchor) return incumbent.close()
  const isTotal = costFunction.shape === 'linear'
  const isWeber = isTotal && domain.kind === 'plane'
  if (isWeber && instance.count === 1) {
    instance.methods.add('median')
    const { site, bound } = yield* bestAmongOthers(instance, [anchor], 0)
    // Of sites that tie, this one is central.
    if (!offerPositions(incumbent, costFunction, [{ at: site }]))
      incumbent.adopt({ positions: [{ at: site }] })
    return incumbent.raiseBound(bound)
  }

  const polish = isTotal
    ? (start: readonly Position[]) => locationAllocation(domain, costFunction, start, incumbent)
    : undefined
  if (polish) yield* polish(incumbent.plan!.positions)
  if ((isTotal && domain.isCurved) || instance.rows.length > FEW_POINTS)
    yield* searchAtPoints(costFunction, incumbent, effort, polish)
  if (incumbent.isSettled || effort === 'guess') return
  if (yield* searchDominatingSet(domain, costFunction, incumbent, effort)) return

  if (isWeber) {
    instance.methods.add('median')
    offerPositions(
      incumbent,
      costFunction,
      yield* bestResponses(instance, incumbent.plan!.positions),
    )
  }
  if (effort !== 'prove' && isTotal) return
  const finest = yield* bigSquareSmallSquare(domain, costFunction, incumbent, anchor, polish)
  // For a cover, the places in the finest squares are as good candidates as any.
  if (effort === 'prove' && !isTotal && !incumbent.isSettled)
    yield* new DiscreteSearch(
      costFunction,
      placesOf(instance.problem, finest),
      incumbent,
      false,
    ).run('prove')
}

/** False if there is no such set to search. */
function* searchDominatingSet(
  domain: AnyFreeDomain,
  costFunction: CostFunction,
  incumbent: Incumbent<Plan>,
  effort: Effort,
): Pausing<boolean> {
  const { instance } = costFunction
  const places = yield* costFunction.shape === 'step'
    ? domain.placesForCover(instance, costFunction.reach)
    : domain.placesForTotal(instance)
  if (!places) return false
  instance.methods.add(places.method)
  yield* new DiscreteSearch(costFunction, places, incumbent, true).run(effort)
  return true
}

function* searchAtPoints(
  costFunction: CostFunction,
  incumbent: Incumbent<Plan>,
  effort: Effort,
  polish?: (positions: readonly Position[]) => Pausing<void>,
): Pausing<void> {
  const { problem, domain, rows, count } = costFunction.instance
  const most = Math.max(
    MORE_SEEDS.fewest,
    Math.floor(MORE_SEEDS.distances / rows.length),
    3 * count,
  )
  const seeds = placesOf(problem, domain.seeds(rows, most))
  const search = new DiscreteSearch(costFunction, seeds, incumbent, false)
  yield* search.guess()
  if (polish) yield* polish(search.chosen.map(seeds.positionOf))
  if (effort === 'guess' || incumbent.isSettled || seeds.size * rows.length > MOST_ENTRIES) return
  yield* search.run('bound')
  if (polish) yield* polish(search.chosen.map(seeds.positionOf))
}
