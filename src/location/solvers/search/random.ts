const MODULUS = 2 ** 31 - 1
const MULTIPLIER = 48271

/** Park and Miller's generator. Every search seeds it with a fixed number, and so takes the same path on every run. */
export class Random {
  private state: number

  constructor(seed = 0) {
    this.state = 1 + (Math.floor(seed) % (MODULUS - 1))
  }

  /** Between 0 and 1. */
  fraction(): number {
    return this.next() / MODULUS
  }

  /** A whole number from 0 up to, but not including, `length`. */
  below(length: number): number {
    return this.next() % length
  }

  private next(): number {
    return (this.state = (this.state * MULTIPLIER) % MODULUS)
  }
}
