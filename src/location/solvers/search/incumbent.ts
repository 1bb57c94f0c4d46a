import { NOISE, OPTIMALITY_GAP, PRECISION, roundedDown } from '../../geometry/tolerance'

/** A bound must pass a whole number by this much to count as the next one. */
const WHOLE_MARGIN = 0.001
const LEAST_GAP = 4 * PRECISION

/** The best plan so far and the bound below it, as a search closes in from both sides. */
export class Incumbent<Plan> {
  best?: Plan
  value = Infinity
  /** No plan costs less. No cost is negative. */
  bound = 0
  /** Where every plan's value is a whole number, a bound can be rounded up. */
  isWhole = false
  /** Set while plans with fewer facilities are still looked for, which count before any value. */
  isProvisional = false
  /** Set where the value is what is missed of this total, and the answer is the rest. */
  outOf = Infinity

  /** With `enough`, the question is only whether some plan costs that or less. */
  constructor(
    readonly enough?: number,
    private readonly onChange: () => void = () => {},
  ) {}

  /** The share of the value that a proof may leave open. It is that of the answer, where the answer is smaller. */
  get gap(): number {
    const ofAnswer = (OPTIMALITY_GAP * (this.outOf - this.value)) / this.value
    return ofAnswer < OPTIMALITY_GAP ? Math.max(ofAnswer, LEAST_GAP) : OPTIMALITY_GAP
  }

  /** Plans that are sure to cost more than this are of no interest. */
  get cutoff(): number {
    const { enough, value, isWhole } = this
    if (enough !== undefined)
      return (isWhole ? Math.floor(enough) + WHOLE_MARGIN : enough) * (1 + OPTIMALITY_GAP)
    if (value === Infinity) return Number.MAX_VALUE
    const wholeBelow = isWhole ? Math.ceil(value) - 1 + WHOLE_MARGIN : value
    return Math.min(wholeBelow, roundedDown(value, this.gap))
  }

  get meetsTarget(): boolean {
    return this.value <= (this.enough ?? 0)
  }

  get isSettled(): boolean {
    if (this.isProvisional) return false
    return this.meetsTarget || this.bound > this.cutoff || this.bound >= this.value
  }

  /** A race for the same question among plans of another form, which starts from this one's value. */
  inner<Other>(onChange?: () => void): Incumbent<Other> {
    return Object.assign(new Incumbent<Other>(this.enough, onChange), {
      value: this.value,
      outOf: this.outOf,
    })
  }

  offer(plan: Plan, value: number): boolean {
    if (!(value < roundedDown(this.value, NOISE * PRECISION))) return false
    this.best = plan
    this.value = value
    this.onChange()
    return true
  }

  raise(bound: number): void {
    const rounded = this.isWhole
      ? Math.max(bound, Math.ceil(bound * (1 - OPTIMALITY_GAP) - WHOLE_MARGIN))
      : bound
    const next = Math.min(this.value, rounded)
    if (!(next > this.bound)) return
    this.bound = next
    this.onChange()
  }

  /** Says that every plan of interest has been looked at. */
  close(): void {
    const { enough = Infinity, cutoff } = this
    this.raise(Math.max(enough, cutoff) * (1 + 2 * OPTIMALITY_GAP) + Number.MIN_VALUE)
  }
}
