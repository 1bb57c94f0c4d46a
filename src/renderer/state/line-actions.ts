/** The edits to drawn aisles. */
import { joinWhereTheyMeet } from '../../location/editing/lines'
import type { Point } from '../../location/geometry/point'
import type { Line } from '../../location/model/scenario'
import { freshName } from './actions'
import { currentScenario, editFields, type Gesture } from './document'
import { notify } from './notices'
import { travelOnNetwork } from './travel-actions'

export function currentLines(): readonly Line[] {
  return currentScenario().network?.lines ?? []
}

/** Lines that differ from `before` are joined to whatever they now meet. */
export function setLines(
  label: string,
  before: readonly Line[],
  lines: readonly Line[],
  gesture?: Gesture,
): void {
  const changed = [...lines.keys()].filter((i) => lines[i].through !== before[i]?.through)
  editFields(
    label,
    { network: { ...currentScenario().network, lines: joinWhereTheyMeet(lines, changed) } },
    gesture,
  )
}

export function setLine(index: number, line: Line): void {
  const lines = currentLines()
  setLines(
    'Change Aisle',
    lines,
    lines.map((old, i) => (i === index ? line : old)),
  )
}

/** The first aisle also makes travel follow the aisles. */
export function addLine(through: readonly Point[]): void {
  const [{ network }, lines] = [currentScenario(), currentLines()]
  if (network?.path)
    return notify(
      'error',
      'This scenario’s network is a file. Remove it under Show to draw your own.',
    )
  const added = [
    ...lines,
    {
      name: freshName(
        'Aisle',
        lines.map(({ name }) => name),
      ),
      through,
    },
  ]
  if (lines.length > 0) setLines('Add Aisle', lines, added)
  else travelOnNetwork('Add Aisle', { ...network, lines: joinWhereTheyMeet(added, [0]) })
}
