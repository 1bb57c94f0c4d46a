import { ipcMain } from 'electron'
import { basename } from 'node:path'
import type { Channel, Outcome, Reply, Request } from '../ipc/channels'
import { requests } from '../ipc/requests'
import { failure, InputError } from '../messages/input-error'
import type { AlgebraProblem } from '../tropical/problems'
import type { FileActions } from './files/actions'
import { chooseBackdrop, readBackdrop } from './files/backdrops'
import { chooseBaseline } from './files/baselines'
import { chooseToOpen, chooseToSave } from './files/dialogs'
import { exportData, exportPdf, exportPng } from './files/exports'
import type { Importer } from './files/importer'
import { NetworkReader } from './files/networks'
import { JobRunner } from './jobs/runner'
import type { AppMenu } from './menu'
import { fetchTile, onlineTilesAvailable } from './online-tiles'
import { PAGE_URL } from './security'
import type { Inquiry, InquiryReply } from './solver/protocol'
import { describeError, type AppWindow } from './window'
import type { Workspace } from './workspace'

interface Parts {
  readonly window: AppWindow
  readonly workspace: Workspace
  readonly importer: Importer
  readonly networks: NetworkReader
  readonly files: FileActions
  readonly menu: AppMenu
}

type Handlers = { readonly [C in Channel]: (request: Request<C>) => Reply<C> | Promise<Reply<C>> }

function handlersFor({ window, workspace, importer, networks, files, menu }: Parts): Handlers {
  const algebra = new JobRunner()
  // A thread of its own, so that a long run holds up no save, and stopping it cuts none short.
  const algebraSolver = new JobRunner()
  const inquire = (inquiry: Inquiry): Promise<InquiryReply | undefined> =>
    workspace.besideAnswer(() => workspace.inquiries.ask(inquiry))
  return {
    'app:ready'() {
      window.pageLoaded()
      workspace.announce()
    },
    'app:flushed': () => window.flushed(),
    'menu:state': (state) => menu.update(state),
    'file:act': (action) => files.act(action),
    'file:dropped': (dropped) => files.drop(dropped),
    'scenario:change': (message) => workspace.change(message),
    'solver:stop': () => workspace.solver.stop(),
    'solver:continue': () => workspace.solver.searchLonger(),
    'solver:want-curve': (wanted) => workspace.solver.wantCurve(wanted),
    'solver:hold-assignments': (held) => workspace.solver.holdAssignments(held),
    'solver:trial': async (request) => (await inquire({ kind: 'trial', ...request }))?.trial,
    'solver:route': async (request) => (await inquire({ kind: 'route', ...request }))?.route,
    'trade-off:trace': async (count) =>
      (await workspace.besideAnswer((scenario) => workspace.tradeOff.trace(scenario, count)))
        ?.points,
    'trade-off:cancel': () => workspace.tradeOff.cancel(),
    'network:choose': () => networks.choose(),
    'network:read': (request) => networks.read(request),
    'network:cancel': () => networks.cancel(),
    'import:paste': (text) => importer.offer([{ name: 'Pasted cells', bytes: Buffer.from(text) }]),
    'import:preview': (request) => importer.preview(request),
    'import:commit': (request) => importer.commit(request),
    'import:as-network': (settings) => files.takeImportAsNetwork(settings),
    'import:cancel': () => importer.cancel(),
    'export:data': (format) => exportData(window, workspace, format),
    'export:workbook': ({ baseline }) => exportData(window, workspace, 'xlsx', baseline),
    'export:png': (bytes) => exportPng(window, workspace, bytes),
    'export:pdf': () => exportPdf(window, workspace),
    'compare:choose': () => chooseBaseline(window, workspace),
    'backdrop:choose': (kind) => chooseBackdrop(window, workspace, kind),
    'backdrop:read': (range) => readBackdrop(workspace, range),
    'tiles:allow'(allowed) {
      workspace.settings.onlineTiles = allowed
      workspace.publishStatus()
    },
    'tiles:get'(tile) {
      if (workspace.settings.onlineTiles && onlineTilesAvailable()) return fetchTile(tile)
      throw new InputError('Online tiles are switched off.')
    },
    'algebra:solve': (problem) => algebraSolver.run('solveAlgebra', problem as AlgebraProblem),
    'algebra:stop': () => algebraSolver.cancel(),
    async 'algebra:open'() {
      const path = await chooseToOpen(window, workspace, 'Open a problem', 'json')
      return path ? algebra.run('readAlgebra', path) : undefined
    },
    async 'algebra:save'(problem) {
      const path = await chooseToSave(window, workspace, `Problem ${problem.problem}`, 'json')
      if (!path) return
      await algebra.run('saveAlgebra', { path, problem: problem as AlgebraProblem })
      window.notify('info', `Saved ${basename(path)}.`)
    },
  }
}

/** Every message is checked for its sender and its shape before any handler sees it. */
export function registerHandlers(parts: Parts): void {
  for (const [channel, handler] of Object.entries(handlersFor(parts))) {
    ipcMain.handle(
      channel,
      async ({ sender, senderFrame }, payload: unknown): Promise<Outcome<unknown>> => {
        if (sender !== parts.window.native.webContents || senderFrame?.url !== PAGE_URL) {
          return failure('The message did not come from the app’s own page.')
        }
        const request = requests[channel as Channel].safeParse(payload)
        if (!request.success) return failure(`The window sent a malformed "${channel}" message.`)
        try {
          return {
            status: 'done',
            value: await (handler as (request: unknown) => unknown)(request.data),
          }
        } catch (error) {
          return failure(describeError(error))
        }
      },
    )
  }
}
