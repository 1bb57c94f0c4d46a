/** The scenario being edited. Every edit goes through here, and on to the main process. */
import type { OpenDocument, Request } from '../../ipc/channels'
import { noticeOfMove } from '../../location/describe/moved-places'
import type { Change } from '../../location/model/change'
import type { Scenario } from '../../location/model/scenario'
import { bridge } from '../bridge'
import { dropQuestions, resetEditor, useEditor } from './editor'
import { record, stepBack, stepForward, type History, type Move } from './history'
import { dismiss, notify } from './notices'
import { createHeld } from './one-frame'

interface DocumentState extends Omit<History, 'scenario'> {
  readonly scenario?: Scenario
  readonly id: number
  readonly revision: number
  /** The last revision that renumbered a list. An older answer's indices mean nothing now. */
  readonly renumbered: number
}

export const useDocument = createHeld<DocumentState>(() => ({
  id: 0,
  revision: 0,
  renumbered: 0,
  state: 0,
  past: [],
  future: [],
}))

export function openDocument(document: OpenDocument | undefined): void {
  running = undefined
  useDocument.setState({
    scenario: undefined,
    ...document,
    renumbered: document?.revision ?? Infinity,
    past: [],
    future: [],
  })
}

/** For the editor's parts, which exist only while a scenario is open. */
export function currentScenario(): Scenario {
  return useDocument.getState().scenario!
}

export function useScenario(): Scenario {
  return useDocument((state) => state.scenario!)
}

/** A run of edits that is one step to undo, such as a drag. Any other edit, undo or refusal ends it. */
export type Gesture = object

/** The gesture that made the scenario as it is, or that began on it. */
let running: { gesture: Gesture; scenario: Scenario } | undefined

export function beginGesture(): Gesture {
  running = { gesture: {}, scenario: currentScenario() }
  return running.gesture
}

export function hasEnded(gesture: Gesture): boolean {
  return running?.gesture !== gesture || running.scenario !== currentScenario()
}

/** A gesture that has ended makes no more edits, since the rows that it holds may be others now. */
export function edit(label: string, change: Change, gesture?: Gesture): void {
  if (gesture && hasEnded(gesture)) return
  const before = currentScenario()
  make((history) =>
    record(history, { label, change, gesture, to: useDocument.getState().revision + 1 }),
  )
  running = gesture && { gesture, scenario: currentScenario() }
  if (before) tellOfMove(before, gesture)
}

/** A drag is told of once, and not at each of its steps. */
let toldIn: Gesture | undefined

function tellOfMove(before: Scenario, gesture?: Gesture): void {
  if (gesture && gesture === toldIn) return
  const notice = noticeOfMove(before, currentScenario())
  if (!notice) return
  toldIn = gesture
  notify('info', notice)
}

/** Says what the last edit did, for no longer than it is the last: Undo would then take back another. */
export function tellOfEdit(text: string): void {
  notify('info', text)
  const stop = useDocument.subscribe(() => {
    stop()
    dismiss(text)
  })
}

export function editFields(label: string, fields: Partial<Scenario>, gesture?: Gesture): void {
  edit(label, { fields }, gesture)
}

export function undo(): void {
  make(stepBack)
}

export function redo(): void {
  make(stepForward)
}

function make(choose: (history: History) => Move | undefined): void {
  const current = useDocument.getState()
  const { scenario: before, id } = current
  const move = before && choose({ ...current, scenario: before })
  if (!before || !move) return
  const { history, change } = move
  const revision = current.revision + 1
  const sizes = ({ demand, zones, bands, sites, network }: Scenario): string =>
    [demand.x, zones, bands, sites, network?.lines ?? []].map((list) => list.length).join()
  const renumbers =
    sizes(before) !== sizes(history.scenario) || before.space.kind !== history.scenario.space.kind
  void submit({ document: id, revision, state: history.state, change }, current)
  if (before.space.kind !== history.scenario.space.kind) resetEditor()
  dropQuestions()
  if (renumbers) useEditor.setState({ selection: undefined })
  useDocument.setState({ ...history, revision, ...(renumbers && { renumbered: revision }) })
}

/** Counts refusals, since the edits that were sent after a refused one are refused with it. */
let refusals = 0

/** An edit shows at once. If the main process refuses it, the window goes back to `before`. */
async function submit(message: Request<'scenario:change'>, before: DocumentState): Promise<void> {
  const refusalsBefore = refusals
  const outcome = await bridge.request('scenario:change', message)
  if (outcome.status === 'done' || refusals !== refusalsBefore) return
  refusals++
  if (useDocument.getState().id !== before.id) return
  dropQuestions()
  useEditor.setState({ selection: undefined })
  useDocument.setState(before, true)
  notify('error', `That edit was taken back. ${outcome.message}`)
}
