import { FolderOpen, Grid3x3, Map as MapIcon, Sigma } from 'lucide-react'
import type { ReactNode } from 'react'
import logo from '../../../resources/icon.svg'
import type { AppState, FileAction } from '../../ipc/channels'
import { tell } from '../bridge'
import { runCommand } from '../state/commands'
import './start.css'

const act = (action: FileAction) => (): void => tell('file:act', action)

export function StartScreen({ app: { examples, recent } }: { app: AppState }): ReactNode {
  return (
    <main className="start">
      <div>
        <header>
          <img src={logo} alt="" width={56} height={56} />
          <div>
            <h1>Tropisite</h1>
            <p>Every best site for a facility, and why nothing is better.</p>
          </div>
        </header>
        <div className="start-actions">
          <button onClick={act({ kind: 'new-grid' })}>
            <Grid3x3 /> New grid
          </button>
          <button onClick={act({ kind: 'new-map' })}>
            <MapIcon /> New map
          </button>
          <button onClick={act({ kind: 'open' })}>
            <FolderOpen /> Open a file
          </button>
          <button onClick={() => runCommand('show-workbench')}>
            <Sigma /> Workbench
          </button>
        </div>
        <p className="hint">You can also drop a spreadsheet or a GIS layer here, or paste cells.</p>
        <h2>Examples</h2>
        <div className="start-cards">
          {examples.map(({ name, summary }, index) => (
            <button key={name} onClick={act({ kind: 'example', index })}>
              <strong>{name}</strong>
              <span>{summary}</span>
            </button>
          ))}
        </div>
        {recent.length > 0 && <h2>Recent</h2>}
        <div className="start-recent">
          {recent.map(({ name, folder }, index) => (
            <button key={folder + name} className="quiet" onClick={act({ kind: 'recent', index })}>
              <strong>{name}</strong>
              <span>{folder}</span>
            </button>
          ))}
        </div>
      </div>
    </main>
  )
}
