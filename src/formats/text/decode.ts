import chardet from 'chardet'
import iconv from 'iconv-lite'
import { InputError } from '../../tropical/input-error'

export interface Decoded {
  readonly text: string
  readonly encoding: string
  /** Set when the bytes did not say what they are. */
  readonly notice?: string
}

const BYTE_ORDER_MARKS: readonly (readonly [string, readonly number[]])[] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
]

/** In order of preference where the evidence is equal. */
const NON_LATIN = ['Shift_JIS', 'EUC-KR', 'GB18030', 'Big5', 'EUC-JP', 'windows-1251', 'KOI8-R']
const WINDOWS_FOR: Readonly<Record<string, string>> = {
  'EUC-KR': 'cp949',
  'ISO-8859-2': 'windows-1250',
}

/** `declared` is what the user or the file says; a byte-order mark overrules it. */
export function decodeText(bytes: Uint8Array, declared?: string): Decoded {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))
  const known = marked?.[0] ?? declared ?? unmarkedUtf16(bytes)
  if (known && !/^utf-?8$/i.test(known)) return { text: decodeAs(bytes, known), encoding: known }
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8' }
  } catch {
    const lenient = new TextDecoder().decode(bytes)
    const broken = lenient.match(/\uFFFD/g)?.length ?? 0
    const whole = lenient.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0
    if (known || whole > 2 * broken) {
      const line = lenient.slice(0, lenient.indexOf('\uFFFD')).split('\n').length
      throw new InputError(
        `Line ${line} has a byte that is not valid UTF-8. Mend that character, or choose the file's encoding.`,
      )
    }
    const encoding = guessCodePage(bytes)
    const notice = `The text is not UTF-8, and was read as ${encoding}. If names look wrong, choose the encoding.`
    return { text: decodeAs(bytes, encoding), encoding, notice }
  }
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (!iconv.encodingExists(encoding))
    throw new InputError(`"${String(encoding)}" is no known encoding.`)
  return iconv.decode(bytes, encoding)
}

function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 200)
  const zerosAt = (parity: number): number =>
    head.filter((byte, i) => byte === 0 && i % 2 === parity).length
  const [even, odd] = [zerosAt(0), zerosAt(1)]
  if (Math.max(even, odd) < Math.max(2, head.length / 4) || Math.min(even, odd) > 2)
    return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}

/** Digits swamp a detector's statistics, so it sees only the words with bytes above ASCII. */
function guessCodePage(bytes: Uint8Array): string {
  const raw = iconv.decode(bytes.subarray(0, 2 ** 22), 'latin1')
  const words = (raw.match(/[@-\xff]+/g) ?? [])
    .filter((word) => /[\x80-\xff]/.test(word))
    .slice(0, 2000)
  const letters = words.join('')
  const isLatin = (letters.match(/[\x80-\xff]/g)?.length ?? 0) <= 0.55 * letters.length
  const matches = chardet.analyse(iconv.encode(words.join(' '), 'latin1'))
  const plausible = isLatin
    ? matches.filter(
        ({ name, confidence }) =>
          /1252|8859-1$/.test(name) || (/1250|8859-2/.test(name) && confidence > 30),
      )
    : NON_LATIN.flatMap((name) => matches.filter((match) => match.name === name))
  const best = plausible.sort((a, b) => b.confidence - a.confidence)[0]?.name ?? 'ISO-8859-1'
  return best === 'ISO-8859-1' ? 'windows-1252' : (WINDOWS_FOR[best] ?? best)
}
