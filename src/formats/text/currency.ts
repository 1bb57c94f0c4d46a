/** The currency that a sum of money is written with: "$5", "5 €", "R$ 5", "CHF 5", "5 kr". */

const WORDS = 'kr zł Kč Ft Fr SFr lei Rs Rp RM R TL руб грн лв 円 元 원'.split(' ')
const CODES = Intl.supportedValuesOf('currency')
/** Not any letters will do before a sign: those of M$, K€ and T€ are millions and thousands. */
const COUNTRIES =
  'US U CA CAN Can C AU AUS A NZ HK SG S NT MX Mex R RD AR CL CO COL J TT EC N CN JP GB E'.split(
    ' ',
  )
const SIGN = String.raw`(?:${[...CODES, ...COUNTRIES].join('|')})?\p{Sc}`
const CURRENCY = String.raw`${SIGN}|(?:${[...CODES, ...WORDS].join('|')})\.?`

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
