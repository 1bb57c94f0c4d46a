import { app } from 'electron'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { writeSafely } from '../disk/atomic'

const MOST_RECENT = 8

const schema = z.looseObject({
  recent: z.array(z.string()).catch([]),
  onlineTiles: z.boolean().catch(false),
})

/** Preferences. They are conveniences, so a missing or damaged file just means the defaults. */
export class Settings {
  private readonly path = join(app.getPath('userData'), 'settings.json')
  private values = this.read()
  /** Settles when every change so far is on disk. */
  stored = Promise.resolve()

  get recent(): readonly string[] {
    return this.values.recent
  }

  get onlineTiles(): boolean {
    return this.values.onlineTiles
  }

  set onlineTiles(onlineTiles: boolean) {
    this.update({ onlineTiles })
  }

  addRecent(path: string): void {
    this.update({ recent: [...new Set([path, ...this.recent])].slice(0, MOST_RECENT) })
    app.addRecentDocument(path)
  }

  private read(): z.infer<typeof schema> {
    try {
      return schema.parse(JSON.parse(readFileSync(this.path, 'utf8')))
    } catch {
      return schema.parse({ recent: [], onlineTiles: false })
    }
  }

  private update(values: Partial<z.infer<typeof schema>>): void {
    this.values = { ...this.values, ...values }
    this.stored = this.stored
      .then(() => writeSafely(this.path, JSON.stringify(this.values)))
      .catch((error: unknown) => console.error('The settings could not be stored.', error))
  }
}
