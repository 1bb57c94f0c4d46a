/** The core problem: of too many places, those that go into a table. */
import { evenSample } from '../../search/order'
import type { Pausing } from '../../search/pausing'
import { buildTable, MOST_ENTRIES, type DiscreteProblem } from './build-table'

/** More places than this in one table slow every step, even if they would fit. */
const MOST_PLACES = 12_000

/** How many places fit, and how many entries each row may have. `isSparse` says that a row reaches few places. */
export function* tableSize(
  discrete: DiscreteProblem,
  rows: Int32Array,
  places: Int32Array,
  isSparse: boolean,
): Pausing<{ width: number; rowLength: number }> {
  const perRow = Math.floor(MOST_ENTRIES / (rows.length || 1))
  const least = 2 * discrete.count + 8
  if (places.length <= Math.min(perRow, MOST_PLACES))
    return { width: places.length, rowLength: places.length }
  if (!isSparse) {
    // With many facilities, a point needs only the places near it.
    const width = Math.min(MOST_PLACES / 4, Math.floor(perRow * Math.max(1, discrete.count / 2)))
    return { width: Math.max(least, width), rowLength: perRow }
  }
  const [someRows, somePlaces] = [evenSample(rows, 200), evenSample(places, 2000)]
  const sample = yield* buildTable(discrete, someRows, somePlaces)
  const density = sample.site.length / (someRows.length * somePlaces.length)
  const width = Math.max(least, Math.min(20 * MOST_PLACES, Math.floor(perRow / density)))
  return { width, rowLength: width }
}

/** The likeliest places, and as many of the old ones as fit, which keep the multipliers from swinging. */
export function nextCore(
  places: Int32Array,
  reducedCost: Float64Array,
  old: Int32Array,
  width: number,
): number[] {
  const wasIn = new Set(old)
  const ranked = likeliestFirst(places, reducedCost)
  const outside = ranked.filter((place) => !wasIn.has(place))
  const fresh = evenSample(Int32Array.from(outside.slice(0, 4 * width)), width >> 2)
  const kept = ranked.filter((place) => wasIn.has(place)).slice(0, width - fresh.length)
  return [...outside.slice(0, 16), ...fresh, ...kept]
}

export function likeliestFirst(places: Int32Array, reducedCost: Float64Array): number[] {
  return [...places.keys()].sort((a, b) => reducedCost[a] - reducedCost[b]).map((j) => places[j])
}

export function inOrder(places: readonly number[]): Int32Array {
  return Int32Array.from(new Set(places)).sort()
}
