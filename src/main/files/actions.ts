import { basename } from 'node:path'
import { extensionOf, IMPORT_EXTENSIONS } from '../../formats/import/extensions'
import type { FileAction, Request } from '../../ipc/channels'
import { emptyScenario, type Scenario } from '../../location/model/scenario'
import { isOsmPath } from '../../location/travel/network/network-travel'
import { InputError } from '../../messages/input-error'
import { EXAMPLES } from '../examples'
import { runAlone } from '../jobs/runner'
import type { AppWindow } from '../window'
import type { Opening, Workspace } from '../workspace'
import { ask, chooseToOpen } from './dialogs'
import type { Importer } from './importer'
import { NetworkReader } from './networks'
import { originOf } from './recovery'
import { mayDropWork, save } from './saving'

/** New, open, save and close. They run one after another, so that none cuts into a save. */
export class FileActions {
  private queue: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly window: AppWindow,
    private readonly workspace: Workspace,
    private readonly importer: Importer,
    private readonly networks: NetworkReader,
  ) {}

  async act(action: FileAction): Promise<void> {
    await this.inTurn(() => this.perform(action))
  }

  async openPath(path: string): Promise<void> {
    await this.inTurn(() => this.open(path))
  }

  async drop(dropped: Request<'file:dropped'>): Promise<void> {
    const extract = dropped.find(({ path }) => isOsmPath(path))
    if (extract && dropped.length === 1) return this.inTurn(() => this.takeExtract(extract.path))
    const mains = dropped.filter(({ name }) =>
      ['tropisite', ...IMPORT_EXTENSIONS].includes(extensionOf(name)),
    )
    if (mains.length > 1)
      throw new InputError('Drop one file at a time, or one shapefile with its side files.')
    const main = mains[0] ?? dropped[0]
    if (extensionOf(main.name) === 'tropisite' && main.path) return this.openPath(main.path)
    this.importer.offer(main.path || [main, ...dropped.filter((file) => file !== main)])
  }

  /** Lines join the open scenario, or start a new one. */
  async takeImportAsNetwork({ layer, crs, isGrid }: Request<'import:as-network'>): Promise<void> {
    const path = this.importer.release()
    await this.inTurn(async () => {
      const space = isGrid ? ({ kind: 'grid' } as const) : ({ kind: 'map', unit: 'km' } as const)
      if (this.workspace.document ?? (await this.replaceWith(emptyScenario(space))))
        this.networks.offer(path, { layer, crs })
    })
  }

  async offerRecovery(): Promise<void> {
    await this.inTurn(async () => {
      const restored = await this.workspace.recovery.offer(async (name) => {
        const detail = `Tropisite did not close properly, and “${name}” had unsaved changes.`
        const choices = ['Restore', 'Discard'] as const
        return (
          (await ask(this.window, 'Restore unsaved work?', detail, choices, 'Restore')) ===
          'Restore'
        )
      })
      if (restored) this.workspace.open(restored.scenario, { ...restored, edited: true })
    })
  }

  async prepareToQuit(): Promise<boolean> {
    const { window, workspace } = this
    const tidyUp = (): Promise<unknown> =>
      Promise.all([workspace.recovery.discard(), workspace.settings.stored])
    const mayQuit = await this.inTurn(() => mayDropWork(window, workspace, tidyUp))
    return mayQuit === true
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T | undefined> {
    const turn = this.queue.then(async () => {
      await this.window.flush()
      return this.window.attempt(work)
    })
    this.queue = turn
    return turn
  }

  private async perform(action: FileAction): Promise<unknown> {
    const { window, workspace } = this
    switch (action.kind) {
      case 'new-grid':
        return this.replaceWith(emptyScenario({ kind: 'grid', unit: 'm' }))
      case 'new-map':
        return this.replaceWith(emptyScenario({ kind: 'map', unit: 'km' }))
      case 'close':
        return this.replaceWith(undefined)
      case 'example':
        return this.replaceWith(
          (await runAlone('readScenario', EXAMPLES[action.index].path))!.scenario,
        )
      case 'recent':
        return this.open(workspace.settings.recent[action.index])
      case 'open':
        return this.open(await chooseToOpen(window, workspace, 'Open', 'anything'))
      case 'import': {
        const path = await chooseToOpen(window, workspace, 'Import', 'data')
        return path && (isOsmPath(path) ? this.takeExtract(path) : this.importer.offer(path))
      }
      case 'save':
      case 'save-as':
        return save(window, workspace, action.kind === 'save-as')
    }
  }

  /** The file is read first, so that a damaged one leaves the open scenario as it is. */
  private async open(path: string | undefined): Promise<void> {
    if (!path) return
    if (isOsmPath(path)) return this.takeExtract(path)
    const origin = await originOf(path)
    const { scenario, notice } = (await runAlone('readScenario', path)) ?? {}
    if (!scenario) return this.importer.offer(path, { opens: true })
    if (await this.replaceWith(scenario, { origin, notice }))
      this.workspace.settings.addRecent(path)
    this.workspace.publishStatus()
  }

  /** An OpenStreetMap extract becomes the network of the open map, or of a new one. */
  private async takeExtract(path: string): Promise<void> {
    const isOnMap = this.workspace.document?.scenario.space.kind === 'map'
    if (isOnMap || (await this.replaceWith(emptyScenario({ kind: 'map', unit: 'km' }))))
      this.networks.offer(path)
  }

  private async replaceWith(
    scenario: Scenario | undefined,
    opening: Opening = {},
  ): Promise<boolean> {
    const { origin } = opening
    // The question may end in a save over the very file that is being opened.
    let stamp = origin?.stamp
    const readStamp = async (): Promise<unknown> =>
      origin && ({ stamp } = await originOf(origin.path))
    if (!(await mayDropWork(this.window, this.workspace, readStamp))) return false
    const rewritten = origin && stamp !== origin.stamp
    if (rewritten && this.workspace.document?.origin?.path === origin.path) {
      this.window.notify('info', `${basename(origin.path)} is already open.`)
    } else this.workspace.open(scenario, opening)
    return true
  }
}
