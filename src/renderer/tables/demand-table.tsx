import { useLayoutEffect, useMemo, type ReactNode } from 'react'
import { demandColumns } from '../../location/editing/kept-columns'
import type { NumericColumn } from '../../location/model/demand'
import { nameOf } from '../../location/model/names'
import type { Scenario } from '../../location/model/scenario'
import { isSolved } from '../../location/model/solution'
import { costUnit, distanceUnit, hasOffsets, isWeighted } from '../../location/travel/quantities'
import { nearMiddle, reveal } from '../canvas/camera'
import { shortNumber } from '../controls/number-field'
import { addPoint } from '../state/actions'
import { useAnswer } from '../state/answer'
import { isBlamed, useAnswered, useBlame } from '../state/derived'
import { useScenario } from '../state/document'
import type { Column } from './column'
import { MARK, numberWidth, textWidth } from './column-width'
import { NameCell, NumberCell } from './demand-cells'
import { useShownTitles } from './imported-columns'
import { Listing } from './listing'
import { hasServedBy, resultColumns, resultTitle } from './result-columns'
import { SelectedPoints } from './selected-points'

/** A longer table is not sorted until that is asked for, since each edit would sort it again. */
const MOST_SORTED_AT_FIRST = 50_000

export function DemandTable(): ReactNode {
  const scenario = useScenario()
  const answered = useAnswered()
  const blame = useBlame()
  const { demand } = scenario
  const withOffsets = hasOffsets(scenario)
  const hasLimits = useMemo(() => demand.limit.some(Number.isFinite), [demand.limit])
  const hasLoads = useMemo(() => demand.load.some(Number.isFinite), [demand.load])
  const kept = useMemo(() => demandColumns(demand.attributes), [demand.attributes])
  const title = resultTitle(scenario)
  const addsDistance = title === 'Cost' && (isWeighted(scenario) || withOffsets)
  const columns = useMemo(
    () => [
      ...inputColumns(scenario, hasLimits, hasLoads),
      ...resultColumns(scenario, answered, addsDistance),
    ],
    [scenario, answered, hasLimits, hasLoads, addsDistance],
  )
  // The screen gives a table with more columns more room.
  const extras =
    0.5 * Number(scenario.space.kind === 'map') +
    Number(withOffsets) +
    Number(hasLimits) +
    Number(hasLoads) +
    1.5 * Number(addsDistance) +
    useShownTitles('demand')[0].length +
    0.5 * Number(title === 'Distance') +
    Number(useAnswer(({ solution }) => isSolved(solution) && hasServedBy(scenario, solution)))
  useLayoutEffect(
    () => document.body.style.setProperty('--extra-columns', String(extras)),
    [extras],
  )
  const classOf = (row: number): string => {
    if (blame.conflict)
      return isBlamed(blame, 'limit', row) || isBlamed(blame, 'demand', row) ? 'conflict' : ''
    return answered?.answer.critical.includes(row) ? 'critical' : ''
  }
  return (
    <>
      <Listing
        key={`${title} ${demand.x.length > MOST_SORTED_AT_FIRST}`}
        kind="demand"
        label="Demand points"
        count={demand.x.length}
        columns={columns}
        kept={kept}
        firstSort={
          demand.x.length > MOST_SORTED_AT_FIRST ? undefined : { by: title, descending: true }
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

function inputColumns(scenario: Scenario, hasLimits: boolean, hasLoads: boolean): Column[] {
  const { demand } = scenario
  const isMap = scenario.space.kind === 'map'
  const named = (row: number): string => nameOf(scenario, { kind: 'demand', index: row })
  const numeric = (key: NumericColumn, title: string, unit?: string): Column => ({
    title,
    unit,
    target: { kind: 'demand', field: key },
    width: numberWidth(demand[key], (value) =>
      shortNumber(value, isMap && (key === 'x' || key === 'y')),
    ),
    valueAt: (row) => demand[key][row],
    cell: (row) => (
      <NumberCell
        row={row}
        column={key}
        label={`${title} of ${named(row)}`}
        value={demand[key][row]}
        isMap={isMap}
      />
    ),
  })
  return [
    {
      title: 'Name',
      width: MARK + textWidth(demand.x.length, named),
      target: { kind: 'demand', field: 'name' },
      isText: true,
      valueAt: named,
      cell: (row) => <NameCell row={row} name={demand.name[row]} shown={named(row)} />,
    },
    numeric('x', isMap ? 'Lon' : 'x'),
    numeric('y', isMap ? 'Lat' : 'y'),
    numeric('weight', 'Weight'),
    ...(hasOffsets(scenario) ? [numeric('offset', 'Offset', costUnit(scenario))] : []),
    ...(hasLimits ? [numeric('limit', 'Limit', distanceUnit(scenario))] : []),
    ...(hasLoads ? [numeric('load', 'Load')] : []),
  ]
}
