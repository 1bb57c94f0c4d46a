import { readdir, readFile, stat } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import type { SourceFile } from '../formats/import/options'
import { extensionOf, isSideFile, SIDE_EXTENSIONS } from '../formats/import/extensions'
import { checkSize, MAX_FILE_BYTES, MAX_SCENARIO_BYTES } from '../formats/limits'
import { withoutLostPoints } from '../formats/scenario/lost-points'
import { readScenario } from '../formats/scenario/read'
import { decodeText } from '../formats/text/decode'
import { parseJson } from '../formats/text/json'
import type { Scenario } from '../location/model/scenario'
import { InputError } from '../messages/input-error'
import { withAbsolutePaths } from './named-paths'
import { onDisk } from './faults'

/** Refuses an oversized file before reading any of it. */
export function readBytes(path: string, most = MAX_FILE_BYTES): Promise<Uint8Array> {
  return onDisk('read', path, async () => {
    checkSize('The file', (await stat(path)).size, most)
    return readFile(path)
  })
}

/** A file, followed by its side files; or a File Geodatabase's folder, followed by its tables. */
export async function readSource(path: string): Promise<SourceFile[]> {
  const name = basename(path)
  const extension = extensionOf(name)
  if (extension === 'gdb') return readGeodatabase(path)
  const most = extension === 'tropisite' ? MAX_SCENARIO_BYTES : undefined
  const file = { name, bytes: await readBytes(path, most) }
  const read = async (side: string): Promise<SourceFile> => ({
    name: basename(side),
    bytes: await readBytes(side),
  })
  return [file, ...(await Promise.all((await companionsOf(path)).map(read)))]
}

async function readGeodatabase(path: string): Promise<SourceFile[]> {
  const name = basename(path)
  const files: SourceFile[] = [{ name, bytes: new Uint8Array() }]
  let total = 0
  for (const table of await companionsOf(path)) {
    const bytes = await readBytes(table)
    checkSize('The geodatabase', (total += bytes.length))
    files.push({ name: `${name}/${basename(table)}`, bytes })
  }
  return files
}

/** The paths of the other files that `readSource` reads. */
export async function companionsOf(path: string): Promise<string[]> {
  const name = basename(path)
  const extension = extensionOf(name)
  const among = async (folder: string, isWanted: (other: string) => boolean): Promise<string[]> => {
    const names = await onDisk('read', folder, () => readdir(folder))
    return names.filter(isWanted).map((other) => join(folder, other))
  }
  if (extension === 'gdb') return among(path, (table) => /^gdbtabl[ex]$/.test(extensionOf(table)))
  if (!Object.hasOwn(SIDE_EXTENSIONS, extension)) return []
  return among(dirname(path), (other) =>
    SIDE_EXTENSIONS[extension].some((end) => isSideFile(other, name, end)),
  )
}

export interface Opened {
  readonly scenario: Scenario
  /** Set where the file was damaged, to say what was left out. */
  readonly notice?: string
}

/** The scenario in a file that is one, by its extension or by its first lines. */
export function scenarioIn({ name, bytes }: SourceFile, path: string): Opened | undefined {
  const head = Buffer.from(bytes.subarray(0, 4096)).toString('latin1').replaceAll('\0', '')
  if (extensionOf(name) !== 'tropisite' && !/"format"\s*:\s*"tropisite"/.test(head))
    return undefined
  const decoded = decodeText(bytes)
  if (decoded.notice)
    throw new InputError(
      'A scenario file must be in UTF-8, and this one is not. Save it again as UTF-8.',
    )
  const { file, notice } = withoutLostPoints(parseJson(decoded.text))
  return { scenario: withAbsolutePaths(readScenario(file), dirname(path)), notice }
}
