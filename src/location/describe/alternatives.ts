import { formatAmount, formatNumber } from '../../messages/numbers'
import { isSameValue } from '../geometry/tolerance'
import { nameOf } from '../model/names'
import type { Scenario } from '../model/scenario'
import type { FacilityScore, RunnerUp } from '../model/scorecard'
import type { Figure, RuleCost, Solved } from '../model/solution'
import { formatValue, shownValue } from '../travel/quantities'

/** What a rule or a swap of sites would change, in words. */
export function savingText(
  { figure, status, value }: Solved,
  { saving, proven }: RuleCost,
): string {
  const doubt = proven ? '' : status === 'optimal' ? 'at least ' : 'about '
  return `${doubt}${figure.average ? formatChange(figure, value, saving) : formatValue(figure, saving)} ${figure.isMaximized ? 'more' : 'less'}`
}

/** "+0.2 km", or "the same". */
export function swapChange({ figure, value }: Solved, swap: RunnerUp): string {
  const change = swap.value - value
  if (isSameValue(swap.value, value)) return 'the same'
  return `${change > 0 ? '+' : ''}${formatChange(figure, value, change)}`
}

export function swapText(scenario: Scenario, answer: Solved, swap: RunnerUp): string {
  return `${nameOf(scenario, { kind: 'site', index: swap.candidate })} (${swapChange(answer, swap)})`
}

export function loadText({ load = 0, capacity }: FacilityScore): string {
  return capacity === undefined
    ? formatNumber(load)
    : `${formatNumber(load)} of ${formatNumber(capacity)}`
}

/** To the last digit that the value itself is shown to, but with two digits at least. */
function formatChange(figure: Figure, value: number, change: number): string {
  const [shown, step] = [value, change].map((each) => shownValue(figure, each))
  const places =
    Math.floor(Math.log10(Math.abs(shown) || 1)) - Math.floor(Math.log10(Math.abs(step)))
  const rounded =
    Math.abs(step) >= 1000 ? step : Number(step.toPrecision(Math.max(2, Math.min(4, 4 - places))))
  return formatAmount(rounded, figure.unit)
}
