import { app } from 'electron'
import { basename } from 'node:path'
import { writeSafely } from '../../disk/atomic'
import type { DataFormat } from '../../formats/export/export-result'
import type { Baseline } from '../../location/describe/comparison'
import { InputError } from '../../messages/input-error'
import { runAlone } from '../jobs/runner'
import type { AppWindow } from '../window'
import type { Workspace } from '../workspace'
import { chooseToSave, type FileKind } from './dialogs'

async function exportAs(
  window: AppWindow,
  workspace: Workspace,
  kind: FileKind,
  write: (path: string) => Promise<void>,
): Promise<void> {
  if (await workspace.findsOtherRoads()) {
    throw new InputError(
      'Nothing was exported: the network’s file has changed, so the answer is worked out again.',
    )
  }
  const path = await chooseToSave(window, workspace, `${workspace.title} answer`, kind)
  if (!path) return
  await write(path)
  window.notify('info', `Exported ${basename(path)}.`)
}

export function exportData(
  window: AppWindow,
  workspace: Workspace,
  format: DataFormat,
  baseline?: Baseline,
): Promise<void> {
  const [scenario, answer] = [workspace.document?.scenario, workspace.solver.answer]
  if (!scenario || !answer) throw new InputError('There is no answer to export yet.')
  return exportAs(window, workspace, format, (path) =>
    runAlone('export', { path, format, scenario, answer, baseline }),
  )
}

export function exportPng(
  window: AppWindow,
  workspace: Workspace,
  bytes: Uint8Array,
): Promise<void> {
  return exportAs(window, workspace, 'png', (path) => writeSafely(path, bytes))
}

/** Prints the page, whose print style shows the report and nothing else. */
export function exportPdf(window: AppWindow, workspace: Workspace): Promise<void> {
  return exportAs(window, workspace, 'pdf', async (path) => {
    const bytes = await window.native.webContents.printToPDF({
      pageSize: ['US', 'CA'].includes(app.getLocaleCountryCode()) ? 'Letter' : 'A4',
      margins: { top: 0.6, bottom: 0.6, left: 0.7, right: 0.7 },
      printBackground: true,
    })
    await writeSafely(path, bytes)
  })
}
