/**
 * Remembered travel as a file holds it. It plays no part in the answer, so it needs no version of
 * its own: an older release carries it along as unknown fields. That release may add and delete
 * points and sites, so each of them names its own row or column of a remembered table.
 */
import { z } from 'zod'
import { familyOf, rememberedIn } from '../../location/model/remembered-travel'
import {
  MAP_UNITS,
  type RememberedTravel,
  type Scenario,
  type Site,
} from '../../location/model/scenario'
import { asFailure } from '../../messages/input-error'
import { checkCount, MAX_DISTANCES } from '../limits'
import { isList, type JsonObject } from '../text/json'
import { metricInFile, metricInMemory, metricText, readMetric } from './metric'

/** A file may use these names for something else. They then get a number. */
const FIELD = 'rememberedTravel'
const INDEX_FIELD = 'tableIndex'

const unit = z.enum(MAP_UNITS).optional()
const hasOneOfEach = (
  list: readonly { metric: { kind: RememberedTravel['metric']['kind'] } }[],
): boolean => new Set(list.map(({ metric }) => familyOf(metric.kind))).size === list.length

export const rememberedInMemory = z
  .array(z.strictObject({ metric: metricInMemory, unit }))
  .refine(hasOneOfEach, 'only one travel of each kind can be remembered')

const rememberedInFile = z.strictObject({
  indexField: z.string().startsWith(INDEX_FIELD).optional(),
  metrics: z
    .array(z.strictObject({ metric: metricInFile, unit }))
    .min(1)
    .refine(hasOneOfEach),
})

type Stored = z.infer<typeof rememberedInFile>

/** The scenario with its points and sites numbered for a remembered table, and the file's member. */
export function rememberedToWrite(scenario: Scenario): { numbered: Scenario; member?: string } {
  const remembered = rememberedIn(scenario)
  if (remembered.length === 0) return { numbered: scenario }
  const { demand, sites, unknownFields = {} } = scenario
  const name = freeName(FIELD, (each) => each in unknownFields)
  const metrics = remembered.map(({ metric, unit: itsUnit }) => {
    const text = metricText({ ...scenario, metric })
    return `{${itsUnit ? `"unit":"${itsUnit}",` : ''}"metric":${text}}`
  })
  const list = `"metrics":[${metrics.join(',')}]`
  if (!remembered.some(({ metric }) => metric.kind === 'matrix'))
    return { numbered: scenario, member: `"${name}": {${list}}` }

  const indexField = freeName(
    INDEX_FIELD,
    (each) => pointFields(scenario, each) !== undefined || sites.some((site) => each in site),
  )
  const rows = { name: indexField, origin: 'field' as const, values: [...demand.x.keys()] }
  return {
    numbered: {
      ...scenario,
      demand: { ...demand, attributes: [...demand.attributes, rows] },
      sites: sites.map((site, column) => ({ ...site, [indexField]: column })),
    },
    member: `"${name}": {"indexField":"${indexField}",${list}}`,
  }
}

/** Takes it out of a scenario's unknown fields. One that has its name and not its form stays there. */
export function withRememberedRead(scenario: Scenario): Scenario {
  for (const [name, value] of Object.entries(scenario.unknownFields ?? {})) {
    const stored = name.replace(/\d+$/, '') === FIELD && rememberedInFile.safeParse(value).data
    const rememberedTravel = stored && readStored(scenario, stored)
    if (!stored || !rememberedTravel) continue
    const { [name]: _, ...unknownFields } = scenario.unknownFields!
    return { ...withoutIndices(scenario, stored), rememberedTravel, unknownFields }
  }
  return scenario
}

function readStored(
  scenario: Scenario,
  { metrics, indexField = '' }: Stored,
): RememberedTravel[] | undefined {
  const rows = pointFields(scenario, indexField) ?? []
  const columns = scenario.sites.map((site) => (site as Site & JsonObject)[indexField])
  const read = ({ metric: given, ...rest }: Stored['metrics'][number]): RememberedTravel => {
    const table = given.kind === 'matrix' ? given.distances : []
    const size = { height: table.length, width: isList(table[0]) ? table[0].length : 0 }
    const metric = readMetric(given, size.height, size.width)
    if (metric.kind !== 'matrix') return { ...rest, metric }
    const today = Array.from(scenario.demand.x, (_, row) => rows[row])
    return {
      ...rest,
      metric: { ...metric, distances: pickCells(metric.distances, size, today, columns) },
    }
  }
  try {
    return metrics.map(read)
  } catch (error) {
    asFailure(error)
    return undefined
  }
}

/** A point or a site that names no row or column of the table came after it, and has no routes. */
function pickCells(
  table: Float64Array,
  { height, width }: { height: number; width: number },
  rows: readonly unknown[],
  columns: readonly unknown[],
): Float64Array {
  const cells = rows.length * columns.length
  checkCount('distances', cells, Math.max(MAX_DISTANCES, table.length))
  const isBelow = (index: unknown, count: number): index is number =>
    Number.isInteger(index) && (index as number) >= 0 && (index as number) < count
  const picked = new Float64Array(cells).fill(Infinity)
  rows.forEach((row, i) => {
    if (!isBelow(row, height)) return
    columns.forEach((column, j) => {
      if (isBelow(column, width)) picked[i * columns.length + j] = table[row * width + column]
    })
  })
  return picked
}

function withoutIndices(scenario: Scenario, { indexField }: Stored): Scenario {
  if (indexField === undefined) return scenario
  const { demand, sites } = scenario
  const indices = pointFields(scenario, indexField)
  return {
    ...scenario,
    demand: { ...demand, attributes: demand.attributes.filter(({ values }) => values !== indices) },
    sites: sites.map((site) => {
      const { [indexField]: _, ...rest } = site as Site & JsonObject
      return rest as unknown as Site
    }),
  }
}

/** The values of one of the points' unknown fields. */
function pointFields({ demand }: Scenario, field: string): readonly unknown[] | undefined {
  return demand.attributes.find(({ name, origin }) => origin === 'field' && name === field)?.values
}

function freeName(stem: string, isTaken: (name: string) => boolean): string {
  let name = stem
  for (let number = 2; isTaken(name); number++) name = `${stem}${number}`
  return name
}
