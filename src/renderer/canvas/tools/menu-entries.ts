/** What a right-click offers, by what it lands on. */
import { facilitySummaries, openFacilities } from '../../../location/describe/facility-list'
import type { Point } from '../../../location/geometry/point'
import type { Answered } from '../../../location/model/solution'
import { placeToCopy } from '../../../location/travel/quantities'
import { travelOf } from '../../../location/travel/travel-of'
import { copyText } from '../../controls/copy-text'
import type { MenuEntry } from '../../controls/menu-button'
import {
  addPoint,
  addSite,
  deleteSelection,
  pinFacility,
  setSite,
  setZone,
  unpinSite,
} from '../../state/actions'
import { currentAnswered } from '../../state/answer'
import { runCommand } from '../../state/commands'
import { currentScenario } from '../../state/document'
import { select, selected, useEditor, type Selection } from '../../state/editor'
import { reveal } from '../camera'
import { facilityAt } from './facility-at'
import type { Pointer } from './gestures'
import { hitTest } from './hit-test'

const copying = (at: Point): MenuEntry => ({
  text: 'Copy coordinates',
  action: () => copyText(placeToCopy(currentScenario(), at)),
})

export function facilityEntries(answered: Answered, index: number): MenuEntry[] {
  const { scenario, answer } = answered
  const placed = answer.facilities.at(index)
  return [
    copying(openFacilities(scenario, answer)[index].at),
    {
      text: 'Select its points',
      action: () => select('demand', facilitySummaries(answered)[index].rows),
    },
    ...(placed ? [{ text: 'Pin it here', action: () => pinFacility(placed) }] : []),
  ]
}

export function selectionEntries({ kind, indices }: Selection): MenuEntry[] {
  return [
    ...(indices.length === 1 ? ownEntries(kind, indices[0]) : []),
    {
      text: indices.length === 1 ? 'Delete' : `Delete these ${indices.length}`,
      action: deleteSelection,
    },
  ]
}

function ownEntries(kind: Selection['kind'], index: number): MenuEntry[] {
  const { demand, sites, zones } = currentScenario()
  if (kind === 'demand') {
    const at: Point = [demand.x[index], demand.y[index]]
    return [copying(at), { text: 'Bring into view', action: () => reveal(at) }]
  }
  if (kind === 'site') {
    const site = sites[index]
    const role = site.role === 'existing' ? 'candidate' : 'existing'
    const switching = site.pinned
      ? { text: 'Unpin', action: () => unpinSite(index) }
      : {
          text: role === 'existing' ? 'Make it an existing facility' : 'Make it a candidate site',
          action: () => setSite(index, { ...site, role }),
        }
    return [copying(site.at), switching]
  }
  if (kind !== 'zone') return []
  const other = zones[index].kind === 'allowed' ? 'forbidden' : 'allowed'
  return [
    { text: `Make it ${other}`, action: () => setZone(index, { ...zones[index], kind: other }) },
  ]
}

function groundEntries(at: Point): MenuEntry[] {
  const trying = { text: 'Try a facility here', action: () => useEditor.setState({ trial: at }) }
  return [
    { text: 'Add a demand point here', action: () => addPoint(at) },
    { text: 'Add a candidate site here', action: () => addSite(at, 'candidate') },
    { text: 'Add an existing facility here', action: () => addSite(at, 'existing') },
    ...(travelOf(currentScenario()).hasFreeSites ? [trying] : []),
    copying(at),
    { text: 'Zoom to fit', action: () => runCommand('zoom-fit') },
  ]
}

/** Selects what was hit, as a right-click does anywhere. */
export function entriesAt({ view, pixel, at }: Pointer): MenuEntry[] {
  const [hit, facility, answered] = [
    hitTest(view, pixel),
    facilityAt(view, pixel),
    currentAnswered(),
  ]
  if (hit?.kind === 'trial')
    return [
      { text: 'Remove the trial pin', action: () => useEditor.setState({ trial: undefined }) },
    ]
  const ofFacility = answered && facility !== undefined ? facilityEntries(answered, facility) : []
  const isPlace = hit?.kind === 'demand' || hit?.kind === 'site'
  if (!isPlace && ofFacility.length > 0) return ofFacility
  if (!hit || (hit.kind === 'zone' && !hit.held)) return groundEntries(at)

  const kind = hit.kind === 'handle' ? 'zone' : hit.kind === 'grip' ? 'line' : hit.kind
  if (!selected(kind).includes(hit.index)) select(kind, [hit.index])
  const own = selectionEntries({ kind, indices: selected(kind) })
  return [...ofFacility.filter(({ text }) => own.every((entry) => entry.text !== text)), ...own]
}
