import type { ReactNode } from 'react'
import { hasUnusedTable } from '../../location/model/remembered-travel'
import { travelOf } from '../../location/travel/travel-of'
import { tell } from '../bridge'
import { MenuButton, type MenuEntry } from '../controls/menu-button'
import { useAnswer } from '../state/answer'
import { editFields, useDocument } from '../state/document'
import { chooseTool, useEditor, type Display } from '../state/editor'
import { useShell } from '../state/shell'
import { removeNetwork, removeRememberedTable } from '../state/travel-actions'
import { chooseStreetMap } from './map/backdrop'
import { chooseFloorPlan } from './map/floor-plan'
import { hasContours } from './paint/guides'

export function ViewMenu(): ReactNode {
  const display = useEditor((state) => state.display)
  const isMap = useDocument((state) => state.scenario?.space.kind === 'map')
  const isPlane = useDocument((state) => travelOf(state.scenario!).measuresInPlane)
  const backdrop = useDocument((state) => state.scenario?.backdrop?.kind)
  const isSingle = useAnswer(({ solution }) => hasContours(solution))
  const hasNetwork = useDocument((state) => state.scenario?.network !== undefined)
  const keepsTable = useDocument((state) => hasUnusedTable(state.scenario!))
  const online = useShell((state) => state.app?.onlineTiles)
  const toggle = (key: keyof Display, text: string): MenuEntry => ({
    text,
    checked: display[key],
    action: () => useEditor.setState({ display: { ...display, [key]: !display[key] } }),
  })
  const entries = [
    toggle('names', 'Names'),
    toggle('weights', 'Size by weight'),
    isSingle && toggle('contours', 'Cost contours'),
    isPlane && toggle('reach', 'Facility’s reach'),
    !isMap && toggle('snap', 'Snap to the grid'),
    !isMap && { text: 'Floor plan…', action: () => void chooseFloorPlan() },
    backdrop === 'image' && { text: 'Scale the floor plan', action: () => chooseTool('scale') },
    isMap && { text: 'Streets from a PMTiles file…', action: () => void chooseStreetMap() },
    backdrop && {
      text: 'Remove the backdrop',
      action: () => editFields('Remove Backdrop', { backdrop: undefined }),
    },
    hasNetwork && { text: 'Remove the network', action: removeNetwork },
    keepsTable && {
      text: 'Remove the unused table of distances',
      action: removeRememberedTable,
    },
    isMap &&
      online !== 'unavailable' && {
        text: 'Online tiles (OpenStreetMap)',
        checked: online === 'on',
        action: () => tell('tiles:allow', online !== 'on'),
      },
  ]
  return <MenuButton text="Show" className="floating" entries={entries} />
}
