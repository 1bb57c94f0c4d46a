import { useLayoutEffect, useMemo, type ReactNode } from 'react'
import { siteColumns } from '../../location/editing/kept-columns'
import type { Point } from '../../location/geometry/point'
import { nameOf } from '../../location/model/names'
import type { Scenario, Site } from '../../location/model/scenario'
import { placeFault } from '../../location/model/validity'
import { costUnit } from '../../location/travel/quantities'
import { nearMiddle, reveal } from '../canvas/camera'
import { Choice } from '../controls/choice'
import { NumberField, shortNumber } from '../controls/number-field'
import { TextField } from '../controls/text-field'
import { addSite, setSite } from '../state/actions'
import { useFrozen, useSolved } from '../state/derived'
import { useScenario } from '../state/document'
import { useEditor } from '../state/editor'
import { setSiteAmount } from '../state/goal-actions'
import type { Column } from './column'
import { MARK, numberWidth, textWidth } from './column-width'
import { useShownTitles } from './imported-columns'
import { Listing } from './listing'
import { SelectedSites } from './selected-sites'

const ROLES: readonly [Site['role'], string][] = [
  ['existing', 'Existing'],
  ['candidate', 'Candidate'],
]

export function SiteTable(): ReactNode {
  const scenario = useScenario()
  const answer = useSolved()
  const columns = useMemo(() => columnsOf(scenario), [scenario])
  const { sites, space } = scenario
  const settled = useFrozen(
    sites,
    useEditor((state) => state.dragging),
  )
  const kept = useMemo(() => siteColumns(settled), [settled])
  const [shown] = useShownTitles('site')
  // The screen gives a table with more columns more room.
  const extras = 0.5 * Number(space.kind === 'map') + 1.1 * (columns.length + shown.length - 4)
  useLayoutEffect(() => {
    const { style } = document.body
    if (extras > Number(style.getPropertyValue('--extra-columns')))
      style.setProperty('--extra-columns', String(extras))
  }, [extras])
  return (
    <>
      <Listing
        kind="site"
        label="Sites"
        count={sites.length}
        columns={columns}
        kept={kept}
        classOf={(row) =>
          answer?.facilities.some(({ candidate }) => candidate === row) ? 'chosen' : ''
        }
        onPick={(row) => reveal(sites[row].at)}
        addLabel="Add a site"
        onAdd={() => addSite(nearMiddle(), sites.at(-1)?.role ?? 'existing')}
      />
      {sites.length === 0 && (
        <p className="inspector hint">
          Existing facilities serve demand and stay put. If there are candidate sites, new
          facilities go only on those.
        </p>
      )}
      <SelectedSites />
    </>
  )
}

function columnsOf(scenario: Scenario): Column[] {
  const { sites, space } = scenario
  const named = (index: number): string => nameOf(scenario, { kind: 'site', index })
  const coordinate = (axis: 0 | 1, title: string): Column => ({
    title,
    width: numberWidth(
      sites.map(({ at }) => at[axis]),
      (value) => shortNumber(value, space.kind === 'map'),
    ),
    target: { kind: 'site', field: axis === 0 ? 'x' : 'y' },
    valueAt: (row) => sites[row].at[axis],
    cell: (row) => (
      <NumberField
        label={`${title} of ${named(row)}`}
        value={sites[row].at[axis]}
        angle={space.kind === 'map'}
        onCommit={(value) => {
          const at: Point = axis === 0 ? [value, sites[row].at[1]] : [sites[row].at[0], value]
          return placeFault(space, at) ?? setSite(row, { ...sites[row], at })
        }}
      />
    ),
  })
  const amount = (field: 'capacity' | 'cost', title: string): Column[] => {
    const column: Column = {
      title,
      unit: field === 'cost' ? costUnit(scenario) : undefined,
      width: numberWidth(
        sites.map((site) => site[field] ?? NaN),
        shortNumber,
      ),
      target: { kind: 'site', field },
      valueAt: (row) => sites[row][field] ?? (field === 'cost' ? 0 : Infinity),
      cell: (row) => (
        <NumberField
          label={`${title} of ${named(row)}`}
          value={sites[row][field]}
          onCommit={(value) => setSiteAmount([row], field, value)}
          onClear={() => setSiteAmount([row], field, undefined)}
        />
      ),
    }
    return sites.some((site) => site[field] !== undefined) ? [column] : []
  }
  return [
    {
      title: 'Name',
      width: MARK + textWidth(sites.length, named),
      target: { kind: 'site', field: 'name' },
      isText: true,
      valueAt: named,
      cell: (row) => (
        <TextField
          className="name"
          label={`Name of ${named(row)}`}
          value={sites[row].name ?? ''}
          placeholder={named(row)}
          onCommit={(name) => setSite(row, { ...sites[row], name })}
        />
      ),
    },
    coordinate(0, space.kind === 'map' ? 'Lon' : 'x'),
    coordinate(1, space.kind === 'map' ? 'Lat' : 'y'),
    ...amount('capacity', 'Capacity'),
    ...amount('cost', 'Cost'),
    {
      title: 'Role',
      width: 98,
      isText: true,
      valueAt: (row) => sites[row].role,
      cell: (row) => (
        <Choice
          label={`Role of ${named(row)}`}
          value={sites[row].role}
          options={ROLES}
          onChange={(role) => setSite(row, { ...sites[row], role, pinned: undefined })}
        />
      ),
    },
  ]
}
