import { Budget } from '../search/budget'
import { Incumbent } from '../search/incumbent'
import { Random } from '../search/random'
import type { Work } from '../search/work'
import { costOfAssignment, existingIn, type CapacitatedInstance } from './capacitated-instance'
import { GeneralisedAssignment } from './generalised-assignment'
import { relocated, withEnoughCapacity } from './site-choice'

const LENIENCE = 0.02

/** Local search with capacities. Its plans are each point's site. */
export class LocalSearch {
  readonly work: Work = { steps: 0 }
  private readonly tried = new Set<string>()
  private readonly random = new Random(2015)
  private current?: { open: readonly number[]; siteOf: Int32Array; overload: number }

  constructor(
    private readonly capacitated: CapacitatedInstance,
    private readonly incumbent: Incumbent<Int32Array>,
  ) {}

  /** Packs these candidates afresh, unless that has been tried. */
  tryFrom(start: readonly number[], budget: Budget): void {
    const open = withEnoughCapacity(this.capacitated, start)
    if (this.tried.has(open.join()) || this.incumbent.meetsTarget) return
    this.tried.add(open.join())
    const assignment = this.assignmentTo(open)
    const isFilled = assignment.fill()
    this.work.steps += assignment.work.steps
    if (isFilled && !this.incumbent.plan) this.offer(assignment)
    if (isFilled) this.descend(assignment, open, budget)
  }

  /** Changes the present packing by chance, again and again: a few of its points, or a site. */
  iteratedLocalSearch(work: number, budget: Budget): void {
    for (
      const until = this.work.steps + work;
      this.work.steps < until && !this.incumbent.meetsTarget;
      this.work.steps += 2000
    ) {
      budget.check()
      if (this.current && this.random.fraction() < 0.7) this.shakePoints(this.current, budget)
      else this.shakeSites(budget)
    }
  }

  private shakePoints(
    { open, siteOf }: { open: readonly number[]; siteOf: Int32Array },
    budget: Budget,
  ): void {
    const assignment = this.assignmentTo(open)
    assignment.adopt(siteOf)
    for (let left = 2 + 6 * this.random.fraction(); left > 0; left--)
      assignment.displace(this.below(siteOf.length))
    this.descend(assignment, open, budget)
  }

  private shakeSites(budget: Budget): void {
    const { candidateCount, count, opening } = this.capacitated
    const open = [...(this.current?.open ?? [])]
    open.splice(this.below(Math.min(count, open.length + 1)), 1)
    const wanted = !this.current
      ? count
      : opening.some((cost) => cost > 0) && this.random.fraction() < 0.3
        ? 0
        : open.length + 1
    while (open.length < Math.min(count, wanted)) open.push(this.below(candidateCount))
    this.tryFrom(open, budget)
  }

  /** Improves a packing, moves each site to the best one for its points, and so on while that helps. */
  private descend(first: GeneralisedAssignment, start: readonly number[], budget: Budget): void {
    for (let [assignment, open] = [first, start]; ;) {
      assignment.improve(budget)
      const [value, { overload, siteOf }] = [this.offer(assignment), assignment]
      const before = this.current?.overload ?? Infinity
      // A slightly worse packing is taken too, so that the search can leave a valley.
      const isNear = value <= this.incumbent.value * (1 + LENIENCE * this.random.fraction())
      if (overload < before || (overload === before && isNear))
        this.current = { open, siteOf, overload }
      if (budget.secondsLeft === 0 || this.incumbent.meetsTarget) return
      const moved = relocated(this.capacitated, assignment, open)
      this.work.steps += assignment.work.steps
      if (moved.every((site, index) => site === open[index])) return
      assignment = this.assignmentTo(moved)
      assignment.adopt(siteOf.map((site) => moved[open.indexOf(site)] ?? site))
      open = moved
    }
  }

  private offer({ siteOf }: GeneralisedAssignment): number {
    const value = costOfAssignment(this.capacitated, siteOf)
    this.incumbent.offer(siteOf.slice(), value)
    return value
  }

  private assignmentTo(open: readonly number[]): GeneralisedAssignment {
    return new GeneralisedAssignment(this.capacitated, [...open, ...existingIn(this.capacitated)])
  }

  private below(length: number): number {
    return Math.floor(this.random.fraction() * length)
  }
}
