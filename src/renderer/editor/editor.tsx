import { useEffect, type ReactNode } from 'react'
import { AnswerPanel } from '../answer/answer-panel'
import { ScenarioCanvas } from '../canvas/scenario-canvas'
import { closeMenu, ContextMenu } from '../controls/context-menu'
import { Splitter } from '../controls/splitter'
import { UnitQuestion } from '../question/unit-question'
import { Report } from '../report/report'
import { deleteSelection, selectAllPoints } from '../state/actions'
import { commitFields, useCommand } from '../state/commands'
import { useDocument } from '../state/document'
import '../styles/screen.css'
import { Tables } from '../tables/tables'
import { StatusBar } from './status-bar'
import { Toolbar } from './toolbar'
import { useShortcuts } from './use-shortcuts'

function deleteFromMenu(): void {
  // A half-typed cell would otherwise go to the row that takes its place.
  commitFields()
  deleteSelection()
}

export default function Editor(): ReactNode {
  useShortcuts()
  // A right-click's entries hold rows of the scenario as it then was.
  useEffect(() => useDocument.subscribe(closeMenu), [])
  useCommand('delete', deleteFromMenu)
  useCommand('select-all', selectAllPoints)
  return (
    <>
      <div className="screen">
        <Toolbar />
        <Tables />
        <Splitter side="left" name="tables" />
        <ScenarioCanvas />
        <Splitter side="right" name="answer" />
        <AnswerPanel />
        <StatusBar />
      </div>
      <ContextMenu />
      <UnitQuestion />
      <Report />
    </>
  )
}
