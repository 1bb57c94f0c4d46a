/** What a number in a workbook means, by the format that it is shown in. */
import { SSF } from '@e965/xlsx'
import { cellText } from './table'

const SECONDS_PER_DAY = 86_400
const UNITS_PER_DAY: Readonly<Record<string, number>> = { h: 24, m: 1440, s: SECONDS_PER_DAY }

/** Text, padding, and the colours, conditions and locales in brackets. [h], [mm] and [ss] stay. */
const DECORATION = /"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]|AM\/PM/gi
const ELAPSED = /^-?\[([hms])+\](\.0+)?$/i
/** Zeros and hyphens alone, as for a postcode: 00000, or each section of [<=99999]00000;00000-0000. */
const DIGIT_CODE = /^(\[[<>=]+\d+\])?00(0|\\?-|"-")*$/

const formats = SSF as { is_date: (format: string) => boolean }

export interface Calendar {
  /** Where the count of days begins, in milliseconds. */
  readonly epoch: number
  /** In a table of distances, a span of time keeps its unit by being written as on a clock. */
  readonly spansAsClock: boolean
}

/** A date, a time or a code becomes text. `shown` is the text in the cell. */
export function meaningOf(
  value: number,
  format: string,
  shown: string | undefined,
  { epoch, spansAsClock }: Calendar,
): number | string {
  // A code is never negative, and a format can hide the minus.
  if (format.split(';').every((section) => DIGIT_CODE.test(section)))
    return Number.isInteger(value) && value >= 0 && shown ? shown : value
  if (!formats.is_date(format)) return value
  const [codes] = format.replace(DECORATION, '').split(';')
  const unit = ELAPSED.exec(codes.trim())?.[1].toLowerCase()
  // A workbook rounds its fraction of a day, which shows in the last digits of the product.
  if (unit && !spansAsClock) return Number((value * UNITS_PER_DAY[unit]).toPrecision(12))
  if (/[hs[]/i.test(codes) && !/[dy]/i.test(codes)) return clockText(value)
  return cellText(new Date(epoch + 1000 * Math.round(value * SECONDS_PER_DAY)))
}

/** A span of days as h:mm:ss. */
function clockText(days: number): string {
  const milliseconds = Math.round(Math.abs(days) * SECONDS_PER_DAY * 1000)
  const rest = new Date(milliseconds).toJSON()?.slice(14, 23).replace('.000', '')
  return `${days < 0 ? '-' : ''}${Math.floor(milliseconds / 3_600_000)}:${rest}`
}
