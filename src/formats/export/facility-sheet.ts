/** A row for each facility, with the columns that its site was imported with. */
import { facilitySummaries, type FacilitySummary } from '../../location/describe/facility-list'
import { hasCapacities, hasOpeningCosts, sumOf } from '../../location/model/goal'
import { nameOf } from '../../location/model/names'
import type { Answered } from '../../location/model/solution'
import { costUnit, distanceUnit, measureOf } from '../../location/travel/quantities'
import { columnRenamer } from './column-names'
import { asNumberIfExact, axisHeadings, withUnit, type Sheet } from './sheet'

type Column = readonly [heading: string, valueOf: (facility: FacilitySummary) => unknown]

const CAPACITY_COLUMNS: readonly Column[] = [
  ['Load', ({ load }) => load],
  ['Capacity', ({ capacity }) => capacity],
]
const COVER_COLUMNS: readonly Column[] = [
  ['Weight covered', ({ covered }) => covered],
  ['Share covered', ({ share }) => share],
]
const OPENING_COST: Column = ['Opening cost', ({ number, site }) => number && site?.cost]

export function facilitySheet(answered: Answered): Sheet {
  const { scenario } = answered
  const facilities = facilitySummaries(answered)
  const [measure, unit] = [measureOf(scenario), distanceUnit(scenario)]
  const whole = sumOf(scenario.demand.weight)
  const pointName = (index: number): string => nameOf(scenario, { kind: 'demand', index })
  const columns: Column[] = [
    ['Number', ({ number }) => number],
    ['Facility', ({ name }) => name],
    ['Kind', ({ number }) => (number ? 'new' : 'existing')],
    ...axisHeadings(scenario).map((axis, i): Column => [axis, ({ at }) => at[i]]),
    ['Points', ({ points }) => points],
    ['Weight', ({ weight }) => weight],
    ['Share of the weight', ({ weight }) => weight / whole],
    [withUnit(`Average ${measure}`, unit), ({ weight, average }) => (weight ? average : undefined)],
    [withUnit(`Worst ${measure}`, unit), ({ weight, worst }) => (weight ? worst : undefined)],
    [withUnit('Worst cost', costUnit(scenario)), ({ costliest }) => costliest?.cost],
    ['Point with that cost', ({ costliest }) => costliest && pointName(costliest.row)],
    [withUnit(`Its ${measure}`, unit), ({ costliest }) => costliest?.distance],
    ...(hasCapacities(scenario) ? CAPACITY_COLUMNS : []),
    ...(hasOpeningCosts(scenario) ? [OPENING_COST] : []),
    ...(answered.answer.leftOut ? COVER_COLUMNS : []),
  ]
  const own = columns.map(([heading]) => heading)
  const rename = columnRenamer(own, { ignoresCase: false })
  const imported = new Set(facilities.flatMap(({ site }) => Object.keys(site?.properties ?? {})))
  for (const name of imported)
    columns.push([rename(name), ({ site }) => asNumberIfExact(site?.properties?.[name])])
  return {
    name: 'Facilities',
    header: columns.map(([heading]) => heading),
    rows: facilities.map((facility) => columns.map(([, valueOf]) => valueOf(facility))),
    widths: [9, 24],
  }
}
