import { nameOf } from '../../location/model/names'
import type { Scenario } from '../../location/model/scenario'
import type { Solved, Trial } from '../../location/model/solution'
import { formatCost, formatValue } from '../../location/travel/quantities'
import { formatPercent } from '../../messages/numbers'

/** "61.5 m, 54% above the best, but inside Lake". */
export function describeTrial(
  scenario: Scenario,
  answer: Solved | undefined,
  { value, breaks }: Trial,
): string {
  return [
    answer ? formatValue(answer.figure, value) : formatCost(scenario, value),
    answer && excess(answer, value),
    breaks && `but ${breach(scenario, breaks)}`,
  ]
    .filter(Boolean)
    .join(', ')
}

function excess({ figure, value: best }: Solved, cost: number): string {
  const gap = Math.abs(cost - best)
  if (gap <= 1e-9 * Math.abs(best)) return 'as good as the best'
  return `${best > 0 ? formatPercent(gap / best) : formatValue(figure, gap)} ${cost > best ? 'above' : 'below'} the best`
}

function breach(scenario: Scenario, breaks: NonNullable<Trial['breaks']>): string {
  if (breaks === 'outside') return 'outside the allowed area'
  if (breaks.kind === 'land') return 'in water'
  if (breaks.kind === 'farthest') return 'beyond the worst distance allowed'
  const relation =
    breaks.kind === 'zone' ? 'inside' : breaks.kind === 'band' ? 'outside' : 'beyond the limit of'
  return `${relation} ${nameOf(scenario, breaks)}`
}
