import { writeSafely } from '../disk/atomic'
import { loadResources } from '../disk/resources'
import { saveScenario } from '../disk/save'
import { DATA_FORMATS, exportResult } from '../formats/export/export-result'
import { extensionOf } from '../formats/import/extensions'
import type { Scenario } from '../location/model/scenario'
import { boundOf, isSolved, type Solved } from '../location/model/solution'
import { findSolution, withAssignment, withoutAssignment } from '../location/solve'
import { DEFAULT_TIME_LIMIT } from '../location/solvers/search/budget'
import type { Finding } from '../location/solvers/objective'
import { formatValue } from '../location/travel/quantities'
import { InputError } from '../messages/input-error'
import { answerText } from './answer-text'
import type { Command } from './command'
import { forEachFile } from './each-file'
import { IMPORT_FLAGS } from './import-flags'
import { loadScenario } from './load'
import { networkHints } from './network-hints'
import { MODEL_FLAGS } from './overrides'
import { startImprover } from '../threads/improver-thread'
import { warn } from './terminal'

const OUTPUTS = [...DATA_FORMATS, 'json', 'tropisite']

export const solve: Command = {
  usage: 'solve FILE... [flags]',
  summary: 'Solve scenarios, or point files with default settings',
  flags: {
    json: ['', 'Print one line of JSON for each file'],
    output: [
      'OUT',
      'Write the result (.geojson, .gpkg, .csv, .xlsx, .json) or the scenario (.tropisite)',
    ],
    'time-limit': ['SECONDS', `Stop a search after this long (${DEFAULT_TIME_LIMIT})`],
    'trade-off': ['', 'Add the least average distance for each worst distance allowed'],
    ...MODEL_FLAGS,
    ...IMPORT_FLAGS,
  },
  run(files, given) {
    const output = given.text('output')
    const timeLimit = given.number('time-limit', (seconds) =>
      seconds < 0 ? 'it cannot be negative' : undefined,
    )
    if (output !== undefined && files.length > 1)
      throw new InputError('--output takes the result of one file.')
    if (output !== undefined && !OUTPUTS.includes(extensionOf(output))) {
      throw new InputError(
        `--output must end in .${OUTPUTS.join(', .')}. The window also exports PNG and PDF.`,
      )
    }
    return forEachFile(files, given.has('json'), async (file) => {
      const { scenario, notices } = await loadScenario(file, given)
      const solution = await findSolution(
        scenario,
        {
          timeLimit,
          tradeOff: given.has('trade-off'),
          onProgress: progressPrinter(),
        },
        { ...(await loadResources(scenario)), aids: { startImprover } },
      )
      if (solution.status === 'error') return { result: solution, forPeople: () => '' }
      const hints = solution.network ? networkHints(scenario, solution.network) : []
      for (const warning of [...solution.warnings, ...hints]) warn(`${file}: ${warning}`)
      const result = { ...solution, warnings: [...notices, ...solution.warnings] }
      if (output !== undefined) await writeOutput(output, scenario, result)
      return {
        result: withoutAssignment(result),
        forPeople: () =>
          isSolved(result) ? answerText(scenario, result) : `No answer. ${result.message}`,
      }
    })
  },
}

function progressPrinter(): (answer: Solved) => void {
  let due = Date.now() + 2000
  return (answer) => {
    if (Date.now() < due) return
    due = Date.now() + 2000
    const [value, bound] = [answer.value, boundOf(answer)].map((each) =>
      formatValue(answer.figure, each),
    )
    warn(
      `Searching: best so far ${value}, ${answer.figure.isMaximized ? 'upper' : 'lower'} bound ${bound}`,
    )
  }
}

async function writeOutput(path: string, scenario: Scenario, solution: Finding): Promise<void> {
  const extension = extensionOf(path)
  const format = DATA_FORMATS.find((each) => each === extension)
  if (extension === 'tropisite') await saveScenario(path, scenario)
  else if (!format) await writeSafely(path, `${JSON.stringify(withoutAssignment(solution))}\n`)
  else if (isSolved(solution))
    await writeSafely(path, await exportResult(format, scenario, withAssignment(solution)))
  else warn(`${path} was not written, as there is no answer.`)
}
