/** Whether a change is about rows and columns that the scenario has, as one made for another is not. */
import type { Change, RowChange } from '../../location/model/change'
import { tableOf } from '../../location/model/remembered-travel'
import type { Scenario } from '../../location/model/scenario'
import type { TableChange } from '../../location/model/table-change'
import { plural } from '../../messages/numbers'

export function misfit(scenario: Scenario, { demand, table }: Change): string | undefined {
  return (
    (demand && rowMisfit(scenario.demand.x.length, demand)) ??
    (table && tableMisfit(scenario, table, demand))
  )
}

function rowMisfit(count: number, change: RowChange): string | undefined {
  const { kind, rows } = change
  const columns =
    kind === 'set' ? Object.values(change.values) : kind === 'insert' ? [change.demand.x] : []
  if (columns.some((column) => column && column.length !== rows.length))
    return `the edit does not have one value for each of its ${plural(rows.length, 'point')}`
  return listMisfit('point', rows, kind === 'insert' ? count + rows.length : count)
}

function tableMisfit(
  scenario: Scenario,
  { kind, rows, columns, cells }: TableChange,
  points?: RowChange,
): string | undefined {
  if (!tableOf(scenario)) return 'the edit is for a table of distances, and there is none'
  if (points && (points.kind !== kind || points.rows.join() !== rows.join()))
    return 'the edit changes other rows in the table of distances than in the points'
  const [oldHeight, oldWidth] = [scenario.demand.x.length, scenario.sites.length]
  const [height, width] =
    kind === 'insert' ? [oldHeight + rows.length, oldWidth + columns.length] : [oldHeight, oldWidth]
  if (cells && cells.length !== height * width - oldHeight * oldWidth)
    return 'the edit does not have one distance for each pair that it adds'
  return listMisfit('point', rows, height) ?? listMisfit('site', columns, width)
}

function listMisfit(noun: string, indices: readonly number[], count: number): string | undefined {
  const isListed = new Uint8Array(count)
  for (const index of indices) {
    if (index >= count) return `the edit is for ${noun} ${index + 1} of only ${count}`
    if (isListed[index]) return `the edit lists ${noun} ${index + 1} twice`
    isListed[index] = 1
  }
  return undefined
}
