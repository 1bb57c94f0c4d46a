/** The ways in which the preview of an import ends. */
import type { DistanceUnit, ImportOptions } from '../../formats/import/options'
import type { ImportPreview, Request } from '../../ipc/channels'
import { ask, tell } from '../bridge'
import { runCommand } from '../state/commands'
import { edit, useDocument } from '../state/document'
import { resetEditor } from '../state/editor'
import { notify } from '../state/notices'
import { useShell } from '../state/shell'
import { changeTravel } from '../state/travel-actions'
import { tableUnits } from './table-units'

function close(): void {
  useShell.setState({ importing: undefined })
}

export function cancelImport(): void {
  tell('import:cancel')
  close()
}

export async function commitImport(
  mode: Request<'import:preview'>['mode'],
  updates: boolean,
  unit: DistanceUnit | undefined,
): Promise<void> {
  close()
  const prepared = await ask('import:commit', { updates })
  if (!prepared) return
  const { change, revision } = prepared
  if (revision !== useDocument.getState().revision)
    return notify(
      'error',
      'Nothing was imported: the scenario changed after the preview. Import the file again.',
    )
  if (mode === 'replace') resetEditor()
  const table = mode === 'add' ? change.fields?.metric : undefined
  if (table?.kind === 'matrix') {
    if (unit) tableUnits.set(table.distances, unit)
    changeTravel('Import', table)
  } else edit(updates ? 'Update' : 'Import', change)
  requestAnimationFrame(() => runCommand('zoom-fit'))
}

export function takeAsNetwork({ settings }: ImportPreview, { sheet, crs }: ImportOptions): void {
  close()
  tell('import:as-network', { layer: sheet, crs, isGrid: (crs ?? settings.crs) === 'grid' })
}
