import { basename } from 'node:path'
import type { Baseline } from '../../location/describe/comparison'
import { travelOf } from '../../location/travel/travel-of'
import { InputError } from '../../messages/input-error'
import { runAlone } from '../jobs/runner'
import type { AppWindow } from '../window'
import type { Workspace } from '../workspace'
import { chooseToOpen } from './dialogs'

/** A scenario file of the user's choosing, solved to be compared with. */
export async function chooseBaseline(
  window: AppWindow,
  workspace: Workspace,
): Promise<Baseline | undefined> {
  const path = await chooseToOpen(window, workspace, 'Compare with', 'scenario')
  if (!path) return undefined
  const { scenario, notice } = (await runAlone('readScenario', path)) ?? {}
  if (!scenario) throw new InputError(`${basename(path)} is no scenario file.`)
  const network = travelOf(scenario).runsAlong?.path
  if (network && !workspace.namedFiles.mayFollow(network, path)) {
    throw new InputError(
      `${basename(path)} names a network on another computer, ${network}, which was not chosen to be read.`,
    )
  }
  if (notice) window.notify('error', notice)
  window.notify('info', `Solving ${basename(path)}…`)
  const label = basename(path, '.tropisite')
  return { label, scenario, answer: await runAlone('solveBaseline', { label, scenario }) }
}
