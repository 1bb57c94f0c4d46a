/** The facility that was clicked, on the canvas or in the panel. */
import { useEffect, useMemo, useReducer, type ReactNode } from 'react'
import { useMap } from 'react-leaflet'
import { facilityCaption } from '../../../location/describe/captions'
import { openFacilities } from '../../../location/describe/facility-list'
import { useAnswered } from '../../state/derived'
import { useDocument } from '../../state/document'
import { useEditor } from '../../state/editor'
import { currentViewport } from '../camera'
import { facilityEntries } from './menu-entries'
import { Tip } from './tip'

function closeCard(): void {
  if (useEditor.getState().shownFacility !== undefined)
    useEditor.setState({ shownFacility: undefined })
}

export function FacilityCard(): ReactNode {
  const index = useEditor((state) => state.shownFacility)
  return index !== undefined && <Card index={index} />
}

function Card({ index }: { index: number }): ReactNode {
  const answered = useAnswered()
  const map = useMap()
  const [, follow] = useReducer((moves: number) => moves + 1, 0)
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent): unknown => key === 'Escape' && closeCard()
    map.on('move resize', follow)
    window.addEventListener('keydown', onKey)
    // After an edit, the same number can be another facility.
    const unsubscribe = useDocument.subscribe(closeCard)
    return () => {
      map.off('move resize', follow)
      window.removeEventListener('keydown', onKey)
      unsubscribe()
    }
  }, [map])
  // A search that goes on can come to a plan with fewer facilities.
  const at = answered && openFacilities(answered.scenario, answered.answer).at(index)?.at
  const isThere = at !== undefined
  const caption = useMemo(
    () => answered && isThere && facilityCaption(answered, index),
    [answered, index, isThere],
  )
  if (!caption || !at) return null
  return (
    <Tip role="group" caption={caption} pixel={currentViewport().toScreen(at)}>
      <div className="links">
        {facilityEntries(answered, index).map(({ text, action }) => (
          <button key={text} className="link" onClick={action}>
            {text}
          </button>
        ))}
      </div>
    </Tip>
  )
}
