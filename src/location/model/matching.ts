/** Which items of two lists are the same item. */

export const NO_MATCH = -1

export interface NamedPlaces {
  readonly name: readonly string[]
  readonly x: ArrayLike<number>
  readonly y: ArrayLike<number>
}

/**
 * Gives each new item's old index, or `NO_MATCH`. Each kind of key pairs what the kinds before it left
 * over, in order among items that share a key. An item without a key sits that round out.
 */
export function pairUp<Item>(
  before: readonly Item[],
  now: readonly Item[],
  ...keys: ((item: Item) => string | undefined)[]
): number[] {
  const pairs = now.map(() => NO_MATCH)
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
      const old = pairs[index] === NO_MATCH ? waiting.get(keyOf(item))?.pop() : undefined
      if (old === undefined) return
      pairs[index] = old
      isTaken[old] = 1
    })
  }
  return pairs
}

/**
 * Gives each new place's old row. The surest evidence goes first: name and position, then name, then
 * position, so that removing a place without a name does not shift all the others. A name that is
 * empty or repeated is no evidence by itself, unless the places are to be matched `eagerly`.
 */
export function matchPlaces(before: NamedPlaces, now: NamedPlaces, eagerly = false): number[] {
  if (before.name.length === 0 || now.name.length === 0) return now.name.map(() => NO_MATCH)
  const repeated = new Set(eagerly ? [] : [...repeatedIn(before.name), ...repeatedIn(now.name)])
  const [olds, news] = [before, now].map(({ name, x, y }) =>
    name.map((own, row) => ({ name: own, position: `${x[row]} ${y[row]}` })),
  )
  return pairUp(
    olds,
    news,
    ({ name, position }) => `${position} ${name}`,
    ({ name }) => (name && !repeated.has(name) ? name : undefined),
    ({ position }) => position,
    ({ name }) => (eagerly ? name : undefined),
  )
}

function repeatedIn(names: readonly string[]): Set<string> {
  const [seen, repeated] = [new Set<string>(), new Set<string>()]
  for (const name of names) (seen.has(name) ? repeated : seen).add(name)
  return repeated
}
