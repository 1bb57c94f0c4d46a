/** Earlier releases could save a point as `"at":[null,null]`, with nothing else left of it. */
import { formatNumber, plural } from '../../messages/numbers'
import { isList, isObject } from '../text/json'

const MOST_LISTED = 5

/** The file without such points, and without their rows in a table of distances. */
export function withoutLostPoints(file: unknown): { file: unknown; notice?: string } {
  if (!isObject(file) || !isList(file.demand) || !file.demand.some(isLost)) return { file }
  const { demand, metric } = file
  const kept = (list: readonly unknown[]): unknown[] =>
    list.filter((_, row) => !isLost(demand[row]))
  const table = isObject(metric) &&
    metric.kind === 'matrix' &&
    isList(metric.distances) && { metric: { ...metric, distances: kept(metric.distances) } }
  const lost = [...demand.keys()].filter((row) => isLost(demand[row]))
  return { file: { ...file, demand: kept(demand), ...table }, notice: noticeOn(lost) }
}

function isLost(point: unknown): boolean {
  const at = isObject(point) && point.at
  return isList(at) && at[0] === null && at[1] === null
}

function noticeOn(rows: readonly number[]): string {
  const listed = rows.slice(0, MOST_LISTED).map((row) => `demand[${row}]`)
  const more =
    rows.length > MOST_LISTED ? ` and ${formatNumber(rows.length - MOST_LISTED)} more` : ''
  return (
    `Left out: ${plural(rows.length, 'point')} with no position (${listed.join(', ')}${more}). ` +
    'If the last import lacks a point, import its file again.'
  )
}
