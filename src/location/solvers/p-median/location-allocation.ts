/** Cooper's method for free sites: give each point its nearest facility, move each to its points' median, repeat. */
import { along, boundsOf, type Point } from '../../geometry/point'
import { OPTIMALITY_GAP, roundedDown, roundedUp } from '../../geometry/tolerance'
import { assignToNearest } from '../../problem/assignment'
import type { Plan } from '../../problem/plan'
import type { Position } from '../../travel/travel'
import { Budget } from '../search/budget'
import { chargeFor, type Charges } from './cost-function'
import type { Ground } from '../domain/instance'
import { locateMedian, type Median } from '../weber/branching'
import { medianTask } from '../weber/weber-problem'
import { Race } from '../search/incumbent'

const MOST_ROUNDS = 100
const MOST_STEPS = 40
const MOST_HALVINGS = 8

export function settle(
  charges: Charges,
  start: readonly Position[],
  race: Race<Plan>,
  budget: Budget,
): void {
  const { problem, rows, toExisting } = charges.ground
  charges.ground.steps.add('location-allocation')
  let [positions, value] = [start, Infinity]
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { facility } = assignToNearest(problem, positions, { toBeat: toExisting })
    const groups = positions.map((): number[] => [])
    for (const row of rows) groups[facility[row]]?.push(row)
    positions = positions.map((position, i) => moved(charges, position, groups[i], budget))
    const before = value
    value = chargeFor(charges, { positions })
    race.offer({ positions }, value)
    if (!(value < roundedDown(before, OPTIMALITY_GAP / 10))) return
  }
}

function moved(
  { ground, costOf }: Charges,
  start: Position,
  rows: readonly number[],
  budget: Budget,
): Position {
  const surface = ground.surface!
  const costAtPosition = (position: Position): number =>
    rows.reduce((sum, row) => sum + costOf(row, ground.problem.ruler.distance(row, position)), 0)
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
    budget.check()
    const next = stepFrom(surface.pointOf(best.position))
    if (!next) break
    const gain = 1 - next.cost / best.cost
    best = next
    if (gain < OPTIMALITY_GAP) break
  }
  return best.position
}

/** In the plane: gives each facility in turn its very best site while the others stay, and a central one of equals. */
export function respond(ground: Ground, start: readonly Position[], budget: Budget): Position[] {
  const positions = [...start]
  positions.forEach(({ at }, index) => {
    positions[index] = { at: bestAmongOthers(ground, positions, index, at, budget).site }
  })
  return positions
}

export function bestAmongOthers(
  ground: Ground,
  positions: readonly Position[],
  index: number,
  start: Point,
  budget: Budget,
): Median {
  const { problem, searchSpace, rows, toExisting } = ground
  const others = positions.filter((_, i) => i !== index)
  const rivals = assignToNearest(problem, others, { toBeat: toExisting }).distance
  return locateMedian(medianTask(problem.demand, searchSpace, rows, rivals), start, budget)
}
