import { basename, dirname, join } from 'node:path'
import { checkShape } from '../formats/scenario/change-schema'
import { applyChecked } from '../formats/scenario/edit-gate'
import type { Request } from '../ipc/channels'
import type { Scenario } from '../location/model/scenario'
import { InputError } from '../messages/input-error'
import { EXAMPLES } from './examples'
import { NamedFiles } from './files/named-files'
import { Recovery, type Origin } from './files/recovery'
import { onlineTilesAvailable } from './online-tiles'
import { Settings } from './settings'
import { SolverHost } from './solver/host'
import { InquiryHost } from './solver/inquiries'
import { TradeOffHost } from './solver/trade-off'
import type { AppWindow } from './window'

export interface Document {
  readonly id: number
  scenario: Scenario
  revision: number
  /** The place in the window's undo history now, and when it was last saved. */
  state: number
  savedState: number
  origin?: Origin
}

export interface Opening {
  readonly origin?: Origin
  readonly edited?: boolean
  /** What was left out of a damaged file. The scenario then differs from it, and so counts as edited. */
  readonly notice?: string
}

const NEVER_SAVED = -1
/** In place of a fingerprint, for a file that can no longer be read. */
const UNREADABLE = 'unreadable'
const SOLVER_SCRIPT = join(__dirname, 'solver-worker.cjs')

/** The open scenario. This copy is the one that is saved, and it outlives the page and the worker. */
export class Workspace {
  document?: Document
  readonly settings = new Settings()
  readonly recovery: Recovery
  readonly solver: SolverHost
  readonly inquiries = new InquiryHost(SOLVER_SCRIPT)
  readonly tradeOff: TradeOffHost
  readonly namedFiles = new NamedFiles()
  onStatus = (): void => {}
  private documents = 0

  constructor(private readonly window: AppWindow) {
    this.solver = new SolverHost(SOLVER_SCRIPT, (update) => window.send('solver:update', update))
    this.tradeOff = new TradeOffHost((share) => window.send('trade-off:progress', share))
    this.recovery = new Recovery((text) => window.notify('error', text))
  }

  get edited(): boolean {
    return this.document !== undefined && this.document.state !== this.document.savedState
  }

  get title(): string {
    const { scenario, origin } = this.document ?? {}
    return scenario?.name || (origin ? basename(origin.path, '.tropisite') : 'Untitled')
  }

  open(
    scenario: Scenario | undefined,
    { origin, notice, edited = notice !== undefined }: Opening = {},
  ): void {
    // Revisions never repeat, so that an answer for the last document cannot pass for this one's.
    const revision = ++this.documents * 2 ** 32
    const savedState = edited ? NEVER_SAVED : 0
    this.document = scenario && {
      id: this.documents,
      scenario,
      revision,
      state: 0,
      savedState,
      origin,
    }
    if (scenario) this.namedFiles.takeFrom(scenario)
    this.announce()
    if (notice) this.window.notify('error', notice)
    this.keepRecoverable()
  }

  /** Tells the page everything, as after it has loaded. */
  announce(): void {
    const { document } = this
    this.window.send(
      'document:opened',
      document && {
        id: document.id,
        revision: document.revision,
        state: document.state,
        scenario: document.scenario,
      },
    )
    const scenario = document && this.forThreads(document.scenario)
    this.solver.replace(scenario, document?.revision ?? 0)
    this.inquiries.replace(scenario)
    this.publishStatus()
  }

  /** Throws where it refuses the edit, or one before it. The window then takes them back. */
  change({ document: id, revision, state, change }: Request<'scenario:change'>): void {
    const { document, edited, title } = this
    if (document?.id !== id) return checkShape(change)
    if (revision !== document.revision + 1) throw new InputError('An earlier edit was refused.')
    Object.assign(document, { scenario: applyChecked(document.scenario, change), revision, state })
    const [scenario, fields] = [
      this.forThreads(document.scenario),
      this.forThreads(change.fields ?? {}),
    ]
    this.solver.change(scenario, { ...change, fields }, revision)
    this.inquiries.change(scenario, { ...change, fields })
    this.keepRecoverable()
    if (edited !== this.edited || title !== this.title) this.publishStatus()
  }

  /**
   * Has another thread than the solver's work something out. If that finds the network's file changed
   * since the answer, the two are not shown together: all the threads start again from the file.
   */
  async besideAnswer<Result extends { roads?: string }>(
    work: (scenario: Scenario) => Promise<Result | undefined>,
  ): Promise<Result | undefined> {
    if (!this.document) return undefined
    const [scenario, { revision }] = [this.forThreads(this.document.scenario), this.document]
    const result = await work(scenario)
    if (!this.solver.hasOtherRoads(revision, result?.roads)) return result
    this.inquiries.replace(scenario)
    this.tradeOff.discardThread()
    this.solver.outdate()
    return undefined
  }

  /** Whether the network's file has changed since the answer, which is then worked out again. */
  async findsOtherRoads(): Promise<boolean> {
    if (!this.solver.answer?.roads) return false
    const same = await this.besideAnswer(async () => {
      const { roads = UNREADABLE } = await this.inquiries.ask({ kind: 'roads' })
      return { roads }
    })
    return !same
  }

  markSaved(document: Document, state: number, origin: Origin): void {
    Object.assign(document, { savedState: state, origin })
    this.settings.addRecent(origin.path)
    this.keepRecoverable()
    this.publishStatus()
  }

  publishStatus(): void {
    const { document, edited, settings } = this
    const { native } = this.window
    if (native.isDestroyed()) return
    native.setTitle(
      document ? `${this.title}${edited ? ' (edited)' : ''} – Tropisite` : 'Tropisite',
    )
    native.setDocumentEdited(edited)
    this.window.send('app:state', {
      fileName: document?.origin && basename(document.origin.path),
      edited,
      recent: settings.recent.map((path) => ({ name: basename(path), folder: dirname(path) })),
      examples: EXAMPLES.map(({ name, summary }) => ({ name, summary })),
      onlineTiles: onlineTilesAvailable() ? (settings.onlineTiles ? 'on' : 'off') : 'unavailable',
    })
    this.onStatus()
  }

  /** The solver's threads read a network's file themselves, so they are not told of one that they may not. */
  private forThreads<Fields extends Partial<Scenario>>(fields: Fields): Fields {
    const path = fields.network?.path
    return !path || this.namedFiles.mayRead(path, this.document?.origin?.path)
      ? fields
      : { ...fields, network: {} }
  }

  private keepRecoverable(): void {
    if (this.document && this.edited) this.recovery.keep(this.document)
    else void this.recovery.discard()
  }
}
