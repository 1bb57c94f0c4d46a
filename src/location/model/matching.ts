/** Which items of two lists are the same item. */
import type { Demand } from './demand'

/**
 * Gives each new item's old index, or −1. Each kind of key pairs what the kinds before it left over,
 * in order among items that share a key. An item without a key sits that round out.
 */
export function pairUp<Item>(
  before: readonly Item[],
  now: readonly Item[],
  ...keys: ((item: Item) => string | undefined)[]
): number[] {
  const pairs = now.map(() => -1)
  const isTaken = new Uint8Array(before.length)
  for (const keyOf of keys) {
    const waiting = new Map<string | undefined, number[]>()
    for (let old = before.length - 1; old >= 0; old--) {
      const key = isTaken[old] ? undefined : keyOf(before[old])
      if (key === undefined) continue
      if (waiting.has(key)) waiting.get(key)!.push(old)
      else waiting.set(key, [old])
    }
    now.forEach((item, index) => {
      const old = pairs[index] < 0 ? waiting.get(keyOf(item))?.pop() : undefined
      if (old === undefined) return
      pairs[index] = old
      isTaken[old] = 1
    })
  }
  return pairs
}

/** By name and place first, so that removing a point without a name does not shift all the others. */
export function pairPoints(before: Demand, now: Demand): number[] {
  const isSameList = before.name === now.name || (before.x === now.x && before.y === now.y)
  if (isSameList) return [...now.x.keys()]
  const [olds, news] = [before, now].map(({ name, x, y }) =>
    name.map((own, row) => ({ name: own, place: `${x[row]} ${y[row]}` })),
  )
  return pairUp(
    olds,
    news,
    ({ name, place }) => `${place} ${name}`,
    ({ name }) => name || undefined,
    ({ place }) => place,
    ({ name }) => name,
  )
}
