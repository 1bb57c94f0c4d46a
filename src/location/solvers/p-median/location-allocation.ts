/** Cooper's location-allocation for free sites: give each point its nearest facility, move each to its points' median, repeat. */
import { along, boundsOf, type Point } from '../../geometry/point'
import { OPTIMALITY_GAP, roundedDown, roundedUp } from '../../geometry/tolerance'
import { assignToNearest } from '../../problem/assignment'
import type { Plan } from '../../problem/plan'
import type { Position } from '../../travel/travel'
import type { Instance } from '../domain/instance'
import type { Surface } from '../domain/surface'
import { Incumbent } from '../search/incumbent'
import type { Pausing } from '../search/pausing'
import { solveWeber, type Median } from '../weber/branching'
import { weberProblemOf } from '../weber/weber-problem'
import { costOfPlan, type CostFunction } from './cost-function'

const MOST_ROUNDS = 100
const MOST_STEPS = 40
const MOST_HALVINGS = 8

export function* locationAllocation(
  surface: Surface,
  costFunction: CostFunction,
  start: readonly Position[],
  incumbent: Incumbent<Plan>,
): Pausing<void> {
  const { problem, rows, toExisting } = costFunction.instance
  costFunction.instance.methods.add('location-allocation')
  let [positions, value] = [start, Infinity]
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { facility } = assignToNearest(problem, positions, { toBeat: toExisting })
    const groups = positions.map((): number[] => [])
    for (const row of rows) groups[facility[row]]?.push(row)
    const next: Position[] = []
    for (const [i, position] of positions.entries())
      next.push(yield* moved(surface, costFunction, position, groups[i]))
    positions = next
    const before = value
    value = costOfPlan(costFunction, { positions })
    incumbent.offer({ positions }, value)
    if (!(value < roundedDown(before, OPTIMALITY_GAP / 10))) return
  }
}

function* moved(
  surface: Surface,
  { instance, costOf }: CostFunction,
  start: Position,
  rows: readonly number[],
): Pausing<Position> {
  const costAtPosition = (position: Position): number =>
    rows.reduce((sum, row) => sum + costOf(row, instance.problem.ruler.distance(row, position)), 0)
  let best = { position: start, cost: costAtPosition(start) }
  const stepFrom = (from: Point): typeof best | undefined => {
    const to = surface.towardsMedian(rows, from)
    for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      // `from` is permitted, so nothing farther off need be looked at.
      const target = along(from, to, 2 ** -halvings)
      const position = surface.permittedNear(target, 3 * surface.radiusOf(boundsOf([from, target])))
      if (!position) break
      const cost = costAtPosition(position)
      if (cost < roundedDown(best.cost)) return { position, cost }
      if (cost <= roundedUp(best.cost)) break
    }
    return undefined
  }
  for (let step = 0; step < MOST_STEPS; step++) {
    yield
    const next = stepFrom(surface.pointOf(best.position))
    if (!next) break
    const gain = 1 - next.cost / best.cost
    best = next
    if (gain < OPTIMALITY_GAP) break
  }
  return best.position
}

/** In the plane: gives each facility in turn its very best site while the others stay, and a central one of equals. */
export function* bestResponses(
  instance: Instance,
  start: readonly Position[],
): Pausing<Position[]> {
  const positions = [...start]
  for (let index = 0; index < positions.length; index++)
    positions[index] = { at: (yield* bestAmongOthers(instance, positions, index)).site }
  return positions
}

export function bestAmongOthers(
  instance: Instance,
  positions: readonly Position[],
  index: number,
): Pausing<Median> {
  const { problem, searchSpace, rows, toExisting } = instance
  const others = positions.filter((_, i) => i !== index)
  const rivals = assignToNearest(problem, others, { toBeat: toExisting }).distance
  return solveWeber(weberProblemOf(problem.demand, searchSpace, rows, rivals), positions[index].at)
}
