/** --load, --capacity and --opening-cost, where no importer sees them: a saved scenario, or no such column. */
import { checkOneCurrency } from '../formats/import/currencies'
import { amountIn, SITE_AMOUNTS } from '../formats/import/site-amounts'
import { costOfExisting } from '../formats/import/site-roles'
import { isBlank, listed, quoted } from '../formats/import/table'
import {
  decimalEvidence,
  markOfMoney,
  parseNumber,
  type DecimalMark,
} from '../formats/text/numbers'
import { nameOf } from '../location/model/names'
import type { Scenario, Site } from '../location/model/scenario'
import { InputError } from '../messages/input-error'
import { Given } from './command'
import { fileWithRoles } from './import-flags'
import { warn } from './terminal'

/** Takes them from the columns that came with a saved scenario's points and sites. "none" clears them. */
export function withKeptAmounts(scenario: Scenario, given: Given): Scenario {
  const decimal = given.choice('decimal', ['.', ','])
  let { sites } = scenario
  for (const { role, field, noun } of SITE_AMOUNTS) {
    const column = given.text(role)
    if (column === undefined) continue
    const cellOf = (site: Site): unknown => {
      const cell = site.properties?.[column]
      return field === 'cost' && site.role === 'existing' ? costOfExisting(cell) : cell
    }
    const cells = column === 'none' ? [] : sites.map(cellOf)
    const amounts = amountsIn(cells, column, noun, decimal, (index) =>
      nameOf(scenario, { kind: 'site', index }),
    )
    sites = sites.map((site, i) =>
      column === 'none' || amounts[i] !== undefined ? { ...site, [field]: amounts[i] } : site,
    )
  }
  const column = given.text('load')
  if (column === undefined) return { ...scenario, sites }
  const { demand } = scenario
  const cells = demand.attributes.find(
    ({ name, origin }) => name === column && origin === 'column',
  )?.values
  if (!cells && column !== 'none')
    throw new InputError(`--load: the points have no column "${column}".`)
  const loads = amountsIn(cells ?? [], column, 'load', decimal, (index) =>
    nameOf(scenario, { kind: 'demand', index }),
  )
  const load = demand.load.map((_, row) => loads[row] ?? Infinity)
  return { ...scenario, sites, demand: { ...demand, load } }
}

/** A kept column is text as its file had it, with that file's decimal mark and currency. */
function amountsIn(
  cells: readonly unknown[],
  heading: string,
  noun: string,
  decimal: DecimalMark | undefined,
  placeOf: (row: number) => string,
): (number | undefined)[] {
  checkOneCurrency({ header: [heading], columns: [cells], length: cells.length, placeOf }, 0)
  const evidence = decimalEvidence(cells)
  const mark = decimal ?? evidence.mark ?? markOfMoney(evidence) ?? '.'
  const { ambiguous } = evidence
  if (!decimal && ambiguous && parseNumber(ambiguous, mark) !== Number(ambiguous)) {
    warn(
      `In the column "${heading}", ${quoted(ambiguous)} is read as ${parseNumber(ambiguous, mark)}. If that is wrong, see --decimal.`,
    )
  }
  return cells.map((cell, row) =>
    isBlank(cell) ? undefined : amountIn(cell, mark, noun, placeOf(row)),
  )
}

/** One file of sites may lack the column, but not all of them. */
export function checkAmountsFound({ sites }: Scenario, given: Given): void {
  if (given.has('role') && !fileWithRoles(given)) {
    throw new InputError(
      '--role names a column in a file of sites. Give one with --candidates, or read FILE --as candidate.',
    )
  }
  for (const { role, field } of SITE_AMOUNTS) {
    const column = given.text(role)
    if (
      column === undefined ||
      column === 'none' ||
      sites.some((site) => site[field] !== undefined)
    )
      continue
    const others = [...new Set(sites.flatMap(({ properties = {} }) => Object.keys(properties)))]
    const advice = others.length > 0 ? ` The sites' other columns are ${listed(others)}.` : ''
    throw new InputError(`--${role}: no site has a value in a column "${column}".${advice}`)
  }
}
