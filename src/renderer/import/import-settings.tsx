import type { ReactNode } from 'react'
import type { ImportOptions } from '../../formats/import/options'
import { isZoneKind } from '../../formats/import/uses'
import { DistanceSettings } from './distance-settings'
import { AreaSettings, PLACE_KINDS, PlaceSettings, ZONE_KINDS } from './place-settings'
import { asChoices, SettingChoice, type SettingsProps } from './setting'

const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'cp850',
  'macroman',
  'Shift_JIS',
  'GB18030',
  'Big5',
  'cp949',
]

/** Another layer has other columns and other shapes. */
const PER_LAYER: ImportOptions = {
  noData: undefined,
  columns: undefined,
  areasAs: undefined,
  rowsAre: undefined,
}

export function ImportSettings({
  adding,
  ...props
}: SettingsProps & { adding: boolean }): ReactNode {
  const { preview, options, onChange } = props
  const { sheets, header, hasGeometry, hasPoints, hasAreas, onlyLines, open } = preview
  const settings = { ...preview.settings, ...options }
  const { pointsAs = 'demand', encoding, decimal = '' } = settings
  const isDistances = pointsAs === 'distances'
  const isRead = header.length > 0 || hasGeometry
  // A table with both coordinates and polygons shows none of the latter while it is read as points.
  const hidesAreas = !hasAreas && options.areasAs !== undefined
  const kinds = [
    ...PLACE_KINDS,
    ...(hidesAreas ? ZONE_KINDS : []),
    ...(adding ? [['distances', 'A table of distances'] as const] : []),
    ['none', 'Left out'] as const,
  ]
  const chooseSheet = (sheet: string): void =>
    onChange({ sheet, ...PER_LAYER, ...(pointsAs === 'none' && { pointsAs: undefined }) })

  return (
    <div className="import-settings">
      {sheets.length > 1 && (
        <SettingChoice
          preview={preview}
          setting="sheet"
          label="Sheet or layer"
          value={settings.sheet}
          choices={asChoices(sheets)}
          onChange={chooseSheet}
        />
      )}
      {isRead && (hasPoints || !hasAreas || onlyLines) && (
        <SettingChoice
          preview={preview}
          setting="pointsAs"
          label={hasGeometry && hasPoints ? 'Points are' : 'Rows are'}
          value={pointsAs}
          choices={kinds}
          onChange={(kind) =>
            onChange(isZoneKind(kind) ? { areasAs: kind, pointsAs: 'none' } : { pointsAs: kind })
          }
        />
      )}
      {hasAreas && !isDistances && <AreaSettings {...props} />}
      {isRead && (isDistances ? <DistanceSettings {...props} /> : <PlaceSettings {...props} />)}
      {(encoding !== undefined || open.includes('encoding')) && (
        <SettingChoice
          preview={preview}
          setting="encoding"
          label="Encoding"
          value={encoding}
          choices={asChoices([...new Set([...ENCODINGS, encoding ?? 'utf-8'])])}
          onChange={(chosen) => onChange({ encoding: chosen })}
        />
      )}
      {isRead && (
        <SettingChoice
          preview={preview}
          setting="decimal"
          label="Decimal mark"
          value={decimal}
          choices={[
            ['', 'Automatic'],
            ['.', 'Point: 1.5'],
            [',', 'Comma: 1,5'],
          ]}
          onChange={(mark) => onChange({ decimal: mark || undefined })}
        />
      )}
    </div>
  )
}
