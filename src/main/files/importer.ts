import { basename } from 'node:path'
import type { ImportPreview, PreparedChange, Request } from '../../ipc/channels'
import type { Scenario } from '../../location/model/scenario'
import { InputError } from '../../messages/input-error'
import type { ImportSource, PreparedImport } from '../jobs/preview-import'
import { JobRunner } from '../jobs/runner'
import type { AppWindow } from '../window'
import type { Workspace } from '../workspace'
import { mayDropWork } from './saving'

/** Holds the file that the user chose while the window shows its preview. */
export class Importer {
  private readonly runner = new JobRunner()
  private source?: ImportSource
  private prepared?: PreparedImport & { mode: Request<'import:preview'>['mode']; revision: number }
  private reading = false

  constructor(
    private readonly window: AppWindow,
    private readonly workspace: Workspace,
  ) {}

  offer(source: ImportSource, { opens = false } = {}): void {
    this.cancel()
    this.source = source
    const name = typeof source === 'string' ? basename(source) : source[0].name
    this.window.send('import:offered', { name, opens: opens || !this.workspace.document })
  }

  async preview({ options, mode }: Request<'import:preview'>): Promise<ImportPreview> {
    if (!this.source) throw new Error('No file is being imported.')
    if (this.reading) this.runner.cancel()
    this.reading = true
    this.prepared = undefined
    const { scenario, revision = 0 } = this.workspace.document ?? {}
    const into = mode === 'add' ? scenario : undefined
    const prepared = await this.runner.run(
      'previewImport',
      { source: this.source, options, into },
      (share) => this.window.send('import:progress', share),
    )
    this.reading = false
    this.prepared = { ...prepared, mode, revision }
    return prepared.preview
  }

  /** Gives the window the change to apply as one undo step, or opens the file as a new scenario. */
  async commit({ updates }: Request<'import:commit'>): Promise<PreparedChange | undefined> {
    const { change, update, scenario, mode, revision = 0 } = this.prepared ?? {}
    this.cancel()
    const chosen = updates ? update : change
    if (!scenario) return chosen && { change: chosen, revision }
    if (mode === 'replace') {
      const cleared = Object.keys(this.workspace.document?.scenario ?? {}).map((key) => [
        key,
        undefined,
      ])
      const fields = { ...(Object.fromEntries(cleared) as Partial<Scenario>), ...scenario }
      return { change: { fields }, revision }
    }
    if (await mayDropWork(this.window, this.workspace))
      this.workspace.open(scenario, { edited: true })
    return undefined
  }

  /** Ends the import, and gives the path of its file for another use. */
  release(): string {
    const { source } = this
    this.cancel()
    if (typeof source !== 'string')
      throw new InputError('A network is read from a file. Save these lines as one first.')
    return source
  }

  cancel(): void {
    this.runner.cancel()
    this.source = this.prepared = undefined
    this.reading = false
  }
}
