/** A table of road distances or travel times, matched to a scenario's points and sites. */
import type { MatrixMetric, Scenario } from '../../../location/model/scenario'
import { InputError } from '../../../messages/input-error'
import { plural } from '../../../messages/numbers'
import { checkCount, MAX_DISTANCES } from '../../limits'
import { reportRepeats } from '../columns'
import { BY_ORDER, type ImportOptions, type ImportReport } from '../options'
import { isBlank, listed, quoted, type Table } from '../table'
import { chooseReading } from './choose-reading'
import { compareWithCoordinates } from './crow-flies'
import { describeReading } from './describe'
import { earlierTableOf, mergeTables } from './earlier-table'
import { NO_MATCH, sidesOf, type Sides } from './keys'
import type { Reading } from './reading'
import { settleUnit } from './settle-unit'
import { isMeasureHeading } from './units'
import { valuesOf } from './values'

/** Past this scatter, near places are no nearer by the table than far ones. */
const UNRELATED_SCATTER = 0.5

/** Whether a table that places nothing names some site near its top, or has a matrix's shape. */
export function looksLikeDistances(table: Table, scenario: Scenario): boolean {
  const { header, columns, length, geometries, unit } = table
  if (scenario.sites.length === 0 || scenario.demand.x.length === 0) return false
  const sides = sidesOf(scenario)
  const cells = [...header, ...columns.flatMap((column) => column.slice(0, 50))]
  const [namesPoints, namesSites] = sides.map(({ keys }) =>
    keys.some((key) => cells.some((cell) => key.find(cell) >= 0)),
  )
  // A layer of streets has numbers and lengths too, but no origins.
  const hasEnds = header.some((heading) => /origin|input ?id|from.?id/i.test(heading))
  if (geometries) return namesPoints && namesSites && hasEnds && header.some(isMeasureHeading)
  const isSized = sides.some(({ names }) => names.length === length)
  return namesSites || isSized || unit !== undefined
}

export function readDistances(
  table: Table,
  scenario: Scenario,
  options: ImportOptions,
  report: ImportReport,
): MatrixMetric {
  const { demand, sites, space } = scenario
  if (demand.x.length === 0 || sites.length === 0) {
    throw new InputError(
      'A table of distances needs the demand points and the sites that it names. Add those first.',
    )
  }
  checkCount('distances', demand.x.length * sites.length, MAX_DISTANCES)
  const sides = sidesOf(scenario)
  offerKeys(sides, options, report)
  const reading = chooseReading(table, sides, space, options, report)
  recordReading(reading, report)
  const values = valuesOf(reading, sides, options, report)
  if (values.heading !== undefined) report.settings.columns!.distance = values.heading
  const measure =
    values.heading === undefined
      ? 'The matrix is read'
      : `"${values.heading}" is read as the distance,`
  report.notices.push(`${measure} with ${describeReading(reading)}.`)
  reportStrangers(reading, sides, report)
  const earlier = earlierTableOf(scenario, values, options)
  // A second table may do no more than take routes away.
  if (!earlier?.isKept || !values.isGiven.includes(1)) checkHasDistance(values.numbers)
  const gapsAt = report.notices.length

  const comparison = compareWithCoordinates(values.numbers, sides, space)
  const onMap = space.kind === 'map' ? comparison : undefined
  if (onMap && onMap.scatter > UNRELATED_SCATTER)
    report.notices.push(
      'The numbers hardly follow the straight lines between their places. Check that the table is for these points and sites.',
    )
  const keptTime = earlier?.isKept ? earlier.metric.timeUnit : undefined
  const { factor, timeUnit } = settleUnit(values, onMap, space, options, report, keptTime)
  const distances = values.numbers.map((number) => number * factor)
  const read: MatrixMetric = { kind: 'matrix', distances, ...(timeUnit && { timeUnit }) }
  const metric = earlier ? mergeTables(scenario, earlier, read, values, report) : read
  checkHasDistance(metric.distances)
  // They are known only now, and are told before what was found of the unit.
  report.notices.splice(gapsAt, 0, ...gapsIn(metric.distances, sides))
  return metric
}

function checkHasDistance(distances: Float64Array): void {
  if (!distances.some(Number.isFinite))
    throw new InputError('The table has no distance between any point and any site.')
}

function offerKeys(sides: Sides, options: ImportOptions, report: ImportReport): void {
  const [pointKeys, siteKeys] = sides.map(({ keys }) => [...keys.map(({ name }) => name), BY_ORDER])
  report.distances = { pointKeys, siteKeys }
  for (const [i, setting] of (['pointKey', 'siteKey'] as const).entries()) {
    const [asked, known] = [options[setting], [pointKeys, siteKeys][i]]
    if (!asked || known.includes(asked)) continue
    throw report.ask(
      [setting],
      `The ${sides[i].word}s have no id column "${asked}". They can be matched by ${listed(known)}.`,
    )
  }
}

function recordReading({ table, points, sites, matrix }: Reading, report: ImportReport): void {
  report.distances!.form = matrix ? 'matrix' : 'list'
  const columns = matrix
    ? {}
    : { point: report.header[points.column!], site: report.header[sites.column!] }
  Object.assign(report.settings, {
    columns,
    rowsAre: matrix?.rowsAre,
    pointKey: points.key,
    siteKey: sites.key,
  })
  reportRepeats(table, report)
}

function reportStrangers(reading: Reading, sides: Sides, report: ImportReport): void {
  for (const [side, { labels, indices }] of [reading.points, reading.sites].entries()) {
    const strangers = labels.filter((label, i) => indices[i] === NO_MATCH && !isBlank(label))
    for (const label of new Set(strangers))
      report.leftOut.push(`${quoted(label)} matches no ${sides[side].word} of the scenario.`)
  }
}

function gapsIn(numbers: Float64Array, sides: Sides): string[] {
  const missing = numbers.reduce((count, number) => count + Number(number === Infinity), 0)
  if (missing === 0) return []
  const [points, sites] = sides.map(({ names }) => names)
  const first = numbers.indexOf(Infinity)
  const example = `"${points[Math.floor(first / sites.length)]}" to "${sites[first % sites.length]}"`
  return [
    `${plural(missing, 'pair is', 'pairs are')} missing and taken to have no route, such as ${example}.`,
  ]
}
