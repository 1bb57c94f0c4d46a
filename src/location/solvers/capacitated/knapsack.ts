import type { Work } from '../search/work'
import type { CapacitatedInstance } from './capacitated-instance'

/** A knapsack that takes more branches than this is bounded by its fractional answer. */
const MOST_BRANCHES = 3000

/** At least what a site can earn from some points, and those that earn it or come near. */
export function bestLoad(
  capacitated: CapacitatedInstance,
  site: number,
  rows: readonly number[],
  multipliers: Float64Array,
  work: Work,
): { earned: number; items: number[] } {
  const [cost, capacity, { load }] = [
    capacitated.cost[site],
    capacitated.capacity[site],
    capacitated,
  ]
  const items: number[] = []
  let [whole, size] = [0, 0]
  for (const i of rows) {
    if (cost[i] >= multipliers[i]) continue
    items.push(i)
    whole += multipliers[i] - cost[i]
    size += load[i]
  }
  work.steps += rows.length + 20 * items.length
  if (size <= capacity) return { earned: whole, items }

  const profitOf = (i: number): number => multipliers[i] - cost[i]
  items.sort((a, b) => profitOf(b) * load[a] - profitOf(a) * load[b])
  /** With a part of the first item that does not fit. */
  const atMost = (from: number, room: number): number => {
    let earned = 0
    for (let k = from; k < items.length; k++) {
      if (load[items[k]] > room) return earned + (profitOf(items[k]) * room) / load[items[k]]
      earned += profitOf(items[k])
      room -= load[items[k]]
    }
    return earned
  }
  let best = { earned: 0, items: [] as number[] }
  // Among many items, the fractional answer is as good as the whole one.
  let branches = items.length > 200 ? 1 : MOST_BRANCHES
  const packed: number[] = []
  const explore = (from: number, room: number, earned: number): void => {
    if (earned + atMost(from, room) <= best.earned || branches-- <= 0) return
    const start = packed.length
    let next = from
    for (; next < items.length && load[items[next]] <= room; next++) {
      packed.push(items[next])
      room -= load[items[next]]
      earned += profitOf(items[next])
    }
    if (earned > best.earned) best = { earned, items: [...packed] }
    // Leave out the item that did not fit, or else each one that did, the last first.
    for (; next >= from; next--) {
      if (next < items.length) explore(next + 1, room, earned)
      if (packed.length === start) break
      const i = packed.pop()!
      room += load[i]
      earned -= profitOf(i)
    }
    work.steps += 10
  }
  explore(0, capacity, 0)
  return branches >= 0 ? best : { earned: atMost(0, capacity), items: best.items }
}
