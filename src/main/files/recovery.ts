import { app } from 'electron'
import { existsSync } from 'node:fs'
import { readdir, rename, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import type { Scenario } from '../../location/model/scenario'
import { InputError } from '../../messages/input-error'
import { JobRunner, runAlone } from '../jobs/runner'

/** Where a scenario came from, and what that file looked like then. */
export interface Origin {
  readonly path: string
  readonly stamp?: string
}

export async function originOf(path: string): Promise<Origin> {
  const stats = await stat(path).catch(() => undefined)
  return { path, stamp: stats && `${stats.mtimeMs} ${stats.size}` }
}

interface Work {
  readonly scenario: Scenario
  readonly origin?: Origin
  /** What was left out of a damaged copy. */
  readonly notice?: string
}

const FILE = 'unsaved.tropisite'

/** Keeps unsaved work as an ordinary scenario file, which a clean exit removes. */
export class Recovery {
  private readonly folder = app.getPath('userData')
  private readonly path = join(this.folder, FILE)
  private readonly runner = new JobRunner()
  /** Until the last run's file has been offered, it must be neither replaced nor removed. */
  private offered = false
  private writing: Promise<unknown> = Promise.resolve()
  private timer?: NodeJS.Timeout
  private overdueAt?: number
  private warned = false

  constructor(private readonly warn: (text: string) => void) {}

  /** Writes when edits pause, or after ten such pauses' time. Large scenarios wait longer. */
  keep(work: Work): void {
    const pause = 400 + work.scenario.demand.x.length / 200
    this.overdueAt ??= Date.now() + 10 * pause
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.write(work), Math.min(pause, this.overdueAt - Date.now()))
  }

  async discard(): Promise<void> {
    clearTimeout(this.timer)
    this.overdueAt = undefined
    if (this.offered)
      await (this.writing = this.writing.then(() =>
        rm(this.path, { force: true }).catch(console.error),
      ))
  }

  /** Gives back what the last run left, if the user wants the scenario of that name. */
  async offer(isWanted: (name: string) => Promise<boolean>): Promise<Work | undefined> {
    try {
      // A write that was cut short leaves its temporary file behind.
      const names = await readdir(this.folder).catch(() => [])
      for (const name of names)
        if (name.startsWith(`${FILE}.`)) await rm(join(this.folder, name), { force: true })
      if (!existsSync(this.path)) return undefined
      const work = await this.read()
      if (await isWanted(work.scenario.name || work.origin?.path || 'Untitled')) return work
      await rm(this.path)
      return undefined
    } finally {
      this.offered = true
    }
  }

  private async read(): Promise<Work> {
    try {
      const { scenario, notice } = (await runAlone('readScenario', this.path))!
      const { unsavedFrom, ...unknownFields } = scenario.unknownFields ?? {}
      return {
        scenario: { ...scenario, unknownFields },
        origin: unsavedFrom as Origin | undefined,
        notice,
      }
    } catch (error) {
      const kept = join(this.folder, `unreadable-${Date.now()}.tropisite`)
      await rename(this.path, kept)
      throw new InputError(
        `Unsaved work could not be restored, and is kept as ${kept}. ${(error as Error).message}`,
      )
    }
  }

  private write({ scenario, origin }: Work): void {
    this.overdueAt = undefined
    if (!this.offered) return
    const copy = { ...scenario, unknownFields: { ...scenario.unknownFields, unsavedFrom: origin } }
    this.writing = this.writing
      .then(() => this.runner.run('save', { path: this.path, scenario: copy }))
      .catch((error: Error) => {
        if (!this.warned)
          this.warn(`Unsaved work is not protected against a crash. ${error.message}`)
        this.warned = true
      })
  }
}
