import { checkSize, MAX_SCENARIO_BYTES } from '../formats/limits'
import { readScenario } from '../formats/scenario/read'
import { writeScenario } from '../formats/scenario/write'
import { parseJson } from '../formats/text/json'
import type { Scenario } from '../location/model/scenario'
import { asFailure, InputError } from '../messages/input-error'
import { writeSafely } from './atomic'
import { withRelativePaths } from './named-paths'

/** Never writes a file that could not be opened again: the text is read back first. */
export async function saveScenario(path: string, scenario: Scenario): Promise<void> {
  const text = textOf(withRelativePaths(scenario, path))
  checkSize('The scenario', Buffer.byteLength(text), MAX_SCENARIO_BYTES)
  try {
    readScenario(parseJson(text))
  } catch (error) {
    throw new InputError(
      `The scenario was not saved, because the file would not open again. ${asFailure(error).message}`,
    )
  }
  await writeSafely(path, text)
}

function textOf(scenario: Scenario): string {
  try {
    return writeScenario(scenario)
  } catch (error) {
    throw error instanceof RangeError
      ? new InputError('The scenario is too large for one file.')
      : error
  }
}
