/** The comparison in words, then every site and every point whose service changes. */
import { compare, type Baseline } from '../../location/describe/comparison'
import { servedBy } from '../../location/describe/facility-list'
import type { ServiceChanges } from '../../location/describe/service-changes'
import { siteChanges } from '../../location/describe/site-changes'
import { tidyCost } from '../../location/model/cost'
import { nameOf } from '../../location/model/names'
import type { Answered } from '../../location/model/solution'
import { distanceUnit, measureOf } from '../../location/travel/quantities'
import { axisHeadings, withUnit, type Sheet } from './sheet'

export function comparisonSheets(baseline: Baseline, answered: Answered): Sheet[] {
  const { differences, service } = compare(baseline, answered)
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
    siteSheet(baseline, answered),
    ...(service ? [pointSheet(baseline, answered, service)] : []),
  ]
}

function siteSheet(baseline: Answered, answered: Answered): Sheet {
  const axes = axisHeadings(answered.scenario)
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
      withUnit('Moved', answered.scenario.space.unit),
    ],
    rows: siteChanges(baseline, answered).map(({ kind, before, now, gap }) => [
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

function pointSheet(
  baseline: Answered,
  answered: Answered,
  { gains, losses }: ServiceChanges,
): Sheet {
  const { scenario } = answered
  const [measure, unit] = [measureOf(scenario), distanceUnit(scenario)]
  const [servedBefore, servedNow] = [baseline, answered].map(servedBy)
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
