import { importLayer } from '../../src/formats/import/import-layer'
import { ImportReport } from '../../src/formats/import/options'

/** Imports one file's content. A refusal carries the report that was filled in until then. */
export async function read(content, { name = 'data.csv', into, sides = {}, ...options } = {}) {
  const report = new ImportReport()
  const files = Object.entries({ [name]: content, ...sides }).map(([each, bytes]) => ({
    name: each,
    bytes: Buffer.from(bytes),
  }))
  const layer = await importLayer(files, options, report, into).catch((error) => {
    throw Object.assign(error, { report, open: report.open })
  })
  const { x, y, weight, name: names } = layer.demand
  return {
    ...layer,
    rows: names.map((each, i) => [each, x[i], y[i], weight[i]]),
    notices: [...report.notices, ...report.offers.map(({ notice }) => notice)].join(' '),
    leftOut: report.leftOut,
    report,
  }
}
