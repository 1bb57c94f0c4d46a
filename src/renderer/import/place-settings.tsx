/** How a file's places are read: its polygons, its columns and its coordinate system. */
import type { ReactNode } from 'react'
import type { ColumnRole } from '../../formats/import/options'
import { isSiteRole, isZoneKind, mayHaveCandidates } from '../../formats/import/uses'
import { asChoices, SettingChoice, type SettingsProps } from './setting'
import { SystemField } from './system-field'

export const ZONE_KINDS = [
  ['allowed', 'Allowed areas'],
  ['forbidden', 'Forbidden areas'],
] as const

export const PLACE_KINDS = [
  ['demand', 'Demand points'],
  ['candidate', 'Candidate sites'],
  ['existing', 'Existing facilities'],
] as const

/** Beside points, polygons can only be more of the same. Alone, they can be any kind of place. */
export function AreaSettings({ preview, options, onChange }: SettingsProps): ReactNode {
  const { pointsAs, areasAs = 'none' } = { ...preview.settings, ...options }
  const common = { preview, setting: 'areasAs', label: 'Polygons are' } as const
  if (preview.hasPoints) {
    return (
      <SettingChoice
        {...common}
        value={areasAs}
        choices={[...ZONE_KINDS, ['points', 'Like the points'], ['none', 'Left out']]}
        onChange={(use) => onChange({ areasAs: use })}
      />
    )
  }
  const kinds = [...ZONE_KINDS, ...PLACE_KINDS]
  return (
    <SettingChoice
      {...common}
      value={kinds.find(([kind]) => kind === (areasAs === 'points' ? pointsAs : areasAs))?.[0]}
      choices={kinds}
      onChange={(kind) =>
        onChange(
          isZoneKind(kind)
            ? { areasAs: kind, pointsAs: 'none' }
            : { areasAs: 'points', pointsAs: kind },
        )
      }
    />
  )
}

export function PlaceSettings({ preview, options, onChange }: SettingsProps): ReactNode {
  const { header, hasGeometry, open } = preview
  const { pointsAs = 'demand', crs = '' } = { ...preview.settings, ...options }
  const columns = { ...preview.settings.columns, ...options.columns }
  const choose = (role: ColumnRole, name: string): void => {
    // Coordinates are either in two columns or in one.
    const others =
      role === 'position' && name
        ? { x: '', y: '' }
        : role === 'x' || role === 'y'
          ? { position: '', x: columns.x, y: columns.y }
          : {}
    onChange({ columns: { ...options.columns, ...others, [role]: name } })
  }
  const column = (role: ColumnRole, label: string): ReactNode => (
    <SettingChoice
      key={role}
      preview={preview}
      setting={role}
      label={label}
      value={columns[role] ?? ''}
      choices={[['', 'None'], ...asChoices(header)]}
      onChange={(name) => choose(role, name)}
    />
  )
  return (
    <>
      {!hasGeometry && [
        column('x', 'x or longitude'),
        column('y', 'y or latitude'),
        column('position', 'Or both in one'),
      ]}
      {column('name', 'Name')}
      {pointsAs === 'demand' && [
        column('weight', 'Weight'),
        column('offset', 'Offset'),
        column('limit', 'Limit'),
        column('load', 'Load'),
      ]}
      {isSiteRole(pointsAs) && [column('role', 'Role'), column('capacity', 'Capacity')]}
      {mayHaveCandidates({ pointsAs, columns }) && column('opening-cost', 'Opening cost')}
      <label className={open.includes('crs') ? 'wide asked' : 'wide'}>
        Coordinate system
        <SystemField
          value={crs}
          name={crs === preview.settings.crs ? preview.crsName : undefined}
          onChange={(chosen) => onChange({ crs: chosen })}
        />
      </label>
      {(open.includes('brokenAreas') || options.brokenAreas) && (
        <SettingChoice
          preview={preview}
          setting="brokenAreas"
          label="Unusable areas"
          value={options.brokenAreas ?? 'stop'}
          choices={[
            ['stop', 'Stop the import'],
            ['skip', 'Go on without them'],
          ]}
          onChange={(brokenAreas) => onChange({ brokenAreas })}
        />
      )}
      {(open.includes('noData') || options.noData) && (
        <SettingChoice
          preview={preview}
          setting="noData"
          label="Rows with no data"
          value={options.noData ?? 'keep'}
          choices={[
            ['keep', 'Kept'],
            ['skip', 'Left out'],
          ]}
          onChange={(noData) => onChange({ noData })}
        />
      )}
    </>
  )
}
