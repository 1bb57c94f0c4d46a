import { scorecardOf } from '../../location/describe/scorecard'
import type { Point } from '../../location/geometry/point'
import { NO_SHAPE, type Geometry } from '../../location/geometry/shape'
import { goalProfile } from '../../location/goals/profile-of'
import { goalOf } from '../../location/model/goal'
import { facilityNames, nameOf } from '../../location/model/names'
import { missesLevel, type Answered } from '../../location/model/solution'
import { projectScenario } from '../../location/problem/projected-scenario'
import { publishShape } from '../../location/space/publish'
import { facilityResults, resultTable, withImported } from './result-table'

/** One collection; each feature's `feature` property says what it is. */
export function exportGeoJson(answered: Answered): string {
  const { scenario, answer } = answered
  const projected = projectScenario(scenario)
  const { demand, sites, space } = scenario
  const { header, rowAt } = resultTable(answered)
  const names = facilityNames(scenario, answer.facilities)
  const results = facilityResults(answered)
  const ofExisting = results.slice(answer.facilities.length)
  const pointAt = (coordinates: Point): Geometry => ({ type: 'Point', coordinates })
  const feature = (kind: string, geometry: Geometry, properties: object): string =>
    JSON.stringify({ type: 'Feature', properties: { ...properties, feature: kind }, geometry })

  const features = [
    ...projected.zoning.zones.map(({ index, kind, rings }) =>
      feature(kind, publishShape(projected, { ...NO_SHAPE, polygons: [rings] }), {
        ...scenario.zones[index].properties,
        name: nameOf(scenario, { kind: 'zone', index }),
      }),
    ),
    ...answer.facilities.flatMap(({ site, optimalSet, nearOptimalSet }, i) => [
      ...(missesLevel(answer)
        ? []
        : [feature('near-optimal set', nearOptimalSet, { name: names[i], cost: answer.level })]),
      feature('optimal set', optimalSet, { name: names[i], cost: answer.value }),
      feature('facility', pointAt(site), { name: names[i], ...results[i] }),
    ]),
    ...sites.map(({ at, role, properties, capacity, cost }, index) =>
      feature(role, pointAt(at), {
        ...(role === 'existing' ? withImported(ofExisting.shift()!, properties) : properties),
        ...(role === 'candidate' && capacity !== undefined && { capacity }),
        ...(role === 'candidate' && cost !== undefined && { opening_cost: cost }),
        name: nameOf(scenario, { kind: 'site', index }),
      }),
    ),
    ...Array.from(demand.x, (x, row) => {
      const entries = rowAt(row).map((value, i) => [header[i], value] as const)
      return feature(
        'demand',
        pointAt([x, demand.y[row]]),
        Object.fromEntries([entries[0], ...entries.slice(3)]),
      )
    }),
  ]
  const { status, value, lowerBound, upperBound, reason, figure } = answer
  const head = {
    type: 'FeatureCollection',
    name: scenario.name,
    generator: 'tropisite',
    space,
    answer: {
      status,
      goal: goalProfile(scenario).text(),
      figure: figure.title,
      value,
      lowerBound,
      upperBound,
      unit: figure.unit,
      reason: reason.text,
    },
    objective: goalOf(scenario),
    scorecard: scorecardOf(scenario, answer),
  }
  return `${JSON.stringify(head).slice(0, -1)},"features":[\n${features.join(',\n')}\n]}\n`
}
