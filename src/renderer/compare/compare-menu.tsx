import type { ReactNode } from 'react'
import { ask } from '../bridge'
import { MenuButton } from '../controls/menu-button'
import { currentAnswered } from '../state/answer'
import { useCommand } from '../state/commands'
import { useDocument } from '../state/document'
import { useEditor } from '../state/editor'
import { notify } from '../state/notices'

function keepBaseline(): void {
  const answered = currentAnswered()
  if (answered) useEditor.setState({ baseline: { ...answered, label: 'the baseline' } })
  else notify('info', 'There is no answer to keep yet.')
}

async function compareWithFile(): Promise<void> {
  const askedFor = useDocument.getState().id
  const baseline = await ask('compare:choose')
  // Solving the file takes a while, in which another scenario can be opened.
  const { id, scenario: own } = useDocument.getState()
  if (!baseline || !own || id !== askedFor) return
  const { kind } = baseline.scenario.space
  if (kind === own.space.kind) useEditor.setState({ baseline })
  else notify('error', `${baseline.label} is a ${kind}, and this scenario is a ${own.space.kind}.`)
}

const chooseFile = (): void => void compareWithFile()

export function dropBaseline(): void {
  useEditor.setState({ baseline: undefined })
}

export function CompareMenu(): ReactNode {
  const hasBaseline = useEditor((state) => state.baseline !== undefined)
  useCommand('keep-baseline', keepBaseline)
  useCommand('compare-file', chooseFile)
  const entries = [
    { text: 'Keep this answer as a baseline', action: keepBaseline },
    { text: 'Compare with a scenario file…', action: chooseFile },
    hasBaseline && { text: 'Stop comparing', action: dropBaseline },
  ]
  return <MenuButton text="Compare" entries={entries} />
}
