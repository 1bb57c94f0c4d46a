/**
 * The one rule that tells rounding from a real difference: two numbers are equal if they differ by
 * less than `PRECISION` times the size of what they were worked out from. For a length that size is
 * the data's largest coordinate, and for any other number the number itself. The rest follows from it.
 */

/** Some 900 roundings of a double. */
export const PRECISION = 2e-13

/** The part of a tolerance that one short calculation can use up. */
export const NOISE = 1 / 64

/** Where two curves touch, an error of `PRECISION` across them moves the touch by its square root. */
export const TOUCH_PRECISION = Math.sqrt(PRECISION)

/** A value is proven when nothing is better by this share of it: 10⁻⁹, well clear of the rounding of a long sum. */
export const OPTIMALITY_GAP = 5000 * PRECISION

/** The rule for longitudes and latitudes, which are unrolled over three copies of the map. */
export const DEGREES_TOLERANCE = 1024 * PRECISION

/**
 * Not rounding, but an approximation: a zone's edge is straight in the solving plane, and on the
 * globe or along a map's roads it is followed to within this many radians, which is 6 cm.
 */
export const BORDER_STRAY = 1e-8

/** A sum can gain a rounding with each of its terms. */
export function sumPrecision(terms: number): number {
  return PRECISION + (terms * Number.EPSILON) / 2
}

/** The largest number that still counts as `value`. */
export function roundedUp(value: number, precision = PRECISION): number {
  return value * (value < 0 ? 1 - precision : 1 + precision)
}

/** The smallest number that still counts as `value`. */
export function roundedDown(value: number, precision = PRECISION): number {
  return value * (value < 0 ? 1 + precision : 1 - precision)
}

/** Whether two results differ by less than a proof could tell. */
export function isSameValue(value: number, other: number): boolean {
  const size = Math.min(Math.abs(value), Math.abs(other))
  return value === other || Math.abs(value - other) <= OPTIMALITY_GAP * size
}

/** A size for data whose largest coordinate is `magnitude`; it changes rarely as points move. */
export function sizeClass(magnitude: number): number {
  return magnitude > 0 ? 2 ** Math.ceil(Math.log2(magnitude)) : 1
}

/** The powers that a number holds exactly. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, digits) => Number(`1e${digits}`))

/** Gives 40 for 39.99999999999999: the nearest short decimal, if only rounding lies between. */
export function tidy(value: number, size: number): number {
  const digits = 9 - Math.floor(Math.log10(size))
  if (!(digits >= 0 && digits < POWERS_OF_TEN.length)) return value
  const short = Math.round(value * POWERS_OF_TEN[digits]) / POWERS_OF_TEN[digits] + 0
  return Math.abs(short - value) <= size * PRECISION * NOISE ? short : value
}
