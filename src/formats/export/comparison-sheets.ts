/** The comparison in words, then every site and every point whose service changes. */
import { compare, type Baseline } from '../../location/describe/comparison'
import type { Plan } from '../../location/describe/facility-list'
import type { ServiceChanges } from '../../location/describe/service-changes'
import { siteChanges } from '../../location/describe/site-changes'
import { tidyCost } from '../../location/model/cost'
import { facilityNames, nameOf } from '../../location/model/names'
import { distanceUnit, measureOf } from '../../location/travel/quantities'
import { axisHeadings, withUnit, type Sheet } from './sheet'

export function comparisonSheets(baseline: Baseline, plan: Plan): Sheet[] {
  const { differences, service } = compare(baseline, plan)
  const summary = {
    name: 'Comparison',
    header: [`Compared with ${baseline.label}`, 'Before', 'Now', 'Change', 'Detail'],
    rows: differences.map(({ topic, before, now, change, detail }) => [
      topic,
      before,
      now,
      change,
      detail,
    ]),
    widths: [30, 26, 26, 32, 80],
  }
  return [
    summary,
    siteSheet(baseline, plan),
    ...(service ? [pointSheet(baseline, plan, service)] : []),
  ]
}

function siteSheet(baseline: Plan, plan: Plan): Sheet {
  const axes = axisHeadings(plan.scenario)
  const none = [undefined, undefined]
  return {
    name: 'Site changes',
    header: [
      'Change',
      'Facility now',
      'Facility before',
      'Number',
      ...axes.map((axis) => `${axis} now`),
      ...axes.map((axis) => `${axis} before`),
      withUnit('Moved', plan.scenario.space.unit),
    ],
    rows: siteChanges(baseline, plan).map(({ kind, before, now, gap }) => [
      kind,
      now?.name,
      before?.name,
      now?.number,
      ...(now?.at ?? none),
      ...(before?.at ?? none),
      gap,
    ]),
    widths: [9, 24, 24],
  }
}

function pointSheet(baseline: Plan, plan: Plan, { gains, losses }: ServiceChanges): Sheet {
  const { scenario } = plan
  const [measure, unit] = [measureOf(scenario), distanceUnit(scenario)]
  const [servedBefore, servedNow] = [baseline, plan].map((side) => {
    const names = facilityNames(side.scenario, side.answer.facilities)
    return (row: number): string | undefined => names[side.answer.served.facility[row]]
  })
  return {
    name: 'Gains and losses',
    header: [
      'Point',
      'Outcome',
      'Weight',
      'Facility before',
      'Facility now',
      withUnit(`Old ${measure}`, unit),
      withUnit(`New ${measure}`, unit),
      withUnit('Change', unit),
    ],
    rows: [...gains, ...losses].map(({ row, oldRow, before, now }) => [
      nameOf(scenario, { kind: 'demand', index: row }),
      now < before ? 'gains' : 'loses',
      scenario.demand.weight[row],
      servedBefore(oldRow),
      servedNow(row),
      ...[before, now, now - before].map(tidyCost),
    ]),
    widths: [24, 10, 10, 24, 24],
  }
}
