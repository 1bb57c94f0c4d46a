import { quoted } from '../../formats/import/table'
import { nounOf } from '../../location/editing/fill'
import { plural } from '../../messages/numbers'
import { edit, tellOfEdit } from '../state/document'
import type { Filled, Filling } from './filling'

/** Makes the edit, as one step to undo, and says what it did. */
export function applyFilling(
  { target, source, heading }: Filling,
  { change, count, blanks, keptAs }: Filled,
): void {
  const rows = plural(count, target.kind === 'demand' ? 'point' : 'site')
  const noun = nounOf(target)
  edit(source === undefined ? 'Paste' : 'Use Column', change)
  const sentences = [
    source === undefined
      ? `Pasted the ${noun} of ${rows}.`
      : `${quoted(source)} is now the ${noun} of ${rows}.`,
    heading !== undefined && `${quoted(heading)} was taken for a heading.`,
    blanks > 0 && `${plural(blanks, 'empty cell means', 'empty cells mean')} no ${noun}.`,
    keptAs && `The values that it replaced are in the column ${quoted(keptAs)}.`,
  ]
  tellOfEdit(sentences.filter(Boolean).join(' '))
}
