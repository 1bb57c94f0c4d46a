import { Menu, type MenuItemConstructorOptions as Item } from 'electron'
import type { FileAction, Request, WindowCommand } from '../ipc/channels'
import type { FileActions } from './files/actions'
import type { AppWindow } from './window'
import type { Workspace } from './workspace'

const SEPARATOR: Item = { type: 'separator' }
const IS_MAC = process.platform === 'darwin'

export class AppMenu {
  private state: Request<'menu:state'> = { view: 'start', solved: false }
  private shown = ''

  constructor(
    private readonly window: AppWindow,
    private readonly workspace: Workspace,
    private readonly files: FileActions,
  ) {
    workspace.onStatus = () => this.update(this.state)
    this.update(this.state)
  }

  update(state: Request<'menu:state'>): void {
    this.state = state
    const template: Item[] = [
      ...(IS_MAC ? [{ role: 'appMenu' } as const] : []),
      { label: '&File', submenu: this.fileItems() },
      { label: '&Edit', submenu: this.editItems() },
      { label: '&View', submenu: this.viewItems() },
      {
        role: 'help',
        label: '&Help',
        submenu: [this.command('help', 'Shortcuts and Credits', 'F1', true)],
      },
    ]
    const signature = JSON.stringify(template)
    if (signature !== this.shown) Menu.setApplicationMenu(Menu.buildFromTemplate(template))
    this.shown = signature
  }

  private fileItems(): Item[] {
    const { view, solved } = this.state
    const editing = view === 'scenario'
    const act = (
      action: FileAction,
      label: string,
      accelerator?: string,
      enabled = true,
    ): Item => ({
      id: action.kind,
      label,
      accelerator,
      enabled,
      click: () => void this.files.act(action),
    })
    // An ampersand in a label would mark a shortcut letter.
    const recent = this.workspace.settings.recent.map((path, index) =>
      act({ kind: 'recent', index }, path.replaceAll('&', '&&')),
    )
    const inWorkbench = view === 'workbench'
    return [
      act({ kind: 'new-grid' }, 'New Grid', 'CmdOrCtrl+N'),
      act({ kind: 'new-map' }, 'New Map', 'CmdOrCtrl+Shift+N'),
      inWorkbench
        ? this.command('open-problem', 'Open Problem…', 'CmdOrCtrl+O', true)
        : act({ kind: 'open' }, 'Open…', 'CmdOrCtrl+O'),
      { label: 'Open Recent', enabled: recent.length > 0, submenu: recent },
      SEPARATOR,
      inWorkbench
        ? this.command('save-problem', 'Save Problem…', 'CmdOrCtrl+S', true)
        : act({ kind: 'save' }, 'Save', 'CmdOrCtrl+S', editing),
      act({ kind: 'save-as' }, 'Save As…', 'CmdOrCtrl+Shift+S', editing),
      SEPARATOR,
      act({ kind: 'import' }, 'Import…', 'CmdOrCtrl+I'),
      {
        label: 'Export',
        enabled: editing && solved,
        submenu: [
          this.command('export-pdf', 'Report (PDF)…', 'CmdOrCtrl+P'),
          this.command('export-png', 'Picture (PNG)…'),
          this.command('export-xlsx', 'Spreadsheet (XLSX)…'),
          this.command('export-csv', 'Table (CSV)…'),
          this.command('export-geojson', 'Map Layer (GeoJSON)…'),
          this.command('export-gpkg', 'GeoPackage…'),
        ],
      },
      SEPARATOR,
      act({ kind: 'close' }, 'Close Scenario', 'CmdOrCtrl+W', editing),
      ...(IS_MAC ? [] : [{ role: 'quit' } as const]),
    ]
  }

  private editItems(): Item[] {
    const { undo, redo } = this.state
    // These three stay enabled, because they also serve a text field that has the focus.
    return [
      this.command('undo', undo ? `Undo ${undo}` : 'Undo', 'CmdOrCtrl+Z', true),
      this.command(
        'redo',
        redo ? `Redo ${redo}` : 'Redo',
        process.platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z',
        true,
      ),
      SEPARATOR,
      { role: 'cut' },
      { role: 'copy' },
      { role: 'paste' },
      this.command('delete', 'Delete Selection'),
      this.command('select-all', 'Select All', 'CmdOrCtrl+A', true),
    ]
  }

  private viewItems(): Item[] {
    return [
      this.command('show-scenario', 'Scenario', 'CmdOrCtrl+1', true),
      this.command('show-workbench', 'Workbench', 'CmdOrCtrl+2', true),
      SEPARATOR,
      this.command('zoom-fit', 'Zoom to Fit', 'CmdOrCtrl+0'),
      this.command('zoom-in', 'Zoom In', 'CmdOrCtrl+='),
      this.command('zoom-out', 'Zoom Out', 'CmdOrCtrl+-'),
      SEPARATOR,
      this.command('keep-baseline', 'Keep Answer as Baseline', 'CmdOrCtrl+B', this.state.solved),
      this.command('compare-file', 'Compare with a File…'),
      SEPARATOR,
      { role: 'togglefullscreen' },
    ]
  }

  private command(
    id: WindowCommand,
    label: string,
    accelerator?: string,
    enabled = this.state.view === 'scenario',
  ): Item {
    return { id, label, accelerator, enabled, click: () => this.window.send('command', id) }
  }
}
