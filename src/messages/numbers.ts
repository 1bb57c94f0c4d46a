/** Numbers as people read them. */

/** Four significant digits, or every whole digit, without trailing zeros. */
export function formatNumber(value: number): string {
  if (!Number.isFinite(value)) return value < 0 ? '−∞' : '∞'
  const rounded = Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4))
  return typeset(String(rounded))
}

export function formatAmount(value: number, unit = ''): string {
  return `${formatNumber(value)} ${unit}`.trimEnd()
}

/** With as many decimals as suit `typical`, so that a column of numbers lines up. */
export function formatLike(value: number, typical: number): string {
  if (!Number.isFinite(value)) return formatNumber(value)
  const decimals = 2 - Math.floor(Math.log10(Math.abs(typical) || 1))
  return typeset(value.toFixed(Math.max(0, Math.min(12, decimals))))
}

function typeset(plain: string): string {
  const grouped = plain.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))
  return grouped.replace(/^-(?=.*[1-9])/, '−').replace(/^-/, '')
}

export function formatPercent(share: number): string {
  const percent = 100 * share
  return `${formatNumber(Math.abs(percent) >= 10 ? Math.round(percent) : Number(percent.toPrecision(2)))}%`
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`
}

/** The smallest of 1, 2 and 5 times a power of ten that is at least `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least))
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10)
}

/** A share of a whole, to a tenth of a per cent; never rounded to none or all unless it is. */
export function formatShare(share: number): string {
  let digits = 1
  const rounded = (): number => Number((100 * share).toFixed(digits))
  while (digits < 6 && rounded() % 100 === 0 && Math.abs(100 * share - rounded()) > 1e-9) digits++
  return `${rounded()}%`
}
