/** The one way to edit a scenario. A change is small enough to keep for undo and to send over IPC. */
import {
  gather,
  insertRows,
  NUMERIC_COLUMNS,
  otherRows,
  pickRows,
  type Demand,
  type NumericColumn,
} from './demand'
import { tableOf, withTable } from './remembered-travel'
import type { Scenario } from './scenario'
import { changeTable, invertTableChange, type TableChange } from './table-change'

export type RowValues = Partial<Record<NumericColumn, Float64Array> & { name: readonly string[] }>

export type RowChange =
  | { readonly kind: 'set'; readonly rows: readonly number[]; readonly values: RowValues }
  | { readonly kind: 'insert'; readonly rows: readonly number[]; readonly demand: Demand }
  | { readonly kind: 'remove'; readonly rows: readonly number[] }

export interface Change {
  readonly fields?: Partial<Scenario>
  readonly demand?: RowChange
  /** Goes with points or sites that come or go, where there is a table of distances. */
  readonly table?: TableChange
}

export function applyChange(scenario: Scenario, change: Change): Scenario {
  const demand = change.demand ? changeRows(scenario.demand, change.demand) : scenario.demand
  const distances = change.table && changeTable(...sizedTable(scenario), change.table)
  return { ...scenario, demand, ...(distances && withTable(scenario, distances)), ...change.fields }
}

function sizedTable(scenario: Scenario): [table: Float64Array, height: number, width: number] {
  return [tableOf(scenario)!, scenario.demand.x.length, scenario.sites.length]
}

/** The change that undoes `change` once it has been applied to `scenario`. */
export function invertChange(scenario: Scenario, change: Change): Change {
  const keys = Object.keys(change.fields ?? {}) as (keyof Scenario)[]
  return {
    fields: Object.fromEntries(keys.map((key) => [key, scenario[key]])),
    demand: change.demand && invertRows(scenario.demand, change.demand),
    table: change.table && invertTableChange(...sizedTable(scenario), change.table),
  }
}

function changeRows(demand: Demand, change: RowChange): Demand {
  const { rows } = change
  if (change.kind === 'insert') return insertRows(demand, rows, change.demand)
  if (change.kind === 'remove') return pickRows(demand, otherRows(demand.x.length, rows))
  const changed = { ...demand }
  for (const key of NUMERIC_COLUMNS) {
    const values = change.values[key]
    if (!values) continue
    changed[key] = demand[key].slice()
    rows.forEach((row, i) => (changed[key][row] = values[i]))
  }
  if (change.values.name) {
    const names = demand.name.slice()
    change.values.name.forEach((name, i) => (names[rows[i]] = name))
    changed.name = names
  }
  return changed
}

function invertRows(demand: Demand, change: RowChange): RowChange {
  const { rows } = change
  if (change.kind === 'insert') return { kind: 'remove', rows }
  if (change.kind === 'remove') return { kind: 'insert', rows, demand: pickRows(demand, rows) }
  const values: RowValues = {}
  for (const key of NUMERIC_COLUMNS) if (change.values[key]) values[key] = gather(demand[key], rows)
  if (change.values.name) values.name = rows.map((row) => demand.name[row])
  return { kind: 'set', rows, values }
}
