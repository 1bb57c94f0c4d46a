import { OPTIMALITY_GAP } from '../../../geometry/tolerance'
import { Incumbent } from '../../search/incumbent'
import type { Pausing } from '../../search/pausing'
import type { LagrangianBound } from './lagrangian-bound'

/** A bound that depends on a multiplier for each row. */
export interface LagrangianDual {
  readonly relaxAt: (multipliers: Float64Array) => LagrangianBound
  /** Writes how many times each row is served in a relaxation. */
  readonly countUses: (lagrangian: LagrangianBound, uses: Float64Array) => void
  /** No multiplier need be higher. */
  readonly ceiling: Float64Array
  readonly scale: Float64Array
}

/** The most that one step's subgradient counts for in the direction. */
const NEWEST_SHARE = 0.1
/** It grows after a gain and decays after none. Below the least, the bound has stopped rising. */
const STEP_SIZE = { least: 0.002, most: 2, growth: 1.1, decay: 0.66 }

/** The first step size, and how many steps without a gain it takes to shrink it. */
interface Schedule {
  readonly stepSize: number
  readonly patience: number
}
export const AT_THE_ROOT: Schedule = { stepSize: 0.1, patience: 10 }
const AT_A_NODE: Schedule = { stepSize: 0.5, patience: 5 }
const STEPS_PER_NODE = 60

/** A few steps from the parent's multipliers, or fewer once the node is pruned. */
export function* ascendAtNode(
  dual: LagrangianDual,
  multipliers: Float64Array,
  incumbent: Incumbent<unknown>,
): Pausing<VolumeAlgorithm> {
  const ascent = new VolumeAlgorithm(dual, multipliers, AT_A_NODE)
  for (let step = 0; step < STEPS_PER_NODE && ascent.best.bound <= incumbent.cutoff; step++) {
    ascent.step(targetOf(incumbent, ascent.best.bound))
    if (step % 4 === 3) yield
  }
  return ascent
}

/** Raises a Lagrangian bound by the volume algorithm of Barahona and Anbil: averaged subgradients. */
export class VolumeAlgorithm {
  best: LagrangianBound
  /** The primal estimate: how often each site has been chosen of late, which tends to its value in the linear program. */
  readonly primal: Float64Array
  /** The share of the gap that a step aims to close. It shrinks as the bound stops rising. */
  stepSize: number
  private readonly direction: Float64Array
  private readonly subgradient: Float64Array
  private idle = 0

  constructor(
    private readonly dual: LagrangianDual,
    multipliers: Float64Array,
    private readonly schedule: Schedule,
  ) {
    this.stepSize = schedule.stepSize
    this.best = dual.relaxAt(
      multipliers.map((multiplier, row) => Math.min(multiplier, dual.ceiling[row])),
    )
    this.primal = new Float64Array(this.best.reducedCost.length)
    this.subgradient = new Float64Array(multipliers.length)
    this.direction = new Float64Array(multipliers.length)
    this.measureSubgradient(this.best)
    this.blend(this.best, 1)
  }

  get hasConverged(): boolean {
    return this.stepSize <= STEP_SIZE.least
  }

  /** One step towards `target`, a value that the bound should reach. Gives the relaxation it tried. */
  step(target: number): LagrangianBound {
    const { direction, subgradient } = this
    const { ceiling, scale } = this.dual
    const from = this.best.multipliers
    let size = 0
    for (let row = 0; row < from.length; row++) {
      const isHeld = direction[row] > 0 ? from[row] >= ceiling[row] : from[row] <= 0
      if (!isHeld) size += scale[row] * direction[row] * direction[row]
    }
    if (size === 0) {
      this.stepSize = 0
      return this.best
    }
    const length = (this.stepSize * (target - this.best.bound)) / size
    const multipliers = new Float64Array(from.length)
    for (let row = 0; row < from.length; row++) {
      const multiplier = from[row] + length * scale[row] * direction[row]
      multipliers[row] = multiplier < 0 ? 0 : multiplier > ceiling[row] ? ceiling[row] : multiplier
    }
    const tried = this.dual.relaxAt(multipliers)
    this.measureSubgradient(tried)

    let [agreement, own, old] = [0, 0, 0]
    for (let row = 0; row < from.length; row++) {
      if (multipliers[row] === from[row] && subgradient[row] * direction[row] >= 0) continue
      agreement += scale[row] * subgradient[row] * direction[row]
      own += scale[row] * subgradient[row] * subgradient[row]
      old += scale[row] * direction[row] * direction[row]
    }
    // The blend that makes the direction shortest, within limits.
    const shortest = (old - agreement) / (own - 2 * agreement + old) || 0
    this.blend(tried, Math.max(NEWEST_SHARE / 10, Math.min(NEWEST_SHARE, shortest)))
    if (tried.bound > this.best.bound) {
      this.best = tried
      this.idle = 0
      if (agreement >= 0) this.stepSize = Math.min(STEP_SIZE.most, this.stepSize * STEP_SIZE.growth)
    } else if (++this.idle >= this.schedule.patience) {
      this.idle = 0
      this.stepSize *= STEP_SIZE.decay
    }
    return tried
  }

  private measureSubgradient(lagrangian: LagrangianBound): void {
    const { subgradient } = this
    this.dual.countUses(lagrangian, subgradient)
    for (let row = 0; row < subgradient.length; row++) subgradient[row] = 1 - subgradient[row]
  }

  private blend({ chosen }: LagrangianBound, weight: number): void {
    const { direction, subgradient, primal } = this
    for (let row = 0; row < subgradient.length; row++)
      direction[row] += weight * (subgradient[row] - direction[row])
    for (let site = 0; site < primal.length; site++) primal[site] *= 1 - weight
    for (const site of chosen) primal[site] += weight
  }
}

/** The value that a step aims for: a little past the cutoff, so that the bound gets there. */
export function targetOf({ cutoff, value }: Incumbent<unknown>, bound: number): number {
  const goal = Math.min(cutoff, value, 2 * Math.abs(bound) + (value < Infinity ? value : 1))
  return (
    Math.max(goal, bound) + 0.05 * Math.abs(goal - bound) + 100 * OPTIMALITY_GAP * Math.abs(goal)
  )
}
