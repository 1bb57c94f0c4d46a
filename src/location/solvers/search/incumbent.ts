import { NOISE, OPTIMALITY_GAP, PRECISION, roundedDown, roundedUp } from '../../geometry/tolerance'

/** A bound must pass a whole number by this much to count as the next one. */
const WHOLE_MARGIN = 0.001
const LEAST_GAP = 4 * PRECISION

export interface Criteria {
  /** No plan costs less. Zero, unless offsets say otherwise. */
  readonly floor?: number
  /** Makes it a decision problem: the question is only whether some plan costs this or less. */
  readonly target?: number
  /** Set where the value is what is missed of this total, and the answer is the rest. */
  readonly outOf?: number
}

/** The best plan that a search has found so far, and the lower bound that it has proven. Less is better. */
export class Incumbent<Plan> {
  plan?: Plan
  value = Infinity
  bound: number
  readonly floor: number
  /** Where every plan's value is a whole number, a bound can be rounded up. */
  isWhole = false
  /** Set while plans with fewer facilities are still looked for, which count before any value. */
  isProvisional = false
  private passOn?: (isNewPlan: boolean) => void

  constructor(readonly criteria: Criteria = {}) {
    this.bound = this.floor = criteria.floor ?? 0
  }

  /** The share of the value that a proof may leave open. It is that of the answer, where the answer is smaller. */
  get gapTolerance(): number {
    const { outOf = Infinity } = this.criteria
    const ofAnswer = (OPTIMALITY_GAP * (outOf - this.value)) / Math.abs(this.value)
    return ofAnswer < OPTIMALITY_GAP ? Math.max(ofAnswer, LEAST_GAP) : OPTIMALITY_GAP
  }

  /** Plans that cost more than this are of no interest, so whatever is bounded above it is pruned. */
  get cutoff(): number {
    const { value, isWhole } = this
    const { target } = this.criteria
    if (target !== undefined)
      return roundedUp(isWhole ? Math.floor(target) + WHOLE_MARGIN : target, OPTIMALITY_GAP)
    if (value === Infinity) return Number.MAX_VALUE
    const clearlyBelow = value - Math.max(this.gapTolerance * Math.abs(value), Number.MIN_VALUE)
    return isWhole ? Math.min(clearlyBelow, Math.ceil(value) - 1 + WHOLE_MARGIN) : clearlyBelow
  }

  get meetsTarget(): boolean {
    return this.value <= (this.criteria.target ?? this.floor)
  }

  /** Whether the plan is optimal, or the decision made. With no plan, it is proven that there is none. */
  get isSettled(): boolean {
    if (this.isProvisional) return false
    return this.meetsTarget || this.bound > this.cutoff || this.bound >= this.value
  }

  /** Takes the plan if it is better. */
  offer(plan: Plan, value: number): boolean {
    if (!(value < roundedDown(this.value, NOISE * PRECISION))) return false
    this.adopt(plan, value)
    return true
  }

  /** Takes the plan whatever its value, for it has fewer facilities or is a more central one of equals. */
  adopt(plan: Plan, value = this.value): void {
    this.plan = plan
    this.value = value
    this.passOn?.(true)
  }

  raiseBound(bound: number): void {
    const whole = this.isWhole
      ? Math.ceil(roundedDown(bound, OPTIMALITY_GAP) - WHOLE_MARGIN)
      : bound
    const next = Math.min(this.value, Math.max(bound, whole))
    if (!(next > this.bound)) return
    this.bound = next
    this.passOn?.(false)
  }

  /** Records that no plan costs `level` or less. At the cutoff, that is the proof. */
  ruleOut(level: number): void {
    if (level >= this.cutoff) this.close()
    else this.raiseBound(level)
  }

  /** Records that every plan of interest has been looked at. */
  close(): void {
    const { target } = this.criteria
    if (target === undefined) return this.raiseBound(Infinity)
    this.raiseBound(roundedUp(Math.max(target, this.cutoff), 2 * OPTIMALITY_GAP) + Number.MIN_VALUE)
  }

  /**
   * The incumbent of a search for the same answer among plans of another form. It starts from this
   * one's value, and hands on each better plan. Its bounds count here only if it `isExhaustive`.
   */
  inner<Other>(
    take: (plan: Other, value: number) => void,
    isExhaustive: boolean,
  ): Incumbent<Other> {
    const inner = new Incumbent<Other>(this.criteria)
    inner.value = this.value
    inner.passOn = (isNewPlan) => {
      if (isNewPlan) take(inner.plan!, inner.value)
      if (isExhaustive) this.raiseBound(inner.bound)
    }
    return inner
  }
}
