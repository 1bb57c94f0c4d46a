/** A scenario from a scenario file or a data file, with whatever the flags add to it. */
import { readSource, scenarioIn } from '../disk/read'
import { importLayer } from '../formats/import/import-layer'
import { addLayer, scenarioOfLayer } from '../formats/import/merge-layer'
import { ImportReport, type ImportOptions, type SourceFile } from '../formats/import/options'
import { readLines } from '../formats/import/read-lines'
import { applyChange } from '../location/model/change'
import type { Scenario } from '../location/model/scenario'
import { isOsmPath } from '../location/travel/network/network-travel'
import { asFailure, InputError } from '../messages/input-error'
import { checkAmountsFound, withKeptAmounts } from './amount-columns'
import type { Given } from './command'
import {
  ADDED_LAYERS,
  addedOptions,
  distanceOptions,
  flagFor,
  mainOptions,
  offerText,
} from './import-flags'
import { inAskedUnit, withOverrides } from './overrides'
import { warn } from './terminal'

/** A file that a flag adds. */
interface Added {
  readonly flag: string
  readonly path: string
  readonly options: ImportOptions
}

/** Also gives the guesses that were made, which it has already printed. */
export async function loadScenario(
  path: string,
  given: Given,
): Promise<{ scenario: Scenario; notices: string[] }> {
  const notices: string[] = []
  const added = addedFiles(given)
  const readMain = async (files: SourceFile[]): Promise<Scenario> => {
    const options = await withCrsShared(mainOptions(given), added, given)
    const layer = await reported(files, notices, (report) => importLayer(files, options, report))
    return scenarioOfLayer(layer, files[0].name)
  }

  const files = await readSource(path)
  const { scenario: saved, notice } = scenarioIn(files[0], path) ?? {}
  if (notice) {
    warn(`${files[0].name}: ${notice}`)
    notices.push(notice)
  }
  let scenario = withOverrides(
    saved ? withKeptAmounts(inAskedUnit(saved, given), given) : await readMain(files),
    given,
  )
  for (const { flag, path: extra, options } of added) {
    const into = scenario
    const layer = await readAdded(flag, extra, notices, (source, report) =>
      importLayer(source, options, report, into),
    )
    scenario = applyChange(scenario, addLayer(scenario, layer))
  }
  checkAmountsFound(scenario, given)
  return { scenario: await withNetworkRead(scenario, given), notices }
}

/** A network that a flag names is read at once, so that a scenario is never written with a bad one. */
async function withNetworkRead(scenario: Scenario, given: Given): Promise<Scenario> {
  const path = given.has('network') && scenario.network?.path
  if (!path) return scenario
  const network = {
    ...scenario.network,
    path,
    ...((await networkNeedsCrs(given)) && { crs: given.text('crs') }),
  }
  const { readNetworkFile } = await import('../disk/network-file')
  const { fingerprint } = await readNetworkFile(network, scenario.space)
  return { ...scenario, network: { ...network, fingerprint } }
}

/** Whether the network is a layer that states no coordinate system, and so takes that of --crs. */
async function networkNeedsCrs(given: Given): Promise<boolean> {
  const [path, crs] = [given.text('network'), given.text('crs')]
  if (!path || crs === undefined || isOsmPath(path) || given.has('network-crs')) return false
  const report = new ImportReport()
  // A fault in the file is reported when its turn comes.
  await readSource(path)
    .then((files) =>
      readLines(files, { sheet: given.text('network-layer'), fallback: { crs } }, report),
    )
    .catch(asFailure)
  return report.neededFallback
}

function addedFiles(given: Given): Added[] {
  const all = [
    ...Object.entries(ADDED_LAYERS).map(([flag, kind]) => ({
      flag,
      options: { ...kind, ...addedOptions(flag, given) },
    })),
    { flag: 'distances', options: distanceOptions(given) },
  ]
  return all.flatMap(({ flag, options }) => {
    const path = given.text(flag)
    return path === undefined ? [] : { flag, path, options }
  })
}

/** --crs overrules what FILE states, unless it is there for an added file that cannot do without it. */
async function withCrsShared(
  options: ImportOptions,
  added: readonly Added[],
  given: Given,
): Promise<ImportOptions> {
  const crs = given.text('crs')
  if (crs === undefined) return options
  const asFallback = { ...options, crs: undefined, fallback: { crs } }
  if (await networkNeedsCrs(given)) return asFallback
  for (const { path, options: its } of added) {
    if (its.pointsAs === 'distances') continue
    const report = new ImportReport()
    // A fault in the file is reported when its turn comes.
    await readSource(path)
      .then((files) => importLayer(files, its, report))
      .catch(asFailure)
    if (report.neededFallback) return asFallback
  }
  return options
}

/** Reads the file that a flag names. Its errors say which flag that was. */
export async function readAdded<T>(
  flag: string,
  path: string,
  notices: string[],
  read: (files: SourceFile[], report: ImportReport) => Promise<T>,
): Promise<T> {
  try {
    const files = await readSource(path)
    return await reported(files, notices, (report) => read(files, report), flag)
  } catch (error) {
    throw new InputError(`--${flag} ${path}: ${asFailure(error).message}`)
  }
}

/** Prints what a reading guessed and left out, and adds to a refusal the flags that settle it. */
async function reported<T>(
  [{ name }]: readonly SourceFile[],
  notices: string[],
  read: (report: ImportReport) => Promise<T>,
  flag?: string,
): Promise<T> {
  const report = new ImportReport()
  const result = await read(report).catch((error: unknown) => {
    const flags = report.open.map((setting) => flagFor(setting, flag))
    const offer = report.offers.find(({ options }) => report.open.some((key) => key in options))
    const pointer = flags.length > 0 ? ` See ${flags.join(' and ')}.` : ''
    const advice = offer ? ` ${offerText(offer, flag)}` : pointer
    throw new InputError(asFailure(error).message + advice)
  })
  const said = [...report.notices, ...report.offers.map((offer) => offerText(offer, flag))]
  const lines = [...said, ...report.leftOut.map((line) => `Left out. ${line}`)]
  for (const line of lines) warn(`${name}: ${line}`)
  notices.push(...said)
  if (report.leftOut.length > 0)
    notices.push(`Left out of ${name}: ${report.leftOut.length}. ${report.leftOut[0]}`)
  return result
}
