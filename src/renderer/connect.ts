/** Joins the page's stores to the main process and to the window's own events. */
import { isSolved } from '../location/model/solution'
import { bridge, tell } from './bridge'
import { guardSecondClicks } from './controls/second-click'
import { receiveUpdate, resetAnswer, useAnswer } from './state/answer'
import { commitFields, isTyping, runCommand, waitsForDialog } from './state/commands'
import { isHeld } from './state/derived'
import { openDocument, useDocument } from './state/document'
import { resetEditor, useEditor } from './state/editor'
import { dismissErrors, notify } from './state/notices'
import { followRevisions } from './state/revisions'
import { useShell } from './state/shell'
import { followNetwork } from './state/streets'
import { followTrials } from './state/trials'

export function connect(): void {
  bridge.listen('app:state', (app) => useShell.setState({ app }))
  bridge.listen('notice', ({ tone, text }) => notify(tone, text))
  bridge.listen('solver:update', receiveUpdate)
  bridge.listen('command', runCommand)
  bridge.listen('import:offered', (offer) => {
    // One preview takes the place of another.
    if (!useShell.getState().importing && waitsForDialog()) return tell('import:cancel')
    useShell.setState({ importing: { ...offer, key: performance.now() }, inWorkbench: false })
  })
  bridge.listen('document:opened', (document) => {
    dismissErrors()
    resetAnswer()
    resetEditor()
    openDocument(document)
    useShell.setState({ importing: undefined, ...(document && { inWorkbench: false }) })
  })
  bridge.listen('app:flush', () => {
    commitFields()
    tell('app:flushed')
  })
  acceptFiles()
  guardSecondClicks()
  holdAssignmentsInDrags()
  followRevisions()
  followTrials()
  followNetwork()
  reportMenuState()
  followTheme()
  tell('app:ready')
}

function acceptFiles(): void {
  window.addEventListener('dragover', (event) => event.preventDefault())
  window.addEventListener('drop', (event) => {
    const files = [...(event.dataTransfer?.files ?? [])]
    if (files.length === 0) return
    event.preventDefault()
    void bridge
      .drop(files)
      .then((outcome) => outcome.status === 'error' && notify('error', outcome.message))
  })
  window.addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain') ?? ''
    const isTable = text.trim().includes('\n') || text.includes('\t')
    const wanted = isTyping()
      ? isTable && event.target instanceof HTMLInputElement
      : text.trim() !== ''
    // A table takes a column that is pasted into one of its cells.
    if (!wanted || event.defaultPrevented || useShell.getState().inWorkbench) return
    event.preventDefault()
    tell('import:paste', text)
  })
}

function holdAssignmentsInDrags(): void {
  let held = false
  useEditor.subscribe(() => {
    if (held === isHeld()) return
    held = !held
    tell('solver:hold-assignments', held)
  })
}

function reportMenuState(): void {
  let reported = ''
  const report = (): void => {
    const { scenario, past, future } = useDocument.getState()
    const state = {
      undo: past.at(-1)?.label,
      redo: future.at(-1)?.label,
      view: useShell.getState().inWorkbench ? 'workbench' : scenario ? 'scenario' : 'start',
      solved: isSolved(useAnswer.getState().solution),
    } as const
    if (JSON.stringify(state) !== reported) tell('menu:state', state)
    reported = JSON.stringify(state)
  }
  for (const store of [useDocument, useAnswer, useShell]) store.subscribe(report)
}

function followTheme(): void {
  const dark = window.matchMedia('(prefers-color-scheme: dark)')
  useShell.subscribe(({ theme }) => {
    if (document.documentElement.dataset.theme !== theme)
      document.documentElement.dataset.theme = theme
  })
  const follow = (): void => useShell.setState({ theme: dark.matches ? 'dark' : 'light' })
  dark.addEventListener('change', follow)
  follow()
}
