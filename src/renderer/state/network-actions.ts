/** Edits that a network's warnings offer. */
import { removeDemand } from '../../location/editing/edits'
import { plural } from '../../messages/numbers'
import { currentScenario, edit, editFields, tellOfEdit } from './document'

/** They are deleted, since a weight of 0 would leave their limits and loads in force. */
export function leaveOutPoints(rows: readonly number[]): void {
  edit('Leave Out Points', removeDemand(currentScenario(), rows))
  tellOfEdit(
    `Deleted ${plural(rows.length, 'point')}, far from the network or cut off. Undo takes that back.`,
  )
}

export function joinCrossings(isOn: boolean): void {
  const network = { ...currentScenario().network, joinCrossings: isOn || undefined }
  editFields('Change Network', { network })
}
