/** Each kind of travel as a file holds it. */
import { z } from 'zod'
import {
  MODES,
  NETWORK_METRIC,
  type Metric,
  type Network,
  type Scenario,
} from '../../location/model/scenario'
import { LARGEST_NUMBER, placeFault } from '../../location/model/validity'
import { ROAD_CLASSES } from '../../location/travel/network/road-classes'
import { InputError } from '../../messages/input-error'
import { isList } from '../text/json'
import { lineEach } from './line-each'
import { name, number, point, speed } from './value-schemas'

const planeMetric = z.looseObject({
  kind: z.enum(['chebyshev', 'rectilinear', 'euclidean']).default('chebyshev'),
  rotation: number.default(0),
  speed: z.tuple([speed, speed]).default([1, 1]),
  timeUnit: name,
})

const tableMetric = z.looseObject({ kind: z.literal('matrix'), timeUnit: name })

/** One speed will do, or the pair that the planar kinds take. */
const greatCircleMetric = z.looseObject({
  kind: z.literal('great-circle'),
  speed: z
    .union([speed.transform((one): [number, number] => [one, one]), z.tuple([speed, speed])])
    .refine(
      ([first, second]) => first === second,
      'on the globe there is one speed, not one for each axis',
    )
    .default([1, 1]),
  timeUnit: name,
})

const networkMetric = z.looseObject({
  kind: z.literal('network'),
  mode: z.enum(MODES).default(NETWORK_METRIC.mode),
  cost: z.enum(['distance', 'time']).default(NETWORK_METRIC.cost),
  direction: z.enum(['outbound', 'inbound']).default(NETWORK_METRIC.direction),
  access: z.boolean().default(NETWORK_METRIC.access),
  speeds: z.partialRecord(z.enum(MODES), z.partialRecord(z.enum(ROAD_CLASSES), speed)).optional(),
  timeUnit: name,
})

const line = z.looseObject({
  name,
  through: z.array(point).min(2, 'a line needs at least two places'),
  oneWay: z.boolean().optional(),
  speed: speed.optional(),
  length: number.refine((length) => length >= 0, 'a length cannot be negative').optional(),
})

export const network = z
  .looseObject({
    lines: z.array(line).optional(),
    path: name,
    fingerprint: name,
    layer: name,
    crs: name,
    speedColumn: name,
    oneWayColumn: name,
    joinCrossings: z.boolean().optional(),
  })
  .refine((each) => !each.lines !== !each.path, 'a network needs either "lines" or a "path"')

/** The version of the file that first had each kind. */
const SINCE: Readonly<Record<Metric['kind'], number>> = {
  chebyshev: 1,
  rectilinear: 1,
  euclidean: 1,
  matrix: 1,
  'great-circle': 2,
  network: 2,
}

export function isOnlyInVersion2(kind: unknown): boolean {
  return Object.entries(SINCE).some(([each, version]) => each === kind && version === 2)
}

/** What the kind of travel needs of the rest of the scenario. */
export function travelFault({
  metric,
  space,
  network: roads,
  onLand,
}: Scenario): string | undefined {
  if (metric.kind === 'great-circle' && space.kind === 'grid')
    return 'great-circle distance is for maps, and this is a grid'
  if (metric.kind === 'network' && !roads) return 'travel on a network needs a "network"'
  if (onLand && space.kind === 'grid') return 'keeping to land is for maps, and this is a grid'
  for (const [index, { through }] of (roads?.lines ?? []).entries()) {
    const fault = through.map((at) => placeFault(space, at)).find(Boolean)
    if (fault) return `network.lines[${index}]: ${fault}`
  }
  return undefined
}

export function networkText({ lines, ...rest }: Network): string {
  if (!lines) return JSON.stringify(rest)
  return `${JSON.stringify({ ...rest, lines: 0 }).slice(0, -2)}${lineEach(lines)}}`
}

export const metricInFile = z.discriminatedUnion('kind', [
  planeMetric,
  greatCircleMetric,
  networkMetric,
  tableMetric.extend({ distances: z.array(z.unknown()) }),
])

export const metricInMemory = z.discriminatedUnion('kind', [
  planeMetric,
  greatCircleMetric,
  networkMetric,
  tableMetric.extend({ distances: z.instanceof(Float64Array) }),
])

export function readMetric(
  metric: z.infer<typeof metricInFile>,
  points: number,
  sites: number,
): Metric {
  if (metric.kind !== 'matrix') return metric
  return { ...metric, distances: readDistances(metric.distances, points, sites) }
}

function readDistances(rows: readonly unknown[], points: number, sites: number): Float64Array {
  if (rows.length !== points) {
    throw new InputError(
      `metric.distances has ${rows.length} rows, but there are ${points} demand points.`,
    )
  }
  // The rows are measured first, so that a small file cannot ask for a vast table.
  const uneven = rows.findIndex((row) => !isList(row) || row.length !== sites)
  if (uneven >= 0)
    throw new InputError(
      `metric.distances[${uneven}] needs one entry for each of the ${sites} sites.`,
    )
  const distances = new Float64Array(points * sites)
  ;(rows as readonly (readonly unknown[])[]).forEach((row, i) => {
    row.forEach((entry, j) => {
      if (entry !== null && !(typeof entry === 'number' && entry >= 0 && entry <= LARGEST_NUMBER)) {
        throw new InputError(
          `metric.distances[${i}][${j}] must be null or a number that is not negative.`,
        )
      }
      distances[i * sites + j] = entry ?? Infinity
    })
  })
  return distances
}

export function metricText({ metric, demand, sites }: Scenario): string {
  if (metric.kind !== 'matrix') return JSON.stringify(metric)
  const { distances, ...rest } = metric
  // JSON writes Infinity as null, which is how the file says "no route".
  const rows = Array.from(demand.x, (_, row) => [
    ...distances.subarray(row * sites.length, (row + 1) * sites.length),
  ])
  return `${JSON.stringify(rest).slice(0, -1)},"distances":${lineEach(rows)}}`
}
