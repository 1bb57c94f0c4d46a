/** Costs and places with their units, as an analyst reads them. */
import { formatAmount } from '../../messages/numbers'
import type { Point } from '../geometry/point'
import type { Scenario } from '../model/scenario'
import type { Figure } from '../model/solution'
import { travelOf } from './travel-of'

/** A drag keeps the columns of weights and offsets, and so need not read them again. */
function rememberedSearch(isFound: (value: number) => boolean): (column: Float64Array) => boolean {
  const known = new WeakMap<Float64Array, boolean>()
  return (column) => {
    if (!known.has(column)) known.set(column, column.some(isFound))
    return known.get(column)!
  }
}

const holdsWeights = rememberedSearch((weight) => weight !== 0 && weight !== 1)
const holdsOffsets = rememberedSearch((offset) => offset !== 0)

/** Whether some weight does more than leave its point out. */
export function isWeighted({ demand }: Scenario): boolean {
  return holdsWeights(demand.weight)
}

export function hasOffsets({ demand }: Scenario): boolean {
  return holdsOffsets(demand.offset)
}

export function measureOf(scenario: Scenario): string {
  return travelOf(scenario).isTimed ? 'travel time' : 'distance'
}

/** Of a distance or a travel time, and so of a limit and a reach. */
export function distanceUnit(scenario: Scenario): string {
  return travelOf(scenario).unit
}

/** Of weight × distance + offset, and so of an offset and a standard. */
export function costUnit(scenario: Scenario): string {
  const unit = distanceUnit(scenario)
  return unit && isWeighted(scenario) ? `weighted ${unit}` : unit
}

export function formatDistance(scenario: Scenario, value: number): string {
  return formatAmount(value, distanceUnit(scenario))
}

export function formatCost(scenario: Scenario, value: number): string {
  return formatAmount(value, costUnit(scenario))
}

/** An objective's value, a bound on it or a change in it, as people are shown it. */
export function shownValue({ average }: Figure, value: number): number {
  return value / (average?.divisor ?? 1)
}

export function shownTitle({ average, title }: Figure): string {
  return average?.title ?? title
}

export function formatValue(figure: Figure, value: number): string {
  return formatAmount(shownValue(figure, value), figure.unit)
}

export function formatPlace({ space }: Scenario, [x, y]: Point): string {
  if (space.kind === 'grid') {
    const coordinate = (value: number): string =>
      String(Number(Math.abs(value) >= 100 ? value.toFixed(2) : value.toPrecision(4))).replace(
        '-',
        '−',
      )
    return `(${coordinate(x)}, ${coordinate(y)})`
  }
  const degrees = (value: number, sides: string): string =>
    `${Math.abs(value).toFixed(4)}°${sides[value < 0 ? 1 : 0]}`
  return `${degrees(y, 'NS')} ${degrees(x, 'EW')}`
}

/** In full, for pasting elsewhere: x and y, or latitude and longitude as web maps take them. */
export function placeToCopy({ space }: Scenario, [x, y]: Point): string {
  return space.kind === 'grid' ? `${x}, ${y}` : [y, x].map((each) => each.toFixed(6)).join(', ')
}
