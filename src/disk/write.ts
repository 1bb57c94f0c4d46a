import { access, constants } from 'node:fs/promises'
import writeFileAtomic from 'write-file-atomic'
import { checkSize, MAX_SCENARIO_BYTES } from '../formats/limits'
import { writeScenario } from '../formats/scenario/write'
import type { Scenario } from '../location/scenario'
import { InputError } from '../tropical/input-error'
import { withRelativeBackdrop } from './backdrop-path'
import { onDisk } from './faults'

/** Writes beside the file and renames, so that a failure at any moment leaves the old file whole. */
export function writeSafely(path: string, content: string | Uint8Array): Promise<void> {
  return onDisk('write', path, async () => {
    // A rename would replace even a file that its owner has made read-only.
    await access(path, constants.W_OK).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error
    })
    await writeFileAtomic(path, Buffer.from(content))
  })
}

/** Never writes a scenario that would be too large to open again. */
export function saveScenario(path: string, scenario: Scenario): Promise<void> {
  let text: string
  try {
    text = writeScenario(withRelativeBackdrop(scenario, path))
  } catch (error) {
    throw error instanceof RangeError
      ? new InputError('The scenario is too large for one file.')
      : error
  }
  checkSize('The scenario', Buffer.byteLength(text), MAX_SCENARIO_BYTES)
  return writeSafely(path, text)
}
