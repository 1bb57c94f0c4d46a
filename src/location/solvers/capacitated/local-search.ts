import { Incumbent } from '../search/incumbent'
import type { Pausing } from '../search/pausing'
import { Random } from '../search/random'
import type { Work } from '../search/work'
import { costOfAssignment, existingIn, type CapacitatedInstance } from './capacitated-instance'
import { GeneralisedAssignment } from './generalised-assignment'
import { relocated, withEnoughCapacity } from './site-choice'

/** An assignment that is worse than the best by up to this share may still be searched on from. */
const LENIENCE = 0.02
/** The chance that a perturbation moves points and not a site, and that one which moves a site only closes it. */
const CHANCE = { ofPoints: 0.7, ofClosing: 0.3 }
const PERTURBATION_WORK = 2000

/** Iterated local search with capacities. Its plans are each point's site. */
export class LocalSearch {
  readonly work: Work = { steps: 0 }
  private readonly tried = new Set<string>()
  private readonly random = new Random(2015)
  private current?: { open: readonly number[]; siteOf: Int32Array; overload: number }

  constructor(
    private readonly capacitated: CapacitatedInstance,
    private readonly incumbent: Incumbent<Int32Array>,
  ) {}

  /** Assigns the points to these candidates afresh, unless that has been tried. */
  *tryFrom(start: readonly number[]): Pausing<void> {
    const open = withEnoughCapacity(this.capacitated, start)
    if (this.tried.has(open.join()) || this.incumbent.meetsTarget) return
    this.tried.add(open.join())
    const assignment = this.assignmentTo(open)
    const isFilled = assignment.fill()
    this.work.steps += assignment.work.steps
    if (isFilled && !this.incumbent.plan) this.offer(assignment)
    if (isFilled) yield* this.descend(assignment, open)
  }

  /** Perturbs the present assignment and descends again, for so much work. */
  *iterate(steps: number): Pausing<void> {
    for (
      const until = this.work.steps + steps;
      this.work.steps < until && !this.incumbent.meetsTarget;
      this.work.steps += PERTURBATION_WORK
    ) {
      yield
      if (this.current && this.random.fraction() < CHANCE.ofPoints)
        yield* this.perturbPoints(this.current)
      else yield* this.perturbSites()
    }
  }

  private perturbPoints({
    open,
    siteOf,
  }: {
    open: readonly number[]
    siteOf: Int32Array
  }): Pausing<void> {
    const assignment = this.assignmentTo(open)
    assignment.adopt(siteOf)
    for (let left = 2 + 6 * this.random.fraction(); left > 0; left--)
      assignment.displace(this.below(siteOf.length))
    return this.descend(assignment, open)
  }

  private perturbSites(): Pausing<void> {
    const { candidateCount, count, opening } = this.capacitated
    const open = [...(this.current?.open ?? [])]
    open.splice(this.below(Math.min(count, open.length + 1)), 1)
    const wanted = !this.current
      ? count
      : opening.some((cost) => cost > 0) && this.random.fraction() < CHANCE.ofClosing
        ? 0
        : open.length + 1
    while (open.length < Math.min(count, wanted)) open.push(this.below(candidateCount))
    return this.tryFrom(open)
  }

  /** Improves an assignment, moves each site to the best one for its points, and so on while that helps. */
  private *descend(first: GeneralisedAssignment, start: readonly number[]): Pausing<void> {
    for (let [assignment, open] = [first, start]; ;) {
      for (const _ of assignment.improve()) {
        this.offer(assignment)
        yield
      }
      const [value, { overload, siteOf }] = [this.offer(assignment), assignment]
      const before = this.current?.overload ?? Infinity
      // A slightly worse assignment is taken too, so that the search can leave a valley.
      const isNear = value <= this.incumbent.value * (1 + LENIENCE * this.random.fraction())
      if (overload < before || (overload === before && isNear))
        this.current = { open, siteOf, overload }
      if (this.incumbent.meetsTarget) return
      const moved = relocated(this.capacitated, assignment, open)
      this.work.steps += assignment.work.steps
      if (moved.every((site, index) => site === open[index])) return
      assignment = this.assignmentTo(moved)
      assignment.adopt(siteOf.map((site) => moved[open.indexOf(site)] ?? site))
      open = moved
      yield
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
