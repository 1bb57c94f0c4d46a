import { Budget } from '../search/budget'
import { sequenceFrom } from '../p-median/discrete/interchange'
import { Race } from '../search/incumbent'
import { existingIn, priceOf, type Loading } from './capacitated-instance'
import { Packer } from './generalised-assignment'
import { relocated, withEnoughCapacity } from './site-choice'

const LENIENCE = 0.02

/** Local search with capacities. Its plans are each point's site. */
export class SiteMoves {
  work = 0
  private readonly tried = new Set<string>()
  private readonly random = sequenceFrom(2015)
  private current?: { open: readonly number[]; siteOf: Int32Array; overload: number }

  constructor(
    private readonly loading: Loading,
    private readonly race: Race<Int32Array>,
  ) {}

  /** Packs these candidates afresh, unless that has been tried. */
  tryFrom(start: readonly number[], budget: Budget): void {
    const open = withEnoughCapacity(this.loading, start)
    if (this.tried.has(open.join()) || this.race.hasEnough) return
    this.tried.add(open.join())
    const packer = this.packerFor(open)
    const isFilled = packer.fill()
    this.work += packer.work
    if (isFilled && !this.race.best) this.offer(packer)
    if (isFilled) this.settle(packer, open, budget)
  }

  /** Changes the present packing by chance, again and again: a few of its points, or a site. */
  wander(work: number, budget: Budget): void {
    for (
      const until = this.work + work;
      this.work < until && !this.race.hasEnough;
      this.work += 2000
    ) {
      budget.check()
      if (this.current && this.random() < 0.7) this.shakePoints(this.current, budget)
      else this.shakeSites(budget)
    }
  }

  private shakePoints(
    { open, siteOf }: { open: readonly number[]; siteOf: Int32Array },
    budget: Budget,
  ): void {
    const packer = this.packerFor(open)
    packer.adopt(siteOf)
    for (let left = 2 + 6 * this.random(); left > 0; left--)
      packer.displace(this.below(siteOf.length))
    this.settle(packer, open, budget)
  }

  private shakeSites(budget: Budget): void {
    const { candidateCount, count, opening } = this.loading
    const open = [...(this.current?.open ?? [])]
    open.splice(this.below(Math.min(count, open.length + 1)), 1)
    const wanted = !this.current
      ? count
      : opening.some((cost) => cost > 0) && this.random() < 0.3
        ? 0
        : open.length + 1
    while (open.length < Math.min(count, wanted)) open.push(this.below(candidateCount))
    this.tryFrom(open, budget)
  }

  /** Improves a packing, moves each site to the best one for its points, and so on while that helps. */
  private settle(first: Packer, start: readonly number[], budget: Budget): void {
    for (let [packer, open] = [first, start]; ;) {
      packer.improve(budget)
      const [value, { overload, siteOf }] = [this.offer(packer), packer]
      const before = this.current?.overload ?? Infinity
      // A slightly worse packing is taken too, so that the search can leave a valley.
      const isNear = value <= this.race.value * (1 + LENIENCE * this.random())
      if (overload < before || (overload === before && isNear))
        this.current = { open, siteOf, overload }
      if (budget.secondsLeft === 0 || this.race.hasEnough) return
      const moved = relocated(this.loading, packer, open)
      this.work += packer.work
      if (moved.every((site, index) => site === open[index])) return
      packer = this.packerFor(moved)
      packer.adopt(siteOf.map((site) => moved[open.indexOf(site)] ?? site))
      open = moved
    }
  }

  private offer({ siteOf }: Packer): number {
    const value = priceOf(this.loading, siteOf)
    this.race.offer(siteOf.slice(), value)
    return value
  }

  private packerFor(open: readonly number[]): Packer {
    return new Packer(this.loading, [...open, ...existingIn(this.loading)])
  }

  private below(length: number): number {
    return Math.floor(this.random() * length)
  }
}
