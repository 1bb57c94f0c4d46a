/** Numbers as people type them and spreadsheets save them. */
import { splitCurrency } from './currency'

export type DecimalMark = '.' | ','

/** Full-width digits, typographic minus signs and no-break spaces become their plain forms. */
export function plainText(text: string): string {
  return text.replace(/º/g, '°').normalize('NFKC').replace(/[−–‒]/g, '-').trim()
}

const PATTERNS: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^([+-]?)(\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?(e[+-]?\d+)?$/i,
  ',': /^([+-]?)(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,(\d*))?(e[+-]?\d+)?$/i,
}

/** NaN unless the whole cell is one number. Thousands must come in threes, so 48,13 is never 4813. */
export function parseNumber(cell: unknown, mark: DecimalMark = '.'): number {
  if (typeof cell !== 'string')
    return typeof cell === 'number' && Number.isFinite(cell) ? cell : NaN
  if (mark === '.') {
    // Number() also takes blanks, "Infinity", and 0x, 0o and 0b prefixes, which are all whole.
    const quick = Number(cell)
    if (Number.isFinite(quick) && (!Number.isInteger(quick) || /^-?[\d.]+$/.test(cell)))
      return quick
  }
  const signed = plainText(cell).replace(/^\((.+)\)$|^(.+)-$/, '-$1$2')
  const [, sign, whole, fraction = '', exponent = ''] = PATTERNS[mark].exec(signed) ?? []
  if (whole === undefined || whole + fraction === '') return NaN
  const value = Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}0${exponent}`)
  return Number.isFinite(value) ? value : NaN
}

/** As `parseNumber`, for a cost or the like, which may be written with a currency. */
export function parseAmount(cell: unknown, mark: DecimalMark = '.'): number {
  return parseNumber(mayBeMoney(cell) ? splitCurrency(plainText(cell)).figure : cell, mark)
}

/** Nothing, unless the cell is a sum of money. */
export function currencyOf(cell: unknown): string | undefined {
  if (!mayBeMoney(cell)) return undefined
  const { figure, currency } = splitCurrency(plainText(cell))
  const isSum =
    currency && !(Number.isNaN(parseNumber(figure, '.')) && Number.isNaN(parseNumber(figure, ',')))
  return isSum ? currency : undefined
}

/** A quick test, which spares the plain numbers of a long file the full one. */
function mayBeMoney(cell: unknown): cell is string {
  return typeof cell === 'string' && !/^-?[\d.,]*$/.test(cell)
}

export interface MarkEvidence {
  /** The mark that some cell can only be read with. */
  readonly mark?: DecimalMark
  /** Otherwise, a cell such as 1,234 that means different things with each. */
  readonly ambiguous?: string
  /** That cell is a sum of money, given here without its currency. */
  readonly isMoney?: boolean
}

/** Money has two decimals, so a mark before three digits parts thousands, and the other is the decimal one. */
export function markOfMoney({ ambiguous, isMoney }: MarkEvidence): DecimalMark | undefined {
  if (!isMoney) return undefined
  return ambiguous?.includes(',') ? '.' : ','
}

export function decimalEvidence(cells: readonly unknown[]): MarkEvidence {
  const votes = { '.': 0, ',': 0 }
  let doubt: MarkEvidence | undefined
  for (const written of cells) {
    if (typeof written !== 'string' || !(written.includes('.') || written.includes(','))) continue
    const cell = mayBeMoney(written) ? splitCurrency(plainText(written)).figure : written
    if (/^-?[1-9]\d{0,2}[.,]\d{3}$/.test(cell)) {
      // One sum of money speaks for the bare numbers in its column, wherever it stands.
      const isMoney = cell !== plainText(written)
      if (isMoney && !doubt?.isMoney) doubt = { ambiguous: cell, isMoney }
      else doubt ??= { ambiguous: cell }
      continue
    }
    const [withPoint, withComma] = [parseNumber(cell, '.'), parseNumber(cell, ',')]
    if (Number.isNaN(withPoint) !== Number.isNaN(withComma))
      votes[Number.isNaN(withComma) ? '.' : ',']++
    else if (!Number.isNaN(withPoint) && withPoint !== withComma) doubt ??= { ambiguous: cell }
    if (votes['.'] + votes[','] > 200) break
  }
  if (votes['.'] + votes[','] === 0) return doubt ?? {}
  return { mark: votes[','] > votes['.'] ? ',' : '.' }
}
