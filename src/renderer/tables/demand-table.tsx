import { Trash2 } from 'lucide-react'
import { useMemo, type ReactNode } from 'react'
import type { NumericColumn } from '../../location/demand'
import { facilityNames, nameOf } from '../../location/explain/names'
import { formatLike, plural } from '../../location/explain/quantities'
import { costAt } from '../../location/points'
import type { Scenario } from '../../location/scenario'
import { positionsOf, rulerOf } from '../../location/service'
import type { Solved } from '../../location/solution'
import { nearMiddle, reveal } from '../canvas/camera'
import { IconButton } from '../controls/icon-button'
import { NumberField } from '../controls/number-field'
import { TextField } from '../controls/text-field'
import { addPoint, deleteSelection, renamePoint, setDemand } from '../state/actions'
import { hasSeveral, isBlamed, problemFor, useBlame, useSolved } from '../state/derived'
import { useScenario } from '../state/document'
import { useSelected } from '../state/editor'
import type { Column } from './data-table'
import { Listing } from './listing'

/** A longer table is not sorted until that is asked for, since each edit would sort it again. */
const MOST_SORTED_AT_FIRST = 50_000

const PLAIN = { weight: 1, offset: 0, limit: Infinity }
const TITLES = { weight: 'Weight', offset: 'Offset', limit: 'Limit' }

export function DemandTable(): ReactNode {
  const scenario = useScenario()
  const answer = useSolved()
  const blame = useBlame()
  const { demand } = scenario
  const hasOffsets = useMemo(() => demand.offset.some((offset) => offset !== 0), [demand.offset])
  const hasLimits = useMemo(() => demand.limit.some(Number.isFinite), [demand.limit])
  const columns = useMemo(
    () => [...inputColumns(scenario, hasOffsets, hasLimits), ...resultColumns(scenario, answer)],
    [scenario, answer, hasOffsets, hasLimits],
  )
  const classOf = (row: number): string => {
    if (blame.conflict)
      return isBlamed(blame, 'limit', row) || isBlamed(blame, 'demand', row) ? 'conflict' : ''
    return answer?.critical.includes(row) ? 'critical' : ''
  }
  return (
    <>
      <Listing
        key={String(demand.x.length > MOST_SORTED_AT_FIRST)}
        kind="demand"
        label="Demand points"
        count={demand.x.length}
        columns={columns}
        firstSort={
          demand.x.length > MOST_SORTED_AT_FIRST ? undefined : { by: 'Cost', descending: true }
        }
        classOf={classOf}
        onPick={(row) => reveal([demand.x[row], demand.y[row]])}
        addLabel="Add a point"
        onAdd={() => addPoint(nearMiddle())}
      />
      <SelectedPoints />
    </>
  )
}

function inputColumns(scenario: Scenario, hasOffsets: boolean, hasLimits: boolean): Column[] {
  const { demand } = scenario
  const isMap = scenario.space.kind === 'map'
  const named = (row: number): string => nameOf(scenario, { kind: 'demand', index: row })
  const numeric = (key: NumericColumn, title: string, width: number): Column => ({
    title,
    width: `minmax(${width}px, 1fr)`,
    sortKey: (row) => demand[key][row],
    cell: (row) => (
      <NumberField
        label={`${title} of ${named(row)}`}
        value={demand[key][row]}
        angle={isMap && (key === 'x' || key === 'y')}
        onCommit={(value) => setDemand([row], key, value)}
        onClear={key === 'x' || key === 'y' ? undefined : () => setDemand([row], key, PLAIN[key])}
      />
    ),
  })
  return [
    {
      title: 'Name',
      width: 'minmax(76px, 2.4fr)',
      isText: true,
      sortKey: named,
      cell: (row) => (
        <TextField
          className="name"
          label={`Name of ${named(row)}`}
          value={demand.name[row]}
          placeholder={named(row)}
          onCommit={(name) => renamePoint(row, name)}
        />
      ),
    },
    numeric('x', isMap ? 'Lon' : 'x', isMap ? 68 : 44),
    numeric('y', isMap ? 'Lat' : 'y', isMap ? 60 : 44),
    numeric('weight', 'Weight', 50),
    ...(hasOffsets ? [numeric('offset', 'Offset', 46)] : []),
    ...(hasLimits ? [numeric('limit', 'Limit', 42)] : []),
  ]
}

/** Worked out row by row, so that only the rows in view cost anything. */
function resultColumns(scenario: Scenario, answer: Solved | undefined): Column[] {
  const { weight, offset } = scenario.demand
  const problem = answer && problemFor(scenario)
  const [positions, ruler] = problem
    ? [positionsOf(problem, answer.facilities), rulerOf(problem)]
    : []
  const nearest = (row: number): [index: number, distance: number] => {
    const distances = positions && ruler ? positions.map((position) => ruler(row, position)) : []
    const least = Math.min(...distances)
    return [distances.indexOf(least), least]
  }
  const costOf = (row: number): number =>
    problem ? costAt(weight[row], offset[row], nearest(row)[1]) : -Infinity
  const cost: Column = {
    title: 'Cost',
    width: 'minmax(50px, 1fr)',
    sortKey: costOf,
    cell: (row) => answer && weight[row] > 0 && formatLike(costOf(row), answer.value),
  }
  if (!answer || !hasSeveral(scenario, answer)) return [cost]
  const names = facilityNames(scenario, answer.facilities)
  const facilityOf = (row: number): string => names[nearest(row)[0]] ?? ''
  return [
    cost,
    {
      title: 'Served by',
      width: 'minmax(76px, 1.4fr)',
      isText: true,
      sortKey: facilityOf,
      cell: (row) => <span>{facilityOf(row)}</span>,
    },
  ]
}

/** Sets a weight, an offset or a limit for all the selected points at once. */
function SelectedPoints(): ReactNode {
  const scenario = useScenario()
  const rows = useSelected('demand')
  if (rows.length === 0) return null
  const title =
    rows.length === 1
      ? nameOf(scenario, { kind: 'demand', index: rows[0] })
      : plural(rows.length, 'point')
  return (
    <div className="inspector" role="group" aria-label="Selected points">
      <header>
        <strong>{title}</strong>
        <IconButton icon={Trash2} label="Delete the selection" onClick={deleteSelection} />
      </header>
      <div className="fields">
        {(['weight', 'offset', 'limit'] as const).map((key) => {
          const values = scenario.demand[key]
          const isMixed = rows.some((row) => values[row] !== values[rows[0]])
          return (
            <label key={key}>
              {TITLES[key]}
              <NumberField
                label={TITLES[key]}
                value={isMixed ? undefined : values[rows[0]]}
                placeholder={isMixed ? 'mixed' : 'none'}
                onCommit={(value) => setDemand(rows, key, value)}
                onClear={() => setDemand(rows, key, PLAIN[key])}
              />
            </label>
          )
        })}
      </div>
    </div>
  )
}
