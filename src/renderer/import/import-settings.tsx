import type { ReactNode } from 'react'
import { DISTANCE_UNITS, type ColumnRole, type ImportOptions } from '../../formats/import/options'
import type { ImportPreview } from '../../ipc/channels'
import { Choice } from '../controls/choice'
import { TextField } from '../controls/text-field'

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

const POINT_KINDS = [
  ['demand', 'Demand points'],
  ['candidate', 'Candidate sites'],
  ['existing', 'Existing facilities'],
  ['distances', 'A table of distances'],
  ['none', 'Left out'],
] as const

const AREA_KINDS = [
  ['allowed', 'Allowed areas'],
  ['forbidden', 'Forbidden areas'],
  ['none', 'Left out'],
] as const

interface Props {
  readonly preview: ImportPreview
  /** What the analyst has chosen; the preview has the guesses for the rest. */
  readonly options: ImportOptions
  readonly adding: boolean
  readonly onChange: (options: ImportOptions) => void
}

export function ImportSettings({ preview, options, adding, onChange }: Props): ReactNode {
  const { header, sheets, hasGeometry, hasAreas } = preview
  const settings = { ...preview.settings, ...options }
  const columns = { ...preview.settings.columns, ...options.columns }
  const { pointsAs = 'demand', areasAs = 'none', encoding = 'utf-8', crs = '' } = settings
  const isDistances = pointsAs === 'distances'

  const choice = <Value extends string>(
    label: string,
    value: Value,
    choices: readonly (readonly [Value, string])[],
    choose: (value: Value) => ImportOptions,
  ): ReactNode => (
    <label key={label}>
      {label}
      <Choice
        label={label}
        value={value}
        options={choices}
        onChange={(chosen) => onChange(choose(chosen))}
      />
    </label>
  )
  const column = (role: ColumnRole | 'distance', label: string): ReactNode =>
    choice(label, columns[role] ?? '', [['', 'None'], ...asChoices(header)], (name) => {
      // Coordinates are either in two columns or in one.
      const others =
        role === 'position' && name
          ? { x: '', y: '' }
          : role === 'x' || role === 'y'
            ? { position: '', x: columns.x, y: columns.y }
            : {}
      return { columns: { ...options.columns, ...others, [role]: name } }
    })

  return (
    <div className="import-settings">
      {choice(
        hasGeometry ? 'Points are' : 'Rows are',
        pointsAs,
        POINT_KINDS.filter(([kind]) => kind !== 'distances' || (adding && !hasGeometry)),
        (kind) => ({ pointsAs: kind }),
      )}
      {hasAreas && choice('Polygons are', areasAs, AREA_KINDS, (kind) => ({ areasAs: kind }))}
      {sheets.length > 1 &&
        choice('Sheet or layer', settings.sheet ?? '', asChoices(sheets), (sheet) => ({
          sheet,
          columns: undefined,
        }))}
      {isDistances && column('distance', 'Distance column')}
      {isDistances &&
        choice(
          'Unit',
          settings.distanceUnit ?? '',
          [['', 'The scenario’s'], ...asChoices(DISTANCE_UNITS)],
          (unit) => ({ distanceUnit: unit || undefined }),
        )}
      {!isDistances &&
        !hasGeometry && [
          column('x', 'x or longitude'),
          column('y', 'y or latitude'),
          column('position', 'Or both in one'),
        ]}
      {!isDistances && column('name', 'Name')}
      {pointsAs === 'demand' && [
        column('weight', 'Weight'),
        column('offset', 'Offset'),
        column('limit', 'Limit'),
      ]}
      {!isDistances && (
        <label>
          Coordinate system
          <TextField
            label="Coordinate system"
            value={crs}
            display={/^\w+\["([^"]+)/.exec(crs)?.[1] ?? crs}
            placeholder="EPSG code, or grid"
            onCommit={(text) => onChange({ crs: text || undefined })}
          />
        </label>
      )}
      {choice(
        'Encoding',
        encoding,
        asChoices([...new Set([...ENCODINGS, encoding])]),
        (chosen) => ({ encoding: chosen }),
      )}
      {choice(
        'Decimal mark',
        settings.decimal ?? '',
        [
          ['', 'Automatic'],
          ['.', 'Point: 1.5'],
          [',', 'Comma: 1,5'],
        ],
        (mark) => ({ decimal: mark || undefined }),
      )}
    </div>
  )
}

function asChoices<Value extends string>(values: readonly Value[]): [Value, string][] {
  return values.map((value) => [value, value])
}
