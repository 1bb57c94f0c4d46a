/** The name and the cost of what is under the pointer. */
import { useMemo, type ReactNode } from 'react'
import { create } from 'zustand'
import {
  facilityCaption,
  pointCaption,
  siteCaption,
  type Caption,
} from '../../../location/describe/captions'
import type { Point } from '../../../location/geometry/point'
import { nameOf } from '../../../location/model/names'
import { currentAnswered, useAnswer } from '../../state/answer'
import { currentScenario, useDocument } from '../../state/document'
import { useEditor } from '../../state/editor'
import type { Viewport } from '../viewport'
import { facilityAt } from './facility-at'
import type { Hit } from './hit-test'
import { Tip } from './tip'

interface Hovered {
  readonly kind?: 'facility' | 'demand' | 'site' | 'zone' | 'band'
  readonly index: number
  readonly pixel: Point
  /** The revision of the scenario that `index` counts in. */
  readonly revision?: number
}

const NOTHING: Hovered = { index: 0, pixel: [0, 0] }
const useHovered = create<Hovered>(() => NOTHING)

export function endHover(): void {
  useHovered.setState(NOTHING, true)
}

export function hoverOver(view: Viewport, pixel: Point, hit: Hit | undefined): void {
  const facility = hit?.kind === 'demand' ? undefined : facilityAt(view, pixel)
  const { revision } = useDocument.getState()
  if (facility !== undefined)
    useHovered.setState({ kind: 'facility', index: facility, pixel, revision })
  else if (
    hit?.kind === 'demand' ||
    hit?.kind === 'site' ||
    hit?.kind === 'band' ||
    (hit?.kind === 'zone' && hit.held)
  )
    useHovered.setState({ kind: hit.kind, index: hit.index, pixel, revision })
  else endHover()
}

function captionOf(kind: NonNullable<Hovered['kind']>, index: number): Caption | undefined {
  const [scenario, answered] = [currentScenario(), currentAnswered()]
  if (kind === 'facility') return answered && facilityCaption(answered, index)
  if (kind === 'demand') return pointCaption(scenario, answered?.answer, index)
  if (kind === 'site') return siteCaption(scenario, index)
  return { name: nameOf(scenario, { kind, index }), lines: [] }
}

export function Hover(): ReactNode {
  const { kind, index, pixel, revision } = useHovered()
  const isCurrent = useDocument((state) => state.revision === revision)
  const answered = useAnswer((state) => (isCurrent ? state.answered : undefined))
  const hasCard = useEditor(({ shownFacility }) => shownFacility !== undefined)
  const caption = useMemo(
    () =>
      kind && isCurrent && (answered || kind !== 'facility') ? captionOf(kind, index) : undefined,
    [kind, index, isCurrent, answered],
  )
  return caption && !hasCard && <Tip role="tooltip" caption={caption} pixel={pixel} />
}
