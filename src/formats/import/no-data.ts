/** Codes that stand where a file has no data, such as −1 or the Census Bureau's −666666666. */
import type { Space } from '../../location/model/scenario'
import { amountFault } from '../../location/model/validity'
import { formatNumber, plural } from '../../messages/numbers'
import { parseAmount, type DecimalMark } from '../text/numbers'
import type { Roles } from './columns'
import type { Places } from './geometries'
import type { ImportOptions, ImportReport } from './options'
import { isErrorCell, listed, nameText, quoted, UNCALCULATED, type Table } from './table'

/** A repeated digit, −9998 and its like, and the least values of the types that rasters have. */
const NEGATIVE_CODE = /^-((\d)\2*|9+\.9+|99+\d|200|3276[78]|214748364[78]|[\d.]+e\+\d+)$/
const NINES = /^9{3,}(\.9+)?$/
const WORDS = /^(n\/?a|n\.a\.|nan|null|no ?data|not available|unknown|\(x\)|-)$/i

/** A code that could be a value counts as one only if it is this many times any other. */
const FAR_OUT = 10

/**
 * `signed`: it may be negative. `bound`: a huge one is a way to say "none", and no code.
 * `ofSite`: a cell that is no number stops the import, where a point would be left out.
 */
const AMOUNTS: readonly {
  role: keyof Omit<Roles, 'axes'>
  noun: string
  signed?: boolean
  bound?: boolean
  ofSite?: boolean
}[] = [
  { role: 'weight', noun: 'a weight' },
  { role: 'offset', noun: 'an offset', signed: true },
  { role: 'limit', noun: 'a limit', bound: true },
  { role: 'load', noun: 'a load' },
  { role: 'capacity', noun: 'the capacity', bound: true, ofSite: true },
  { role: 'opening-cost', noun: 'the opening cost', bound: true, ofSite: true },
]

interface Source {
  readonly table: Table
  readonly roles: Roles
  readonly markOf: (column: number) => DecimalMark
  readonly places: Places
}

interface Finding {
  /** Why each row would be left out. */
  readonly causes: ReadonlyMap<number, string>
  readonly notice: string
  /** Set where the rows cannot be kept. */
  readonly refusal?: string
}

/** By each point's index, the code that both its coordinates are. Takes them as the file has them. */
export function codedPositions({ points: { x, y } }: Places, space: Space): Map<number, number> {
  const coded = new Map<number, number>()
  for (let i = 0; i < x.length; i++) {
    if (isCodedPosition(x[i], y[i], space.kind)) coded.set(i, x[i])
  }
  return coded
}

export function isCodedPosition(x: number, y: number, kind: Space['kind']): boolean {
  if (x !== y) return false
  const isShortCode = kind === 'map' && (x === 0 || x === -1)
  return isShortCode || (x < 0 && isLongCode(x))
}

/**
 * Takes and gives indices into the places' points. Those with a code are left out only if the
 * analyst has said so. Until then that is offered, and a code that can be no value stops the import.
 */
export function withoutNoData(
  source: Source,
  usable: Int32Array,
  positions: { coded: ReadonlyMap<number, number>; geographic: boolean },
  { noData }: ImportOptions,
  report: ImportReport,
): Int32Array {
  const { points, leaveOut } = source.places
  const rows = usable.map((i) => points.row[i])
  const findings = [
    ...AMOUNTS.map((amount) => inAmounts(source, amount, rows)),
    inPositions(source, usable, positions),
  ].filter((finding) => finding !== undefined)
  if (findings.length === 0) return usable

  if (noData === 'skip') {
    const causes = new Map(findings.flatMap((finding) => [...finding.causes]))
    for (const row of new Set(rows)) if (causes.has(row)) leaveOut(row, causes.get(row)!)
    return usable.filter((i) => !causes.has(points.row[i]))
  }
  const isOne = findings.length === 1 && findings[0].causes.size === 1
  report.offers.push({
    notice: findings.map(({ notice }) => notice).join(' '),
    action: `Leave ${isOne ? 'it' : 'them'} out`,
    options: { noData: 'skip' },
  })
  const refusal = findings.find((finding) => finding.refusal)?.refusal
  if (refusal) throw report.ask(['noData'], refusal)
  return usable
}

function isLongCode(value: number): boolean {
  return Math.abs(value) >= 999 && (value < 0 ? NEGATIVE_CODE : NINES).test(String(value))
}

function inAmounts(
  { table, roles, markOf }: Source,
  { role, noun, signed, bound, ofSite }: (typeof AMOUNTS)[number],
  rows: Int32Array,
): Finding | undefined {
  const column = roles[role]
  if (column === undefined) return undefined
  const [heading, cells, mark] = [table.header[column], table.columns[column], markOf(column)]
  const valueAt = (row: number): number => parseAmount(cells[row], mark)

  const [unusable, doubtful]: number[][] = [[], []]
  let largest: number | undefined
  for (const row of rows) {
    const value = valueAt(row)
    if (Number.isNaN(value)) {
      if (ofSite && saysNoData(cells[row])) unusable.push(row)
    } else if (value < 0 && !signed) {
      // Among other negative numbers, −1 is no code: the column is a wrong one.
      if (!NEGATIVE_CODE.test(String(value))) return undefined
      unusable.push(row)
    } else if (!bound && isLongCode(value)) doubtful.push(row)
    else largest = Math.max(largest ?? 0, Math.abs(value))
  }
  const farOut = doubtful.filter((row) => Math.abs(valueAt(row)) > FAR_OUT * (largest ?? Infinity))
  const coded = [...new Set([...unusable, ...farOut])]
  if (coded.length === 0) return undefined

  const codes = listed([...new Set(coded.map((row) => nameText(cells[row])))], 5)
  const refusalAt = (row: number): string => {
    const fault = valueAt(row) < 0 && amountFault(noun, valueAt(row))
    return `${table.placeOf(row)}: ${fault || `${noun} ${quoted(cells[row])} is no number`}.`
  }
  return {
    causes: new Map(
      coded.map((row) => [row, `${quoted(cells[row])} in "${heading}" is a code for no data`]),
    ),
    notice: `In the column "${heading}", ${plural(coded.length, 'row holds', 'rows hold')} what looks like a code for no data: ${codes}.`,
    refusal: unusable.length > 0 ? refusalAt(unusable[0]) : undefined,
  }
}

function saysNoData(cell: unknown): boolean {
  return isErrorCell(cell) ? cell !== UNCALCULATED : WORDS.test(nameText(cell))
}

function inPositions(
  { table, places: { points } }: Source,
  usable: Int32Array,
  { coded, geographic }: { coded: ReadonlyMap<number, number>; geographic: boolean },
): Finding | undefined {
  const found = coded.size > 0 ? Array.from(usable.filter((i) => coded.has(i))) : []
  if (found.length === 0) return undefined
  const [first, code] = [table.placeOf(points.row[found[0]]), coded.get(found[0])]
  const at = geographic && code === 0 ? '0°, 0°, in the Atlantic' : `${code}, ${code}`
  const others = found.length - 1
  const who = others > 0 ? `${first} and ${formatNumber(others)} more lie` : `${first} lies`
  const orAlike = found.some((i) => coded.get(i) !== code) ? ' or the like' : ''
  return {
    causes: new Map(found.map((i) => [points.row[i], 'its position is a code for no data'])),
    notice: `${who} at ${at}${orAlike}, which often stands for a missing position. ${others > 0 ? 'They were' : 'It was'} kept.`,
  }
}
