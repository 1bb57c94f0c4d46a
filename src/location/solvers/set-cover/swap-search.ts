/**
 * Looks for a cover by a fixed number of sets. Each step takes an uncovered element and makes the
 * best swap that covers it; elements that stay uncovered weigh more and more. It finds most covers
 * quickly, but cannot show that there is none. Elements can be added as it goes.
 */
import { Random } from '../search/random'
import type { Work } from '../search/work'
import { transpose, type Family } from './reduction'

/** Of the sets that hold an element, so many are tried in one step. */
const MOST_TRIED = 150

export class SwapSearch {
  /** The set in each slot. */
  readonly chosen: number[]
  readonly weight: number[] = []
  private readonly sets: number[][]
  private readonly holders: number[][] = []
  private readonly coveredBy: number[] = []
  /** The sum of the slots that hold an element, which is the slot itself where there is one. */
  private readonly slotSum: number[] = []
  /** For each element, the slot that alone holds it, or else one of the two buckets after the slots. */
  private readonly bucket: number[] = []
  /** For each slot, the weight that it alone covers. */
  private readonly loss: Float64Array
  private readonly tally: Float64Array
  private readonly uncovered: number[] = []
  private readonly movedAt: number[]
  private clock = 10
  private readonly random = new Random()

  /** `start` has a set for each slot, and may repeat one. Every element must be in some set. */
  constructor(
    sets: Family,
    weights: readonly number[],
    start: readonly number[],
    private readonly work: Work,
  ) {
    this.sets = sets.map(() => [])
    this.movedAt = sets.map(() => 0)
    this.chosen = [...start]
    this.loss = new Float64Array(start.length + 2)
    this.tally = new Float64Array(start.length + 2)
    transpose(sets, weights.length).forEach((holders, element) =>
      this.addElement(holders, weights[element]),
    )
  }

  get isCover(): boolean {
    return this.uncovered.length === 0
  }

  addElement(holders: number[], weight: number): void {
    const element = this.holders.push(holders) - 1
    for (const set of holders) this.sets[set].push(element)
    const slots = [...this.chosen.keys()].filter(
      (slot) => this.sets[this.chosen[slot]].at(-1) === element,
    )
    this.weight.push(weight)
    this.coveredBy.push(slots.length)
    this.slotSum.push(slots.reduce((sum, slot) => sum + slot, 0))
    this.bucket.push(this.bucketOf(element))
    this.loss[this.bucket[element]] += weight
    if (slots.length === 0) this.uncovered.push(element)
    this.work.steps += 10 * holders.length + 4 * this.chosen.length
  }

  /** Goes on until there is a cover, or the work has reached `until`. */
  run(until: number): boolean {
    const { uncovered, weight, loss } = this
    const nobody = this.chosen.length
    while (uncovered.length > 0 && this.work.steps < until) {
      const element = uncovered[this.random.below(uncovered.length)]
      const before = loss[nobody]
      this.makeBestSwap(this.holders[element])
      if (loss[nobody] < before) continue
      for (const left of uncovered) weight[left]++
      loss[nobody] += uncovered.length
    }
    return this.isCover
  }

  private makeBestSwap(holders: readonly number[]): void {
    const { sets, bucket, weight, loss, tally, chosen, movedAt } = this
    const nobody = chosen.length
    // What has just moved stays for a step or two.
    const settled = ++this.clock - 2 - this.random.below(2)
    let cheapest = this.random.below(nobody)
    for (let slot = 0; slot < nobody; slot++) {
      const isFree = movedAt[chosen[slot]] <= settled
      if (isFree && (loss[slot] < loss[cheapest] || movedAt[chosen[cheapest]] > settled))
        cheapest = slot
    }
    let [bestSet, bestSlot, bestChange, steps] = [holders[0], cheapest, Infinity, 40 + 2 * nobody]
    const isSampled = holders.length > MOST_TRIED
    for (let i = 0; i < holders.length && i < MOST_TRIED; i++) {
      const index = holders[isSampled ? this.random.below(holders.length) : i]
      if (movedAt[index] > settled) continue
      const set = sets[index]
      for (let k = 0; k < set.length; k++) tally[bucket[set[k]]] += weight[set[k]]
      const gain = tally[nobody]
      let slot = cheapest
      let least = loss[cheapest] - tally[cheapest]
      const touched = Math.min(set.length, nobody)
      for (let k = 0; k < touched; k++) {
        const other = touched < nobody ? bucket[set[k]] : k
        const left = loss[other] - tally[other]
        tally[other] = 0
        if (left >= least || other >= nobody || movedAt[chosen[other]] > settled) continue
        least = left
        slot = other
      }
      tally[nobody] = 0
      steps += 8 + set.length + touched
      const change = least - gain
      if (change > bestChange || (change === bestChange && movedAt[index] >= movedAt[bestSet]))
        continue
      bestSet = index
      bestSlot = slot
      bestChange = change
    }
    this.work.steps += steps
    movedAt[chosen[bestSlot]] = movedAt[bestSet] = this.clock
    this.swap(bestSlot, bestSet)
  }

  private swap(slot: number, index: number): void {
    const leaving = this.chosen[slot]
    this.chosen[slot] = index
    for (const element of this.sets[index]) this.recount(element, slot, 1)
    for (const element of this.sets[leaving]) this.recount(element, slot, -1)
  }

  private recount(element: number, slot: number, sign: number): void {
    const { bucket, loss, uncovered } = this
    if (this.coveredBy[element] === 0) {
      uncovered[uncovered.indexOf(element)] = uncovered[uncovered.length - 1]
      uncovered.pop()
    }
    this.slotSum[element] += sign * slot
    if ((this.coveredBy[element] += sign) === 0) uncovered.push(element)
    loss[bucket[element]] -= this.weight[element]
    bucket[element] = this.bucketOf(element)
    loss[bucket[element]] += this.weight[element]
  }

  private bucketOf(element: number): number {
    const count = this.coveredBy[element]
    return count === 1 ? this.slotSum[element] : this.chosen.length + Number(count > 1)
  }
}
