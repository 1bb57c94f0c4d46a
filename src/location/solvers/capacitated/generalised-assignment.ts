import { OPTIMALITY_GAP } from '../../geometry/tolerance'
import { sumOf } from '../../model/goal'
import { SECOND, type Work } from '../search/work'
import type { CapacitatedInstance } from './capacitated-instance'

const SLICE = 0.01 * SECOND
/** As a share of a point's cost. A smaller saving may be rounding, and moves could then go round in circles. */
const LEAST_SAVING = OPTIMALITY_GAP / 100

/** A heuristic for the generalised assignment problem: greedy by regret, then ejection chains of up to two moves. */
export class GeneralisedAssignment {
  readonly siteOf: Int32Array
  readonly carried: Float64Array
  readonly work: Work = { steps: 0 }
  private readonly members: Set<number>[] = []

  /** `sites` are the open candidates and the existing facilities. */
  constructor(
    private readonly capacitated: CapacitatedInstance,
    readonly sites: readonly number[],
  ) {
    this.siteOf = new Int32Array(capacitated.rows.length).fill(-1)
    this.carried = new Float64Array(capacitated.sites.length)
    for (const site of sites) this.members[site] = new Set()
  }

  get overload(): number {
    return sumOf(this.sites.map((site) => this.excess(site, 0)))
  }

  /**
   * Those that would lose most by their second choice go first. A point that fits nowhere overloads
   * the site with most room. False if a point can go to none of the sites.
   */
  fill(): boolean {
    const { cost, load, capacity } = this.capacitated
    const { sites, carried } = this
    const regret = load.map((size, i) => {
      let [first, second] = [Infinity, Infinity]
      for (const site of sites) {
        second = Math.min(second, Math.max(first, cost[site][i]))
        first = Math.min(first, cost[site][i])
      }
      return second === Infinity ? Number.MAX_VALUE : (second - first) / (size || 1)
    })
    this.work.steps += 3 * load.length * sites.length + 40 * load.length
    for (const i of [...load.keys()].sort((a, b) => regret[b] - regret[a] || load[b] - load[a])) {
      let [cheapest, roomiest] = [-1, -1]
      for (const site of sites) {
        if (cost[site][i] === Infinity) continue
        const room = capacity[site] - carried[site]
        if (roomiest < 0 || room > capacity[roomiest] - carried[roomiest]) roomiest = site
        if (load[i] <= room && (cheapest < 0 || cost[site][i] < cost[cheapest][i])) cheapest = site
      }
      if (roomiest < 0) return false
      this.move(i, cheapest < 0 ? roomiest : cheapest)
    }
    return true
  }

  /** Takes over an assignment, in place of `fill`. */
  adopt(siteOf: Int32Array): void {
    siteOf.forEach((site, i) => this.move(i, site))
    this.work.steps += 20 * siteOf.length
  }

  /** Sends a point to the cheapest of the other sites, whether it fits or not. */
  displace(i: number): void {
    const { cost } = this.capacitated
    const others = this.sites.filter((site) => site !== this.siteOf[i] && cost[site][i] < Infinity)
    if (others.length > 0)
      this.move(
        i,
        others.reduce((best, site) => (cost[site][i] < cost[best][i] ? site : best)),
      )
  }

  /** Lowers the overload first, and the cost second. It pauses after each slice of work, which a small problem never fills. */
  *improve(): Generator<void> {
    let pausedAt = this.work.steps
    for (let hasMoved = true; hasMoved;) {
      hasMoved = false
      for (let i = 0; i < this.siteOf.length; i++) {
        if (this.improveRow(i)) hasMoved = true
        if (this.work.steps < pausedAt + SLICE) continue
        pausedAt = this.work.steps
        yield
      }
    }
  }

  membersOf(site: number): ReadonlySet<number> {
    return this.members[site]
  }

  private improveRow(i: number): boolean {
    const { cost, load } = this.capacitated
    const from = this.siteOf[i]
    const relief = this.excess(from, 0) - this.excess(from, -load[i])
    this.work.steps += this.sites.length
    for (const to of this.sites) {
      const saving = cost[from][i] - cost[to][i]
      if (to === from || saving === -Infinity || (saving <= 0 && relief <= 0)) continue
      const eased = relief + this.excess(to, 0) - this.excess(to, load[i])
      if (this.isGain(eased, saving, i)) return this.move(i, to)
      if (this.makeRoom(i, to, saving)) return true
    }
    return false
  }

  /** Moves a point to a site from which another leaves, back or on to a third. */
  private makeRoom(i: number, to: number, saving: number): boolean {
    const { cost, load } = this.capacitated
    const from = this.siteOf[i]
    const before = this.excess(from, 0) + this.excess(to, 0)
    for (const other of this.members[to]) {
      const left = before - this.excess(to, load[i] - load[other])
      this.work.steps += 2
      if (left < 0) continue
      this.work.steps += this.sites.length
      for (const next of this.sites) {
        const netSaving = saving + cost[to][other] - cost[next][other]
        if (next === to || netSaving === -Infinity || (netSaving <= 0 && before === 0)) continue
        const after =
          next === from
            ? this.excess(from, load[other] - load[i])
            : this.excess(from, -load[i]) + this.excess(next, load[other]) - this.excess(next, 0)
        if (this.isGain(left - after, netSaving, i))
          return this.move(i, to) && this.move(other, next)
      }
    }
    return false
  }

  private isGain(eased: number, saving: number, i: number): boolean {
    const { load, cost } = this.capacitated
    return (
      eased > OPTIMALITY_GAP * load[i] ||
      (eased >= 0 && saving > LEAST_SAVING * cost[this.siteOf[i]][i])
    )
  }

  private excess(site: number, added: number): number {
    return Math.max(0, this.carried[site] + added - this.capacitated.capacity[site])
  }

  private move(i: number, to: number): true {
    const from = this.siteOf[i]
    if (from >= 0) {
      this.members[from].delete(i)
      this.carried[from] -= this.capacitated.load[i]
    }
    this.members[to].add(i)
    this.carried[to] += this.capacitated.load[i]
    this.siteOf[i] = to
    return true
  }
}
