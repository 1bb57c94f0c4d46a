/** Numbers as people type them and spreadsheets save them. */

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

export interface MarkEvidence {
  /** The mark that some cell can only be read with. */
  readonly mark?: DecimalMark
  /** Otherwise, a cell such as 1,234 that means different things with each. */
  readonly ambiguous?: string
}

export function decimalEvidence(cells: readonly unknown[]): MarkEvidence {
  const votes = { '.': 0, ',': 0 }
  let ambiguous: string | undefined
  for (const cell of cells) {
    if (typeof cell !== 'string' || !(cell.includes('.') || cell.includes(','))) continue
    if (/^-?[1-9]\d{0,2}[.,]\d{3}$/.test(cell)) {
      ambiguous ??= cell
      continue
    }
    const [withPoint, withComma] = [parseNumber(cell, '.'), parseNumber(cell, ',')]
    if (Number.isNaN(withPoint) !== Number.isNaN(withComma))
      votes[Number.isNaN(withComma) ? '.' : ',']++
    else if (!Number.isNaN(withPoint)) ambiguous ??= cell
    if (votes['.'] + votes[','] > 200) break
  }
  if (votes['.'] + votes[','] === 0) return { ambiguous }
  return { mark: votes[','] > votes['.'] ? ',' : '.' }
}
