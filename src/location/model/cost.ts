/** What a point costs, and when two costs count as the same. */
import { OPTIMALITY_GAP, roundedDown, roundedUp, sizeClass, tidy } from '../geometry/tolerance'

/** A point of weight zero has no cost that counts. */
export function costAt(weight: number, offset: number, distance: number): number {
  return weight > 0 ? weight * distance + offset : -Infinity
}

/** How far a facility may be from a point before its cost passes `level`. */
export function reachAt(weight: number, offset: number, level: number): number {
  return weight > 0 ? (level - offset) / weight : Infinity
}

export function tidyCost(cost: number): number {
  return tidy(cost, 8 * sizeClass(Math.abs(cost)))
}

export function isBelow(cost: number, other: number): boolean {
  return cost < roundedDown(other)
}

/** No tolerance lets a point pass a level by more than this share of its reach. */
export const MOST_LENIENCE = 0.001

/** The highest cost that meets a standard. One that was typed to nine digits is met too. */
export function levelOfStandard(within: number): number {
  return roundedUp(within, OPTIMALITY_GAP)
}

/** A mend's increase as people read it and the window applies it: rounded up to four digits, so that it still mends. */
export function shortIncrease(increase: number): number {
  const step = 10 ** Math.min(0, Math.floor(Math.log10(increase)) - 3)
  return Number((step * Math.ceil(roundedDown(increase / step))).toPrecision(14))
}
