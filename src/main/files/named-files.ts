import { win32 } from 'node:path'
import type { Scenario } from '../../location/model/scenario'
import { InputError } from '../../messages/input-error'

/** The backdrops and networks that may be read: those that the user chose, or that an opened scenario names. */
export class NamedFiles {
  private readonly chosen = new Set<string>()
  private readonly named = new Set<string>()

  choose(path: string): void {
    this.chosen.add(path)
  }

  takeFrom({ backdrop, network }: Scenario): void {
    for (const path of [backdrop?.path, network?.path]) if (path) this.named.add(path)
  }

  /** `scenarioPath` is the file that the open scenario came from. */
  mayRead(path: string, scenarioPath = ''): boolean {
    return this.chosen.has(path) || (this.named.has(path) && this.mayFollow(path, scenarioPath))
  }

  /** Whether a path may be read just because the scenario in that file names it. */
  mayFollow(path: string, scenarioPath: string): boolean {
    // On Windows, merely opening a path on another computer sends it the user's credentials.
    const isForeignShare =
      path.startsWith('\\\\') && win32.parse(path).root !== win32.parse(scenarioPath).root
    return this.chosen.has(path) || !isForeignShare
  }

  check(path: string, scenarioPath?: string): void {
    if (!this.mayRead(path, scenarioPath))
      throw new InputError(`${path} was not chosen to be read.`)
  }
}
