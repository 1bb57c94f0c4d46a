/** How the scenario is being looked at and worked on. None of it is saved or undone. */
import { create } from 'zustand'
import type { Baseline } from '../../location/describe/comparison'
import type { Point } from '../../location/geometry/point'
import type { Band, Metric, Scenario, Site, Zone } from '../../location/model/scenario'
import { createHeld } from './one-frame'

export type Tool =
  | 'select'
  | 'demand'
  | `${Zone['kind']}-${'box' | 'polygon'}`
  | `band ${Band['of']}`
  | Site['role']
  | 'trial'
  | 'aisle'
  | 'axes'
  | 'scale'

export interface Selection {
  readonly kind: 'demand' | 'zone' | 'band' | 'site' | 'line'
  readonly indices: readonly number[]
}

export type Display = Readonly<Record<'names' | 'weights' | 'contours' | 'reach' | 'snap', boolean>>

export interface TravelChange {
  readonly label: string
  readonly metric: Metric
  readonly fields: Partial<Scenario>
}

interface Editor {
  readonly tool: Tool
  readonly selection?: Selection
  /** The corners placed so far with the tool. */
  readonly draft: readonly Point[]
  /** The first corner of a selection rectangle. */
  readonly marquee?: Point
  readonly dragging: boolean
  readonly trial?: Point
  /** The facility whose card is open, counted as the new ones and then the existing ones. */
  readonly shownFacility?: number
  /** Two points on a floor plan, waiting for their real distance. */
  readonly measured?: readonly [Point, Point]
  /** Waiting for the analyst to say what limits and the like are in its unit. */
  readonly waitingTravel?: TravelChange
  /** A new one has the view fitted to the scenario again. */
  readonly fitKey?: object
  readonly baseline?: Baseline
  readonly display: Display
}

export const useEditor = create<Editor>(() => ({
  tool: 'select',
  draft: [],
  dragging: false,
  display: { names: true, weights: true, contours: false, reach: false, snap: true },
}))

/** Where the pointer is, in the scenario's coordinates. It changes too often to share a store. */
export const usePointer = createHeld<{ at?: Point }>(() => ({}))

export function resetEditor(): void {
  const { display } = useEditor.getState()
  useEditor.setState({ ...useEditor.getInitialState(), display }, true)
  usePointer.setState({ at: undefined })
}

/** A question that is open is about the scenario as it was when it was asked. */
export function dropQuestions(): void {
  const { measured, waitingTravel } = useEditor.getState()
  if (measured ?? waitingTravel)
    useEditor.setState({ measured: undefined, waitingTravel: undefined })
}

export function chooseTool(tool: Tool): void {
  useEditor.setState({ tool, draft: [] })
}

export function select(kind: Selection['kind'], indices: readonly number[]): void {
  useEditor.setState({ selection: indices.length > 0 ? { kind, indices } : undefined })
}

const NONE: readonly number[] = []

export function selected(
  kind: Selection['kind'],
  { selection } = useEditor.getState(),
): readonly number[] {
  return selection?.kind === kind ? selection.indices : NONE
}

export function useSelected(kind: Selection['kind']): readonly number[] {
  return useEditor((state) => selected(kind, state))
}

export function toggleSelected(kind: Selection['kind'], index: number): void {
  const indices = selected(kind)
  select(
    kind,
    indices.includes(index) ? indices.filter((other) => other !== index) : [...indices, index],
  )
}
