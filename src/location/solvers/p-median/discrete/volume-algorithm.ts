import type { Relaxation } from './lagrangian-bound'

/** A bound that depends on a price for each row. */
export interface Pricing {
  readonly relaxAt: (prices: Float64Array) => Relaxation
  /** Writes how many times each row is served in a relaxation. */
  readonly countUses: (relaxation: Relaxation, uses: Float64Array) => void
  /** No price need be higher. */
  readonly ceiling: Float64Array
  readonly scale: Float64Array
}

/** The most that one step's slope counts for in the direction. */
const NEWEST_SHARE = 0.1
/** Below this stride, the bound has stopped rising. */
export const LEAST_STRIDE = 0.002

/** Raises a Lagrangian bound by the volume algorithm of Barahona and Anbil: averaged subgradients. */
export class Ascent {
  best: Relaxation
  /** How often each site has been chosen of late, which tends to its value in the linear program. */
  readonly share: Float64Array
  /** The share of the gap that a step aims to close. It shrinks as the bound stops rising. */
  stride: number
  private readonly direction: Float64Array
  private readonly slope: Float64Array
  private idle = 0

  constructor(
    private readonly pricing: Pricing,
    prices: Float64Array,
    stride: number,
    private readonly patience: number,
  ) {
    this.stride = stride
    this.best = pricing.relaxAt(prices.map((price, row) => Math.min(price, pricing.ceiling[row])))
    this.share = new Float64Array(this.best.net.length)
    this.slope = new Float64Array(prices.length)
    this.direction = new Float64Array(prices.length)
    this.measureSlope(this.best)
    this.blend(this.best, 1)
  }

  /** One step towards `target`, a value that the bound should reach. Gives the relaxation it tried. */
  step(target: number): Relaxation {
    const { direction, slope } = this
    const { ceiling, scale } = this.pricing
    const from = this.best.prices
    let size = 0
    for (let row = 0; row < from.length; row++) {
      const isHeld = direction[row] > 0 ? from[row] >= ceiling[row] : from[row] <= 0
      if (!isHeld) size += scale[row] * direction[row] * direction[row]
    }
    if (size === 0) {
      this.stride = 0
      return this.best
    }
    const length = (this.stride * (target - this.best.bound)) / size
    const prices = new Float64Array(from.length)
    for (let row = 0; row < from.length; row++) {
      const price = from[row] + length * scale[row] * direction[row]
      prices[row] = price < 0 ? 0 : price > ceiling[row] ? ceiling[row] : price
    }
    const tried = this.pricing.relaxAt(prices)
    this.measureSlope(tried)

    let [agreement, own, old] = [0, 0, 0]
    for (let row = 0; row < from.length; row++) {
      if (prices[row] === from[row] && slope[row] * direction[row] >= 0) continue
      agreement += scale[row] * slope[row] * direction[row]
      own += scale[row] * slope[row] * slope[row]
      old += scale[row] * direction[row] * direction[row]
    }
    // The blend that makes the direction shortest, within limits.
    const shortest = (old - agreement) / (own - 2 * agreement + old) || 0
    this.blend(tried, Math.max(NEWEST_SHARE / 10, Math.min(NEWEST_SHARE, shortest)))
    if (tried.bound > this.best.bound) {
      this.best = tried
      this.idle = 0
      if (agreement >= 0) this.stride = Math.min(2, this.stride * 1.1)
    } else if (++this.idle >= this.patience) {
      this.idle = 0
      this.stride *= 0.66
    }
    return tried
  }

  private measureSlope(relaxation: Relaxation): void {
    const { slope } = this
    this.pricing.countUses(relaxation, slope)
    for (let row = 0; row < slope.length; row++) slope[row] = 1 - slope[row]
  }

  private blend({ chosen }: Relaxation, weight: number): void {
    const { direction, slope, share } = this
    for (let row = 0; row < slope.length; row++)
      direction[row] += weight * (slope[row] - direction[row])
    for (let site = 0; site < share.length; site++) share[site] *= 1 - weight
    for (const site of chosen) share[site] += weight
  }
}
