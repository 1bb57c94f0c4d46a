/** How large a scenario's file would be, at most, without writing it. */
import { PLAIN_VALUES } from '../../location/model/demand'
import type { Scenario } from '../../location/model/scenario'
import { checkNesting } from '../limits'
import { isList } from '../text/json'

/** A double's longest form, and its comma. */
const NUMBER_BYTES = 25
/** `{"name":,"at":[],"properties":{}},` and the line's break and indent. */
const POINT_BYTES = 40
const LINE_BYTES = 6
/** What names a point's row or a site's column in a remembered table. */
const INDEX_BYTES = 30

/** A rough size takes no pass over numbers, and is far too high. An exact one is seldom needed. */
type Care = 'rough' | 'exact'

const known = { rough: new WeakMap<object, number>(), exact: new WeakMap<object, number>() }

/** Also refuses values that are nested too deeply to be read again. */
export function savedSize(scenario: Scenario, care: Care): number {
  const { demand, ...rest } = scenario
  const { x, name, attributes } = demand
  const listed = [rest.zones, rest.bands, rest.sites, rest.network?.lines ?? []]
  let bytes = listed.reduce((sum, { length }) => sum + LINE_BYTES * length, 1000)
  // Coordinates change with every drag, and a table's row has a line of its own.
  bytes += x.length * (POINT_BYTES + 2 * NUMBER_BYTES + LINE_BYTES + 2)
  if (rest.rememberedTravel) bytes += INDEX_BYTES * (x.length + rest.sites.length)
  bytes += sizeOf(rest, care, 1) + sizeOf(name, care, 3)
  for (const column of ['weight', 'offset', 'limit', 'load'] as const) {
    const [values, plain] = [demand[column], PLAIN_VALUES[column]]
    const written = care === 'rough' ? values : values.filter((value) => value !== plain)
    bytes += written.length * (column.length + 3) + sizeOf(written, care, 3)
  }
  for (const { name: key, origin, values } of attributes) {
    const given = care === 'rough' ? values : values.filter((value) => value !== undefined)
    bytes +=
      given.length * sizeOf(key, 'exact', 0) + sizeOf(given, care, origin === 'column' ? 4 : 3)
  }
  return bytes
}

/** With the comma or colon after it. `depth` is the level that a list or an object here would open. */
function sizeOf(value: unknown, care: Care, depth: number): number {
  if (typeof value === 'number') return care === 'rough' ? NUMBER_BYTES : textSize(value)
  if (typeof value === 'string' && care === 'rough') return 6 * value.length + 3
  if (typeof value !== 'object' || value === null || value instanceof Date) return textSize(value)
  if (value instanceof Float64Array && care === 'rough') return NUMBER_BYTES * value.length
  checkNesting(depth)
  const members =
    value instanceof Float64Array || isList(value) ? value : Object.entries(value).flat()
  let bytes = known[care].get(value)
  if (bytes !== undefined) return bytes
  bytes = 3
  for (const member of members) bytes += sizeOf(member, care, depth + 1)
  if (members.length > 100) known[care].set(value, bytes)
  return bytes
}

function textSize(value: unknown): number {
  const text = JSON.stringify(value) ?? 'null'
  return 1 + (/^[ -~]*$/.test(text) ? text.length : new TextEncoder().encode(text).length)
}
