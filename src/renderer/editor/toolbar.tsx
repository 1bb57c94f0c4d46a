import type { ReactNode } from 'react'
import { isSolved } from '../../location/model/solution'
import { tell } from '../bridge'
import { focusCanvas } from '../canvas/camera'
import { CompareMenu } from '../compare/compare-menu'
import { MenuButton, type MenuEntry } from '../controls/menu-button'
import { TextField } from '../controls/text-field'
import { useAnswer } from '../state/answer'
import { runCommand } from '../state/commands'
import { editFields, useDocument } from '../state/document'
import { chooseTool, useEditor, type Tool } from '../state/editor'
import { useShell } from '../state/shell'

type ToolEntry = readonly [tool: Tool, text: string, shortcut: string]

const TOOL_GROUPS: Readonly<Record<string, readonly ToolEntry[]>> = {
  Select: [['select', 'Select', 'V']],
  'Demand point': [['demand', 'Demand point', 'P']],
  Allowed: [
    ['allowed-box', 'Allowed box', 'A'],
    ['allowed-polygon', 'Allowed polygon', '⇧A'],
  ],
  Forbidden: [
    ['forbidden-box', 'Forbidden box', 'F'],
    ['forbidden-polygon', 'Forbidden polygon', '⇧F'],
  ],
  Band: [
    ['band x-y', 'Band on x − y', 'B'],
    ['band x+y', 'Band on x + y', '⇧B'],
  ],
  Site: [
    ['existing', 'Existing facility', 'E'],
    ['candidate', 'Candidate site', 'C'],
    ['trial', 'Trial pin', 'T'],
  ],
}

/** Shown once travel is along drawn aisles. */
const AISLE_TOOL: typeof TOOL_GROUPS = { Aisle: [['aisle', 'Aisle', 'L']] }

const EXPORTS: readonly MenuEntry[] = [
  { text: 'Report (PDF)', action: () => runCommand('export-pdf') },
  { text: 'Picture (PNG)', action: () => runCommand('export-png') },
  { text: 'Spreadsheet (XLSX)', action: () => runCommand('export-xlsx') },
  { text: 'Table (CSV)', action: () => runCommand('export-csv') },
  { text: 'Map layer (GeoJSON)', action: () => runCommand('export-geojson') },
  { text: 'Map layers (GeoPackage)', action: () => runCommand('export-gpkg') },
]

function take(tool: Tool): void {
  chooseTool(tool)
  focusCanvas()
}

export function Toolbar(): ReactNode {
  const name = useDocument((state) => state.scenario?.name ?? '')
  const { edited, fileName } = useShell((state) => state.app!)
  const active = useEditor((state) => state.tool)
  const hasLines = useDocument((state) => state.scenario?.network?.lines !== undefined)
  const solved = useAnswer((state) => isSolved(state.solution))
  return (
    <header className="toolbar">
      <div className="title">
        <h1 className="unseen">{name || 'Untitled'}</h1>
        <span className="fits-text" data-text={name || (fileName ?? 'Untitled')}>
          <TextField
            label="Scenario name"
            className="bare"
            value={name}
            placeholder={fileName ?? 'Untitled'}
            onCommit={(text) => editFields('Rename', { name: text })}
          />
        </span>
        {edited && <span className="hint">· edited</span>}
      </div>
      <nav aria-label="Tools">
        {Object.entries({ ...TOOL_GROUPS, ...(hasLines && AISLE_TOOL) }).map(([title, tools]) => {
          const isActive = tools.some(([tool]) => tool === active)
          const className = `quiet ${isActive ? 'active' : ''}`
          if (tools.length > 1) {
            const entries = tools.map(([tool, text, shortcut]) => ({
              text,
              shortcut,
              action: () => take(tool),
            }))
            return <MenuButton key={title} text={title} className={className} entries={entries} />
          }
          const [[tool, , shortcut]] = tools
          return (
            <button
              key={title}
              className={className}
              aria-pressed={isActive}
              title={`${title} (${shortcut})`}
              onClick={() => take(tool)}
            >
              {title}
            </button>
          )
        })}
      </nav>
      <div className="actions">
        <button onClick={() => tell('file:act', { kind: 'import' })}>Import</button>
        <CompareMenu />
        <MenuButton text="Export" entries={EXPORTS} disabled={!solved} />
      </div>
    </header>
  )
}
