import { app } from 'electron'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import writeFileAtomic from 'write-file-atomic'
import { z } from 'zod'

const MOST_RECENT = 8

const stored = z.looseObject({
  recent: z.array(z.string()).catch([]),
  onlineTiles: z.boolean().catch(false),
})

/** Preferences. They are conveniences, so a missing or damaged file just means the defaults. */
export class Settings {
  private readonly path = join(app.getPath('userData'), 'settings.json')
  private values = this.read()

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

  private read(): z.infer<typeof stored> {
    try {
      return stored.parse(JSON.parse(readFileSync(this.path, 'utf8')))
    } catch {
      return stored.parse({ recent: [], onlineTiles: false })
    }
  }

  private update(values: Partial<z.infer<typeof stored>>): void {
    this.values = { ...this.values, ...values }
    try {
      writeFileAtomic.sync(this.path, JSON.stringify(this.values))
    } catch (error) {
      console.error('The settings could not be stored.', error)
    }
  }
}
