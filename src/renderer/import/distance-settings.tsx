import type { ReactNode } from 'react'
import { UNIT_NAMES } from '../../formats/import/distances/unit-sizes'
import { BY_NAME, BY_ORDER, DISTANCE_UNITS, type DistanceRole } from '../../formats/import/options'
import { asChoices, SettingChoice, type SettingsProps } from './setting'

const KEY_NAMES = new Map([
  [BY_NAME, 'Their names'],
  [BY_ORDER, 'Their order'],
])

export function DistanceSettings({ preview, options, onChange }: SettingsProps): ReactNode {
  const { settings, header, distances, open } = preview
  if (!distances) return null
  const column = (role: DistanceRole, label: string): ReactNode => (
    <SettingChoice
      preview={preview}
      setting={role}
      label={label}
      value={options.columns?.[role] ?? settings.columns?.[role]}
      choices={asChoices(header)}
      onChange={(name) => onChange({ columns: { ...options.columns, [role]: name } })}
    />
  )
  const key = (
    setting: 'pointKey' | 'siteKey',
    label: string,
    keys: readonly string[],
  ): ReactNode => (
    <SettingChoice
      preview={preview}
      setting={setting}
      label={label}
      value={options[setting] ?? settings[setting]}
      choices={keys.map((name) => [name, KEY_NAMES.get(name) ?? `Their ${name}`])}
      onChange={(name) => onChange({ [setting]: name })}
    />
  )
  return (
    <>
      {distances.form !== 'matrix' && (
        <>
          {column('point', 'Point column')}
          {column('site', 'Site column')}
          {column('distance', 'Distance column')}
        </>
      )}
      {distances.form === 'matrix' && (
        <SettingChoice
          preview={preview}
          setting="rowsAre"
          label="Down the side are"
          value={options.rowsAre ?? settings.rowsAre}
          choices={[
            ['points', 'The demand points'],
            ['sites', 'The sites'],
          ]}
          onChange={(rowsAre) => onChange({ rowsAre })}
        />
      )}
      {key('pointKey', 'Match points by', distances.pointKeys)}
      {key('siteKey', 'Match sites by', distances.siteKeys)}
      <SettingChoice
        preview={preview}
        setting="distanceUnit"
        label="The table’s unit"
        value={
          options.distanceUnit ??
          settings.distanceUnit ??
          (open.includes('distanceUnit') ? undefined : '')
        }
        choices={[
          ['', 'Automatic'],
          ...DISTANCE_UNITS.map((unit) => [unit, UNIT_NAMES[unit]] as const),
        ]}
        onChange={(unit) => onChange({ distanceUnit: unit || undefined })}
      />
      {settings.missingPairs && (
        <SettingChoice
          preview={preview}
          setting="missingPairs"
          label="Pairs that it lacks"
          value={options.missingPairs ?? settings.missingPairs}
          choices={[
            ['keep', 'Keep their distances'],
            ['drop', 'Have no route'],
          ]}
          onChange={(missingPairs) => onChange({ missingPairs })}
        />
      )}
    </>
  )
}
