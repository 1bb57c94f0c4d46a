import type { MatrixMetric, Scenario } from '../model/scenario'
import { SECONDS_PER } from '../model/time-units'
import type { Travel } from './travel'

/** The analyst's own distances or times. They need not obey the triangle inequality. */
export function tableTravel({ space, sites }: Scenario, metric: MatrixMetric): Travel {
  const { distances, timeUnit } = metric
  const width = sites.length
  return {
    name: 'From a table',
    manner: 'by the imported table',
    details: [],
    whenMoved: 'Distances come from the table, so this move does not change them.',
    isTimed: Boolean(timeUnit),
    unit: timeUnit || (space.unit ?? ''),
    hasFreeSites: false,
    mayLackRoutes: true,
    measuresInPlane: false,
    inOtherUnit: (convert) =>
      timeUnit ? {} : { metric: { ...metric, distances: distances.map(convert) } },
    inTimeUnit(from, to) {
      const convert = (time: number): number =>
        Number(((time * SECONDS_PER[from]) / SECONDS_PER[to]).toPrecision(14))
      return { ...metric, distances: distances.map(convert), timeUnit: to }
    },
    rulerFor: () => ({
      distance: (row, { site }) => (site === undefined ? Infinity : distances[row * width + site]),
      positionAt: () => undefined,
    }),
  }
}

/** The sites whose column of the scenario's table is empty, as that of a site that was added after it is. */
export function sitesWithoutDistances({ metric, sites }: Scenario): number[] {
  if (metric.kind !== 'matrix') return []
  const { distances } = metric
  return [...sites.keys()].filter((site) => {
    let cell = site
    while (distances[cell] === Infinity) cell += sites.length
    return cell >= distances.length
  })
}

/** The same for the points that count. */
export function pointsWithoutDistances({ metric, sites, demand }: Scenario): number[] {
  if (metric.kind !== 'matrix') return []
  const isEmpty = (row: number): boolean =>
    !metric.distances.subarray(row * sites.length, (row + 1) * sites.length).some(Number.isFinite)
  return [...demand.weight.keys()].filter(
    (row) => (demand.weight[row] > 0 || demand.limit[row] < Infinity) && isEmpty(row),
  )
}
