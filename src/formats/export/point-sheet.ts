/** The points under the analyst's own column names, and then how each is served. */
import { costAt, tidyCost } from '../../location/model/cost'
import { PLAIN_VALUES, type Attribute } from '../../location/model/demand'
import { facilityNames, nameOf } from '../../location/model/names'
import type { Scenario } from '../../location/model/scenario'
import type { Answered } from '../../location/model/solution'
import { costUnit, distanceUnit, measureOf } from '../../location/travel/quantities'
import { headingsIn } from '../import/imported-headings'
import { asNumberIfExact, axisHeadings, withUnit, type Sheet } from './sheet'

/** With more points, a second copy of them would make the workbook too heavy to open. */
const MOST_POINTS = 200_000

type Amount = keyof typeof PLAIN_VALUES
type Column = readonly [heading: string, valueAt: (row: number) => unknown]

/** Nothing, where no column came from a file. */
export function pointSheets({ scenario, answer }: Answered): Sheet[] {
  const { demand } = scenario
  const headings = headingsIn(scenario)
  const kept = demand.attributes.filter(({ origin }) => origin === 'column')
  if (Object.keys(headings).length + kept.length === 0 || demand.x.length > MOST_POINTS) return []

  const [x, y] = axisHeadings(scenario)
  const { facility, distance } = answer.served
  const names = facilityNames(scenario, answer.facilities)
  const costOf = (row: number): number =>
    costAt(demand.weight[row], demand.offset[row], distance[row])
  const columns: Column[] = [
    [headings.name ?? 'Name', (index) => nameOf(scenario, { kind: 'demand', index })],
    [headings.x ?? x, (row) => demand.x[row]],
    [headings.y ?? y, (row) => demand.y[row]],
    ...amountColumns(scenario, kept),
    ...kept.map(({ name, values }): Column => [name, (row) => asNumberIfExact(values[row])]),
    ['Served by', (row) => names[facility[row]]],
    ['Facility number', (row) => numberOf(facility[row], answer.facilities.length)],
    [
      withUnit(`Its ${measureOf(scenario)}`, distanceUnit(scenario)),
      (row) => tidyCost(distance[row]),
    ],
    [withUnit('Its cost', costUnit(scenario)), (row) => tidyCost(costOf(row))],
  ]
  const leftOut = answer.leftOut && new Set(answer.leftOut)
  if (leftOut) columns.push(['Left out', (row) => leftOut.has(row)])
  return [
    {
      name: 'Points',
      header: columns.map(([heading]) => heading),
      rows: Array.from(demand.x, (_, row) => columns.map(([, valueAt]) => valueAt(row))),
      widths: [24],
    },
  ]
}

function numberOf(facility: number, newCount: number): number | undefined {
  return facility >= 0 && facility < newCount ? facility + 1 : undefined
}

function amountColumns(scenario: Scenario, kept: readonly Attribute[]): Column[] {
  const { demand } = scenario
  const headings = headingsIn(scenario)
  const plainHeadings = { weight: 'Weight', offset: 'Offset', limit: 'Limit', load: 'Load' }
  // These two follow the scenario's unit, which may no longer be the one that a heading names.
  const units: Partial<Record<Amount, string>> = {
    offset: costUnit(scenario),
    limit: distanceUnit(scenario),
  }
  return (Object.keys(PLAIN_VALUES) as Amount[]).flatMap((field): Column[] => {
    const values = demand[field]
    if (values.every((value) => value === PLAIN_VALUES[field])) return []
    const isRefilled = kept.some((column) => mostlyAgree(values, column, PLAIN_VALUES[field]))
    const heading = (isRefilled ? undefined : headings[field]) ?? plainHeadings[field]
    return [[withUnit(heading, units[field]), (row) => values[row]]]
  })
}

/** A field that was filled from another column since the import must not go by its first heading. */
function mostlyAgree(own: Float64Array, { values }: Attribute, plain: number): boolean {
  const telling = [...own.keys()].filter((row) => own[row] !== plain && own[row] !== 0)
  const agreeing = telling.filter((row) => Number(values[row]) === own[row])
  return agreeing.length > telling.length / 2
}
