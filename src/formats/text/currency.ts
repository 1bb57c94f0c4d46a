/** The currency that a sum of money is written with: "$5", "5 €", "R$ 5", "CHF 5", "5 kr". */

const WORDS = 'kr zł Kč Ft Fr SFr lei Rs Rp RM R TL руб грн лв 円 元 원'.split(' ')
const CODES = Intl.supportedValuesOf('currency')
const CURRENCY = String.raw`[A-Z]{0,3}\p{Sc}|(?:${[...CODES, ...WORDS].join('|')})\.?`

/** A minus or a bracket may stand outside the currency, as in -$5 and (5 €). */
const LEADING = new RegExp(String.raw`^([-+(]?) ?(${CURRENCY}) *([-+(\d.,].*)$`, 'u')
const TRAILING = new RegExp(String.raw`^(.*[-\d.,)]) ?(${CURRENCY})(\)?)$`, 'u')

/** Takes plain text. What is left need not be a number. */
export function splitCurrency(text: string): { figure: string; currency?: string } {
  const [, before = text, currency, after = ''] = LEADING.exec(text) ?? TRAILING.exec(text) ?? []
  // A dash is for no cents in "1.500,-", and for nothing at all in an accountant's "$ -".
  const figure = (before + after).trim().replace(/(?<=\d)[.,]--?$/, '')
  return { figure: currency && figure === '-' ? '0' : figure, currency: currency?.replace('.', '') }
}
