import type { Scenario } from '../model/scenario'
import type { Sentence, Subject } from '../model/solution'
import { nameOf } from '../model/names'

/** Names beyond this many are summed up. */
const MOST_NAMES = 4

/** A template tag that joins text and smaller sentences. */
export function say(texts: TemplateStringsArray, ...inserts: (string | Sentence)[]): Sentence {
  return join(texts.flatMap((text, i) => (i < inserts.length ? [text, inserts[i]] : [text])))
}

function join(pieces: readonly (string | Sentence)[]): Sentence {
  const parts = pieces
    .flatMap((piece) => (typeof piece === 'string' ? [piece] : piece.parts))
    .filter((part) => part !== '')
  return {
    text: parts.map((part) => (typeof part === 'string' ? part : part.name)).join(''),
    parts,
    subjects: pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.subjects)),
  }
}

export function mention(scenario: Scenario, subject: Subject): Sentence {
  const name = nameOf(scenario, subject)
  // These are nothing that could be selected, and their names are ours to capitalize.
  const isOurs = subject.kind === 'land' || subject.kind === 'farthest'
  const named = {
    text: name,
    parts: [isOurs ? name : { name, subject }],
    subjects: [subject],
  }
  const isAttribute = subject.kind === 'limit' || subject.kind === 'capacity'
  return isAttribute ? say`the ${subject.kind} of ${named}` : named
}

/** "A", "A and B", "A, B and C", or "A, B, C and 9 more". */
export function listOf(
  items: readonly Sentence[],
  total = items.length,
  most = MOST_NAMES,
): Sentence {
  const named = total > most ? items.slice(0, most - 1) : items
  const shown = total > most ? [...named, `${total - named.length} more`] : named
  const separated = shown.flatMap((item, i) => [
    i === 0 ? '' : i === shown.length - 1 ? ' and ' : ', ',
    item,
  ])
  return { ...join(separated), subjects: items.flatMap((item) => item.subjects) }
}

export function listOfPoints(scenario: Scenario, rows: readonly number[]): Sentence {
  const first = rows
    .slice(0, MOST_NAMES)
    .map((index) => mention(scenario, { kind: 'demand', index }))
  return listOf(first, rows.length)
}

/** Points that cannot be served together, though each alone may be: "both A and B", or "all of A, B and C". */
export function everyOneOf(scenario: Scenario, rows: readonly number[]): Sentence {
  const names = listOfPoints(scenario, rows)
  return rows.length > 2 ? say`all of ${names}` : rows.length > 1 ? say`both ${names}` : names
}

/** Starts with a capital, unless it starts with a name, which stays as the analyst wrote it. */
export function capitalized(sentence: Sentence): Sentence {
  const [first, ...parts] = sentence.parts
  if (typeof first !== 'string') return sentence
  const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)
  return { ...sentence, text: capital(sentence.text), parts: [capital(first), ...parts] }
}
