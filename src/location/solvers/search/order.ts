/** Selecting and sorting numbers that are not negative, without a comparison function. */

/** The value that would stand at `rank` if the first `length` were sorted. Reorders them. */
export function valueAtRank(values: Float64Array, length: number, rank: number): number {
  let [low, high] = [0, length - 1]
  while (low < high) {
    const pivot = values[(low + high) >> 1]
    let left = low
    let right = high
    while (left <= right) {
      while (values[left] < pivot) left++
      while (values[right] > pivot) right--
      if (left > right) break
      const held = values[left]
      values[left++] = values[right]
      values[right--] = held
    }
    if (rank <= right) high = right
    else if (rank >= left) low = left
    else break
  }
  return values[rank]
}

let keys = new BigUint64Array(0)
let halves = new Uint32Array(0)
let singles = new Float32Array(0)

/** Sorts the first `length` of `items` by their `costs`; equals stay in order. */
export function sortByCost(items: Int32Array, length: number, costs: Float64Array): void {
  let sorted = 1
  while (sorted < length && costs[items[sorted - 1]] <= costs[items[sorted]]) sorted++
  if (sorted >= length) return
  if (keys.length < length) {
    keys = new BigUint64Array(2 * length)
    halves = new Uint32Array(keys.buffer)
    singles = new Float32Array(keys.buffer)
  }
  // A key is the cost in single precision, whose bits sort as it does, above the item.
  for (let i = 0; i < length; i++) {
    halves[2 * i] = items[i]
    singles[2 * i + 1] = costs[items[i]] + 0
  }
  keys.subarray(0, length).sort()
  for (let i = 0; i < length; i++) {
    const item = halves[2 * i]
    let place = i
    for (; place > 0 && costs[items[place - 1]] > costs[item]; place--)
      items[place] = items[place - 1]
    items[place] = item
  }
}

/** The whole numbers below `length`. */
export function indicesBelow(length: number): Int32Array {
  const indices = new Int32Array(length)
  for (let i = 0; i < length; i++) indices[i] = i
  return indices
}

/** At most `most` of the items, evenly spaced. */
export function evenSample(items: Int32Array, most: number): Int32Array {
  if (items.length <= most) return items
  return Int32Array.from(
    { length: most },
    (_, i) => items[Math.floor(((i + 0.5) * items.length) / most)],
  )
}
