/** The shape of a change: that of the file's fields, with demand and tables as columns. */
import { z } from 'zod'
import type { Change } from '../../location/model/change'
import type { Properties } from '../../location/model/scenario'
import { InputError } from '../../messages/input-error'
import { metricInMemory, network } from './metric'
import { objective } from './objective'
import { rememberedInMemory } from './remembered-travel'
import * as file from './schema'
import { describeIssue } from './schema'

/** Long lists are checked by plain loops, because a schema for each entry would take seconds. */
const listOf = (test: (entry: unknown) => boolean): z.ZodType =>
  z.custom((list) => Array.isArray(list) && list.every(test))

const rows = listOf((row) => Number.isInteger(row) && (row as number) >= 0)
const names = listOf((name) => typeof name === 'string')
const column = z.instanceof(Float64Array).refine((values) => !values.includes(NaN))
const values = z.object({
  x: column,
  y: column,
  weight: column,
  offset: column,
  limit: column,
  load: column,
  name: names,
})

const demand = values
  .extend({
    attributes: z.array(
      z.object({
        name: z.string(),
        origin: z.enum(['column', 'field']),
        values: z.instanceof(Array),
      }),
    ),
  })
  .refine(({ x, y, weight, offset, limit, load, name, attributes }) => {
    const kept = attributes.map((attribute) => attribute.values)
    const columns = [y, weight, offset, limit, load, name as string[], ...kept]
    return columns.every(({ length }) => length === x.length)
  }, 'the columns differ in length')

const fields = z.strictObject({
  name: z.string(),
  notes: z.string(),
  space: file.space,
  metric: metricInMemory,
  rememberedTravel: rememberedInMemory,
  objective,
  demand,
  zones: z.array(file.zone),
  bands: z.array(file.band),
  sites: z.array(file.site),
  place: file.place,
  nearOptimal: file.nearOptimal,
  backdrop: file.backdrop,
  network,
  onLand: z.boolean(),
  importedHeadings: z.unknown(),
  unknownFields: z.record(z.string(), z.unknown()),
})

const ESSENTIAL = ['space', 'metric', 'demand', 'zones', 'bands', 'sites', 'place', 'nearOptimal']

const shape = z.object({
  fields: fields
    .partial()
    .refine(
      (given: Properties) => ESSENTIAL.every((key) => !(key in given) || given[key] !== undefined),
      'a part that every scenario has cannot be removed',
    )
    .optional(),
  demand: z
    .discriminatedUnion('kind', [
      z.object({ kind: z.literal('set'), rows, values: values.partial() }),
      z.object({ kind: z.literal('insert'), rows, demand }),
      z.object({ kind: z.literal('remove'), rows }),
    ])
    .optional(),
  table: z
    .object({ kind: z.enum(['insert', 'remove']), rows, columns: rows, cells: column.optional() })
    .optional(),
})

/** Leaves the change as it is, so that both processes apply the very same one. */
export function checkShape(change: Change): void {
  const { error } = shape.safeParse(change)
  if (!error) return
  const cause = describeIssue(error).replace(/^fields\./, '')
  const isAboutValue = error.issues[0].code === 'custom'
  throw new InputError(isAboutValue ? cause : `The change is malformed, at ${cause}`)
}
